import { type Infer, type Queryer, t } from 'rowbind'

/** The row of the benchmarks: eight columns that every driver reads to the same values. */
export const Person = t.struct({
  id: t.int(),
  firstName: t.string(),
  lastName: t.string(),
  email: t.string(),
  age: t.int(),
  score: t.number(),
  city: t.string(),
  note: t.string().nullable(),
})
export type Person = Infer<typeof Person>

export const COLUMNS = ['id', 'first_name', 'last_name', 'email', 'age', 'score', 'city', 'note'] as const
export const SELECT = 'SELECT * FROM person'

const CITIES = ['Oslo', 'São Paulo', 'Nairobi', 'Kyoto', 'Montréal']

export function person(id: number): Person {
  return {
    id,
    firstName: `First${id % 5000}`,
    lastName: `Last${id % 7001}`,
    email: `user${id}@example.com`,
    age: 18 + (id % 60),
    score: (id % 1000) + 0.25,
    city: CITIES[id % CITIES.length] as string,
    note: id % 4 === 0 ? null : `A short note about number ${id}`,
  }
}

export function* people(count: number): Generator<Person> {
  for (let id = 1; id <= count; id++) yield person(id)
}

export function insertInto(table: string): string {
  return `INSERT INTO ${table} (${COLUMNS.join(', ')}) VALUES (${COLUMNS.map((column) => `:${column}`).join(', ')})`
}

export async function createPersonTable(db: Queryer, table: string): Promise<void> {
  await db.exec(`DROP TABLE IF EXISTS ${table}`)
  await db.exec(`CREATE TABLE ${table} (id INTEGER PRIMARY KEY, first_name VARCHAR(40), last_name VARCHAR(40),
    email VARCHAR(80), age INTEGER, score DOUBLE PRECISION, city VARCHAR(40), note VARCHAR(80))`)
}
