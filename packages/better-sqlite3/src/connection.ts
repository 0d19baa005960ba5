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
import { Bystander } from './bystander.ts'
import { SqliteCursor } from './cursor.ts'
import { InsertIds } from './insert-id.ts'
import { Prepared, toValues } from './statement.ts'
import { Turns } from './turns.ts'

/** Up to about here `all()` is faster than stepping. Beyond, the collector's work on the rows that it holds outweighs that. */
const FEW_ROWS = 20_000

const CHECKED = ['SAVEPOINT rowbind_checked', 'RELEASE rowbind_checked', 'ROLLBACK TO rowbind_checked'] as const
const CONTROL: Request['traits'] = { verb: '', writes: true, data: false, controlsTransaction: true }
const CONTROLS = ['BEGIN', 'BEGIN IMMEDIATE', 'COMMIT', ...CHECKED]

const connections = new WeakMap<Database.Database, SqliteConnection>()

/** A `Database` as a connection. Everything on it is synchronous, but the wait for another handle's lock. */
export class SqliteConnection implements Connection {
  readonly #database: Database.Database
  readonly #bystander: Bystander
  readonly #turns: Turns
  readonly #ids: InsertIds
  /** Preparing these anew would take longer than a short transaction's own statements. */
  readonly #control = new Map<string, CacheSlot>(CONTROLS.map((sql) => [sql, { sql, prepared: undefined }]))
  #keepsBigints: boolean | undefined
  #givenUp = false
  /** The lock that the open transaction has asked for so far. */
  #held: 'none' | 'read' | 'write' = 'none'

  static of(database: Database.Database): SqliteConnection {
    const connection = connections.get(database) ?? new SqliteConnection(database)
    connections.set(database, connection)
    return connection
  }

  private constructor(database: Database.Database) {
    this.#database = database
    this.#bystander = new Bystander(database)
    this.#turns = new Turns(database, this.#bystander.prepare)
    this.#ids = new InsertIds(this.#bystander.prepare)
  }

  get broken(): boolean {
    return !this.#database.open
  }

  state(): 'idle' | 'open' {
    return this.#database.inTransaction ? 'open' : 'idle'
  }

  /** There is something to cancel only while a statement waits for its turn. */
  get cancel(): (() => Promise<void>) | undefined {
    return this.#turns.giveUp
  }

  listen(listener: (sql: string) => void): void {
    this.#bystander.listener = listener
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): ExecResult | Promise<ExecResult> {
    return this.#inTurn(request, () => this.#run(request, sink, slot))
  }

  #inTurn<T>({ sql, args, traits }: Request, work: () => T): T | Promise<T> {
    if (this.#givenUp) this.#finishRollback()
    const held = this.#held
    if (traits.controlsTransaction) this.#held = /IMMEDIATE|EXCLUSIVE/i.test(sql) ? 'write' : 'none'
    else if (traits.verb !== 'SAVEPOINT') this.#held = traits.writes || held === 'write' ? 'write' : 'read'
    // A text of several statements cannot be tried again, and one that sets the timeout must not have it put back.
    if (!this.#turns.contended || (args === undefined && /;\s*\S|\bbusy_timeout\b/.test(sql))) return work()
    // SQLite does not let a transaction that has read wait to write, as two such could wait for each other.
    return this.#turns.take(work, traits.controlsTransaction || held !== 'read' || !this.#database.inTransaction)
  }

  #run(request: Request, sink: RowSink | undefined, given: CacheSlot | undefined): ExecResult {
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
    if (request.check !== undefined) return this.#runChecked(prepared, request, values, sink)
    // A write runs whole: its commit can fail in the last step, which get() never takes.
    if (sink === undefined || !prepared.givesRows || !prepared.readsOnly)
      return this.#runWhole(prepared, request, values, sink)
    if (request.firstOnly) {
      const row = prepared.statement.get(...values)
      sink.columns(prepared.columns(row))
      if (row !== undefined) sink.row(row)
    } else if (prepared.lastCount > FEW_ROWS) {
      const cursor = new SqliteCursor(prepared, values, sink)
      while (cursor.read());
    } else {
      this.#runWhole(prepared, request, values, sink)
    }
    return NOTHING_DONE
  }

  /** The first page is what needs the lock, so that is what may have to wait its turn. */
  open(request: Request, sink: RowSink): Cursor {
    let cursor: Cursor | undefined
    const start = (): boolean => {
      const started = this.#open(request, sink)
      try {
        const more = started.read() as boolean
        cursor = started
        return more
      } finally {
        if (cursor === undefined) started.close()
      }
    }
    return { read: () => cursor?.read() ?? this.#inTurn(request, start), close: () => cursor?.close() }
  }

  #open(request: Request, sink: RowSink): Cursor {
    const prepared = this.#prepare(request.sql)
    const values = toValues(request.args)
    if (prepared.givesRows && prepared.readsOnly) {
      const cursor = new SqliteCursor(prepared, values, sink)
      cursor.onEnd = this.#bystander.whileStreaming(prepared.statement, () => cursor.finish())
      return cursor
    }
    const read = (): boolean => {
      this.#runWhole(prepared, request, values, sink)
      return false
    }
    return { read, close: () => {} }
  }

  /** The driver frees a statement when it is collected. */
  discard(): void {}

  begin({ isolation = 'serializable', readOnly, lock = 'deferred' }: TransactionMode): ReturnType<Connection['begin']> {
    if (isolation !== 'serializable') {
      throw new TransactionError(
        `SQLite has no isolation '${isolation}': its transactions are 'serializable'. Leave the option out.`,
      )
    }
    // A transaction that cannot write has no use for the lock of a writer.
    if (!readOnly) return { start: [lock === 'deferred' ? 'BEGIN' : `BEGIN ${lock.toUpperCase()}`] }
    if (Number(this.#bystander.prepare('PRAGMA query_only').pluck().get()) === 1) return { start: ['BEGIN'] }
    return { start: ['BEGIN', 'PRAGMA query_only = ON'], after: ['PRAGMA query_only = OFF'] }
  }

  hold(): void {
    this.#turns.hold()
  }

  release(): void {
    this.#turns.release()
  }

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
    if (this.#database.inTransaction) this.#bystander.exec('ROLLBACK')
    this.#givenUp = false
  }

  #prepare(sql: string): Prepared {
    this.#keepsBigints ??= typeof this.#bystander.prepare('SELECT 1').pluck().get() === 'bigint'
    return new Prepared(this.#bystander.prepare, sql, this.#keepsBigints)
  }

  /** Nothing else can run between these statements, as it could in a transaction that awaits. */
  #runChecked(prepared: Prepared, request: Request, values: unknown[], sink: RowSink | undefined): ExecResult {
    const [start, release, undo] = CHECKED
    const alone = !this.#database.inTransaction
    const control = (sql: string): unknown => this.#run({ sql, args: undefined, traits: CONTROL }, undefined, undefined)
    control(start)
    try {
      const result = this.#runWhole(prepared, request, values, sink)
      request.check?.(result.rowsAffected)
      control(release)
      return result
    } catch (error) {
      if (this.#database.inTransaction) for (const sql of alone ? ['ROLLBACK'] : [undo, release]) control(sql)
      throw error
    }
  }

  #runWhole(
    prepared: Prepared,
    { traits, onDetails }: Request,
    values: unknown[],
    sink: RowSink | undefined,
  ): ExecResult {
    const before = traits.verb === 'INSERT' || traits.verb === 'REPLACE' ? this.#ids.last() : undefined
    let changes: number
    if (prepared.givesRows) {
      const rows = prepared.statement.all(...values)
      changes = rows.length
      prepared.lastCount = changes
      if (sink !== undefined) {
        sink.columns(prepared.columns(rows[0]))
        for (let i = 0; i < changes; i++) sink.row(rows[i] as unknown[])
      }
    } else {
      const done = prepared.statement.run(...values)
      changes = done.changes
      onDetails?.({ rowsAffected: changes, insertId: done.lastInsertRowid })
    }
    if (!traits.data || !traits.writes) return NOTHING_DONE
    const lastInsertId =
      before !== undefined && changes === 1 ? this.#ids.of(prepared, values, before, this.#ids.last()) : null
    return { rowsAffected: changes, lastInsertId }
  }

  #runText(sql: string): ExecResult {
    const total = this.#bystander.prepare<[], number>('SELECT total_changes()').pluck().safeIntegers(false)
    const before = total.get() as number
    this.#bystander.exec(sql)
    return { rowsAffected: (total.get() as number) - before, lastInsertId: null }
  }
}
