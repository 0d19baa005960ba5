import type { HasName } from './has-name.ts'
import type { SqlNames } from './sql-names.ts'

/**
 * Marks a handle whose `:name` parameters the compiler does not check, as its mapper may pair any name with any key.
 * The option `mapper` adds it. Any handle can be given the type `Queryer & CustomMapper`.
 */
export interface CustomMapper {
  /** Exists only as a type. */
  readonly '~customMapper'?: true
}

/** The mark for a handle that was given a `mapper` option of the type `M`. */
export type MarkFor<M> = [M] extends [undefined] ? unknown : CustomMapper

/** The mark that a `Tx` or `Conn` takes from the handle `H`. */
export type MarkOf<H> = '~customMapper' extends keyof H ? CustomMapper : unknown

/**
 * The bound of the SQL's type, which is then used as `S & string`. Were it `string`, the compiler would spell out every
 * text that a template with conditions can give, and fail at 100,000 of them.
 */
export type Text = string | undefined

/**
 * Lets the compiler see whether a call has the `shape` option. Nothing is inferred here from options of the type `any`,
 * so each method has a bare `Untyped` beside this to catch those.
 */
export type Shaped<Options, Through> = Options & { readonly shape?: Through | undefined }

/** The objects that `namedExec` binds. A `Map` is one of them, and not a batch. */
export type ItemOf<A> =
  A extends ReadonlyMap<unknown, unknown> ? A : A extends AsyncIterable<infer T> | Iterable<infer T> ? T : A

type Absent<Name, A> = Name extends string ? (true extends HasName<A, Name> ? never : Name) : never

type Missing<S, A, H, Through> = '~customMapper' extends keyof H
  ? never
  : [Through] extends [undefined]
    ? unknown extends Through
      ? never
      : Absent<SqlNames<S>, A>
    : never

/**
 * A plain conditional type would refuse every argument while `Names` depends on a caller's type parameter. An index
 * that is not yet known is taken at its bound, which here is `'none'`.
 */
type Demand<Names> =
  | { none: unknown }[[Names] extends [never] ? 'none' : never]
  | { [Name in Names & string as `a value for :${Name}`]: never }

/** The SQL `S`, if the object `A` may supply its every `:name`. Otherwise a type that names what is missing. */
export type Checked<S, A, H, Through> = S & string & NoInfer<Demand<Missing<S, A, H, Through>>>

/** Takes nothing, and lets the compiler infer `T` from the argument that stands there. */
export type Seen<T> = T extends never ? T : never

/** Names what is missing in a call whose SQL `S` and arguments `A` stand one place later, after a destination. */
export type Hint<S, A, H> = NoInfer<Demand<S extends string ? Missing<S, A, H, undefined> : never>>
