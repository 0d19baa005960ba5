import type { Adapter, CacheSlot, Connection, ExecResult, Request, RowSink } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import { QueryError } from '../errors.ts'
import type { Traits } from '../lexer/traits.ts'
import type { Call } from './call.ts'
import { interrupt } from './interruption.ts'
import { isObserved, observe } from './observe.ts'
import { Pacer } from './pacer.ts'
import { StatementCache } from './statement-cache.ts'
import type { Watch } from './watch.ts'

/** A sink that counts its rows, for `onQuery`. */
export interface CountingSink extends RowSink {
  readonly count: number
}

export const NOTHING_DONE: ExecResult = Object.freeze({ rowsAffected: 0, lastInsertId: null })

/** The traits of rowbind's own BEGIN, COMMIT and the like. These are never cancelled: their outcome must be known. */
const CONTROL: Traits = { verb: '', writes: true, data: false, controlsTransaction: true }

/** The operation that the connection is busy with. */
interface Running {
  readonly work: Promise<unknown>
  readonly traits: Traits
  stopping?: { readonly reason: unknown; readonly done: Promise<void> }
}

/** The abort's own reason would say that the write was stopped. */
function unstopped({ sql }: Request, cause: unknown): QueryError {
  return new QueryError(
    'The call was aborted, and its connection was lost before the server confirmed that the write had stopped, so the outcome is unknown. Check the data before you run it again.',
    { kind: 'connection', code: 'ROWBIND_OUTCOME_UNKNOWN', sql, cause },
  )
}

const sessions = new WeakMap<Connection, Session>()

/** One connection as rowbind uses it: with a statement cache, cancellation, observers and portable errors. */
export class Session {
  readonly adapter: Adapter
  readonly connection: Connection
  readonly cache: StatementCache
  /** Set when a script may have changed its settings. A pool then drops the connection. */
  tainted = false
  /** Whether `raw` has handed the driver's connection out, so that other code may run statements on it. */
  exposed = false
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
  }

  /** Runs a statement, synchronously if the driver does. */
  run(request: Request, sink: CountingSink | undefined, call: Call): ExecResult | Promise<ExecResult> {
    call.watch?.check()
    return isObserved(call.policy.onQuery) ? this.#runObserved(request, sink, call) : this.#run(request, sink, call)
  }

  /** Runs one of rowbind's own transaction statements, even for a call that is aborted. */
  control(sql: string, call: Call): ExecResult | Promise<ExecResult> {
    const request: Request = { sql, args: undefined, traits: CONTROL }
    return isObserved(call.policy.onQuery)
      ? this.#runObserved(request, undefined, call)
      : this.#run(request, undefined, call)
  }

  /** Asks the engine for the state of the transaction, where the driver's word on it may be out of date. */
  async refresh(call: Call): Promise<void> {
    if (this.connection.refresh === undefined || this.connection.broken) return
    await this.attend(this.connection.refresh(), { sql: '', args: undefined, traits: CONTROL }, call.watch)
  }

  /**
   * Waits for an operation of the connection, and stops it if the call is aborted. A write that finishes before it can
   * be stopped resolves: a rejection would report as failed what has happened.
   */
  async attend<T>(work: Promise<T>, request: Request, watch: Watch | undefined): Promise<T> {
    const running: Running = { work, traits: request.traits }
    this.#running = running
    const stopListening = watch?.listen(() => this.interrupt(watch.reason))
    try {
      const result = await work
      if (running.stopping === undefined || request.traits.writes) return result
      throw running.stopping.reason
    } catch (error) {
      if (running.stopping === undefined || request.traits === CONTROL) throw this.translate(error, request)
      throw this.#mayHaveCommitted(request) ? unstopped(request, running.stopping.reason) : running.stopping.reason
    } finally {
      stopListening?.()
      this.#running = undefined
      if (running.stopping !== undefined) await running.stopping.done
    }
  }

  /** Stops whatever is running, which then rejects with `reason`. */
  interrupt(reason: unknown): void {
    const running = this.#running
    if (running === undefined) return
    running.stopping ??= { reason, done: interrupt(this.connection, running.work, running.traits !== CONTROL) }
  }

  translate(error: unknown, request: Request): unknown {
    return toQueryError(this.adapter, error, request.sql)
  }

  /** Whether a statement that failed was one that commits, and the server never said how it ended. */
  #mayHaveCommitted({ traits }: Request): boolean {
    return this.connection.broken && traits.writes && (traits.controlsTransaction || this.connection.state() === 'idle')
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
    const { connection } = this
    const { watch } = call
    if (
      watch !== undefined &&
      connection.cancel === undefined &&
      sink !== undefined &&
      !request.traits.writes &&
      !request.firstOnly
    ) {
      return this.#runInPages(request, sink, watch)
    }
    const slot = this.cache.slotFor(request, call.policy.prepare)
    let result: ExecResult | Promise<ExecResult>
    try {
      result = connection.run(request, sink, slot)
    } catch (error) {
      throw this.translate(error, request)
    }
    if (!(result instanceof Promise)) return result
    if (slot !== undefined) result = result.catch((error: unknown) => this.#runAfresh(error, request, sink, slot))
    return this.attend(result, request, watch)
  }

  /** Runs a statement again, unprepared, if it failed before it ran and the cache may be to blame. */
  #runAfresh(
    error: unknown,
    request: Request,
    sink: RowSink | undefined,
    slot: CacheSlot,
  ): ExecResult | Promise<ExecResult> {
    const { stale } = this.adapter.classify(error)
    if (stale === undefined) throw error
    this.cache.discard(slot)
    if (stale === 'all') this.cache.lost()
    const aborted = this.adapter.dialect.staleStatementsAbort && this.connection.state() !== 'idle'
    if (aborted || this.connection.broken || this.#running?.stopping !== undefined) throw error
    return this.connection.run(request, sink, undefined)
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
