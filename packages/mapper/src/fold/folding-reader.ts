import type { Reader, ReadMode } from '../plan/reader.ts'
import type { Converter } from '../values/converter.ts'
import { type Fold, keyAt } from './fold-row.ts'
import type { Level } from './level.ts'
import { findRun, newSiblings } from './siblings.ts'

/**
 * The reader for a destination with has-many lists. It folds in one pass.
 *
 * Not a class: V8 drops the code that it optimized for one whenever a full collection finds no instance.
 */
export function foldingReader(level: Level, fold: Fold, complete: Converter | undefined, mode: ReadMode): Reader {
  const ready: unknown[] = []
  let roots = newSiblings()
  let rowNumber = 0

  function close(): unknown[] {
    const { items } = roots
    roots = newSiblings()
    return complete === undefined ? items : items.map((item) => complete(item))
  }

  const reader: Omit<Reader, 'more'> & { more: boolean } = {
    more: false,
    push(row) {
      rowNumber++
      if (mode !== 'all' && roots.items.length > 0 && findRun(roots, level.width, keyAt(level, row)) < 0) {
        if (mode === 'first') {
          reader.more = true
          return
        }
        ready.push(...close())
      }
      fold(roots, row, rowNumber)
    },
    take: () => ready.splice(0),
    end: () => ready.splice(0).concat(close()),
  }
  return reader
}
