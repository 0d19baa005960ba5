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

/** Up to this length, searching the keys costs less than making a `Map` of them. */
const SHORT_LIST = 32
const NO_KEYS: readonly Key[] = []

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
  readonly #keys: Key[] = []
  #members: Member[] | undefined
  /** While the keys ascend, one beyond the last must be new, and nothing is looked up. */
  #ascending = true
  /** Made only for a long list whose keys do not ascend. */
  #positions: Map<Key, number> | undefined

  /** The position of the element with this key, or -1. */
  find(key: Key): number {
    if (this.#positions !== undefined) return this.#positions.get(key) ?? -1
    const keys = this.#keys
    const last = keys.length - 1
    if (last < 0 || keys[last] === key) return last
    if (this.#ascending && ascends(keys[last] as Key, key)) return -1
    if (keys.length > SHORT_LIST) {
      this.#positions = new Map()
      for (let i = 0; i <= last; i++) this.#positions.set(keys[i] as Key, i)
      return this.#positions.get(key) ?? -1
    }
    for (let i = 0; i < last; i++) if (keys[i] === key) return i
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
  for (let index = 0; index < level.ones.length; index++) {
    const one = level.ones[index] as GroupNode
    const key = keyOfOne(row, one)
    if (key === member.ones[index]) continue
    throw new ScanError(
      `Row ${rowNumber} has a different "${one.path}" than an earlier row of the same object, and a has-one holds only one. Make the field a t.many, or narrow the join.`,
      { field: one.path, row: rowNumber },
    )
  }
}
