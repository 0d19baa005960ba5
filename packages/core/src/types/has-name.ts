// The rules of `binding/lookup.ts`, as types. Wherever a type may hide keys, the answer is yes.

import type { IsPattern } from './sql-names.ts'

type Loosen<S extends string> = S extends `${infer Head}_${infer Tail}` ? Loosen<`${Head}${Tail}`> : Lowercase<S>

type KeysLike<Key, Name extends string> = Key extends string ? (Loosen<Key> extends Loosen<Name> ? Key : never) : never

type HasPattern<Key> = Key extends string ? IsPattern<Key> : never

/** True of `object`, arrays, maps, index signatures and classes with private members, which a lookup still finds. */
type HidesKeys<T> = [keyof T] extends [never]
  ? true
  : T extends Iterable<unknown>
    ? true
    : true extends HasPattern<keyof T>
      ? true
      : Pick<T, keyof T> extends T
        ? false
        : true

type ByKeys<T, Name extends string> = Name extends `${infer Step}.${infer Rest}`
  ? KeysLike<keyof T, Step> extends infer Key
    ? Key extends keyof T
      ? HasName<T[Key], Rest>
      : never
    : never
  : [KeysLike<keyof T, Name>] extends [never]
    ? false
    : true

type InMember<T, Name extends string> = T extends object
  ? Name extends keyof T
    ? true
    : HidesKeys<T> extends true
      ? true
      : ByKeys<T, Name>
  : false

/** Includes `true` if a value of the type `T` may supply `:Name`. One member of a union is enough. */
export type HasName<T, Name extends string> = unknown extends T
  ? true
  : [NonNullable<T>] extends [never]
    ? true
    : InMember<T, Name>
