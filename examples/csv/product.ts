import { type Infer, t } from 'rowbind'

/** One line of the file, and one row of the table. Change these two to import something else. */
export const Product = t.struct({
  id: t.int({ min: 1, max: 2 ** 31 - 1 }),
  name: t.string(),
  priceCents: t.int({ min: 0, max: 2 ** 31 - 1 }),
  weightKg: t.number().nullable(),
  inStock: t.boolean(),
  addedOn: t.date(),
})
export type Product = Infer<typeof Product>

export const CREATE_TABLE = `CREATE TABLE IF NOT EXISTS product (
  id INT PRIMARY KEY,
  name TEXT NOT NULL,
  price_cents INT NOT NULL,
  weight_kg DOUBLE PRECISION,
  in_stock BOOLEAN NOT NULL,
  added_on DATE NOT NULL
)`
