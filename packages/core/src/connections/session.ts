import { RowbindError } from '@rowbind/mapper'
import type { Adapter, CacheSlot, Connection, ExecResult, Request, RowSink } from '../adapter/adapter.ts'
import type { Syntax } from '../lexer/syntax.ts'
import { type Traits, traitsOf } from '../lexer/traits.ts'
import type { Call, Failure } from './call.ts'
import { isDemoted } from './demotion.ts'
import { interrupt } from './interruption.ts'
import { isObserved, observe } from './observe.ts'
import { mayWriteOn, verdictOn } from './outcome.ts'
import { Pacer } from './pacer.ts'
import type { CountingSink } from './sinks.ts'
import { StatementCache } from './statement-cache.ts'
import type { Watch } from './watch.ts'

export const NOTHING_DONE: ExecResult = Object.freeze({ rowsAffected: 0, lastInsertId: null })

/** rowbind's own BEGIN, COMMIT and the like. These are never cancelled: their outcome must be known. */
interface Control extends Request {
  readonly own: true
}

const controlOf = (sql: string, traits: Traits): Control => ({ sql, args: undefined, traits, own: true })
const REFRESH = controlOf('', { verb: '', writes: false, data: false, controlsTransaction: false })
/** Lexing these anew would show in a short transaction on SQLite. */
const COMMON_CONTROLS = new Map(
  ['BEGIN', 'START TRANSACTION', 'COMMIT', 'ROLLBACK'].map((sql) => [sql, controlOf(sql, traitsOf(sql, {}))]),
)

/** A query that rowbind makes itself, and so knows to write nothing. */
export function lookupOf({ sql, args }: Pick<Request, 'sql' | 'args'>, syntax: Syntax): Request & { lookup: true } {
  return { sql, args, traits: traitsOf(sql, syntax), lookup: true }
}

/** The operation that the connection is busy with. */
interface Running {
  readonly work: Promise<unknown>
  readonly request: Request
  stopping?: { readonly error: unknown; readonly done: Promise<void> | undefined }
}

const sessions = new WeakMap<Connection, Session>()

/** One connection as rowbind uses it: with a statement cache, cancellation, observers and portable errors. */
export class Session {
  readonly adapter: Adapter
  readonly connection: Connection
  readonly cache: StatementCache
  /** Turned off when a script may have changed its settings, or the server has become read-only. A pool then drops the connection. */
  reusable = true
  /** Whether other code has the driver's object, and so may run statements on it. */
  rawIsOut = false
  /** Whether rowbind's transaction on it is read-only by request. */
  askedReadOnly = false
  #running: Running | undefined

  static of(adapter: Adapter, connection: Connection): Session {
    let session = sessions.get(connection)
    if (session === undefined) {
      session = new Session(adapter, connection)
      sessions.set(connection, session)
    }
    return session
  }

  private constructor(adapter: Adapter, connection: Connection) {
    this.adapter = adapter
    this.connection = connection
    this.cache = new StatementCache(connection, adapter.dialect)
    connection.listen?.((sql) => this.cache.history.noteForeign(sql))
  }

  /** Whether `state()` may be out of date. An adapter that cannot tell is asked whenever other code may have run. */
  get needsRefresh(): boolean {
    const { connection } = this
    return connection.refresh !== undefined && (connection.unsure ?? this.rawIsOut) && !connection.broken
  }

  /** Hands the driver's connection to other code, in the flavour of the handle that `adapter` wraps. */
  raw<RawConnection>(adapter: Adapter): RawConnection {
    this.rawIsOut = true
    return adapter.rawOf(this.connection) as RawConnection
  }

  /** Runs a statement, synchronously if the driver does. */
  run(request: Request, sink: CountingSink | undefined, call: Call): ExecResult | Promise<ExecResult> {
    call.watch?.check()
    return isObserved(call.policy.onQuery) ? this.#runObserved(request, sink, call) : this.#run(request, sink, call)
  }

  /** Runs one of rowbind's own transaction statements, even for a call that is aborted. */
  control(sql: string, call: Call): ExecResult | Promise<ExecResult> {
    const request = COMMON_CONTROLS.get(sql) ?? controlOf(sql, traitsOf(sql, this.adapter.dialect.syntax))
    return isObserved(call.policy.onQuery)
      ? this.#runObserved(request, undefined, call)
      : this.#run(request, undefined, call)
  }

  /** Leaves the statement that starts a transaction to travel with the next one, if the connection can do that. */
  deferBegin(sql: string, call: Call): boolean {
    if (isObserved(call.policy.onQuery) || !this.connection.deferBegin?.(sql)) return false
    this.cache.history.transaction++
    return true
  }

  /** Asks the engine for the state of the transaction. If that fails the connection is lost, as the next use shows. */
  async refresh(call: Call | undefined): Promise<void> {
    const refreshing = this.connection.refresh?.()
    if (refreshing !== undefined) await this.attend(refreshing, REFRESH, call?.watch).catch(() => {})
  }

  /**
   * Waits for an operation of the connection, and stops it if the call is aborted. What may write, and finishes before
   * it can be stopped, resolves: a rejection would report as failed what has happened.
   */
  async attend<T>(work: Promise<T>, request: Request, watch: Watch | undefined): Promise<T> {
    const running: Running = { work, request }
    const lostBefore = this.connection.broken
    this.#running = running
    const stopListening = watch?.listen(() => this.interrupt(watch.reason))
    try {
      const result = await work
      if (running.stopping === undefined || 'own' in request || this.mayWrite(request)) return result
      throw running.stopping.error
    } catch (thrown) {
      const stop = 'own' in request ? undefined : running.stopping
      throw this.#verdict(thrown, request, lostBefore, stop)
    } finally {
      stopListening?.()
      this.#running = undefined
      if (running.stopping !== undefined) await running.stopping.done
    }
  }

  /** Stops whatever is running, which then rejects with `reason`. */
  interrupt(reason: unknown): void {
    const running = this.#running
    if (running === undefined || running.stopping !== undefined) return
    const { connection } = this
    const isControl = 'own' in running.request
    // While it waits behind other code's statement, a cancel would hit that one.
    const withdrawn = (!isControl || running.request === REFRESH) && connection.withdraw?.() === true
    running.stopping = { error: reason, done: withdrawn ? undefined : interrupt(connection, running.work, !isControl) }
  }

  /** The error for a statement that has failed by itself, with no wait. */
  translate(thrown: unknown, request: Request): unknown {
    return this.#verdict(thrown, request, this.connection.broken, undefined)
  }

  mayWrite(request: Request): boolean {
    return mayWriteOn(this.adapter, request)
  }

  #verdict(thrown: unknown, request: Request, lostBefore: boolean, stop: Failure): unknown {
    const { adapter, connection } = this
    const error = verdictOn({ adapter, connection, request, thrown, lostBefore, stop })
    if (error instanceof RowbindError && isDemoted(this, error)) this.reusable = false
    return error
  }

  async #runObserved(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> {
    const report = observe(request.sql, this.adapter.driverName, call.policy.onQuery)
    try {
      const result = await this.#run(request, sink, call)
      report(sink?.count || result.rowsAffected)
      return result
    } catch (error) {
      report(sink?.count ?? 0, { error })
      throw error
    }
  }

  #run(request: Request, sink: CountingSink | undefined, call: Call): ExecResult | Promise<ExecResult> {
    const { connection, cache } = this
    const { watch } = call
    if (watch !== undefined && connection.cancel === undefined && sink !== undefined) {
      if (!request.firstOnly && !request.traits.writes) return this.#runInPages(request, sink, watch)
    }
    const slot = call.policy.prepare ? cache.slotFor(request) : undefined
    let result: ExecResult | Promise<ExecResult>
    try {
      result = connection.run(request, sink, slot)
    } catch (error) {
      throw this.translate(error, request)
    } finally {
      // A statement with a slot is known to change no meaning.
      if (slot === undefined) cache.history.note(request.sql, request.traits)
    }
    if (!(result instanceof Promise)) return result
    if (slot !== undefined) result = result.catch((error: unknown) => this.#runAfresh(error, request, sink, slot))
    // Other connections see a change only once it has ended, and may have prepared their statements in between.
    else result = cache.history.noteAgainAfter(result)
    return this.attend(result, request, watch)
  }

  /** Runs a statement again, unprepared, if it failed before it ran and the cache may be to blame. */
  #runAfresh(
    error: unknown,
    request: Request,
    sink: RowSink | undefined,
    slot: CacheSlot,
  ): ExecResult | Promise<ExecResult> {
    const { connection, cache } = this
    const { stale } = this.adapter.classify(error)
    if (stale === undefined) throw error
    if (stale === 'all') cache.clear()
    cache.discard(slot)
    if (connection.state() === 'failed' || connection.broken || this.#running?.stopping !== undefined) throw error
    return connection.run(request, sink, undefined)
  }

  /** Where a statement cannot be cancelled, a read can at least be given up between its rows. */
  async #runInPages(request: Request, sink: RowSink, watch: Watch): Promise<ExecResult> {
    const pacer = new Pacer()
    let cursor: ReturnType<Connection['open']> | undefined
    try {
      cursor = this.connection.open(request, sink)
      while (await cursor.read()) {
        await pacer.pause()
        watch.check()
      }
      return NOTHING_DONE
    } catch (error) {
      await cursor?.close()
      throw watch.aborted ? watch.reason : this.translate(error, request)
    }
  }
}
