import { COLUMNS, type Person } from '../data.ts'

/** The jobs of the benchmark, as one library does them in its fastest ordinary way. It may leave some out. */
export interface Library {
  one?(id: number): Promise<unknown>
  /** `one`, written with the `sql` tag. */
  oneByTag?(id: number): Promise<unknown>
  /** The people with an id up to `count`. */
  many?(count: number): Promise<unknown>
  /** Writes to the table `arrival` with `INSERT`, in one transaction. */
  insert?(items: readonly Person[]): Promise<unknown>
  /** The same, by a faster route if there is one. */
  load?(items: readonly Person[]): Promise<unknown>
  /** In a transaction: reads a person, and writes the same age back to it and to the next. Gives the person. */
  transact?(id: number): Promise<unknown>
  /** In a transaction: reads a person by key, by another statement, and then the city alone. Gives all three. */
  readThree?(id: number): Promise<unknown>
  /** Reads a person through the plain driver on the same pool, and then through the library. */
  besideOldCode?(id: number): Promise<unknown>
  /** Writes to the table `arrival`, which has half of the ids already, with an upsert. */
  upsert?(items: readonly Person[]): Promise<unknown>
  /** All of the table `payment`, with its times, 64-bit integers, decimals and JSON as exact values. */
  payments?(): Promise<unknown>
  /** Writes a few people to `arrival` with one statement. */
  insertFew?(items: readonly Person[]): Promise<unknown>
  /** In a transaction: reads these people, each by a statement of its own, all at once if the library can. */
  readEach?(ids: readonly number[]): Promise<unknown>
  /** In a transaction: writes each person's age to `arrival` by an `UPDATE` of its own. */
  updateEach?(items: readonly Person[]): Promise<unknown>
  among?(ids: number[]): Promise<unknown>
  close(): unknown
}

/** Opens libraries with pools of a size. The first is the plain driver. */
export type Libraries = (url: string, poolSize: number) => Record<string, Library>

export const PAYMENTS = 'SELECT id, paid_at, amount, details FROM payment'

export function* chunks<T>(items: readonly T[], size = 1000): Generator<T[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size)
}

export function valuesOf(item: Person): unknown[] {
  return [item.id, item.firstName, item.lastName, item.email, item.age, item.score, item.city, item.note]
}

/** A person with the keys that the table has. */
export type PersonRow = Record<(typeof COLUMNS)[number], string | number | null>

export function rowOf({ id, firstName, lastName, email, age, score, city, note }: Person): PersonRow {
  return { id, first_name: firstName, last_name: lastName, email, age, score, city, note }
}

export const INSERT_HEAD: string = `INSERT INTO arrival (${COLUMNS.join(', ')}) VALUES `

/** The second and third statement of `readThree`, with `?` for each parameter. */
export const BY_AGE = 'SELECT * FROM person WHERE id = ? AND age > 0'
export const CITY = 'SELECT city FROM person WHERE id = ?'

const updates = (value: (column: string) => string): string =>
  COLUMNS.slice(1)
    .map((column) => `${column} = ${value(column)}`)
    .join(', ')

export const ON_CONFLICT: string = ` ON CONFLICT (id) DO UPDATE SET ${updates((column) => `excluded.${column}`)}`
export const ON_DUPLICATE: string = ` ON DUPLICATE KEY UPDATE ${updates((column) => `VALUES(${column})`)}`
