import { RowbindError } from '../errors.ts'
import { pipeDefault } from './pipe-default.ts'
import type { AnyShape, Fields } from './shape.ts'
import type { StandardSchema } from './standard-schema.ts'

/** The deepest that shapes may nest. */
export const MAX_DEPTH = 64

type PlainKind = 'string' | 'bigint' | 'number' | 'decimal' | 'boolean' | 'timestamp' | 'date' | 'bytes' | 'gzipText'

/** What a shape holds. */
export type Type =
  | { readonly kind: PlainKind | 'json' | 'unknown' | 'slice' }
  | { readonly kind: 'int'; readonly min: number; readonly max: number }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | {
      readonly kind: 'custom'
      readonly decode: (value: unknown) => unknown
      readonly encode: ((value: never) => unknown) | undefined
    }
  | { readonly kind: 'array' | 'map'; readonly element: AnyShape }
  | { readonly kind: 'many'; readonly element: AnyShape; readonly distinct: boolean }
  | { readonly kind: 'tuple'; readonly items: readonly AnyShape[] }
  | { readonly kind: 'struct'; readonly fields: Fields; readonly into?: new () => object; readonly inOrder?: boolean }

/** What the modifier methods set. */
export interface Modifiers {
  readonly nullable: boolean
  readonly optional: boolean
  /** Set by `.default()`. Boxed, because the default may itself be `null`. */
  readonly fallback: { readonly value: unknown } | undefined
  readonly key: boolean
  readonly tags: ReadonlyMap<string, string>
  readonly pipes: readonly StandardSchema[]
}

export type LazyType = { readonly kind: 'lazy'; readonly get: () => AnyShape }

/** A shape as it was written. */
export type Declaration = (Type | LazyType) & Modifiers & { readonly depth: number }

/** A shape with `t.lazy` looked through. */
export type Definition = Type & Modifiers & { readonly lazy: boolean }

export type StructDefinition = Definition & { readonly kind: 'struct' }

/** The key under which a shape keeps its declaration. Not exported to users, so the layout may change. */
export const DECLARATION: unique symbol = Symbol('rowbind.declaration')

export function isShape(value: unknown): value is AnyShape {
  return typeof value === 'object' && value !== null && DECLARATION in value
}

export function tooDeep(): RowbindError {
  return new RowbindError(`The shape is more than ${MAX_DEPTH} levels deep. Flatten it, or split the query.`)
}

const definitions = new WeakMap<AnyShape, Definition>()

/** Gives what a shape stands for. Modifiers on a `t.lazy` add to those of its target. */
export function define(shape: AnyShape, hops = 0): Definition {
  let definition = definitions.get(shape)
  if (definition === undefined) {
    const declared = shape[DECLARATION]
    definition = declared.kind === 'lazy' ? follow(declared, hops) : { ...declared, lazy: false }
    definitions.set(shape, definition)
  }
  return definition
}

function follow(lazy: LazyType & Modifiers, hops: number): Definition {
  if (hops >= MAX_DEPTH) throw tooDeep()
  const shape: unknown = lazy.get()
  if (!isShape(shape)) throw new RowbindError('The function given to t.lazy() must return a shape.')
  const target = define(shape, hops + 1)
  return {
    ...target,
    lazy: true,
    nullable: lazy.nullable || target.nullable,
    optional: lazy.optional || target.optional,
    fallback: lazy.fallback ?? pipeDefault(target.fallback, lazy.pipes),
    key: lazy.key || target.key,
    tags: new Map([...target.tags, ...lazy.tags]),
    pipes: [...target.pipes, ...lazy.pipes],
  }
}
