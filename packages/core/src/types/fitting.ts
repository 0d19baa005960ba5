// Holds the values of a call against its option `shape`. As with names, only what could never be right is refused.
import type { Fragment } from '../binding/fragment.ts'
import type { HasName } from './has-name.ts'
import type { SqlNames } from './sql-names.ts'

type Numeric = number | bigint | `${number}`

/** What the encoder of a field of the type `T` converts, besides a `T`. */
type Converted<T> = T extends number | bigint
  ? Numeric | Uint8Array
  : T extends boolean
    ? 0 | 1 | bigint | '0' | '1' | 't' | 'f' | 'true' | 'false' | Uint8Array
    : T extends Date
      ? string | number | bigint
      : T extends string
        ? number | bigint | Date | Uint8Array
        : T extends object
          ? object
          : never

/** A list stands in `IN ( )`, and a NULL may be only tested for. */
type Unchecked = Fragment | (Iterable<unknown> & object) | null | undefined

/** `true` is among it if some value of the type `V` is one of `Taken`. */
type Overlaps<V, Taken> = V extends Taken ? true : Taken extends V ? true : false

type MayFit<V, T> = unknown extends V | T
  ? true
  : [V] extends [never]
    ? true
    : Overlaps<V, T | Converted<T> | Unchecked>

type IsNamed<Key extends string, Name> = Name extends string ? HasName<Record<Key, 0>, Name> : never

type Misfit<Key, A, T, Names> = Key extends keyof A & keyof T & string
  ? true extends MayFit<A[Key], T[Key]>
    ? never
    : true extends IsNamed<Key, Names>
      ? Key
      : never
  : never

/** The index is there for the same reason as in `Checked`. */
type Refusal<Keys, T> =
  | { none: unknown }[[Keys] extends [never] ? 'none' : never]
  | { readonly [Key in Keys & keyof T & string]: { [K in Key as `the field ${K} of the shape takes`]: T[Key] } }

type ValueOf<Through> = Through extends { readonly '~types': { readonly output: infer T } } ? NonNullable<T> : never

/** Nothing more, if each value of `A` that the SQL `S` names may fit its field. Otherwise a type that names the field. */
export type Fitting<S, A, Through> = NoInfer<
  Refusal<[Through] extends [undefined] ? never : Misfit<keyof A, A, ValueOf<Through>, SqlNames<S>>, ValueOf<Through>>
>
