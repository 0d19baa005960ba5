import type { ExecResult, Request } from '../adapter/adapter.ts'
import { TransactionError } from '../errors.ts'
import type { Call, Failure } from './call.ts'
import { Convoy, mayTravel } from './convoy.ts'
import type { EngineTransaction } from './engine-transaction.ts'
import { frameWithin } from './inside.ts'
import { type Holder, rootOf, type Scope } from './scope.ts'
import type { Session } from './session.ts'
import type { CountingSink } from './sinks.ts'
import { Waiter } from './waiter.ts'

/** One connection, which callers use in turn, first come first served. */
export class PinnedScope implements Scope {
  readonly parent: Scope | undefined
  readonly isPool = false
  readonly engineTransaction: EngineTransaction | undefined
  readonly session: Session
  protected holder: Holder | undefined
  #taken = false
  #first: Waiter | undefined
  #last: Waiter | undefined
  /** The calls that were the last to ask for a turn, while more may join them. */
  #boarding: Convoy | undefined
  /** Once set, new callers are refused. */
  #closed: (() => Error) | undefined
  /** Once set, so are those who came earlier and have not yet sent their statement. */
  #seized: (() => Error) | undefined

  constructor(parent: Scope | undefined, session: Session) {
    this.parent = parent
    this.session = session
  }

  route(writes: boolean): Scope {
    const frame = this.holder === undefined || this.#closed !== undefined ? undefined : frameWithin(this.holder)
    if (frame === undefined) return this
    if (frame.feedsBatch && !writes) return frame.scope.route(writes)
    throw new TransactionError(
      frame.feedsBatch
        ? 'The source of a batch cannot write on the connection that the batch holds: a failure of the batch would undo the write. Write before or after the batch.'
        : 'The outer handle was used inside a transaction that holds its only connection, so the call could never run. Use the tx that the callback receives.',
    )
  }

  join(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> | undefined {
    // The callers of a DB have nothing to do with one another.
    if (this.parent === undefined || this.session.connection.ahead === undefined || !mayTravel(request, call))
      return undefined
    this.refuseIfClosed()
    if (this.#boarding?.isFull === false) return this.#boarding.join(request, sink, call)
    const { session } = this
    const turn = this.acquire(call)
    const convoy = new Convoy()
    const joined = convoy.join(request, sink, call)
    let departed = false
    const close = (): void => {
      if (this.#boarding === convoy) this.#boarding = undefined
    }
    const depart = (): void => {
      if (departed) return
      departed = true
      session.beforeRaw = undefined
      close()
      convoy.run(this, session)
    }
    this.#boarding = convoy
    if (turn instanceof Promise) {
      turn.then(depart, (error: unknown) => {
        close()
        convoy.refuse(error)
      })
    } else if (session.rawIsOut || !rootOf(this).isPool) {
      // Other code's next statement must come behind this one.
      depart()
    } else {
      // The rest of a Promise.all is yet to come.
      session.beforeRaw = depart
      process.nextTick(depart)
    }
    return joined
  }

  acquire(call: Call): Session | Promise<Session> {
    this.refuseIfClosed()
    const turn = this.takeTurn(call)
    return turn instanceof Promise || turn.needsRefresh ? this.#upToDate(turn, call) : turn
  }

  lend(_session: Session, holder: Holder): void {
    this.holder = holder
    if (this.#nextWaiter() !== undefined) holder.needed?.()
  }

  admit(_request: Request | undefined): void {
    if (this.#seized !== undefined) throw this.#seized()
  }

  settle(_session: Session, _request: Request, _failure: Failure): void {}

  release(): void {
    this.holder = undefined
    if (this.#nextWaiter()?.grant(this.session)) return
    this.#taken = false
    this.onIdle()
  }

  /** Called when the connection is taken after being free, and when it is free again. */
  protected onBusy(): void {}
  protected onIdle(): void {}

  protected refuseIfClosed(): void {
    if (this.#closed !== undefined) throw this.#closed()
  }

  /** Refuses new callers, and takes the connection once the earlier ones are done. */
  protected drain(call: Call, refusal: () => Error): Session | Promise<Session> {
    this.#closed ??= refusal
    return this.takeTurn(call)
  }

  /** Refuses every caller who has not started, and makes the holder give the connection up. */
  protected expel(refusal: () => Error): void {
    this.session.beforeRaw?.()
    this.#closed = refusal
    if (this.#seized !== undefined) return
    this.#seized = refusal
    for (let waiter = this.#nextWaiter(); waiter !== undefined; waiter = this.#nextWaiter()) waiter.fail(refusal())
    this.holder?.evict(refusal)
  }

  /** Expels everyone, and takes the connection as soon as the running statement ends. */
  protected seize(refusal: () => Error): Session | Promise<Session> {
    this.expel(refusal)
    return this.takeTurn(undefined)
  }

  protected takeTurn(call: Call | undefined): Session | Promise<Session> {
    this.#boarding = undefined
    if (!this.#taken) {
      this.#taken = true
      this.onBusy()
      return this.session
    }
    const waiter = new Waiter(call)
    waiter.startClock()
    if (this.#nextWaiter() === undefined) this.#first = waiter
    else (this.#last as Waiter).next = waiter
    this.#last = waiter
    this.holder?.needed?.()
    return waiter.promise
  }

  async #upToDate(turn: Session | Promise<Session>, call: Call): Promise<Session> {
    const session = await turn
    if (session.needsRefresh) await session.refresh(call)
    if (!call.watch?.aborted) return session
    this.release()
    throw call.watch.reason
  }

  #nextWaiter(): Waiter | undefined {
    while (this.#first?.settled) this.#first = this.#first.next
    return this.#first
  }
}
