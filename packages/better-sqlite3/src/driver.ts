import { narrowInteger } from '@rowbind/core/internal'
import type { Driver, Result, SqliteColumn } from '@rowbind/engines/sqlite'
import type Database from 'better-sqlite3'

/** The driver reads a function's arguments faster than an array, but many more than this could overflow the stack. */
const MAX_SPREAD = 2048
const NO_ROWS: readonly never[] = []

const narrowed = (value: unknown): unknown => (typeof value === 'bigint' ? narrowInteger(value) : value)

/** A statement that gives rows as arrays, with no integer rounded. */
interface Kept {
  readonly statement: Database.Statement<unknown[], unknown[]>
  readonly givesRows: boolean
  columns?: readonly SqliteColumn[]
}

/** `methods` are the `Database`'s own, if those have been intercepted. */
export function driverOf(
  database: Database.Database,
  methods: Pick<Database.Database, 'prepare'> & { exec(sql: string): unknown },
): Driver<Database.Database, Database.Database, SqliteColumn> {
  let keepsBigints: boolean | undefined

  function prepare(sql: string): Kept {
    // Unlike a query, this needs no lock.
    keepsBigints ??= typeof methods.prepare('PRAGMA busy_timeout').pluck().get() === 'bigint'
    const statement = methods.prepare<unknown[], unknown[]>(sql).safeIntegers(true)
    return { statement: statement.reader ? statement.raw(true) : statement, givesRows: statement.reader }
  }

  /** Asking takes longer than reading a row, so it is left to the statement cache to notice a new name. */
  function columnsOf(kept: Kept, row: readonly unknown[] | undefined): readonly SqliteColumn[] {
    if (kept.columns !== undefined && (row === undefined || row.length === kept.columns.length)) return kept.columns
    kept.columns = kept.statement.columns().map(({ name }) => ({ name, parse: keepsBigints ? undefined : narrowed }))
    return kept.columns
  }

  function iterate(kept: Kept, values: readonly unknown[]): Result<SqliteColumn> {
    return {
      rows: kept.statement.iterate(...values),
      count: 0,
      get columns() {
        const known = kept.columns
        return known?.length === kept.statement.columns().length ? known : columnsOf(kept, [])
      },
    }
  }

  return {
    name: 'better-sqlite3',
    raw: database,
    source: { link: database },
    close: () => void database.close(),
    file: () => (database.memory ? undefined : database.name),
    state: () => (database.inTransaction ? 'open' : database.open ? 'idle' : 'closed'),
    run(_, { sql, args, wants, slot = { prepared: undefined } }) {
      if (args === undefined) {
        methods.exec(sql)
        return { columns: undefined, rows: NO_ROWS, count: 0 }
      }
      slot.prepared ??= prepare(sql)
      const kept = slot.prepared as Kept
      const { statement } = kept
      const values = args.length <= MAX_SPREAD ? args : [args]
      if (!kept.givesRows) {
        const { changes, lastInsertRowid } = statement.run(...values)
        return { columns: undefined, rows: NO_ROWS, count: changes, insertId: lastInsertRowid }
      }
      if (wants === 'each' || wants === 'many') return iterate(kept, values)
      if (wants !== 'first') {
        const rows = statement.all(...values)
        return { columns: columnsOf(kept, rows[0]), rows, count: 0 }
      }
      const row = statement.get(...values)
      return { columns: columnsOf(kept, row), rows: row === undefined ? NO_ROWS : [row], count: 0 }
    },
    describe(_, sql) {
      const statement = methods.prepare(sql)
      return { columns: statement.reader ? statement.columns() : [], parameters: 0 }
    },
  }
}
