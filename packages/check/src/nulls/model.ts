import type { DescribedColumn } from '@rowbind/core'
import type { Items } from './tree.ts'

export type Nulls = Pick<DescribedColumn, 'nullable' | 'outerJoin'>

export const NEVER: Nulls = { nullable: false, outerJoin: false }
export const MAYBE: Nulls = { nullable: true, outerJoin: false }
export const UNKNOWN: Nulls = { nullable: undefined, outerJoin: false }

/** Of a value that is NULL if any of these is. */
export const anyOf = (parts: readonly Nulls[]): Nulls => ({
  nullable:
    parts.some(({ nullable }) => nullable) || (parts.every(({ nullable }) => nullable === false) ? false : undefined),
  outerJoin: parts.some(({ outerJoin }) => outerJoin),
})

/** Of a value that is NULL only if all of these are. */
export function allOf(parts: readonly Nulls[]): Nulls {
  if (parts.some(({ nullable, outerJoin }) => nullable === false && !outerJoin)) return NEVER
  if (parts.some(({ nullable, outerJoin }) => nullable === undefined && !outerJoin)) return UNKNOWN
  return parts.every(({ nullable }) => nullable) ? MAYBE : { nullable: false, outerJoin: true }
}

export interface Output extends Nulls {
  readonly name: string | undefined
}

export interface Result {
  /** Left out if they cannot be listed. */
  readonly outputs: readonly Output[] | undefined
  readonly alwaysHasRow?: boolean
}

/** A table, a subquery or a function in a `FROM`. */
export interface Source {
  readonly alias: string | undefined
  columns: readonly Column[] | undefined
  /** Whether an outer join may find no row of it. */
  mayMiss: boolean
}

export interface Column extends Output {
  readonly source: Source
}

/** What cannot be NULL at some place: a column, or an expression as it is spelled. A source there has a row. */
export type Fact = Column | Source | string

/** Where an expression stands. */
export interface Scope {
  readonly engine: string | undefined
  readonly sources: readonly Source[]
  /** The columns that a name with no table may mean. */
  readonly visible: readonly Column[]
  readonly facts: ReadonlySet<Fact>
  readonly outer: Scope | undefined
  /** Whether an aggregate may be over no rows. */
  readonly mayBeEmpty?: boolean
  /** The names that a row of totals has no value for. */
  readonly totalled?: ReadonlySet<string | undefined> | 'all' | undefined
  subquery(items: Items, outer: Scope): Result
}

/** The column that an expression is, if it is no more than that. */
export function columnOf(items: Items, scope: Scope | undefined): Column | undefined {
  if (scope === undefined || items.length % 2 === 0) return undefined
  if (!items.every(({ name, keyword }, at) => (at % 2 === 0 ? name !== undefined : keyword === '.'))) return undefined
  const [name, table] = [items.at(-1)?.name, items.at(-3)?.name]
  const source = table === undefined ? undefined : scope.sources.find(({ alias }) => alias === table)
  const found = (table === undefined ? scope.visible : source?.columns)?.find((column) => column.name === name)
  const mayBeHere =
    table === undefined ? scope.sources.some(({ columns }) => columns === undefined) : source !== undefined
  return found ?? (mayBeHere ? undefined : columnOf(items, scope.outer))
}

export function nullsOfColumn(column: Column, { facts }: Pick<Scope, 'facts'>): Nulls {
  if (facts.has(column)) return NEVER
  const { nullable, outerJoin, source } = column
  return { nullable, outerJoin: outerJoin || (source.mayMiss && !facts.has(source)) }
}

export const knowing = (scope: Scope, facts: readonly Fact[]): Scope =>
  facts.length === 0 ? scope : { ...scope, facts: new Set([...scope.facts, ...facts]) }
