import { BindError, type Driver, type Parameter, type SqliteColumn } from '@rowbind/engines'

/** What rowbind needs of node:sqlite's class of this name. The types of Node 20 do not have it. */
export interface DatabaseSync {
  /** Whether it is open. */
  readonly isOpen: boolean
  /** Whether a transaction is open. */
  readonly isTransaction: boolean
  /** Compiles a statement. */
  prepare(sql: string): object
  /** Runs a text of any number of statements. */
  exec(sql: string): void
  /** The path of its file. */
  location(): string | null
  /** Closes it. */
  close(): void
}

interface StatementSync {
  setReadBigInts(on: boolean): void
  setReturnArrays(on: boolean): void
  columns(): SqliteColumn[]
  run(...values: unknown[]): { changes: bigint; lastInsertRowid: bigint }
  get(...values: unknown[]): unknown[] | undefined
  all(...values: unknown[]): unknown[][]
  iterate(...values: unknown[]): IterableIterator<unknown[]>
}

/** A statement that gives rows as arrays, with no integer rounded. */
interface Kept {
  readonly statement: StatementSync
  readonly givesRows: boolean
  columns?: readonly SqliteColumn[]
}

const NO_ROWS: readonly never[] = []
/** An empty array with no memory behind it would be bound as NULL. */
const NO_BYTES = new Uint8Array(1).subarray(0, 0)

/** The driver would throw for an integer that no number holds. */
const parse = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value

const columnsOf = (statement: StatementSync): SqliteColumn[] => statement.columns().map(({ name }) => ({ name, parse }))

/** The columns, which after a change of the schema are known only once the statement has run. */
function columnsAfter(kept: Kept, width: number | undefined): readonly SqliteColumn[] {
  if (kept.columns === undefined || (width !== undefined && width !== kept.columns.length))
    kept.columns = columnsOf(kept.statement)
  return kept.columns
}

/** Bytes are a `Buffer` through every driver. */
function withBuffers(row: unknown[]): unknown[] {
  for (let i = 0; i < row.length; i++) {
    const value = row[i] as Uint8Array | null
    if (typeof value === 'object' && value !== null) row[i] = Buffer.from(value.buffer, value.byteOffset, value.length)
  }
  return row
}

function* eachWithBuffers(rows: Iterable<unknown[]>): Generator<unknown[]> {
  for (const row of rows) yield withBuffers(row)
}

export function driverOf(database: DatabaseSync): Driver<DatabaseSync, DatabaseSync, SqliteColumn> {
  // Other code's calls may be intercepted on the object itself.
  const own: Pick<DatabaseSync, 'prepare' | 'exec'> = Object.getPrototypeOf(database)
  const compile = (sql: string): StatementSync => own.prepare.call(database, sql) as StatementSync
  let cutsAtNul: boolean | undefined

  function prepare(sql: string): Kept {
    const statement = compile(sql)
    statement.setReadBigInts(true)
    statement.setReturnArrays(true)
    return { statement, givesRows: statement.columns().length > 0 }
  }

  function toValue(value: Parameter): Parameter {
    if (typeof value === 'object') return value?.length === 0 ? NO_BYTES : value
    if (typeof value !== 'string' || !value.includes('\0')) return value
    cutsAtNul ??= prepare('SELECT ?').statement.get('\0')?.[0] !== '\0'
    if (!cutsAtNul) return value
    throw new BindError(`This Node's node:sqlite cuts text at a NUL character. Remove it, or store bytes.`)
  }

  return {
    name: 'node-sqlite',
    raw: database,
    source: { link: database },
    close: () => void (database.isOpen && database.close()),
    file: () => database.location(),
    state: () => (!database.isOpen ? 'closed' : database.isTransaction ? 'open' : 'idle'),
    describe: (_, sql) => ({ columns: compile(sql).columns(), parameters: 0 }),
    run(_, { sql, args, wants, slot = { prepared: undefined } }) {
      if (args === undefined) {
        own.exec.call(database, sql)
        return { columns: undefined, rows: NO_ROWS, count: 0 }
      }
      slot.prepared ??= prepare(sql)
      const kept = slot.prepared as Kept
      const { statement } = kept
      const values = args.map(toValue)
      if (!kept.givesRows) {
        const { changes, lastInsertRowid } = statement.run(...values)
        return { columns: undefined, rows: NO_ROWS, count: Number(changes), insertId: lastInsertRowid }
      }
      if (wants === 'each') {
        return {
          rows: eachWithBuffers(statement.iterate(...values)),
          count: 0,
          get columns() {
            return columnsAfter(kept, statement.columns().length)
          },
        }
      }
      const first = wants === 'first' ? statement.get(...values) : undefined
      const rows = wants === 'first' ? (first === undefined ? NO_ROWS : [first]) : statement.all(...values)
      for (const row of rows) withBuffers(row)
      return { columns: columnsAfter(kept, rows[0]?.length), rows, count: 0 }
    },
  }
}
