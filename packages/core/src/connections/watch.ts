import { QueryError } from '../errors.ts'

/** The longest delay that `setTimeout` honours. Beyond it, a timer fires at once. */
export const MAX_DELAY_MS: number = 2 ** 31 - 1

/** The two ways to stop a call. */
export interface AbortOptions {
  /** Aborts the call: the statement is stopped on the server, and the call rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
  /** Does the same after this long, waiting included. The call rejects with a `QueryError` of the kind `timeout`. */
  readonly timeoutMs?: number | undefined
}

/** One listener serves all the calls that share a signal. One each would set off Node's warning about leaks. */
const watchers = new WeakMap<AbortSignal, Set<Watch>>()

function onAbort(this: AbortSignal): void {
  for (const watch of watchers.get(this) ?? []) watch.abort(this.reason)
}

/** A call's signal and time limit, as one thing to check and to listen to. */
export class Watch {
  aborted = false
  reason: unknown
  readonly #signal: AbortSignal | undefined
  readonly #timeoutMs: number
  readonly #deadline: number
  readonly #timer: NodeJS.Timeout | undefined
  readonly #listeners = new Set<() => void>()

  /** Gives `undefined` for a call that cannot be stopped, and throws for one that is stopped already. */
  static start(options: AbortOptions | undefined): Watch | undefined {
    if (options === undefined) return undefined
    const { signal, timeoutMs } = options
    if (signal === undefined && timeoutMs === undefined) return undefined
    if (signal?.aborted) throw signal.reason
    return new Watch(signal, timeoutMs ?? Infinity)
  }

  private constructor(signal: AbortSignal | undefined, timeoutMs: number) {
    this.#signal = signal
    this.#timeoutMs = timeoutMs
    this.#deadline = performance.now() + timeoutMs
    if (timeoutMs <= MAX_DELAY_MS) this.#timer = setTimeout(() => this.#expire(), timeoutMs)
    if (signal === undefined) return
    const shared = watchers.get(signal) ?? new Set()
    if (shared.size === 0) signal.addEventListener('abort', onAbort)
    watchers.set(signal, shared.add(this))
  }

  /** Throws the reason if the call should stop. It reads the clock too, as no timer fires during synchronous work. */
  check(): void {
    if (!this.aborted && performance.now() >= this.#deadline) this.#expire()
    if (this.aborted) throw this.reason
  }

  abort(reason: unknown): void {
    if (this.aborted) return
    this.aborted = true
    this.reason = reason
    for (const listener of [...this.#listeners]) listener()
  }

  /** Calls `listener` on abort, at once if that has happened. Gives the function that stops listening. */
  listen(listener: () => void): () => void {
    if (this.aborted) listener()
    else this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Settles as `work` does, or rejects on abort without waiting for it. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = this.listen(() => reject(this.reason))
      work.then(resolve, reject).finally(stop)
    })
  }

  dispose(): void {
    clearTimeout(this.#timer)
    const shared = this.#signal && watchers.get(this.#signal)
    if (shared?.delete(this) && shared.size === 0) this.#signal?.removeEventListener('abort', onAbort)
  }

  #expire(): void {
    const message = `The call did not finish within its timeoutMs of ${this.#timeoutMs}.`
    this.abort(new QueryError(message, { kind: 'timeout', code: 'ROWBIND_TIMEOUT' }))
  }
}
