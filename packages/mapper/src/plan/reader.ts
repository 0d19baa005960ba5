import { keepHiddenClass } from '../base/hidden-classes.ts'
import type { Row } from './column.ts'
import type { Builder } from './nodes.ts'

/**
 * Which results are wanted: all of them; the first alone; or all of them, on the caller's word that the rows of each
 * result are adjacent.
 */
export type ReadMode = 'all' | 'first' | 'grouped'

/** Turns the rows of one result into objects. */
export interface Reader {
  /** In the mode `'first'`: whether there was a second result. */
  readonly more: boolean
  /** Takes the next row. Throws a `ScanError` if it does not fit. */
  push(row: Row): void
  /** Hands over the results that no later row can change. */
  take(): unknown[]
  /** Hands over the remaining results, after the last row. */
  end(): unknown[]
}

export const NO_LISTS: Parameters<Builder>[2] = []

/** The reader for a destination without has-many lists, where each row is a result. */
export class FlatReader implements Reader {
  more = false
  readonly #build: Builder
  readonly #firstOnly: boolean
  #results: unknown[] = []
  #rowNumber = 0

  constructor(build: Builder, mode: ReadMode) {
    this.#build = build
    this.#firstOnly = mode === 'first'
  }

  push(row: Row): void {
    if (++this.#rowNumber > 1 && this.#firstOnly) this.more = true
    else this.#results.push(this.#build(row, this.#rowNumber, NO_LISTS))
  }

  take(): unknown[] {
    const results = this.#results
    this.#results = []
    return results
  }

  end(): unknown[] {
    return this.#results
  }
}

keepHiddenClass(new FlatReader(() => null, 'all'))
