import { QueryError } from '../errors.ts'
import type { Call } from './call.ts'
import type { Session } from './session.ts'
import { MAX_DELAY_MS } from './watch.ts'

/** One caller's wait for a connection. It ends with a grant, an error, the call's abort or `acquireTimeoutMs`. */
export class Waiter {
  readonly promise: Promise<Session>
  settled = false
  /** The next in a queue. */
  next: Waiter | undefined
  #resolve!: (session: Session) => void
  #reject!: (error: unknown) => void
  #timer: NodeJS.Timeout | undefined
  readonly #limit: number
  readonly #stopListening: (() => void) | undefined

  /** With no call, it waits without limit. */
  constructor(call: Call | undefined) {
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
    this.#limit = call?.policy.acquireTimeoutMs ?? Infinity
    const watch = call?.watch
    this.#stopListening = watch?.listen(() => this.fail(watch.reason))
  }

  /** Starts the clock, unless the wait is over already. `halfway` is told when half of the time is gone. */
  startClock(halfway?: () => void): void {
    const limit = this.#limit
    if (this.settled || limit > MAX_DELAY_MS) return
    this.#timer = setTimeout(() => {
      this.#timer = setTimeout(() => this.fail(timedOut(limit)), limit / 2)
      halfway?.()
    }, limit / 2)
  }

  /** Hands the connection over. Gives `false` if the caller has stopped waiting. */
  grant(session: Session): boolean {
    if (!this.#settle()) return false
    this.#resolve(session)
    return true
  }

  fail(error: unknown): void {
    if (this.#settle()) this.#reject(error)
  }

  #settle(): boolean {
    if (this.settled) return false
    this.settled = true
    clearTimeout(this.#timer)
    this.#stopListening?.()
    return true
  }
}

function timedOut(limit: number): QueryError {
  return new QueryError(
    `No connection became free within the acquireTimeoutMs of ${limit}. Look for a Conn, Tx or stream that was never ended, or for the outer handle being used inside a transaction.`,
    { kind: 'timeout', code: 'ROWBIND_ACQUIRE_TIMEOUT' },
  )
}
