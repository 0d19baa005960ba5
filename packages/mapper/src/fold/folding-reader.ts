import type { Row } from '../plan/column.ts'
import type { Reader, ReadMode } from '../plan/reader.ts'
import type { Converter } from '../values/scalars.ts'
import { type Fold, keyAt } from './fold-row.ts'
import type { Level } from './level.ts'
import { findRun, newSiblings } from './siblings.ts'

/** The reader for a destination with has-many lists. It folds in one pass. */
export class FoldingReader implements Reader {
  more = false
  readonly #level: Level
  readonly #fold: Fold
  readonly #complete: Converter | undefined
  readonly #mode: ReadMode
  #roots = newSiblings()
  #ready: unknown[] = []
  #rowNumber = 0

  constructor(level: Level, fold: Fold, complete: Converter | undefined, mode: ReadMode) {
    this.#level = level
    this.#fold = fold
    this.#complete = complete
    this.#mode = mode
  }

  push(row: Row): void {
    this.#rowNumber++
    if (this.#mode !== 'all' && this.#roots.items.length > 0 && this.#startsRoot(row)) {
      if (this.#mode === 'first') {
        this.more = true
        return
      }
      this.#ready.push(...this.#close())
    }
    this.#fold(this.#roots, row, this.#rowNumber)
  }

  take(): unknown[] {
    return this.#ready.splice(0)
  }

  end(): unknown[] {
    return this.take().concat(this.#close())
  }

  #startsRoot(row: Row): boolean {
    return findRun(this.#roots, this.#level.width, keyAt(this.#level, row)) < 0
  }

  #close(): unknown[] {
    const { items } = this.#roots
    const complete = this.#complete
    this.#roots = newSiblings()
    return complete === undefined ? items : items.map((item) => complete(item))
  }
}
