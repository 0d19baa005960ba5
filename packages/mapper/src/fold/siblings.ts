import type { Key } from './keys.ts'

/** Up to this length, searching the keys costs less than making a `Map` of them. */
const SHORT_LIST = 32

/** The elements of one list in one parent, in first-seen order. */
export interface Siblings {
  readonly items: unknown[]
  /**
   * A run for each element: its key, its lists, and the keys of its has-ones. One flat array, because following
   * pointers is most of what a fold of unsorted rows costs.
   */
  readonly slots: (Key | Siblings | undefined)[]
  /** While the keys ascend, one beyond the last must be new, and nothing is looked up. */
  ascending: boolean
  /** Where each key's run starts. Made only for a long list whose keys do not ascend. */
  runs: Map<Key, number> | undefined
}

export function newSiblings(): Siblings {
  return { items: [], slots: [], ascending: true, runs: undefined }
}

/** Whether `key` sorts after `previous`. Shorter text goes first, so that numbers sent as text ascend too. */
function ascends(previous: Key, key: Key): boolean {
  if (typeof key === 'number') return typeof previous === 'number' && key > previous
  if (typeof key !== 'string' || typeof previous !== 'string') return false
  return key.length === previous.length ? key > previous : key.length > previous.length
}

/** Where the run of the element with this key starts, or -1. */
export function findRun(list: Siblings, width: number, key: Key): number {
  if (list.runs !== undefined) return list.runs.get(key) ?? -1
  const { slots } = list
  const last = slots.length - width
  if (last < 0) return -1
  if (slots[last] === key) return last
  if (list.ascending && ascends(slots[last] as Key, key)) return -1
  if (last >= SHORT_LIST * width) return index(list, width).get(key) ?? -1
  for (let run = 0; run < last; run += width) if (slots[run] === key) return run
  list.ascending = false
  return -1
}

function index(list: Siblings, width: number): Map<Key, number> {
  list.runs = new Map()
  for (let run = 0; run < list.slots.length; run += width) list.runs.set(list.slots[run] as Key, run)
  return list.runs
}
