// Results in the form in which Kysely's own dialects give them.
import type { Dialect } from '@rowbind/core'
import { type BuiltResult, Scanner } from '@rowbind/core/internal'
import type { QueryResult } from 'kysely'

const CHANGES = new Set(['INSERT', 'UPDATE', 'DELETE', 'MERGE'])

/** Whether a statement itself changes rows. A write inside its `WITH` does not count. */
function changesRows(sql: string, { syntax }: Dialect): boolean {
  const scanner = new Scanner(sql, syntax)
  scanner.next()
  if (scanner.keyword !== 'WITH') return CHANGES.has(scanner.keyword)
  for (let depth = 0; scanner.next() !== 'end'; ) {
    const keyword: string = scanner.keyword
    depth += keyword === '(' ? 1 : keyword === ')' ? -1 : 0
    if (depth === 0 && (keyword === 'SELECT' || CHANGES.has(keyword))) return keyword !== 'SELECT'
  }
  return false
}

/** Of two columns with one name, the last wins. */
export function rowOf<R>(names: readonly string[], values: readonly unknown[]): R {
  if (names.includes('__proto__')) return Object.fromEntries(names.map((name, index) => [name, values[index]])) as R
  const row: Record<string, unknown> = {}
  for (let index = 0; index < names.length; index++) row[names[index] as string] = values[index]
  return row as R
}

export function resultOf<R>(
  result: BuiltResult,
  engine: string | undefined,
  sql: string,
  dialect: Dialect,
): QueryResult<R> {
  const { names, rowsAffected, insertId, changedRows } = result
  const rows = result.rows.map((values) => rowOf<R>(names ?? [], values))
  const numAffectedRows = BigInt(rowsAffected)
  if (engine === 'postgres') return { rows, numAffectedRows: changesRows(sql, dialect) ? numAffectedRows : undefined }
  if (names !== undefined) return { rows }
  if (engine === 'sqlite') return { rows, numAffectedRows, insertId: BigInt(insertId ?? 0) }
  const id = BigInt(insertId ?? 0)
  return { rows, numAffectedRows, insertId: id === 0n ? undefined : id, numChangedRows: BigInt(changedRows ?? 0) }
}
