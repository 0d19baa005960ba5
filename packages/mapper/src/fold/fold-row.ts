import { ScanError } from '../base/errors.ts'
import type { Row } from '../plan/column.ts'
import { allNull, type GroupNode } from '../plan/nodes.ts'
import { NO_LISTS } from '../plan/reader.ts'
import { type Key, keyOf } from './keys.ts'
import type { Level } from './level.ts'
import { findRun, newSiblings, type Siblings } from './siblings.ts'

/** Folds a row into a list, and into the lists below it. */
export type Fold = (list: Siblings, row: Row, rowNumber: number) => void

export function keyOfOne(row: Row, one: GroupNode): Key | undefined {
  return one.whenNull !== undefined && allNull(row, one.columns) ? undefined : keyOf(row, one.identity)
}

/** The key of a row's element, for a level that has an identity. No column has the key `null`. */
export function keyAt(level: Level, row: Row): Key {
  return level.keepsNull && allNull(row, level.columns) ? null : keyOf(row, level.identity as readonly number[])
}

export function refuseSecondOne(level: Level, list: Siblings, run: number, row: Row, rowNumber: number): void {
  for (let i = 0; i < level.ones.length; i++) {
    const one = level.ones[i] as GroupNode
    if (keyOfOne(row, one) === list.slots[run + 1 + level.below.length + i]) continue
    throw new ScanError(
      `Row ${rowNumber} has a different "${one.path}" than an earlier row of the same object, and a has-one holds only one. Make the field a t.many, or narrow the join.`,
      { field: one.path, row: rowNumber },
    )
  }
}

/** The `Fold` of a level, interpreted. */
export function foldRow(level: Level, list: Siblings, row: Row, rowNumber: number): void {
  const { items, slots } = list
  if (level.identity === undefined) {
    items.push(level.build(row, rowNumber, NO_LISTS))
    return
  }
  const key = keyAt(level, row)
  let run = findRun(list, level.width, key)
  if (run < 0) {
    run = slots.length
    const lists = level.below.map(newSiblings)
    items.push(level.build(row, rowNumber, lists))
    list.runs?.set(key, run)
    slots.push(key, ...lists)
    for (const one of level.ones) slots.push(keyOfOne(row, one))
  } else {
    refuseSecondOne(level, list, run, row, rowNumber)
  }
  for (let i = 0; i < level.below.length; i++) {
    const below = level.below[i] as Level
    if (!allNull(row, below.columns)) foldRow(below, slots[run + 1 + i] as Siblings, row, rowNumber)
  }
}
