import { RowbindError } from '../base/errors.ts'
import type { FieldsOutput, Fits } from './infer.ts'
import { DECLARATION, declare, type Fields, isShape, modify, type Presence, Shape, type Skipped } from './shape.ts'

type PartialFields<F extends Fields> = {
  readonly [K in keyof F]: F[K] extends StructShape<infer Inner, infer T, infer P>
    ? StructShape<Inner, T, Skipped<P>>
    : Shape<F[K]['~types']['output'], Skipped<F[K]['~types']['presence']>>
}

/** Work is cached by shape, and `.partial()` is often written inside a call. */
const partials = new WeakMap<Fields, unknown>()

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

  /** A plain struct in which every field is `.optional()`, as for a patch. */
  partial(): StructShape<PartialFields<F>> {
    const optional = (): Fields =>
      Object.fromEntries(Object.entries(this.fields).map(([key, field]) => [key, field.optional()]))
    const partial = partials.get(this.fields) ?? struct(optional())
    partials.set(this.fields, partial)
    return partial as StructShape<PartialFields<F>>
  }

  /** A plain struct with more fields. One of the same name replaces the old one. */
  extend<G extends Fields>(fields: G): StructShape<Omit<F, keyof G> & G> {
    return struct<Omit<F, keyof G> & G>({ ...this.fields, ...fields })
  }
}

function subset(fields: Fields, names: readonly unknown[], keep: boolean): Fields {
  const unknown = names.findIndex((name) => typeof name !== 'string' || !Object.hasOwn(fields, name))
  if (unknown >= 0) {
    const known = Object.keys(fields).join(', ')
    throw new RowbindError(`The struct has no field "${String(names[unknown])}". Its fields are: ${known}.`)
  }
  const chosen = new Set(names)
  return Object.fromEntries(Object.entries(fields).filter(([name]) => chosen.has(name) === keep))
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
