import { isDate, isMap, isSet } from '../base/built-ins.ts'
import { bytesOf, textOf } from '../base/contents.ts'
import { getProperty, isPlainObject } from '../base/objects.ts'
import type { Definition } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { order, orderByIdentity, orderDecimals, orderNumbers } from './order-scalars.ts'
import { contentOf, definitionOf, isObject, partOf } from './parts.ts'

/** Values of different types sort in this order. `undefined` is last, where `Array.prototype.sort` puts it. */
const TYPES = [
  'null',
  'boolean',
  'number',
  'string',
  'date',
  'bytes',
  'array',
  'object',
  'symbol',
  'function',
  'undefined',
] as const

function typeOf(value: unknown): (typeof TYPES)[number] {
  const type = typeof value
  if (type !== 'object') return type === 'bigint' ? 'number' : type
  if (value === null) return 'null'
  if (isDate(value)) return 'date'
  if (Array.isArray(value)) return 'array'
  return bytesOf(value) === undefined ? 'object' : 'bytes'
}

/** What `a` answers about `b`, if they are of one class and it has such a method. */
function ask(a: object, method: 'equals' | 'compareTo', b: object): unknown {
  const own = getProperty(a, method)
  return typeof own === 'function' && Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ? own.call(a, b) : undefined
}

/** One comparison of two values. */
class Comparison {
  /** The pairs of objects that were found equal, or are being compared. Meeting one again ends a cycle. */
  #pairs: Map<object, Map<object, (Definition | undefined)[]>> | undefined
  readonly #outer: Comparison | undefined

  constructor(outer?: Comparison) {
    this.#outer = outer
  }

  values(shape: Definition | undefined, a: unknown, b: unknown): number {
    if (a === b) return 0
    const definition = shape && contentOf(shape)
    const type = typeOf(a)
    if (type !== typeOf(b)) return order(TYPES.indexOf(type), TYPES.indexOf(typeOf(b)))
    if (type === 'string' && definition?.kind === 'decimal') return orderDecimals(a as string, b as string)
    if (type === 'string' || type === 'boolean') return order(a as string | boolean, b as string | boolean)
    if (type === 'number' || type === 'date') return orderNumbers((a as number).valueOf(), (b as number).valueOf())
    if (type === 'bytes') return Buffer.compare(bytesOf(a) as Buffer, bytesOf(b) as Buffer)
    if (!isObject(a) || !isObject(b)) return orderByIdentity(a as WeakKey, b as WeakKey)
    if (this.#hasMet(definition, a, b)) return 0
    this.#pairs ??= new Map()
    const partners = this.#pairs.get(a) ?? new Map<object, (Definition | undefined)[]>()
    this.#pairs.set(a, partners.set(b, [...(partners.get(b) ?? []), definition]))
    if (type === 'array') return this.#lists(definition, a as unknown[], b as unknown[])
    const ranked = ask(a, 'compareTo', b)
    const same = ask(a, 'equals', b)
    if (same === true) return 0
    const result = typeof ranked === 'number' ? order(ranked, 0) : this.#objects(definition, a, b)
    return result === 0 && same === false ? orderByIdentity(a, b) : result
  }

  #hasMet(definition: Definition | undefined, a: object, b: object): boolean {
    if (this.#pairs?.get(a)?.get(b)?.includes(definition)) return true
    return this.#outer === undefined ? false : this.#outer.#hasMet(definition, a, b)
  }

  #lists(definition: Definition | undefined, a: readonly unknown[], b: readonly unknown[]): number {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const result = this.values(partOf(definition, index), a[index], b[index])
      if (result !== 0) return result
    }
    return order(a.length, b.length)
  }

  #properties(definition: Definition | undefined, keys: readonly string[], a: object, b: object): number {
    for (const key of keys) {
      const result = this.values(partOf(definition, key), getProperty(a, key), getProperty(b, key))
      if (result !== 0) return result
    }
    return 0
  }

  #objects(definition: Definition | undefined, a: object, b: object): number {
    if (definition?.kind === 'struct') {
      const result = this.#properties(definition, Object.keys(definition.fields), a, b)
      // A schema may have given the value properties that the shape does not know.
      if (result !== 0 || definition.pipes.length === 0) return result
    }
    const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])].sort()
    const plain = isPlainObject(a)
    if (plain && isPlainObject(b)) return this.#properties(definition, keys, a, b)
    const byClass =
      order(isPlainObject(b), plain) || orderByIdentity(Object.getPrototypeOf(a), Object.getPrototypeOf(b))
    if (byClass !== 0) return byClass
    if (isMap(a) || isSet(a)) return this.#lists(undefined, this.#sorted(a), this.#sorted(b as typeof a))
    const text = textOf(a)
    if (text === undefined && keys.length === 0) return orderByIdentity(a, b)
    return this.#properties(definition, keys, a, b) || this.values(undefined, text, textOf(b))
  }

  /** Sorting meets unequal pairs, which must not stay on record as equal. */
  #sorted(collection: Iterable<unknown>): unknown[] {
    return [...collection].sort((a, b) => new Comparison(this).values(undefined, a, b))
  }
}

export function compareAs(definition: Definition | undefined, a: unknown, b: unknown): number {
  return new Comparison().values(definition, a, b)
}

/**
 * Orders two values of a shape: -1, 0 or 1. A struct goes by its fields in declaration order, a decimal by its value,
 * and `null` comes first. With `t.unknown()` it orders any two values.
 */
export function compare<S extends AnyShape>(shape: S, a: Infer<S>, b: Infer<S>): number {
  return compareAs(definitionOf(shape), a, b)
}

/**
 * Whether two values of a shape are deeply equal. Dates and bytes go by content, cycles are followed once, and an
 * object with an `equals` method decides for itself. With `t.unknown()` it takes any two values.
 */
export function equal<S extends AnyShape>(shape: S, a: Infer<S>, b: Infer<S>): boolean {
  return compareAs(definitionOf(shape), a, b) === 0
}
