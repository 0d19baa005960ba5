import type { Request } from '../adapter/adapter.ts'
import { builtParameters } from '../binding/fill.ts'
import { type Fragment, isFragment } from '../binding/fragment.ts'
import { splice } from '../binding/splice.ts'
import { type BoundStatement, Statement } from '../binding/statement.ts'
import { BindError } from '../errors.ts'
import { traitsOfEach } from '../lexer/effects.ts'
import { isOptions } from './options.ts'
import {
  type Compilable,
  isCompilable,
  type Query,
  type ReadArguments,
  type SqlSource,
  startsWithSql,
} from './query.ts'
import type { Settings } from './settings.ts'

/** Binds a query. The result is what the adapter gets. */
export function requestOf(settings: Settings, { sql, args, options }: Query, firstOnly: boolean): Request {
  let bound: BoundStatement
  if (typeof sql === 'string') bound = settings.statements.of(sql).bind(args, settings, options?.shape)
  else if (isFragment(sql)) bound = settings.statements.bind(sql, settings)
  else if (isCompilable(sql)) return builtRequest(settings, sql, firstOnly)
  else bound = statementOf(sql, settings).bind(args, settings, options?.shape)
  // An empty list of arguments is often there only so that options can follow, and must not change what runs.
  const several =
    bound.args?.length === 0 && bound.sql.includes(';') && traitsOfEach(bound.sql, settings.dialect.syntax).length > 1
  return settings.statements.typings.apply({
    sql: bound.sql,
    args: several ? undefined : bound.args,
    traits: bound.traits,
    firstOnly,
  })
}

/** The statement of SQL that is to take arguments. Throws for what is no SQL. */
export function statementOf(sql: SqlSource, settings: Settings): Statement {
  if (sql instanceof Statement) return sql
  return isFragment(sql) ? settings.statements.ofFragment(sql, settings) : settings.statements.of(sql as string)
}

/** In a batch, the items follow a fragment, and supply its `:name` parameters. */
export function withStatement(given: ReadArguments, settings: Settings): ReadArguments {
  const at = startsWithSql(given) ? 0 : 1
  const sql = given[at]
  return isFragment(sql) ? ((given as unknown[]).with(at, statementOf(sql, settings)) as ReadArguments) : given
}

/** The text of a script, which has no place for values. */
export function scriptOf(script: string | Fragment, settings: Settings): string {
  if (!isFragment(script)) return script
  const { sql, values } = splice(script, settings)
  if (values.length === 0) return sql
  throw new BindError('A script cannot take values. Run that statement with exec().')
}

function builtRequest(settings: Settings, built: Compilable, firstOnly: boolean): Request {
  const { sql, parameters } = built.compile()
  const values = builtParameters(parameters, settings)
  return { sql, args: values.length === 0 ? undefined : values, traits: settings.statements.of(sql).traits, firstOnly }
}

/** In `exec(sql, { signal })`, where the SQL has no names, what stands in the place of the arguments is the options. */
export function withOptionsInPlace(settings: Settings, query: Query): Query {
  const { sql, args, options } = query
  if (options !== undefined || args === undefined || Array.isArray(args) || !isOptions(args)) return query
  if (statementOf(sql, settings).named.uses.labels.some((label) => label.startsWith(':'))) return query
  return { ...query, args: {}, options: args }
}
