import type { Row } from '../plan/column.ts'
import type { Reader, ReadMode } from '../plan/reader.ts'
import type { Converter } from '../values/scalars.ts'
import type { Level } from './level.ts'
import { keyAt, Siblings } from './siblings.ts'

/** The reader for a destination with has-many lists. It folds in one pass. */
export class FoldingReader implements Reader {
  more = false
  readonly #level: Level
  readonly #complete: Converter | undefined
  readonly #mode: ReadMode
  #roots = new Siblings()
  #ready: unknown[] = []
  #rowNumber = 0

  constructor(level: Level, complete: Converter | undefined, mode: ReadMode) {
    this.#level = level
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
    this.#roots.add(this.#level, row, this.#rowNumber)
  }

  take(): unknown[] {
    return this.#ready.splice(0)
  }

  end(): unknown[] {
    return this.take().concat(this.#close())
  }

  #startsRoot(row: Row): boolean {
    return this.#roots.find(this.#level, keyAt(this.#level, row)) < 0
  }

  #close(): unknown[] {
    const { items } = this.#roots
    const complete = this.#complete
    this.#roots = new Siblings()
    return complete === undefined ? items : items.map((item) => complete(item))
  }
}
