import type { Protocol } from '../client.ts'
import { int32At } from './rows.ts'

const HEADER = 5
const DATA_ROW = 68
const READY = /Z\0\0\0.[ITE]$/s

/** Takes the rows of its own statement out of the stream of messages. */
export interface RowTaker {
  /** Whether the rows that come now are for `takeRow`. */
  readonly takesRows: boolean
  /** `start` is where the first value's length is. */
  takeRow(bytes: Buffer, start: number, length: number): void
}

/**
 * Stands between the socket and pg's parser, and passes on every message but the rows that rowbind reads itself. pg
 * would make an object, an array and an event for each row, and a string for each number.
 */
export class Tap {
  readonly #pass: (bytes: Buffer) => void
  readonly #current: () => RowTaker | undefined
  /** The parts of a message that has not all come, and how many bytes it still lacks. A header is completed first. */
  #parts: Buffer[] = []
  #lacking = 0

  /** Takes pg's place on the socket, unless other code listens there too. Tells whether it did. */
  static install(protocol: Protocol, current: () => RowTaker | undefined): boolean {
    const { stream } = protocol
    const [pass, ...others] = stream.listeners('data') as ((bytes: Buffer) => void)[]
    const isOverheard = protocol.listenerCount('message') > 0 || protocol.listenerCount('dataRow') > 1
    if (pass === undefined || others.length > 0 || isOverheard) return false
    let tap: Tap | undefined
    let ready = false
    const onReady = (): void => {
      ready = true
    }
    // There is one listener at all times, as pg-copy-streams expects. It passes all on until pg surely holds no part
    // of a message.
    protocol.on('readyForQuery', onReady)
    stream.off('data', pass).on('data', (bytes: Buffer) => {
      if (tap !== undefined) return tap.feed(bytes)
      ready = false
      pass(bytes)
      if (!ready || !READY.test(bytes.toString('latin1', Math.max(0, bytes.length - 6)))) return
      tap = new Tap(pass, current)
      protocol.off('readyForQuery', onReady)
    })
    return true
  }

  constructor(pass: (bytes: Buffer) => void, current: () => RowTaker | undefined) {
    this.#pass = pass
    this.#current = current
  }

  feed(chunk: Buffer): void {
    let at = 0
    while (this.#lacking > 0 && at < chunk.length) {
      const part = chunk.subarray(at, at + this.#lacking)
      at += part.length
      this.#parts.push(part)
      this.#lacking -= part.length
      if (this.#lacking === 0) this.#read(Buffer.concat(this.#parts.splice(0)), 0)
    }
    if (at < chunk.length) this.#read(chunk, at)
  }

  #read(bytes: Buffer, start: number): void {
    let unpassed = start
    let at = start
    let taker: RowTaker | undefined
    let inRows = false
    let size = HEADER
    while (at + HEADER <= bytes.length) {
      size = 1 + (int32At(bytes, at + 1) >>> 0)
      if (at + size > bytes.length) break
      if (bytes[at] !== DATA_ROW) {
        inRows = false
      } else {
        if (!inRows) {
          // What came before says whose rows these are.
          if (unpassed < at) this.#pass(bytes.subarray(unpassed, at))
          unpassed = at
          taker = this.#current()
          if (!taker?.takesRows) taker = undefined
          inRows = true
        }
        if (taker !== undefined) {
          taker.takeRow(bytes, at + HEADER + 2, size)
          unpassed = at + size
        }
      }
      at += size
      size = HEADER
    }
    if (at < bytes.length) {
      this.#parts.push(bytes.subarray(at))
      this.#lacking = at + size - bytes.length
    }
    if (unpassed < at) this.#pass(bytes.subarray(unpassed, at))
  }
}
