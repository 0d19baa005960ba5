import { type Chunk, sizeOf } from './packer.ts'

const MAX_ITEMS = 32_768
const MAX_STATEMENTS = 16_384
const MAX_BYTES = 24 * 1024 * 1024
/** The first window is one group, so that the server starts early. Each next one may be so many times the last. */
const GROWTH = 8

/** The groups of a batch that are bound and wait to be sent together. Its limits keep memory flat. */
export class Window {
  readonly chunks: Chunk[] = []
  /** For each group, how many items are written once it is. */
  readonly ends: number[] = []
  readonly #maxItems: number
  #items = 0
  #bytes = 0

  constructor(maxItems = 1) {
    this.#maxItems = maxItems
  }

  get isFull(): boolean {
    return this.#items >= this.#maxItems || this.chunks.length >= MAX_STATEMENTS || this.#bytes >= MAX_BYTES
  }

  add(chunks: readonly Chunk[]): void {
    for (const chunk of chunks) {
      const { args = [], copyData } = chunk.request
      this.chunks.push(chunk)
      this.#items += chunk.count
      if (!this.isFull) this.#bytes += sizeOf(Array.isArray(copyData) ? copyData : args)
    }
    const last = chunks.at(-1)
    if (last !== undefined) this.ends.push(last.first + last.count)
  }

  /** The window after this one. It stays at one group where chunks wait for one another, or for a report. */
  next(grows: boolean): Window {
    return new Window(grows ? Math.min(this.#items * GROWTH, MAX_ITEMS) : 1)
  }
}
