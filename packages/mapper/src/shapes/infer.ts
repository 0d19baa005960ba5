import type { SchemaOutput, StandardSchema } from '../base/standard-schema.ts'
import type { AnyShape, Fields } from './shape.ts'

/** What a row can be read into: a shape or a Standard Schema. */
export type Destination = AnyShape | StandardSchema

/**
 * The type that a shape or a Standard Schema gives.
 *
 * @example
 * ```ts
 * import { type Infer, t } from 'rowbind'
 *
 * const User = t.struct({ id: t.int(), email: t.string().nullable() })
 * type User = Infer<typeof User> // { id: number; email: string | null }
 * ```
 */
export type Infer<D extends Destination> = D extends { readonly '~types': { readonly output: infer T } }
  ? T
  : D extends StandardSchema
    ? SchemaOutput<D>
    : never

type OptionalNames<F extends Fields> = {
  [K in keyof F]: F[K]['~types']['presence'] extends 'optional' ? K : never
}[keyof F]

type Merge<T> = { [K in keyof T]: T[K] } & {}

/** The object that a struct of these fields gives. */
export type FieldsOutput<F extends Fields> = Merge<
  { -readonly [K in keyof F as Exclude<K, OptionalNames<F>>]: F[K]['~types']['output'] } & {
    -readonly [K in keyof F as Extract<K, OptionalNames<F>>]?: F[K]['~types']['output']
  }
>

type NarrowerKeys<T, C> = { [K in keyof T & keyof C]-?: Required<T>[K] extends C[K] ? never : K }[keyof T & keyof C]

/** Refuses a class that types a property more narrowly than the shape reads it. */
export type Fits<T, C> = [NarrowerKeys<T, C>] extends [never]
  ? unknown
  : { 'these fields do not fit the properties of the class': NarrowerKeys<T, C> }
