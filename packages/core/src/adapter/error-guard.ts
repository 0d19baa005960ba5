import type { EventEmitter } from 'node:events'

/**
 * Keeps a driver's connection from ending the process with an `error` event while rowbind uses it, and gives it back
 * to its pool afterwards. Holds are counted, because the `raw` of a `Tx` can be wrapped again.
 */
export class ErrorGuard {
  /** Once set, the listener stays: a dying connection may report its loss more than once. */
  broken = false
  /** Set by the pool for each checkout. */
  giveBack: ((broken: boolean) => void) | undefined
  readonly #emitter: Pick<EventEmitter, 'on' | 'off'>
  readonly #listener: (error: unknown) => void
  #holds = 0
  #listening = false

  constructor(emitter: Pick<EventEmitter, 'on' | 'off'>, onLoss: (error: unknown) => void) {
    this.#emitter = emitter
    this.#listener = (error) => {
      this.broken = true
      onLoss(error)
    }
  }

  hold(): void {
    this.#holds++
    if (!this.#listening) this.#emitter.on('error', this.#listener)
    this.#listening = true
  }

  release(): void {
    if (--this.#holds > 0) return
    if (!this.broken) {
      this.#emitter.off('error', this.#listener)
      this.#listening = false
    }
    const { giveBack } = this
    this.giveBack = undefined
    giveBack?.(this.broken)
  }
}
