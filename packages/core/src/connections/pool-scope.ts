import type { Adapter, ConnectionPool, ExecResult, Request } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import { TransactionError } from '../errors.ts'
import type { Call, Failure } from './call.ts'
import { mayTravel } from './convoy.ts'
import { leavesMeanings } from './history.ts'
import { ReadQueue } from './read-queue.ts'
import { closedError, type Holder, type RootScope, type Scope } from './scope.ts'
import { Session } from './session.ts'
import type { CountingSink } from './sinks.ts'
import { Waiter } from './waiter.ts'
import { MAX_DELAY_MS } from './watch.ts'

/** A driver's pool, where each caller gets a connection of its own. */
export class PoolScope implements RootScope {
  readonly parent = undefined
  readonly isPool = true
  readonly engineTransaction = undefined
  readonly #adapter: Adapter
  readonly #pool: ConnectionPool
  readonly #held = new Map<Session, Holder | undefined>()
  /** The streams that could free their connection by buffering, oldest first. */
  readonly #streams = new Set<Holder>()
  readonly #waiters = new Set<Waiter>()
  readonly #reads = new ReadQueue(this, () => this.#pool.size - this.#held.size - this.#waiters.size)
  #closed = false
  #onQuiet: (() => void) | undefined

  constructor(adapter: Adapter, pool: ConnectionPool) {
    this.#adapter = adapter
    this.#pool = pool
    // The statement cache must hear of what other code runs on any of the pool's connections.
    pool.watch?.((connection) => Session.of(adapter, connection))
  }

  route(): Scope {
    return this
  }

  join(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> | undefined {
    if (!call.policy.pipeline || this.#closed || !mayTravel(request, call) || request.lead !== undefined)
      return undefined
    const { sql, traits } = request
    // Reads that travel together share a transaction, which would keep one's row locks for as long as the others run.
    const isPlain =
      !traits.writes && leavesMeanings(sql, this.#adapter.dialect) && !/;\s*\S|\bFOR\s|\bINTO\s/i.test(sql)
    return isPlain ? this.#reads.join(request, sink, call) : undefined
  }

  acquire(call: Call): Promise<Session> {
    if (this.#closed) throw closedError()
    const waiter = new Waiter(call)
    this.#waiters.add(waiter)
    this.#request(waiter, undefined)
    // A pool hands out a free connection before this tick comes, which saves most calls a timer.
    process.nextTick(() => waiter.startClock(this.#freeOne))
    this.#freeIfAllStream()
    return waiter.promise
  }

  lend(session: Session, holder: Holder): void {
    this.#held.set(session, holder)
    if (holder.needed === undefined) return
    this.#streams.add(holder)
    this.#freeIfAllStream()
  }

  admit(): void {}

  settle({ connection }: Session, _request: Request, failure: Failure): void {
    if (failure !== undefined || connection.broken || connection.state() === 'idle') return
    throw new TransactionError(
      'The statement left a transaction open on a pooled connection, where nothing could commit it, so it was rolled back. Use transaction(), begin() or conn(), and keep autocommit on.',
      { outcome: 'rolledBack' },
    )
  }

  release(session: Session): void {
    const { connection } = session
    const holder = this.#held.get(session)
    if (holder !== undefined) this.#streams.delete(holder)
    this.#held.delete(session)
    session.rawIsOut = false
    if (!connection.broken && (!session.reusable || connection.state() !== 'idle')) connection.destroy()
    connection.release()
    this.#onQuiet?.()
  }

  async close(call: Call): Promise<void> {
    this.#reads.flush()
    this.#closed = true
    for (const stream of [...this.#streams]) stream.evict(closedError)
    const limit = Math.min(call.policy.acquireTimeoutMs, MAX_DELAY_MS)
    const overdue = setTimeout(() => this.#endAll(), limit)
    await new Promise<void>((resolve) => {
      this.#onQuiet = () => {
        if (this.#held.size === 0 && [...this.#waiters].every((waiter) => waiter.settled)) resolve()
      }
      this.#onQuiet()
    })
    clearTimeout(overdue)
  }

  #endAll(): void {
    for (const waiter of this.#waiters) waiter.fail(closedError())
    for (const [session, holder] of [...this.#held]) {
      session.interrupt(closedError())
      holder?.evict(closedError)
    }
    this.#onQuiet?.()
  }

  /** Asks the pool for a connection. `giveBack` frees those that it offered before, which were of no use. */
  #request(waiter: Waiter, giveBack: (() => void) | undefined): void {
    this.#pool.acquire((error, connection) => {
      if (connection === undefined) {
        waiter.fail(toQueryError(this.#adapter, error, undefined))
        return this.#answered(waiter, giveBack)
      }
      connection.hold()
      const session = Session.of(this.#adapter, connection)
      if (waiter.settled || !session.needsRefresh) return this.#offer(session, waiter, giveBack)
      let refreshed = false
      // If the caller stops waiting, the server has the usual grace to answer.
      waiter.promise.catch((reason: unknown) => refreshed || session.interrupt(reason))
      void session.refresh(undefined).then(() => {
        refreshed = true
        this.#offer(session, waiter, giveBack)
      })
    })
  }

  /**
   * A connection that other code gave back inside a transaction is of no use, as a write on it would end as that
   * transaction does. It is kept aside, untouched, until the pool has offered another.
   */
  #offer(session: Session, waiter: Waiter, giveBack: (() => void) | undefined): void {
    const { connection } = session
    if (!waiter.settled && !connection.broken && connection.state() !== 'idle') {
      let released = false
      const release = (): void => {
        if (!released) connection.release()
        released = true
        giveBack?.()
      }
      waiter.promise.catch(release)
      this.#request(waiter, release)
      return
    }
    if (waiter.grant(session)) this.#held.set(session, undefined)
    else connection.release()
    this.#answered(waiter, giveBack)
  }

  #answered(waiter: Waiter, giveBack: (() => void) | undefined): void {
    this.#waiters.delete(waiter)
    giveBack?.()
    this.#onQuiet?.()
  }

  /** When streams hold every connection, their loops may be the ones that wait. */
  #freeIfAllStream(): void {
    if (this.#streams.size >= this.#pool.size && [...this.#waiters].some((waiter) => !waiter.settled)) this.#freeOne()
  }

  readonly #freeOne = (): void => {
    const [oldest] = this.#streams
    if (oldest === undefined) return
    this.#streams.delete(oldest)
    oldest.needed?.()
  }
}
