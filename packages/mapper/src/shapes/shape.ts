import { RowbindError } from '../base/errors.ts'
import { isStandardSchema, type SchemaOutput, type StandardSchema } from '../base/standard-schema.ts'
import { type Fallback, pipeDefault } from './pipe-default.ts'

/** The deepest that shapes may nest. */
export const MAX_DEPTH = 64

type PlainKind = 'bigint' | 'number' | 'decimal' | 'boolean' | 'date' | 'bytes' | 'gzipText'

/** How a time is stored: as SQL's text, as ISO 8601 in UTC, or as a count since 1970. */
export type TimeFormat = 'text' | 'iso' | 'seconds' | 'milliseconds'

/** What a shape holds. */
export type Type =
  | { readonly kind: PlainKind | 'unknown' | 'slice' }
  | { readonly kind: 'string'; readonly uuid?: true }
  | { readonly kind: 'timestamp'; readonly as?: TimeFormat }
  | { readonly kind: 'json'; readonly content?: AnyShape }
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
  readonly fallback: Fallback
  readonly key: boolean
  readonly tags: ReadonlyMap<string, string>
  readonly pipes: readonly StandardSchema[]
}

export type LazyType = { readonly kind: 'lazy'; readonly get: () => AnyShape }

/** A shape as it was written. */
export type Declaration = (Type | LazyType) & Modifiers & { readonly depth: number }

/** The key under which a shape keeps its declaration. Not public, but shared by every copy of the package. */
export const DECLARATION: unique symbol = Symbol.for('rowbind.declaration')

export function isShape(value: unknown): value is AnyShape {
  return typeof value === 'object' && value !== null && DECLARATION in value
}

export function tooDeep(): RowbindError {
  return new RowbindError(`The shape is more than ${MAX_DEPTH} levels deep. Flatten it, or split the query.`)
}

/** Whether a field's column must be there, may be absent, or has a default. */
export type Presence = 'required' | 'optional' | 'default'

/** Any shape at all. */
export type AnyShape = Shape<unknown, Presence>

/** The fields of a struct, by property name. */
export type Fields = { readonly [name: string]: AnyShape }

export type Skipped<P extends Presence> = P extends 'default' ? P : 'optional'

/**
 * Describes a value of type `T`: how it is read, checked and written. Made by the functions of `t`.
 * A shape never changes; each modifier returns a new one.
 */
export class Shape<T, P extends Presence = 'required'> {
  /** Carries the types for `Infer`. It does not exist at run time. */
  declare readonly '~types': { readonly output: T; readonly presence: P }
  readonly [DECLARATION]: Declaration

  constructor(declaration: Declaration) {
    this[DECLARATION] = declaration
  }

  /** Reads NULL as `null`. A struct is `null` when all of its columns are NULL. */
  nullable(): Shape<T | null, P> {
    return modify(this, { nullable: true })
  }

  /** Lets the column be absent from the result. The property is then absent too. */
  optional(): Shape<T, Skipped<P>> {
    return modify(this, { optional: true })
  }

  /** Gives `value` for NULL or an absent column. Each result gets its own copy of plain data. */
  default<V extends T>(value: V): Shape<Exclude<T, null> | (null extends V ? null : never), 'default'> {
    return modify(this, { fallback: { value } })
  }

  /** Makes the field part of what identifies its object when rows fold. */
  key(): this {
    return modify(this, { key: true })
  }

  /** Names the column, or the prefix of a nested shape. `'-'` skips the field. Short for `.tag('db', name)`. */
  column(name: '-'): Shape<T, Skipped<P>>
  column(name: string): this
  column(name: string): unknown {
    return this.tag('db', name)
  }

  /** Attaches a tag, written `'name,option,key=value'`. Each part may be left out. */
  tag(key: 'db', text: '-'): Shape<T, Skipped<P>>
  tag(key: string, text: string): this
  tag(key: string, text: string): unknown {
    if (typeof text !== 'string') throw new RowbindError(`The tag "${key}" needs a string, such as 'name,option'.`)
    return modify(this, { tags: new Map(this[DECLARATION].tags).set(key, text) })
  }

  /** Passes each finished value through a synchronous Standard Schema. A refusal is a `ScanError`. */
  pipe<S extends StandardSchema>(schema: S): Shape<SchemaOutput<S> | (null extends T ? null : never), P> {
    if (!isStandardSchema(schema)) throw new RowbindError('Expected a Standard Schema, such as a Zod or Valibot one.')
    const { pipes, fallback } = this[DECLARATION]
    return modify(this, { pipes: [...pipes, schema], fallback: pipeDefault(fallback, [schema]) })
  }
}

/** A has-many list, made by `t.many`. */
export class ManyShape<T> extends Shape<T[]> {
  /** Keeps one of each equal element. A list of scalars must say so beside another list. */
  distinct(): this {
    return modify(this, { distinct: true })
  }
}

export function modify<S>(shape: { readonly [DECLARATION]: Declaration }, change: Partial<Declaration>): S {
  const Class = shape.constructor as new (declaration: Declaration) => S
  return new Class({ ...shape[DECLARATION], ...change } as Declaration)
}

const NO_TAGS: ReadonlyMap<string, string> = new Map()

/** Declares a shape with no modifiers. `children` holds the shapes inside it, by the name that an error should use. */
export function declare(type: Type | LazyType, children: object = {}): Declaration {
  let depth = 0
  for (const [name, child] of Object.entries(children)) {
    if (!isShape(child)) {
      const fix = isStandardSchema(child)
        ? 'Attach a validator with .pipe(schema) or t.json(schema).'
        : 'Make one by calling a function of t, such as t.string().'
      throw new RowbindError(`"${name}" is not a shape. ${fix}`)
    }
    depth = Math.max(depth, child[DECLARATION].depth + 1)
  }
  if (depth > MAX_DEPTH) throw tooDeep()
  return { ...type, nullable: false, optional: false, fallback: undefined, key: false, tags: NO_TAGS, pipes: [], depth }
}
