import { isMap } from '@rowbind/mapper/internal'
import { checkNamedSource } from '../binding/statement.ts'
import { BindError } from '../errors.ts'
import type { Packer } from './packer.ts'

/** The items of a batch. */
export type Items<T> = Iterable<T> | AsyncIterable<T>

/** A `Map` is iterable, but it is one set of named values. */
export function isBatch(value: unknown): value is Items<unknown> {
  if (typeof value !== 'object' || value === null || isMap(value)) return false
  return Symbol.iterator in value || Symbol.asyncIterator in value
}

/** The sources that can be read only once, and whose items went into a write that was undone. */
const spent = new WeakSet<object>()

/** Pulls items from the user's iterable into a packer, one group at a time. */
export class Source {
  /** How many items are bound. */
  count = 0
  done = false
  readonly isAsync: boolean
  /** Whether it may be unable to start over, as an array can. */
  readonly isReadOnce: boolean
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>
  /** What would be the same object if this source were given again, and would not start over. */
  readonly #identity: object
  #pulling = false

  constructor(items: Items<unknown>) {
    this.isAsync = Symbol.asyncIterator in items
    this.#iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
    this.isReadOnce = !Array.isArray(items)
    const isStream = 'pipe' in items || 'getReader' in items
    this.#identity = isStream ? items : this.#iterator
  }

  /** Notes that the items taken so far were not stored after all. */
  readonly markSpent = (): void => {
    if (this.count > 0) spent.add(this.#identity)
  }

  refuseIfSpent(): void {
    if (!spent.has(this.#identity)) return
    throw new BindError(
      'The source of this batch is spent: it is a generator, an iterator or a stream whose items went into a try that was rolled back, and they cannot be read again. Make the source inside the function that is retried, or pass an array.',
    )
  }

  fill(packer: Packer): void {
    const iterator = this.#iterator as Iterator<unknown>
    while (this.#accept(iterator.next(), packer));
  }

  async fillAsync(packer: Packer): Promise<void> {
    this.#pulling = true
    try {
      while (this.#accept(await this.#iterator.next(), packer));
    } finally {
      this.#pulling = false
    }
  }

  /** Lets the source clean up. A source that is stuck in `next()` cannot answer, so it is not waited for. */
  async close(): Promise<void> {
    if (this.done) return
    this.done = true
    // The batch has failed already, and that error is the one to report.
    const closing = (async () => this.#iterator.return?.())().catch(() => {})
    if (!this.#pulling) await closing
  }

  /** Takes one step of the iterator, and tells whether to take another. */
  #accept(step: IteratorResult<unknown>, packer: Packer): boolean {
    if (step.done) this.done = true
    if (this.done) return false
    try {
      checkNamedSource(step.value, 'An item', 'Each item must be an object of named values')
      const full = packer.add(step.value)
      this.count++
      return !full
    } catch (error) {
      if (!(error instanceof BindError)) throw error
      error.message = `In item ${this.count} of the batch: ${error.message}`
      error.item = this.count
      throw error
    }
  }
}
