import {
  type CacheSlot,
  type Connection,
  type Cursor,
  type ExecResult,
  type Parameter,
  type Request,
  type Row,
  type RowSink,
  TransactionError,
  type TransactionMode,
} from '@rowbind/core'
import { NOTHING_DONE, Unfinished } from '@rowbind/core/internal'
import type { Driver, Result, Statement } from '../seam/driver.ts'
import type { Linked } from '../seam/engine.ts'
import { SqliteCursor } from './cursor.ts'
import { classify } from './errors.ts'
import { newId } from './insert-id.ts'
import { Session, type SqliteColumn } from './session.ts'
import { isOneStatement, Prepared, toValues } from './statement.ts'
import { Turns } from './turns.ts'

/** Up to about here getting all rows is faster than stepping. Beyond, the collector's work on them outweighs that. */
const FEW_ROWS = 20_000

const CHECKED = ['SAVEPOINT rowbind_checked', 'RELEASE rowbind_checked', 'ROLLBACK TO rowbind_checked'] as const
/** Preparing these anew would take longer than a short transaction's own statements. */
const CONTROLS = new Set(['BEGIN', 'BEGIN IMMEDIATE', 'COMMIT'])
const COUNTERS = 'SELECT last_insert_rowid(), total_changes()'
const MAY_FAIL = `SELECT 1 FROM (SELECT sql FROM sqlite_master UNION ALL SELECT sql FROM sqlite_temp_master UNION ALL SELECT ?)
  WHERE sql LIKE '%FAIL%'`

/** A connection to SQLite through any driver. Everything on it is synchronous, but the wait for another handle's lock. */
export class SqliteConnection<Link extends object> implements Linked<Link> {
  readonly link: Link
  readonly session: Session
  readonly guard: Linked<Link>['guard'] = { giveBack: undefined }
  /** For a driver that takes no write while a statement is being stepped: has `finish` called before one. */
  whileStreaming: ((finish: () => void) => () => void) | undefined
  readonly #turns: Turns
  #givenUp = false
  /** The lock that the open transaction has asked for so far. */
  #held: 'none' | 'read' | 'write' = 'none'
  /** The statement that ran last, unless a transaction has begun or ended since. */
  #latest: Prepared | undefined

  constructor(driver: Driver<unknown, Link, SqliteColumn>, link: Link) {
    this.link = link
    this.session = new Session(driver, link)
    this.#turns = new Turns(this.session)
  }

  get broken(): boolean {
    return this.session.state === 'closed'
  }

  state(): 'idle' | 'open' {
    return this.session.state === 'open' ? 'open' : 'idle'
  }

  /** There is something to cancel only while a statement waits for its turn. */
  get cancel(): (() => Promise<void>) | undefined {
    return this.#turns.giveUp
  }

  listen(listener: (sql: string) => void): void {
    this.session.driver.listen?.(this.link, listener)
  }

  /** Where other code's DDL is not heard, a statement is kept only within one batch. */
  fits({ prepared }: CacheSlot, { repeats }: Request): boolean {
    return this.session.driver.listen !== undefined || (repeats === true && prepared === this.#latest)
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
    return this.#turns.take(work, traits.controlsTransaction || held !== 'read' || this.state() === 'idle')
  }

  #run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): ExecResult {
    const { sql, args, traits } = request
    let prepared = slot?.prepared as Prepared | undefined
    if (prepared === undefined) {
      this.#latest = undefined
      if (traits.controlsTransaction && CONTROLS.has(sql) && !request.onDetails) return this.#control(sql)
      if (args === undefined && sink === undefined && !isOneStatement(sql)) return this.#runText(sql)
      prepared = new Prepared(this.session, request)
      if (slot !== undefined) slot.prepared = prepared
      this.#latest = prepared
    }
    const values = toValues(args)
    if (request.check !== undefined) return this.#runChecked(prepared, request, values, sink)
    // A write runs whole: its commit can fail in the last step.
    if (sink === undefined || traits.writes) return this.#runWhole(prepared, request, values, sink)
    if (request.firstOnly || prepared.lastCount <= FEW_ROWS) {
      const count = this.#deliver(prepared, this.#send(prepared, values, request.firstOnly ? 'first' : 'all'), sink)
      if (!request.firstOnly) prepared.lastCount = count
    } else {
      const cursor = new SqliteCursor(prepared, this.#send(prepared, values, 'many'), sink)
      while (cursor.read());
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
    const prepared = new Prepared(this.session, request)
    const values = toValues(request.args)
    if (!request.traits.writes) {
      const cursor = new SqliteCursor(prepared, this.#send(prepared, values, 'each'), sink)
      cursor.onEnd = this.whileStreaming?.(() => cursor.finish())
      return cursor
    }
    const read = (): boolean => {
      this.#runWhole(prepared, request, values, sink)
      return false
    }
    return { read, close: () => {} }
  }

  /** Drivers free a statement when it is collected. */
  discard(): void {}

  begin({ isolation = 'serializable', readOnly, lock = 'deferred' }: TransactionMode): ReturnType<Connection['begin']> {
    if (isolation !== 'serializable') {
      throw new TransactionError(
        `SQLite has no isolation '${isolation}': its transactions are 'serializable'. Leave the option out.`,
      )
    }
    // A transaction that cannot write has no use for the lock of a writer.
    if (!readOnly) return { start: [lock === 'deferred' ? 'BEGIN' : `BEGIN ${lock.toUpperCase()}`] }
    if (this.session.all<{ query_only: number }>('PRAGMA query_only')[0]?.query_only === 1) return { start: ['BEGIN'] }
    return { start: ['BEGIN', 'PRAGMA query_only = ON'], after: ['PRAGMA query_only = OFF'] }
  }

  hold(): void {
    this.#turns.hold()
  }

  release(): void {
    this.#turns.release()
    const { giveBack } = this.guard
    if (giveBack === undefined) return
    this.guard.giveBack = undefined
    giveBack(this.broken)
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
    if (this.state() === 'open') this.session.run({ sql: 'ROLLBACK', args: undefined })
    this.#givenUp = false
  }

  #control(sql: string): ExecResult {
    this.session.often(sql)
    return NOTHING_DONE
  }

  #send(prepared: Prepared, args: Parameter[], wants: Statement['wants']): Result<SqliteColumn> {
    return this.session.run({ sql: prepared.sql, args, wants, slot: prepared })
  }

  /** Gives the number of rows. */
  #deliver(prepared: Prepared, { columns, rows }: Result<SqliteColumn>, sink: RowSink | undefined): number {
    const all = Array.isArray(rows) ? (rows as Row[]) : [...rows]
    if (sink === undefined || columns === undefined) return all.length
    sink.columns(prepared.columns(columns))
    for (let i = 0; i < all.length; i++) sink.row(all[i] as Row)
    return all.length
  }

  /** Nothing else can run between these statements, as it could in a transaction that awaits. */
  #runChecked(prepared: Prepared, request: Request, values: Parameter[], sink: RowSink | undefined): ExecResult {
    const [start, release, undo] = CHECKED
    const alone = this.state() === 'idle'
    this.#control(start)
    try {
      const result = this.#runWhole(prepared, request, values, sink)
      request.check?.(result.rowsAffected)
      this.#control(release)
      return result
    } catch (error) {
      if (this.state() === 'open') for (const sql of alone ? ['ROLLBACK'] : [undo, release]) this.#control(sql)
      throw error instanceof Unfinished ? error.error : error
    }
  }

  #runWhole(prepared: Prepared, request: Request, values: Parameter[], sink: RowSink | undefined): ExecResult {
    const { traits, onDetails } = request
    const changesRows = traits.data && traits.writes
    const [idBefore, totalBefore] = changesRows ? this.session.often(COUNTERS) : []
    let result: Result<SqliteColumn>
    try {
      result = this.#send(prepared, values, 'all')
    } catch (error) {
      throw changesRows && this.#keptRows(error, prepared, totalBefore) ? new Unfinished(error, 'partial') : error
    }
    const rows = this.#deliver(prepared, result, sink)
    const rowsAffected = result.columns === undefined ? result.count : rows
    if (result.columns === undefined) onDetails?.({ rowsAffected, insertId: BigInt(result.insertId ?? 0) })
    if (!changesRows) return NOTHING_DONE
    const isNew = rowsAffected === 1 && (traits.verb === 'INSERT' || traits.verb === 'REPLACE')
    return { rowsAffected, lastInsertId: isNew ? newId(this.session, prepared, values, idBefore) : null }
  }

  /**
   * Whether a write that has failed left rows behind, as it does under `FAIL`. The engine counts the statement's own. It
   * counts those of triggers even if they are undone, so there the mere word must do.
   */
  #keptRows(error: unknown, { sql }: Prepared, totalBefore: unknown): boolean {
    if (!classify(error).code?.startsWith('SQLITE_CONSTRAINT')) return false
    const [changes, total] = this.session.often('SELECT changes(), total_changes()')
    return Number(changes) > 0 || (total !== totalBefore && this.session.all(MAY_FAIL, [sql]).length > 0)
  }

  #runText(sql: string): ExecResult {
    const total = (): number => Number(this.session.often(COUNTERS)[1])
    const before = total()
    this.session.run({ sql, args: undefined, wants: 'none' })
    return { rowsAffected: total() - before, lastInsertId: null }
  }
}
