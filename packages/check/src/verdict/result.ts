import { type DescribedColumn, type Destination, ScanError } from '@rowbind/core'
import { planOf, type Settings, targetOf } from '@rowbind/core/internal'
import { planNodes } from '@rowbind/mapper/internal'
import type { Sent } from './binding.ts'
import { enumColumns, fieldFindings } from './fields.ts'
import { markOf, type Token, tokenOfColumn } from './tokens.ts'
import type { Problem } from './verdict.ts'
import type { Surroundings } from './writes.ts'

/** How a call reads its rows. */
export interface Reads {
  readonly destination: Destination
  /** `'one'` fails with no row. `'stream'` cannot fold. */
  readonly as: 'one' | 'list' | 'stream'
  /** Whether the handle may be one that `unsafe()` gave, though it is not known to be. */
  readonly mayBeUnsafe?: boolean
}

function codeOf({ column, field, message }: ScanError): string {
  if (/has no field/.test(message)) return 'spare-column'
  if (/has no column/.test(message)) return 'missing-column'
  if (column === undefined && field === undefined) return 'column-count'
  return column === undefined ? 'shape' : 'ambiguous-column'
}

/** The error that the mapper raises for these columns, by the very call that it makes at run time. */
function refusal(
  reads: Reads,
  columns: readonly DescribedColumn[],
  sql: string,
  settings: Settings,
): ScanError | undefined {
  try {
    planOf(targetOf(reads.destination), columns, sql, settings)
    return undefined
  } catch (error) {
    if (error instanceof ScanError) return error
    throw error
  }
}

/** Whether a statement compares a column with text, and so may keep some of its values out. */
function isNarrowed(column: string, tokens: readonly Token[]): boolean {
  const where = tokens.findIndex(({ keyword }) => keyword === 'WHERE')
  const comparesAt = (index: number): boolean =>
    tokens.slice(index + 2, index + 5).some(({ kind }) => kind === 'string')
  return (
    where >= 0 && tokens.some(({ name }, index) => index > where && name === column.toLowerCase() && comparesAt(index))
  )
}

/** What is wrong with reading these columns into a destination. */
export async function resultProblems(
  reads: Reads,
  columns: readonly DescribedColumn[],
  { sql, holes }: Sent,
  tokens: readonly Token[],
  { engine, settings, numericTimes }: Surroundings,
): Promise<Problem[]> {
  if (columns.length === 0) {
    const message = 'The statement gives no rows. Add RETURNING, or use exec().'
    return [{ severity: reads.as === 'one' ? 'error' : 'warning', code: 'no-rows', message }]
  }
  const markColumn = (name: string | undefined): Problem['mark'] =>
    name === undefined ? undefined : markOf(tokenOfColumn(name, tokens), sql)
  const error = refusal(reads, columns, sql, settings)
  if (error !== undefined) {
    const problem = { code: codeOf(error), message: error.message, mark: markColumn(error.column) }
    if (!reads.mayBeUnsafe || refusal(reads, columns, sql, { ...settings, unsafe: true }) !== undefined)
      return [{ severity: 'error', ...problem }]
    return [{ severity: 'warning', ...problem, message: `${error.message} (It passes only if the handle is unsafe.)` }]
  }

  const nodes = planNodes(reads.destination, columns, settings)
  const labels = new Map<DescribedColumn, readonly string[] | undefined>()
  for (const column of enumColumns(nodes).map((index) => columns[index] as DescribedColumn)) {
    const { source } = column
    const table = source && !isNarrowed(source.column, tokens) ? await engine.catalog.table([source.table]) : undefined
    labels.set(column, table?.columns.find(({ name }) => name === source?.column)?.labels)
  }
  const problems: Problem[] = fieldFindings(nodes, {
    labels,
    columns,
    typesMayChange: holes.length > 0,
    numericTimes: numericTimes && settings.dialect.untypedTimes === true,
  }).map(({ column, ...finding }) => ({ ...finding, mark: markColumn(column) }))

  if (!planOf(targetOf(reads.destination), columns, sql, settings).folds) return problems
  const limit = tokens.find(({ keyword, depth }) => depth === 0 && (keyword === 'LIMIT' || keyword === 'FETCH'))
  if (limit !== undefined) {
    const message = `${limit.keyword} counts the joined rows, so it can cut a t.many short. Limit the parents in a subquery, and join to that.`
    problems.push({ severity: 'warning', code: 'limit-on-many', message, mark: markOf(limit, sql) })
  }
  if (reads.as === 'stream') {
    const message =
      'A stream folds t.many only with { grouped: true }. Order the query by the key of the root, and pass that.'
    problems.push({ severity: 'error', code: 'shape', message })
  }
  return problems
}
