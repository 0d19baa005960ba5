import { RowbindError } from '../base/errors.ts'
import type { SchemaOutput, StandardSchema } from '../base/standard-schema.ts'
import type { Infer } from './infer.ts'
import type { Type } from './shape.ts'
import {
  type AnyShape,
  declare,
  type Fields,
  isShape,
  ManyShape,
  type Presence,
  Shape,
  type TimeFormat,
} from './shape.ts'
import { type StructShape, struct } from './struct-shape.ts'

/** The functions that make shapes. */
export interface ShapeBuilders {
  /** Text. A number is read as its digits. */
  string(): Shape<string>
  /** A UUID, as 32 hex digits with four hyphens. It is read from a `uuid` column, from text or from 16 bytes. */
  uuid(): Shape<string>
  /** One of the given strings. */
  enum<const V extends readonly string[]>(values: V): Shape<V[number]>
  /** A whole number that a `number` holds exactly, within `min` and `max` if given. */
  int(range?: { readonly min?: number; readonly max?: number }): Shape<number>
  /** A whole number of any size. */
  bigint(): Shape<bigint>
  /** A floating-point number. Refuses a value whose whole part it cannot hold exactly. */
  number(): Shape<number>
  /** An exact number as text, with every digit that the engine stored. */
  decimal(): Shape<string>
  /** A boolean, also from 0 or 1 and `BIT(1)`. */
  boolean(): Shape<boolean>
  /**
   * A point in time, to the millisecond. A time with no zone is taken in the handle's `timezone`.
   * `as` stores this field as ISO text or as a count since 1970, whatever the engine and the handle's `timeFormat`.
   */
  timestamp(options?: { readonly as?: TimeFormat | undefined }): Shape<Date>
  /** A calendar day as `'YYYY-MM-DD'`. Refuses a time of day other than midnight. */
  date(): Shape<string>
  /** Binary data. */
  bytes(): Shape<Uint8Array>
  /** Text that is stored as gzipped UTF-8. */
  gzipText(): Shape<string>
  /** Parsed JSON. `T` is taken on trust. */
  json<T = unknown>(): Shape<T>
  /** A shape that is read from one JSON column, and written to it. */
  json<S extends AnyShape>(shape: S): Shape<Infer<S>>
  /** Parsed JSON, validated by a Standard Schema. */
  json<S extends StandardSchema>(schema: S): Shape<SchemaOutput<S>>
  /** A list in one column: a PostgreSQL array, or JSON. */
  array<S extends AnyShape>(element: S): Shape<Infer<S>[]>
  /** Whatever the driver would give, unchecked. */
  unknown(): Shape<unknown>
  /** Your own type. `decode` is called for NULL too, unless the shape is nullable or has a default. */
  custom<T>(codec: { decode(value: unknown): T; encode?(value: T): unknown }): Shape<T>
  /** An object keyed by column name, with the values that the driver would give. As a field, a JSON object. */
  map(): Shape<Record<string, unknown>>
  /** An object keyed by column name, with every value checked by one shape. As a field, a JSON object. */
  map<S extends AnyShape>(value: S): Shape<Record<string, Infer<S>>>
  /** An array for each row, with the values that the driver would give. */
  slice(): Shape<unknown[]>
  /** An array for each row, checked by position. */
  tuple<const S extends readonly AnyShape[]>(items: S): Shape<{ -readonly [K in keyof S]: S[K]['~types']['output'] }>
  /** An object with these fields. Inside another struct it is a has-one. */
  struct<F extends Fields>(fields: F): StructShape<F>
  /** A has-many: the rows of a join, folded into a list. */
  many<S extends AnyShape>(element: S): ManyShape<Infer<S>>
  /** A shape that is defined later, or contains itself. It nests as deep as the columns go. */
  lazy<T, P extends Presence = 'required'>(get: () => Shape<T, P>): Shape<T, P>
}

/** Plans are cached by shape, so `t.int()` written inside a call must give the same shape each time. */
function shared<T>(type: Type): () => Shape<T> {
  const shape = new Shape<T>(declare(type))
  return () => shape
}

const anyInt = shared<number>({ kind: 'int', min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER })
const TIMESTAMPS = new Map<unknown, () => Shape<Date>>([
  [undefined, shared({ kind: 'timestamp' })],
  ...(['text', 'iso', 'seconds', 'milliseconds'] as const).map(
    (as) => [as, shared<Date>({ kind: 'timestamp', as })] as const,
  ),
])
const anyJson = shared<never>({ kind: 'json' })
const unknown = shared<unknown>({ kind: 'unknown' })
const anyMap = shared<never>({ kind: 'map', element: unknown() })

/**
 * Makes shapes: values that say what a row holds, and give its type.
 *
 * @example
 * ```ts
 * import { t } from 'rowbind'
 *
 * const Post = t.struct({ id: t.int().key(), title: t.string(), tags: t.many(t.string()) })
 * ```
 */
export const t: ShapeBuilders = {
  string: shared({ kind: 'string' }),
  uuid: shared({ kind: 'string', uuid: true }),
  bigint: shared({ kind: 'bigint' }),
  number: shared({ kind: 'number' }),
  decimal: shared({ kind: 'decimal' }),
  boolean: shared({ kind: 'boolean' }),
  timestamp(options) {
    const make = TIMESTAMPS.get(typeof options === 'string' ? '' : options?.as)
    if (make !== undefined) return make()
    throw new RowbindError(`t.timestamp() takes { as }, with 'text', 'iso', 'seconds' or 'milliseconds'.`)
  },
  date: shared({ kind: 'date' }),
  bytes: shared({ kind: 'bytes' }),
  gzipText: shared({ kind: 'gzipText' }),
  slice: shared({ kind: 'slice' }),
  unknown,
  struct,
  enum(values) {
    if (!Array.isArray(values) || values.length === 0 || values.some((value) => typeof value !== 'string')) {
      throw new RowbindError(`t.enum() needs an array of strings, such as ['open', 'closed'].`)
    }
    return new Shape(declare({ kind: 'enum', values: [...values] }))
  },
  int(range) {
    if (range === undefined) return anyInt()
    const min = Math.max(range.min ?? -Infinity, Number.MIN_SAFE_INTEGER)
    const max = Math.min(range.max ?? Infinity, Number.MAX_SAFE_INTEGER)
    if (!(min <= max)) throw new RowbindError('t.int() needs numbers for min and max, with min no greater than max.')
    return new Shape(declare({ kind: 'int', min, max }))
  },
  json(content?: AnyShape | StandardSchema) {
    if (isShape(content)) return new Shape<never>(declare({ kind: 'json', content }, { content }))
    return content === undefined ? anyJson() : (anyJson().pipe(content) as Shape<never>)
  },
  array: (element) => new Shape(declare({ kind: 'array', element }, { element })),
  custom(codec) {
    if (typeof codec?.decode !== 'function') throw new RowbindError('t.custom() needs { decode }, a function.')
    return new Shape(declare({ kind: 'custom', decode: codec.decode.bind(codec), encode: codec.encode?.bind(codec) }))
  },
  map: (element?: AnyShape) =>
    element === undefined ? anyMap() : new Shape<never>(declare({ kind: 'map', element }, { element })),
  tuple(items) {
    if (!Array.isArray(items)) throw new RowbindError('t.tuple() needs an array of shapes.')
    return new Shape(declare({ kind: 'tuple', items: [...items] }, items))
  },
  many: (element) => new ManyShape(declare({ kind: 'many', element, distinct: false }, { element })),
  lazy(get) {
    if (typeof get !== 'function') throw new RowbindError('t.lazy() needs a function that returns a shape.')
    return new Shape(declare({ kind: 'lazy', get }))
  },
}
