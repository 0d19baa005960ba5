// Slips that the engine would accept, and answer wrongly.
import type { Naming } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { lookupOf, SourceMemo } from './lookup.ts'
import type { Lookalike } from './template.ts'
import type { Uses } from './uses.ts'

/** The inputs that are a whole item of an `ORDER BY`. One that is also selected may be there to match a `GROUP BY`. */
export function sortInputs({ template, uses }: Uses): number[] {
  const sorting = new Set(uses.filter((use) => use.placeholder.sortKey).map((use) => use.input))
  for (const { placeholder, input } of sorting.size === 0 ? [] : uses) {
    if (/^\s+AS\b/i.test(template.sql.slice(placeholder.end, placeholder.end + 20))) sorting.delete(input)
  }
  return [...sorting]
}

/** A parameter is a value, and sorting by one value does nothing. */
export function refuseSortValue(value: unknown, label: string, dialect: Dialect): void {
  const isPosition = typeof value === 'number' || typeof value === 'bigint'
  if (isPosition ? dialect.sortsByPosition : typeof value !== 'string' && !Array.isArray(value)) return
  throw new BindError(
    `ORDER BY ${label} would sort by a value, not by the column that it names. Pass sql.orderBy(shape, order) in its place.`,
  )
}

/**
 * Each `@name` or `$name` that may be meant as `:name`. On PostgreSQL `@` is also the absolute value, so beside a real
 * parameter it is suspect only as in `id = @id`.
 */
export function suspectNames({ template, uses }: Uses, dialect: Dialect): readonly Lookalike[] {
  if (dialect.atVariables) return []
  const isOperator = dialect.bindType === 'dollar' && uses.length > 0
  return template.lookalikes.filter(({ mark, afterOwnName }) => !isOperator || mark === '$' || afterOwnName)
}

/** The object's own keys show what was meant. */
export function refuseLookalikes(suspects: readonly Lookalike[], source: object, naming: Naming): void {
  const memo = new SourceMemo()
  const meant = suspects.find(({ name }) => lookupOf(name, naming)(source, memo) !== undefined)
  if (meant === undefined) return
  const { mark, name } = meant
  const other = mark === '@' ? ` For PostgreSQL's absolute value, write abs(${name}).` : ''
  throw new BindError(`The SQL has ${mark}${name}, which is no parameter in rowbind. Write :${name}.${other}`)
}
