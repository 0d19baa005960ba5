import { type Destination, t } from '@rowbind/mapper'
import type { Request } from '../adapter/adapter.ts'
import { builtParameters } from '../binding/fill.ts'
import { BindError } from '../errors.ts'
import { type Target, targetOf } from '../reading/result-sink.ts'
import { CALL_RULES, type CallOptions, checkOptions } from './options.ts'
import type { Settings } from './settings.ts'

/** A built query, such as Kysely's. Its SQL is sent as it is. */
export interface Compilable {
  /** Gives the SQL, in the engine's own style of parameters, and their values. */
  compile(): { readonly sql: string; readonly parameters: readonly unknown[] }
}

/** The arguments of a call, whichever of them were left out. */
export interface Query<Options> {
  readonly target: Target
  readonly sql: unknown
  readonly args: unknown
  readonly options: Options | undefined
}

function isCompilable(value: unknown): value is Compilable {
  return typeof (value as Partial<Compilable> | null | undefined)?.compile === 'function'
}

/** A built query has no arguments of its own, so its options follow it directly. */
export function queryOf<Options extends CallOptions>(
  destination: unknown,
  sql: unknown,
  args: unknown,
  options: unknown,
): Query<Options> {
  const built = typeof sql !== 'string' && options === undefined && isCompilable(sql)
  const given = (built ? args : options) as Options | undefined
  checkOptions(given, CALL_RULES)
  return {
    target: targetOf((destination ?? t.map()) as Destination),
    sql,
    args: built ? undefined : args,
    options: given,
  }
}

/** Sorts out `(dest?, sql, args?, opts?)`. */
export function parseCall<Options extends CallOptions>(a: unknown, b: unknown, c: unknown, d: unknown): Query<Options> {
  const startsWithSql = typeof a === 'string' || (typeof b !== 'string' && isCompilable(a))
  return startsWithSql ? queryOf(undefined, a, b, c) : queryOf(a, b, c, d)
}

/** Binds a query. The result is what the adapter gets. */
export function requestOf(settings: Settings, { sql, args, options }: Query<CallOptions>, firstOnly: boolean): Request {
  if (typeof sql !== 'string' && isCompilable(sql)) {
    if (args !== undefined) throw new BindError('A built query brings its own arguments. Pass only options after it.')
    const compiled = sql.compile()
    const values = builtParameters(compiled.parameters, settings)
    const { traits } = settings.statements.of(compiled.sql)
    return { sql: compiled.sql, args: values.length === 0 ? undefined : values, traits, firstOnly }
  }
  const statement = settings.statements.of(sql as string)
  const { traits } = statement
  if (args === undefined) return { sql: statement.sql, args, traits, firstOnly }
  const bound = statement.bind(args, settings, options?.shape)
  return { sql: bound.sql, args: bound.args, traits: bound.traits, firstOnly }
}
