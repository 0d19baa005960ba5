// The catalogue. Each column is named once, in the shape. Filters, sort orders and patches come from the request.
import { type Infer, type Queryer, sql, t } from 'rowbind'

const Product = t.struct({
  sku: t.string().key(),
  name: t.string(),
  priceCents: t.int({ min: 0, max: 2 ** 31 - 1 }),
  note: t.string().nullable().optional(),
})
export type Product = Infer<typeof Product>

/** A patch cannot change what this leaves out. */
const Editable = Product.omit('sku').partial()

export const Search = t.struct({
  name: t.string().optional(),
  maxPrice: Product.fields.priceCents.optional(),
  sort: t.string().default('sku'),
})

export function findProducts(db: Queryer, { name, maxPrice, sort }: Infer<typeof Search>): Promise<Product[]> {
  const filters = sql.and([
    name !== undefined && sql`strpos(lower(name), lower(${name})) > 0`,
    maxPrice !== undefined && sql`price_cents <= ${maxPrice}`,
  ])
  return db.select(
    Product,
    sql`SELECT ${sql.columns(Product)} FROM shop_product WHERE ${filters} ORDER BY ${sql.orderBy(Product, sort)} LIMIT 100`,
  )
}

export function changeProduct(db: Queryer, sku: string, patch: Infer<typeof Editable>): Promise<Product | null> {
  return db.getOrNull(
    Product,
    sql`UPDATE shop_product SET ${sql.set(Editable, patch)} WHERE sku = ${sku} RETURNING ${sql.columns(Product)}`,
  )
}

/** Adds new products, and gives known ones their name and price. Their notes stay. */
export async function loadProducts(db: Queryer, products: Product[]): Promise<void> {
  await db.bulkInsert('shop_product', Product, products, { onConflict: { update: ['name', 'priceCents'] } })
}
