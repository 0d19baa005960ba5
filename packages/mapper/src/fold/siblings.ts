import { ScanError } from '../errors.ts'
import type { Row } from '../plan/column.ts'
import { allNull, type GroupNode } from '../plan/nodes.ts'
import { NO_LISTS } from '../plan/reader.ts'
import { type Key, keyOf } from './keys.ts'
import type { Level } from './level.ts'

/** What later rows need to know about an element that has lists or has-ones. */
interface Member {
  readonly lists: readonly Siblings[]
  readonly ones: readonly (Key | undefined)[]
}

const NO_KEYS: readonly Key[] = []

function keyOfOne(row: Row, one: GroupNode): Key | undefined {
  return one.whenNull !== undefined && allNull(row, one.columns) ? undefined : keyOf(row, one.identity)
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
  readonly #keys: Key[] = []
  #members: Member[] | undefined
  /** Made only once the keys stop ascending. Until then, a key beyond the last one must be new. */
  #positions: Map<Key, number> | undefined

  /** The position of the element with this key, or -1. */
  find(key: Key): number {
    const last = this.#keys.length - 1
    if (last < 0 || this.#keys[last] === key) return last
    if (this.#positions === undefined) {
      if (ascends(this.#keys[last] as Key, key)) return -1
      this.#positions = new Map(this.#keys.map((known, position) => [known, position]))
    }
    return this.#positions.get(key) ?? -1
  }

  /** Folds a row into this list, and into the lists below it. */
  add(level: Level, row: Row, rowNumber: number): void {
    if (level.identity === undefined) {
      this.items.push(level.build(row, rowNumber, NO_LISTS))
      return
    }
    const key = keyOf(row, level.identity)
    const position = this.find(key)
    const member = position < 0 ? this.#create(level, key, row, rowNumber) : this.#members?.[position]
    if (member === undefined) return
    if (position >= 0 && level.ones.length > 0) refuseSecondOne(level, member, row, rowNumber)
    for (let i = 0; i < level.below.length; i++) {
      const below = level.below[i] as Level
      if (!allNull(row, below.columns)) (member.lists[i] as Siblings).add(below, row, rowNumber)
    }
  }

  #create(level: Level, key: Key, row: Row, rowNumber: number): Member | undefined {
    this.#positions?.set(key, this.#keys.length)
    this.#keys.push(key)
    if (level.below.length === 0 && level.ones.length === 0) {
      this.items.push(level.build(row, rowNumber, NO_LISTS))
      return undefined
    }
    const member: Member = {
      lists: level.below.map(() => new Siblings()),
      ones: level.ones.length === 0 ? NO_KEYS : level.ones.map((one) => keyOfOne(row, one)),
    }
    this.items.push(level.build(row, rowNumber, member.lists))
    this.#members ??= []
    this.#members.push(member)
    return member
  }
}

function refuseSecondOne(level: Level, member: Member, row: Row, rowNumber: number): void {
  for (const [index, one] of level.ones.entries()) {
    const key = keyOfOne(row, one)
    if (key === member.ones[index] || Object.is(key, member.ones[index])) continue
    throw new ScanError(
      `Row ${rowNumber} has a different "${one.path}" than an earlier row of the same object, and a has-one holds only one. Make the field a t.many, or narrow the join.`,
      { field: one.path, row: rowNumber },
    )
  }
}
