import { RowbindError } from '../errors.ts'
import { DECLARATION, type Declaration, isShape, type LazyType, MAX_DEPTH, type Type, tooDeep } from './definition.ts'
import type { FieldsOutput, Fits } from './infer.ts'
import { pipeDefault } from './pipe-default.ts'
import { isStandardSchema, type SchemaOutput, type StandardSchema } from './standard-schema.ts'

/** Whether a field's column must be there, may be absent, or has a default. */
export type Presence = 'required' | 'optional' | 'default'

/** Any shape at all. */
export type AnyShape = Shape<unknown, Presence>

/** The fields of a struct, by property name. */
export type Fields = { readonly [name: string]: AnyShape }

type Skipped<P extends Presence> = P extends 'default' ? P : 'optional'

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

/** An object with named fields, made by `t.struct`. */
export class StructShape<F extends Fields, T = FieldsOutput<F>, P extends Presence = 'required'> extends Shape<T, P> {
  /** The fields. Spread them into another struct to embed this one. */
  get fields(): F {
    return (this[DECLARATION] as { fields: Fields }).fields as F
  }

  /** Reads as `null` when all of the struct's columns are NULL. */
  override nullable(): StructShape<F, T | null, P> {
    return modify(this, { nullable: true })
  }

  /** Leaves the property out when the struct's columns are absent, or all NULL. */
  override optional(): StructShape<F, T, Skipped<P>> {
    return modify(this, { optional: true })
  }

  /** Makes instances: calls `new Class()` with no arguments and assigns the fields. */
  into<C extends object>(
    Class: (new () => C) & Fits<FieldsOutput<F>, C>,
  ): StructShape<F, (keyof F extends keyof C ? C : C & Omit<FieldsOutput<F>, keyof C>) | Extract<T, null>, P> {
    if (typeof Class !== 'function') throw new RowbindError('.into() needs a class.')
    return modify(this, { into: Class })
  }

  /** Deals columns that share a name to the fields of that name, in declaration order. For the root shape. */
  inOrder(): this {
    return modify(this, { inOrder: true })
  }

  /** A plain struct of the named fields alone. */
  pick<K extends keyof F & string>(...names: readonly (K | readonly K[])[]): StructShape<Pick<F, K>> {
    return struct(subset(this.fields, names.flat(), true) as Pick<F, K>)
  }

  /** A plain struct without the named fields. */
  omit<K extends keyof F & string>(...names: readonly (K | readonly K[])[]): StructShape<Omit<F, K>> {
    return struct(subset(this.fields, names.flat(), false) as Omit<F, K>)
  }

  /** A plain struct with more fields. One of the same name replaces the old one. */
  extend<G extends Fields>(fields: G): StructShape<Omit<F, keyof G> & G> {
    return struct<Omit<F, keyof G> & G>({ ...this.fields, ...fields })
  }
}

function modify<S>(shape: { readonly [DECLARATION]: Declaration }, change: Partial<Declaration>): S {
  const Class = shape.constructor as new (declaration: Declaration) => S
  return new Class({ ...shape[DECLARATION], ...change } as Declaration)
}

function subset(fields: Fields, names: readonly unknown[], keep: boolean): Fields {
  const known = Object.keys(fields)
  for (const name of names) {
    if (!known.includes(name as string)) {
      throw new RowbindError(`The struct has no field "${String(name)}". Its fields are: ${known.join(', ')}.`)
    }
  }
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name) === keep))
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

export function struct<F extends Fields>(fields: F): StructShape<F> {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields) || isShape(fields)) {
    throw new RowbindError('t.struct() needs an object of shapes, such as { id: t.int() }.')
  }
  if (Object.hasOwn(fields, '__proto__')) {
    throw new RowbindError(`A field cannot be called "__proto__". Rename it, and use .column('__proto__') if need be.`)
  }
  return new StructShape(declare({ kind: 'struct', fields: Object.freeze({ ...fields }) }, fields))
}
