import { type Parameter, type Row, RowbindError } from '@rowbind/core'
import type { Driver, Result, Statement } from '../seam/driver.ts'

/** A column of SQLite's. All but the name is for `describe`, and `null` for a column that is computed. */
export interface SqliteColumn {
  /** As the result names it. */
  readonly name: string
  /** What the driver would make of a value, for rows that are read with no shape. Left out, the value stays. */
  readonly parse?: ((value: never) => unknown) | undefined
  /** Its declared type. */
  readonly type?: string | null | undefined
  /** The schema of its table. */
  readonly database?: string | null | undefined
  /** The real name of its table. */
  readonly table?: string | null | undefined
  /** Its real name. */
  readonly column?: string | null | undefined
}

/** The engine's way to a driver's one connection. */
export class Session {
  readonly driver: Driver<unknown, object, SqliteColumn>
  readonly link: object
  /** The engine's own statements that it runs all the time. */
  readonly #kept = new Map<string, Statement>()

  constructor(driver: Driver<unknown, object, SqliteColumn>, link: object) {
    if (driver.state === undefined) throw new RowbindError('A driver for SQLite needs "state". Add that member.')
    this.driver = driver
    this.link = link
  }

  get state(): string | undefined {
    return this.driver.state?.(this.link)
  }

  run(statement: Statement): Result<SqliteColumn> {
    const result = this.driver.run(this.link, statement)
    if ('rows' in result) return result
    throw new RowbindError(`The "run" of a driver for SQLite must give one result, and no promise or array.`)
  }

  /** The first row, if any, of a statement that is kept for ever. */
  often(sql: string): Row {
    if (!this.#kept.has(sql)) this.#kept.set(sql, { sql, args: [], wants: 'first', slot: { prepared: undefined } })
    return (this.run(this.#kept.get(sql) as Statement).rows as Row[])[0] as Row
  }

  /** The rows of a query, as objects in which every integer is a number. */
  all<T>(sql: string, args: readonly Parameter[] = []): T[] {
    const { rows, columns = [] } = this.run({ sql, args, wants: 'all' })
    const entry = (value: unknown, at: number): unknown[] => [
      columns[at]?.name,
      typeof value === 'bigint' ? Number(value) : value,
    ]
    return Array.from(rows, (row) => Object.fromEntries(row.map(entry)))
  }
}
