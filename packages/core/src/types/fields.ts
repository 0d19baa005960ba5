// What the functions that write or list a struct's fields take, as types.
import type { AnyShape, Infer } from '@rowbind/mapper'
import type { Fragment } from '../binding/fragment.ts'

type DefaultedFields<S> = S extends { readonly fields: infer F }
  ? { [K in keyof F]: F[K] extends { readonly '~types': { readonly presence: 'default' } } ? K : never }[keyof F]
  : never

/** An item for `bulkInsert`: what the shape reads, where a field with a default may be left out. */
export type Insertable<S extends AnyShape> = Omit<Infer<S>, DefaultedFields<S>> & Partial<Infer<S>>

/** An object whose values may also be SQL. */
export type WithFragments<T> = {
  readonly [K in keyof T]: T[K] | Fragment | (undefined extends T[K] ? undefined : never)
}

type PatchOf<T, F> = {
  readonly [K in keyof T]?:
    | (K extends keyof F
        ? F[K] extends { readonly fields: infer Inner }
          ? PatchOf<NonNullable<T[K]>, Inner>
          : never
        : never)
    | T[K]
    | Fragment
    | undefined
}

/** Some fields of a struct. A nested struct may have some of its own. */
export type Patch<S extends AnyShape> = PatchOf<
  NonNullable<Infer<S>>,
  S extends { readonly fields: infer F } ? F : unknown
>

/** The paths of the properties in a value, through its lists. Past five levels, where a type may recur, any path. */
type PathsIn<T, Depth extends 0[] = []> = T extends Date | Uint8Array
  ? never
  : T extends readonly (infer Element)[]
    ? Depth['length'] extends 5
      ? string
      : PathsIn<Element, Element extends readonly unknown[] ? [...Depth, 0] : Depth>
    : T extends object
      ? Depth['length'] extends 5
        ? string
        : { [K in keyof T & string]-?: K | `${K}.${PathsIn<T[K], [...Depth, 0]>}` }[keyof T & string]
      : never

/** The path of a field, such as `'posts.title'`. */
export type FieldPath<S extends AnyShape> = unknown extends Infer<S> ? string : PathsIn<Infer<S>> & string

/** The tables of nested fields, by their paths. */
export type TablesOf<S extends AnyShape> = { readonly [Path in FieldPath<S>]?: string }

type UnknownIn<Path extends string, Text> = Text extends `${infer Head},${infer Rest}`
  ? UnknownIn<Path, Head> | UnknownIn<Path, Rest>
  : Text extends ` ${infer Rest}` | `${infer Rest} `
    ? UnknownIn<Path, Rest>
    : Text extends string
      ? Record<never, never> extends Record<Text, 0>
        ? never
        : Text extends `${'' | '-' | '+'}${Path}`
          ? never
          : Text
      : Text extends readonly (infer Item)[]
        ? UnknownIn<Path, Item & string>
        : never

/** A sort order. The compiler checks one that is a literal, and leaves any other to the check at run time. */
export type Order<S extends AnyShape, O> = O &
  NoInfer<
    0 extends 1 & O
      ? unknown
      : [UnknownIn<FieldPath<S>, O>] extends [never]
        ? unknown
        : { [Name in UnknownIn<FieldPath<S>, O> & string as `no field is called ${Name}`]: never }
  >

/** Refuses a literal that is no path of a field. Paths of the type `string` are left to the check at run time. */
export type KnownPaths<S extends AnyShape, Path extends string> = NoInfer<
  string extends Path
    ? unknown
    : { readonly onConflict?: { readonly [K in 'keys' | 'update']?: readonly FieldPath<S>[] | undefined } | undefined }
>

/** The same for the options of `bulkUpdate`. */
export type KnownFields<S extends AnyShape, Path extends string> = NoInfer<
  string extends Path ? unknown : { readonly [K in 'keys' | 'update']?: readonly FieldPath<S>[] | undefined }
>

/** An item for `bulkUpdate`. Where its options name fields, an item needs only some. */
export type Updatable<S extends AnyShape, Path extends string> = string extends Path ? Insertable<S> : Partial<Infer<S>>
