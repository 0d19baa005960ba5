import { BindError } from '../errors.ts'
import type { BindContext } from './context.ts'
import type { Writer } from './writer.ts'

/** The deepest that fragments may nest. */
export const MAX_FRAGMENT_DEPTH = 1000

/** Where a fragment keeps its content. JSON has no symbols, and every copy of the package has this one. */
export const CONTENT: unique symbol = Symbol.for('rowbind.fragment')

/** Where a value came from: how a message names it, and the shape that it is written through. */
export interface Origin {
  readonly label: string
  readonly field: Writer | undefined
}

/** Text and values in turn. There is one more string than there are values, and a value may be a fragment. */
export interface Parts {
  readonly strings: readonly string[]
  readonly values: readonly unknown[]
  /** Whether rowbind wrote or lexed the strings itself, so that they need no check. */
  readonly trusted?: boolean
  readonly origins?: readonly (Origin | undefined)[]
  /** Whether it is an `sql.and` with no condition. */
  readonly matchesAll?: boolean
}

/** A fragment's parts, or the function that gives them once the dialect and the mapper are known. */
export type Content = Parts | ((context: BindContext) => Parts)

/** A piece of SQL whose text and values are kept apart. `sql` and its helpers make it. It never changes. */
export class Fragment {
  readonly [CONTENT]: { readonly content: Content; readonly depth: number }

  constructor(content: Content) {
    let depth = 1
    if (typeof content !== 'function') {
      for (const value of content.values) if (isFragment(value)) depth = Math.max(depth, value[CONTENT].depth + 1)
    }
    if (depth > MAX_FRAGMENT_DEPTH) throw nestedTooDeep()
    this[CONTENT] = { content, depth }
  }

  get [Symbol.toStringTag](): string {
    return 'Fragment'
  }

  /** Throws. As text, a fragment would lose its values. */
  toString(): never {
    throw new BindError('A fragment cannot be joined to a string. Put the tag sql before the template around it.')
  }
}

export function nestedTooDeep(): BindError {
  return new BindError(
    `Fragments are nested more than ${MAX_FRAGMENT_DEPTH} deep. Gather them in an array, and use sql.join() or sql.and().`,
  )
}

export function isFragment(value: unknown): value is Fragment {
  return typeof value === 'object' && value !== null && CONTENT in value
}
