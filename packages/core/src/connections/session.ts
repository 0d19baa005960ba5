import { RowbindError } from '@rowbind/mapper'
import type { Adapter, CacheSlot, Company, Connection, ExecResult, Request, RowSink } from '../adapter/adapter.ts'
import type { Syntax } from '../lexer/syntax.ts'
import { type Traits, traitsOf } from '../lexer/traits.ts'
import type { Call, Failure } from './call.ts'
import { isDemoted } from './demotion.ts'
import { interrupt } from './interruption.ts'
import type { Local } from './local.ts'
import type { Member } from './member.ts'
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

/** What became of a statement. */
type Ending = [ExecResult | undefined, Failure]

const PASSED_OVER = new Error('An earlier statement has failed.')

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
  /** Makes way for other code: sends the statements that wait for company, or has an open stream read to its end. */
  beforeRaw: (() => void) | undefined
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
    this.beforeRaw?.()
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

  /** Leaves the statements that start a transaction to travel with the next one, if the connection can do that. */
  deferBegin(start: readonly string[], { policy: { onQuery } }: Call, local?: Local): boolean {
    const { connection } = this
    if (local !== undefined && !connection.leads) return false
    if ((start.length > 1 && connection.ahead === undefined) || !connection.deferBegin?.(start.join('; '), local))
      return false
    this.cache.local = local
    this.cache.history.transaction++
    // They take no time of their own, and if they fail, so does that next statement.
    if (isObserved(onQuery)) for (const sql of start) observe(sql, this.adapter.driverName, onQuery)(0)
    return true
  }

  /** The statements from `start` on that can be sent together. */
  fellows(members: readonly Member[], start: number, most: number): Member[] {
    const ahead = start + 1 < members.length ? this.connection.ahead : undefined
    let end = start
    while (end < members.length && end - start < most && ahead?.takes((members[end] as Member).request)) end++
    return members.slice(start, end)
  }

  /** Runs a member's statement by itself. */
  async runAlone({ request, sink, call }: Member): Promise<Ending> {
    try {
      call.watch?.check()
      return [await this.#run(request, sink, call), undefined]
    } catch (error) {
      return [undefined, { error }]
    }
  }

  /**
   * Sends statements without waiting, and ends them in order. Gives how many took their turn, which is at least one. The
   * ending of the last of those may be left to the caller, who gets it when the connection is ready again.
   */
  async runTogether(
    members: readonly Member[],
    company: Company,
  ): Promise<{ count: number; last: Ending | undefined }> {
    const { connection } = this
    const [first] = members as [Member]
    const sent: { readonly work: Promise<ExecResult>; readonly slot: CacheSlot | undefined }[] = []
    const issue = (): void => {
      for (const member of members) {
        const { request, sink, call } = member
        const slot = call.policy.prepare ? this.cache.slotFor(request) : undefined
        member.announce(this.adapter.driverName)
        try {
          sent.push({ work: Promise.resolve(connection.run(request, sink, slot)), slot })
        } catch (error) {
          if (member === first) sent.push({ work: Promise.reject(error), slot: undefined })
          return
        }
        this.cache.noteSent(request, slot)
        if (this.needsRefresh) return
      }
    }
    first.call.watch?.check()
    const lostBefore = connection.broken
    connection.ahead?.together(company, issue, PASSED_OVER)
    const all = Promise.allSettled(sent.map(({ work }) => work))
    const running: Running = { work: all, request: first.request }
    this.#running = running
    const stopListening = first.call.watch?.listen(() => this.interrupt(first.call.watch?.reason))
    let count = 0
    let ending: Ending | undefined
    for (;;) {
      const member = members[count] as Member
      const { work, slot } = sent[count++] as (typeof sent)[number]
      let isLast = count === sent.length
      try {
        ending = [await work, undefined]
      } catch (thrown) {
        // The connection has cut the flight short, and the one before this has had its ending.
        if (thrown === PASSED_OVER) {
          count--
          ending = undefined
          break
        }
        const next = (await all)[count]
        const undone =
          company !== 'reads' && company !== 'alone' && (connection.broken || connection.state() === 'failed')
        const passed = next === undefined || (next.status === 'rejected' && next.reason === PASSED_OVER)
        isLast ||= company === 'batch' || undone || passed
        try {
          // It can be sent again only if nothing has run in between.
          if (slot === undefined || !passed) throw thrown
          ending = [await this.#runAfresh(thrown, member.request, member.sink, slot), undefined]
        } catch (again) {
          ending = [undefined, { error: this.#verdict(again, member.request, lostBefore, running.stopping) }]
        }
      }
      if (isLast) break
      member.end(...ending)
    }
    await all
    stopListening?.()
    this.#running = undefined
    await running.stopping?.done
    return { count, last: ending }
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
      cache.noteSent(request, slot)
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
