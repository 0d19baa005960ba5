import { RowbindError } from '@rowbind/mapper'
import { type AbortOptions, Watch } from '../connections/watch.ts'
import type { Rows } from '../handles/rows.ts'
import type { Lease } from './cluster.ts'

/** A stream that has got as far as its first result. Up to there, another server can take over. */
export interface Opened<T> {
  readonly rows: Rows<T>
  readonly rest: AsyncIterator<T>
  first: IteratorResult<T> | undefined
}

export async function open<T>(rows: Rows<T>): Promise<Opened<T>> {
  const rest = rows[Symbol.asyncIterator]()
  return { rows, rest, first: await rest.next() }
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined }

/** The stream of whichever server answers. */
export class RoutedRows<T> implements Rows<T>, AsyncIterableIterator<T> {
  readonly #options: AbortOptions | undefined
  readonly #start: (watch: Watch) => Promise<Lease<Opened<T>>>
  #watch: Watch | undefined
  #opening: Promise<Lease<Opened<T>>> | undefined
  #opened: Opened<T> | undefined
  #closing: Promise<void> | undefined
  #iterated = false

  constructor(options: AbortOptions | undefined, start: (watch: Watch) => Promise<Lease<Opened<T>>>) {
    this.#options = options
    this.#start = start
  }

  [Symbol.asyncIterator](): this {
    if (this.#iterated && this.#closing !== undefined)
      throw new RowbindError('These Rows were read or closed already. Call stream() again.')
    this.#iterated = true
    return this
  }

  async next(): Promise<IteratorResult<T>> {
    if (this.#closing !== undefined) return DONE
    try {
      const opened = this.#opened ?? (await this.#open())
      const { first } = opened
      opened.first = undefined
      if (this.#watch?.aborted) throw this.#watch.reason
      const result = first ?? (await opened.rest.next())
      if (result.done) await this.close()
      return result
    } catch (error) {
      if (error === DONE) return DONE
      await this.close()
      throw error
    }
  }

  async return(): Promise<IteratorResult<T>> {
    await this.close()
    return DONE
  }

  async columns(): Promise<string[]> {
    if (this.#closing !== undefined && this.#opened === undefined) return []
    try {
      return await (this.#opened ?? (await this.#open())).rows.columns()
    } catch (error) {
      if (error === DONE) return []
      throw error
    }
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #close(): Promise<void> {
    if (this.#opened === undefined) this.#watch?.abort(DONE)
    await this.#free()
  }

  async #free(): Promise<void> {
    const lease = await this.#opening?.catch(() => undefined)
    await lease?.end()
    this.#watch?.dispose()
  }

  async #open(): Promise<Opened<T>> {
    if (this.#opening === undefined) {
      const watch = Watch.start({
        signal: this.#options?.signal,
        timeoutMs: this.#options?.timeoutMs ?? Infinity,
      }) as Watch
      this.#watch = watch
      this.#opening = (async () => this.#start(watch))()
      this.#opening.catch(() => watch.dispose())
      // A loop that has stalled must not keep the connection beyond its time.
      watch.listen(() => void this.#free())
    }
    this.#opened = (await this.#opening).value
    return this.#opened
  }
}
