import type { Column, Parameter } from '@rowbind/core'
import { narrowInteger } from '@rowbind/core/internal'
import type Database from 'better-sqlite3'
import { withDefaults } from './defaults.ts'

const narrowed = (value: unknown): unknown => (typeof value === 'bigint' ? narrowInteger(value) : value)

/** The driver reads a function's arguments faster than an array, but many more than this could overflow the stack. */
const MAX_SPREAD = 2048

/** The arguments for one of a statement's methods. The driver binds every number as a float, and no boolean at all. */
export function toValues(args: readonly Parameter[] | undefined): unknown[] {
  if (args === undefined) return []
  const values = new Array<unknown>(args.length)
  for (let i = 0; i < args.length; i++) {
    const value = args[i]
    if (typeof value === 'number') values[i] = Number.isSafeInteger(value) ? BigInt(value) : value
    else values[i] = typeof value === 'boolean' ? (value ? 1n : 0n) : value
  }
  return values.length <= MAX_SPREAD ? values : [values]
}

/** A prepared statement that gives rows as arrays, with no integer rounded. */
export class Prepared {
  readonly statement: Database.Statement<unknown[], unknown[]>
  readonly givesRows: boolean
  readonly readsOnly: boolean
  /** How many rows it gave the last time that it was read to the end. */
  lastCount = Infinity
  /** Whether its program sets `last_insert_rowid()`, once that has been looked up. */
  setsRowid: boolean | undefined
  readonly #native: Column['native']
  #columns: readonly Column[] | undefined

  /** `keepsBigints` says that the `Database` is set up to give every integer as a `bigint`. */
  constructor(prepare: Database.Database['prepare'], sql: string, keepsBigints: boolean) {
    this.statement = prepare<unknown[], unknown[]>(withDefaults(prepare, sql)).safeIntegers(true)
    this.givesRows = this.statement.reader
    this.readsOnly = this.statement.readonly
    if (this.givesRows) this.statement.raw(true)
    this.#native = keepsBigints ? undefined : narrowed
  }

  /**
   * The columns, given the first row if there is one. Until the statement has run, the driver gives those from before a
   * change of the schema. Asking takes longer than reading a row, so it is left to the statement cache to notice one.
   */
  columns(row: readonly unknown[] | undefined): readonly Column[] {
    if (this.#columns === undefined || (row !== undefined && row.length !== this.#columns.length))
      this.#columns = this.statement.columns().map(({ name }) => ({ name, native: this.#native }))
    return this.#columns
  }
}
