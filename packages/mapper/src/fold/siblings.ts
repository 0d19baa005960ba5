import { ScanError } from '../errors.ts'
import type { Row } from '../plan/column.ts'
import { allNull, type GroupNode } from '../plan/nodes.ts'
import { NO_LISTS } from '../plan/reader.ts'
import { type Key, keyOf } from './keys.ts'
import type { Level } from './level.ts'

/** Up to this length, searching the keys costs less than making a `Map` of them. */
const SHORT_LIST = 32

function keyOfOne(row: Row, one: GroupNode): Key | undefined {
  return one.whenNull !== undefined && allNull(row, one.columns) ? undefined : keyOf(row, one.identity)
}

/** The key of a row's element, for a level that has an identity. No column has the key `null`. */
export function keyAt(level: Level, row: Row): Key {
  return level.keepsNull && allNull(row, level.columns) ? null : keyOf(row, level.identity as readonly number[])
}

/** Whether `key` sorts after `previous`. Shorter text goes first, so that numbers sent as text ascend too. */
function ascends(previous: Key, key: Key): boolean {
  if (typeof key === 'number') return typeof previous === 'number' && key > previous
  if (typeof key !== 'string' || typeof previous !== 'string') return false
  return key.length === previous.length ? key > previous : key.length > previous.length
}

/** The elements of one list in one parent, in first-seen order. */
export class Siblings {
  readonly items: unknown[] = []
  /**
   * A run for each element: its key, its lists, and the keys of its has-ones. One flat array, because following
   * pointers is most of what a fold of unsorted rows costs.
   */
  readonly #slots: (Key | Siblings | undefined)[] = []
  /** While the keys ascend, one beyond the last must be new, and nothing is looked up. */
  #ascending = true
  /** Made only for a long list whose keys do not ascend. */
  #runs: Map<Key, number> | undefined

  /** Where the run of the element with this key starts, or -1. */
  find(level: Level, key: Key): number {
    if (this.#runs !== undefined) return this.#runs.get(key) ?? -1
    const slots = this.#slots
    const width = 1 + level.below.length + level.ones.length
    const last = slots.length - width
    if (last < 0) return -1
    if (slots[last] === key) return last
    if (this.#ascending && ascends(slots[last] as Key, key)) return -1
    if (last >= SHORT_LIST * width) {
      this.#runs = new Map()
      for (let run = 0; run <= last; run += width) this.#runs.set(slots[run] as Key, run)
      return this.#runs.get(key) ?? -1
    }
    for (let run = 0; run < last; run += width) if (slots[run] === key) return run
    this.#ascending = false
    return -1
  }

  /** Folds a row into this list, and into the lists below it. */
  add(level: Level, row: Row, rowNumber: number): void {
    if (level.identity === undefined) {
      this.items.push(level.build(row, rowNumber, NO_LISTS))
      return
    }
    const key = keyAt(level, row)
    let run = this.find(level, key)
    if (run < 0) run = this.#create(level, key, row, rowNumber)
    else if (level.ones.length > 0) this.#refuseSecondOne(level, run, row, rowNumber)
    for (let i = 0; i < level.below.length; i++) {
      const below = level.below[i] as Level
      if (!allNull(row, below.columns)) (this.#slots[run + 1 + i] as Siblings).add(below, row, rowNumber)
    }
  }

  #create(level: Level, key: Key, row: Row, rowNumber: number): number {
    const slots = this.#slots
    const run = slots.length
    const lists = level.below.length === 0 ? NO_LISTS : level.below.map(() => new Siblings())
    this.items.push(level.build(row, rowNumber, lists))
    this.#runs?.set(key, run)
    slots.push(key)
    for (let i = 0; i < lists.length; i++) slots.push(lists[i] as Siblings)
    for (let i = 0; i < level.ones.length; i++) slots.push(keyOfOne(row, level.ones[i] as GroupNode))
    return run
  }

  #refuseSecondOne(level: Level, run: number, row: Row, rowNumber: number): void {
    for (let i = 0; i < level.ones.length; i++) {
      const one = level.ones[i] as GroupNode
      if (keyOfOne(row, one) === this.#slots[run + 1 + level.below.length + i]) continue
      throw new ScanError(
        `Row ${rowNumber} has a different "${one.path}" than an earlier row of the same object, and a has-one holds only one. Make the field a t.many, or narrow the join.`,
        { field: one.path, row: rowNumber },
      )
    }
  }
}
