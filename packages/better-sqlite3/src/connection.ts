import {
  type CacheSlot,
  type Connection,
  type Cursor,
  type ExecResult,
  type Request,
  type RowSink,
  TransactionError,
  type TransactionMode,
} from '@rowbind/core'
import { NOTHING_DONE } from '@rowbind/core/internal'
import type Database from 'better-sqlite3'
import { SqliteCursor } from './cursor.ts'
import { InsertIds } from './insert-id.ts'
import { Prepared, toValues } from './statement.ts'

/** Up to about here `all()` is faster than stepping. Beyond, the collector's work on the rows that it holds outweighs that. */
const FEW_ROWS = 20_000

const connections = new WeakMap<Database.Database, SqliteConnection>()

/** A `Database` as a connection. Everything on it is synchronous. */
export class SqliteConnection implements Connection {
  readonly #database: Database.Database
  readonly #ids: InsertIds
  /** Preparing these anew would take longer than a short transaction's own statements. */
  readonly #control = new Map<string, CacheSlot>(['BEGIN', 'COMMIT'].map((sql) => [sql, { sql, prepared: undefined }]))
  #keepsBigints: boolean | undefined
  #givenUp = false

  static of(database: Database.Database): SqliteConnection {
    const connection = connections.get(database) ?? new SqliteConnection(database)
    connections.set(database, connection)
    return connection
  }

  private constructor(database: Database.Database) {
    this.#database = database
    this.#ids = new InsertIds(database)
  }

  get broken(): boolean {
    return !this.#database.open
  }

  state(): 'idle' | 'open' {
    return this.#database.inTransaction ? 'open' : 'idle'
  }

  run(request: Request, sink: RowSink | undefined, given: CacheSlot | undefined): ExecResult {
    if (this.#givenUp) this.#finishRollback()
    const slot = given ?? (request.traits.controlsTransaction ? this.#control.get(request.sql) : undefined)
    let prepared = slot?.prepared as Prepared | undefined
    if (prepared === undefined) {
      try {
        prepared = this.#prepare(request.sql)
      } catch (error) {
        // The driver's RangeError means that the text has several statements, or none.
        if (error instanceof RangeError && request.args === undefined && sink === undefined)
          return this.#runText(request.sql)
        throw error
      }
      if (slot !== undefined) slot.prepared = prepared
    }
    const values = toValues(request.args)
    // A write runs whole: its commit can fail in the last step, which get() never takes.
    if (sink === undefined || !prepared.givesRows || !prepared.readsOnly)
      return this.#runWhole(prepared, request, values, sink)
    if (request.firstOnly) {
      const row = prepared.statement.get(...values)
      sink.columns(prepared.columns())
      if (row !== undefined) sink.row(row)
    } else if (prepared.lastCount > FEW_ROWS) {
      const cursor = new SqliteCursor(prepared, values, sink)
      while (cursor.read());
    } else {
      this.#runWhole(prepared, request, values, sink)
    }
    return NOTHING_DONE
  }

  open(request: Request, sink: RowSink): Cursor {
    if (this.#givenUp) this.#finishRollback()
    const prepared = this.#prepare(request.sql)
    const values = toValues(request.args)
    if (prepared.givesRows && prepared.readsOnly) return new SqliteCursor(prepared, values, sink)
    const read = (): boolean => {
      this.#runWhole(prepared, request, values, sink)
      return false
    }
    return { read, close: () => {} }
  }

  /** The driver frees a statement when it is collected. */
  discard(): void {}

  begin({ isolation = 'serializable', readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    if (isolation !== 'serializable') {
      throw new TransactionError(
        `SQLite has no isolation '${isolation}': its transactions are 'serializable'. Leave the option out.`,
      )
    }
    if (!readOnly || Number(this.#database.pragma('query_only', { simple: true })) === 1) return { start: ['BEGIN'] }
    return { start: ['BEGIN', 'PRAGMA query_only = ON'], after: ['PRAGMA query_only = OFF'] }
  }

  hold(): void {}

  release(): void {}

  /** Closing would lose a database in memory. Instead nothing more runs until the open transaction is rolled back. */
  destroy(): void {
    this.#givenUp = true
    try {
      this.#finishRollback()
    } catch {
      // Other code is iterating a statement. The next call tries again.
    }
  }

  #finishRollback(): void {
    if (this.#database.inTransaction) this.#database.exec('ROLLBACK')
    this.#givenUp = false
  }

  #prepare(sql: string): Prepared {
    this.#keepsBigints ??= typeof this.#database.prepare('SELECT 1').pluck().get() === 'bigint'
    return new Prepared(this.#database, sql, this.#keepsBigints)
  }

  #runWhole(prepared: Prepared, { traits }: Request, values: unknown[], sink: RowSink | undefined): ExecResult {
    const before = traits.verb === 'INSERT' || traits.verb === 'REPLACE' ? this.#ids.last() : undefined
    let changes: number
    if (prepared.givesRows) {
      const rows = prepared.statement.all(...values)
      changes = rows.length
      prepared.lastCount = changes
      if (sink !== undefined) {
        sink.columns(prepared.columns())
        for (let i = 0; i < changes; i++) sink.row(rows[i] as unknown[])
      }
    } else {
      changes = prepared.statement.run(...values).changes
    }
    if (!traits.data || !traits.writes) return NOTHING_DONE
    const lastInsertId =
      before !== undefined && changes === 1 ? this.#ids.of(prepared, values, before, this.#ids.last()) : null
    return { rowsAffected: changes, lastInsertId }
  }

  #runText(sql: string): ExecResult {
    const total = this.#database.prepare<[], number>('SELECT total_changes()').pluck().safeIntegers(false)
    const before = total.get() as number
    this.#database.exec(sql)
    return { rowsAffected: (total.get() as number) - before, lastInsertId: null }
  }
}
