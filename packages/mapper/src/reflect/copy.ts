import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { type Conversion, convert, convertFields } from './convert.ts'
import { convertersOf } from './converters.ts'
import { attempt } from './failure.ts'
import { settingsOf } from './options.ts'
import { definitionOf } from './parts.ts'

/** A value in which any field, at any depth, may be missing or `null`. */
type Sparse<T> = T extends Date | Uint8Array
  ? T
  : T extends readonly (infer Element)[]
    ? readonly Sparse<Element>[]
    : T extends object
      ? { readonly [K in keyof T]?: Sparse<T[K]> | null }
      : T

/**
 * Makes a value of the shape `to` from the matching fields of a value of the shape `from`, converted and copied deeply.
 * A field with no match takes its value from `rest`, else its default, else is absent or `null` if it may be.
 * Throws a `ScanError` for one that is left with no value, or that does not fit.
 */
export function copy<From extends AnyShape, To extends AnyShape>(
  from: From,
  value: Infer<From>,
  to: To,
  rest?: Partial<Infer<To>>,
): Infer<To> {
  const source = definitionOf(from)
  const target = definitionOf(to)
  const conversion: Conversion = { ...settingsOf(), finished: true, open: new Set() }
  return attempt('copy', () =>
    rest === undefined || target.kind !== 'struct' || value === null
      ? convert(to, value, source, conversion)
      : convertersOf(target).finish(convertFields(target, value, source, conversion, rest)),
  ) as Infer<To>
}

/**
 * Makes a whole value from a partial one: a field that is missing or `null` gets its default, at any depth.
 * `0`, `''` and `false` stay. Throws a `ScanError` for a required field that is left with no value.
 */
export function applyDefaults<S extends AnyShape>(shape: S, value: Sparse<Infer<S>> | null | undefined): Infer<S> {
  const definition = definitionOf(shape)
  const conversion: Conversion = { ...settingsOf(), finished: false, open: new Set() }
  return attempt('complete', () => convert(shape, value, definition, conversion)) as Infer<S>
}
