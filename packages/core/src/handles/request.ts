import type { Request } from '../adapter/adapter.ts'
import { builtParameters } from '../binding/fill.ts'
import { isOptions } from './options.ts'
import type { Compilable, Query } from './query.ts'
import type { Settings } from './settings.ts'

/** Binds a query. The result is what the adapter gets. */
export function requestOf(settings: Settings, { sql, args, options }: Query, firstOnly: boolean): Request {
  if (typeof sql === 'object' && typeof sql?.compile === 'function') return builtRequest(settings, sql, firstOnly)
  const statement = settings.statements.of(sql as string)
  if (args === undefined) return { sql: statement.sql, args, traits: statement.traits, firstOnly }
  const bound = statement.bind(args, settings, options?.shape)
  return { sql: bound.sql, args: bound.args, traits: bound.traits, firstOnly }
}

function builtRequest(settings: Settings, built: Compilable, firstOnly: boolean): Request {
  const { sql, parameters } = built.compile()
  const values = builtParameters(parameters, settings)
  return { sql, args: values.length === 0 ? undefined : values, traits: settings.statements.of(sql).traits, firstOnly }
}

/** In `exec(sql, { signal })`, where the SQL has no names, what stands in the place of the arguments is the options. */
export function withOptionsInPlace(settings: Settings, query: Query): Query {
  const { sql, args, options } = query
  if (options !== undefined || args === undefined || Array.isArray(args) || typeof sql !== 'string') return query
  if (!isOptions(args) || settings.statements.of(sql).named.uses.labels.length > 0) return query
  return { ...query, args: {}, options: args }
}
