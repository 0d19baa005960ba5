import type { Parameter, Request } from '../adapter/adapter.ts'

/** One statement of a batch. */
export interface Chunk {
  readonly request: Request
  /** The index of its first item, and how many items it has. */
  readonly first: number
  readonly count: number
  /** For an upsert: the same items in smaller statements, to run if this one meets a key twice. */
  readonly split?: (() => Chunk[]) | undefined
  /** Whether the engine may take its items in any order. A duplicate that it reports may then be none, so it is split. */
  readonly unordered?: boolean
  /** Matches the message by which it fails at an item that is to be passed over. Its `split` is then run instead. */
  readonly skips?: RegExp | undefined
}

/** Binds items as they come, and turns each group of them into statements. */
export interface Packer {
  /** Binds an item, and tells whether the group is now full. Throws a `BindError`. */
  add(item: object): boolean
  /**
   * The statements for the group so far, none over `maxBytes`. `first` is the index of the group's first item. With
   * `fewest`, it matters more that they are few than that other groups share them.
   */
  take(first: number, maxBytes: number, fewest?: boolean): Chunk[]
}

/** A group ends at this many items or bytes. It bounds memory, and is what `atomic: false` commits at a time. */
export const GROUP_ITEMS = 1024
export const GROUP_BYTES: number = 4 * 1024 * 1024

const OVERHEAD_BYTES = 16

/** An upper bound on the bytes that a value takes on the wire. */
export function sizeOf(value: Parameter): number {
  if (typeof value === 'string') return OVERHEAD_BYTES + value.length * 3
  if (typeof value === 'bigint') return OVERHEAD_BYTES + String(value).length
  if (typeof value !== 'object' || value === null) return OVERHEAD_BYTES
  if (value instanceof Uint8Array) return OVERHEAD_BYTES + value.length
  return value.reduce<number>((sum, element) => sum + sizeOf(element), OVERHEAD_BYTES)
}

/** A value that is safe to keep while the source goes on: a generator may fill the same buffer again. */
export function detach(value: Parameter): Parameter {
  if (typeof value !== 'object' || value === null) return value
  return value instanceof Uint8Array ? Buffer.from(value) : value.map(detach)
}
