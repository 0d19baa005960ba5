import { setImmediate } from 'node:timers/promises'

const SLICE_MS = 10

/** Lets the event loop run now and then during synchronous work, so that signals, timers and other requests are served. */
export class Pacer {
  #due = performance.now() + SLICE_MS

  /** A promise to wait for if it is time for a pause, else `undefined`. */
  pause(): Promise<void> | undefined {
    if (performance.now() < this.#due) return undefined
    return setImmediate().then(() => {
      this.#due = performance.now() + SLICE_MS
    })
  }
}
