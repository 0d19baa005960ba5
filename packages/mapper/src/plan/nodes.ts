import type { Definition } from '../shapes/definition.ts'
import type { Converter } from '../values/converter.ts'
import type { Row } from './column.ts'

/** Turns a built value into the final one. It throws `ScanError`s of its own. */
export type Step = (value: unknown, rowNumber: number) => unknown

/** One column, read into one value. */
export interface ValueNode {
  readonly kind: 'value'
  readonly path: string
  readonly column: number
  readonly columnName: string
  readonly definition: Definition
  /** Why no value of the column's type fits. It is raised by the first that is not NULL. */
  readonly mismatch: string | undefined
  readonly read: Converter | undefined
  readonly decode: Converter
  readonly whenNull: () => unknown
  /** A value of this `typeof` needs no `decode`. */
  readonly accepts: 'string' | 'number' | 'boolean' | undefined
}

/** A value that depends on no column: a default, or the end of a recursion. */
export interface ConstantNode {
  readonly kind: 'constant'
  readonly make: () => unknown
}

/** An object or, with no `keys`, an array. */
export interface GroupNode {
  readonly kind: 'group'
  readonly path: string
  readonly keys: readonly string[] | undefined
  readonly children: readonly Node[]
  /** Every column below this node. */
  readonly columns: readonly number[]
  /** What stands in for the object when all of `columns` are NULL: a value, or no property at all. */
  readonly whenNull: (() => unknown) | 'omit' | undefined
  /** The columns that tell one such object from another. */
  readonly identity: readonly number[]
  /** Applied as soon as the object is built. */
  readonly finish: Step | undefined
  /** For an object that holds lists: the steps at and below it that wait until they are full. */
  readonly complete: Converter | undefined
}

/** A has-many. Building its owner puts an empty array in its place, and folding fills that. */
export interface ListNode {
  readonly kind: 'list'
  readonly path: string
  readonly element: ValueNode | GroupNode
  readonly columns: readonly number[]
  /** The columns that identify an element, or `undefined` if every row adds one. */
  readonly identity: readonly number[] | undefined
  /** The steps of the list and of its elements, for when it is full. */
  readonly complete: Step | undefined
}

export type Node = ValueNode | ConstantNode | GroupNode | ListNode

/** Builds a value from a row. `lists` holds the array for each of `ownLists(node)`. */
export type Builder = (row: Row, rowNumber: number, lists: readonly { readonly items: unknown[] }[]) => unknown

/** The lists of an object and of its has-ones, but not the lists inside those lists. */
export function ownLists(node: Node): ListNode[] {
  if (node.kind === 'list') return [node]
  return node.kind === 'group' ? node.children.flatMap(ownLists) : []
}

export function allNull(row: Row, columns: readonly number[]): boolean {
  for (let i = 0; i < columns.length; i++) {
    const value = row[columns[i] as number]
    if (value !== null && value !== undefined) return false
  }
  return true
}
