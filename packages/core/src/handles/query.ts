// The edge of a handle: a call's arguments, in any of their overloads, become one `Query` here.
import { type Destination, t } from '@rowbind/mapper'
import { isShape, isStandardSchema } from '@rowbind/mapper/internal'
import { type Fragment, isFragment } from '../binding/fragment.ts'
import { Statement } from '../binding/statement.ts'
import { BindError } from '../errors.ts'
import { type ResultSink, type Target, targetOf } from '../reading/result-sink.ts'
import { type AnyCallOptions, CALL_RULES, checkOptions } from './options.ts'

/** A built query, such as Kysely's. Its SQL is sent as it is. */
export interface Compilable {
  /** Gives the SQL, in the engine's own style of parameters, and their values. */
  compile(): { readonly sql: string; readonly parameters: readonly unknown[] }
}

/** The arguments of a statement: an array for `?` and `$1`, or an object or `Map` for `:name`. */
export type Args = readonly unknown[] | object

/** What a call runs. A `Statement` is what a batch or a `Stmt` has made of a fragment, so that it takes arguments. */
export type SqlSource = string | Fragment | Compilable | Statement

/** `(sql, args?, opts?)`, or `(fragmentOrBuilt, opts?)`. */
export type SqlArguments = [sql: SqlSource, args?: Args | undefined, options?: AnyCallOptions | undefined]
/** The same, perhaps after a destination. */
export type ReadArguments = SqlArguments | [destination: Destination, ...SqlArguments]
/** `(args?, opts?)` of a `Stmt`, perhaps after a destination. */
export type StmtArguments =
  | [args?: Args | undefined, options?: AnyCallOptions | undefined]
  | [destination: Destination, args?: Args | undefined, options?: AnyCallOptions | undefined]

/** A call, whichever of its arguments were left out. Its options are checked. */
export interface Query {
  readonly target: Target
  readonly sql: SqlSource
  readonly args: Args | undefined
  readonly options: AnyCallOptions | undefined
  /** For rows that hold more than the target reads. */
  readonly sinkFor?: (sql: string) => ResultSink
}

export function isCompilable(value: unknown): value is Compilable {
  return typeof (value as Partial<Compilable> | null | undefined)?.compile === 'function'
}

export function queryOf(
  destination: Destination | undefined,
  sql: SqlSource,
  args: Args | undefined,
  options: AnyCallOptions | undefined,
): Query {
  const target = targetOf(destination ?? t.map())
  if (typeof sql === 'string' || !(isFragment(sql) || isCompilable(sql))) {
    checkOptions(options, CALL_RULES)
    return { target, sql, args, options }
  }
  if (args !== undefined && options !== undefined)
    throw new BindError('A fragment or a built query brings its own arguments. Pass only options after it.')
  if ((args ?? options) !== undefined && isFragment(sql)) refuseArguments(args ?? options ?? {})
  checkOptions(options ?? args, CALL_RULES)
  return { target, sql, args: undefined, options: options ?? args }
}

function refuseArguments(given: object): void {
  const stray = Object.entries(given).find(
    ([key, value]) => value !== undefined && (key === 'shape' || !(key in CALL_RULES)),
  )
  if (stray === undefined) return
  throw new BindError(
    `A fragment brings its own values, and "${stray[0]}" is no option for one. Write each value in its place in the template. To write through a shape, use sql.values() or sql.set().`,
  )
}

const isText = (value: unknown): boolean => typeof value === 'string' || isFragment(value) || value instanceof Statement

export function startsWithSql(given: ReadArguments): given is SqlArguments {
  if (typeof given[0] === 'string') return true
  return typeof given[1] !== 'string' && (isText(given[0]) || (!isText(given[1]) && isCompilable(given[0])))
}

export function readQuery(given: ReadArguments): Query {
  return startsWithSql(given)
    ? queryOf(undefined, given[0], given[1], given[2])
    : queryOf(given[0], given[1], given[2], given[3])
}

/** A lone `undefined` before arguments and options stands for no destination. */
function startsWithDestination(given: StmtArguments): given is Extract<StmtArguments, [Destination, ...unknown[]]> {
  return isShape(given[0]) || isStandardSchema(given[0]) || given[2] !== undefined
}

/** Puts the SQL of a `Stmt` among the arguments of one of its calls. */
export function withSql(sql: SqlSource, given: StmtArguments): ReadArguments {
  return startsWithDestination(given) ? [given[0], sql, given[1], given[2]] : [sql, given[0], given[1]]
}
