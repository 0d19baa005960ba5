import { COLUMNS, type Person } from '../data.ts'

/** The jobs of the benchmark, as one library does them in its fastest ordinary way. It may leave some out. */
export interface Library {
  one?(id: number): Promise<unknown>
  /** The people with an id up to `count`. */
  many?(count: number): Promise<unknown>
  /** Writes to the table `arrival` with `INSERT`, in one transaction. */
  insert?(items: readonly Person[]): Promise<unknown>
  /** The same, by a faster route if there is one. */
  load?(items: readonly Person[]): Promise<unknown>
  /** In a transaction: reads a person, and writes the same age back to it and to the next. Gives the person. */
  transact?(id: number): Promise<unknown>
  /** All of the table `payment`, with its times, 64-bit integers, decimals and JSON as exact values. */
  payments?(): Promise<unknown>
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
