// Holds what the engine foresees of each column against the field that the mapper's plan gives it to.
import type { DescribedColumn } from '@rowbind/core'
import type { Definition, Node, ValueNode } from '@rowbind/mapper/internal'
import type { Finding } from './verdict.ts'

/** A finding about one column. */
export interface ColumnFinding extends Finding {
  readonly column: string
}

export interface Circumstances {
  readonly columns: readonly DescribedColumn[]
  /** The values of each column that is an enum and is read as one. */
  readonly labels: ReadonlyMap<DescribedColumn, readonly string[] | undefined>
  /** Whether a fragment that is not known may give a computed column another type. */
  readonly typesMayChange: boolean
  /** Whether times may be stored as numbers. */
  readonly numericTimes: boolean
}

/** The digits that a JavaScript number is sure to keep. */
const EXACT_DIGITS = 15

const takesNull = ({ nullable, fallback, kind }: Definition): boolean =>
  nullable || fallback !== undefined || kind === 'unknown' || kind === 'custom'
const fieldOf = ({ path }: ValueNode): string => (path === '' ? 'the shape' : `the field "${path}"`)

/** Why only some of the values that a table's column can hold would fit. */
function partialFit({ kind }: Definition, { type, scale, typeIsAdvisory }: DescribedColumn): string | undefined {
  const family = type?.family
  const whole = kind === 'int' || kind === 'bigint'
  if (whole && (family === 'float' || (family === 'decimal' && scale !== 0))) return 'a fraction would fail'
  if (kind === 'date' && family === 'timestamp') return 'a time of day would fail'
  if (family !== 'text') return undefined
  // SQLite has nothing but text for exact decimals and for times.
  const usual = typeIsAdvisory === undefined ? [] : ['decimal', 'timestamp', 'date']
  const parsed = ['int', 'bigint', 'number', 'boolean', 'decimal', 'timestamp', 'date']
  return parsed.includes(kind) && !usual.includes(kind) ? 'any other text would fail' : undefined
}

/** Holds the values that one side gives against those that the other takes. */
export function enumFinding(
  given: readonly string[],
  taken: readonly string[],
  giver: string,
  taker: string,
): Finding | undefined {
  const refused = given.filter((value) => !taken.includes(value))
  if (refused.length === 0) return undefined
  const list = refused.map((value) => `'${value}'`).join(', ')
  const message = `The enum of ${giver} has ${list}, which that of ${taker} lacks. Give both the same values.`
  return { severity: refused.length === given.length ? 'error' : 'warning', code: 'enum', message }
}

/** The columns that a `t.enum` reads. */
export function enumColumns(node: Node): number[] {
  if (node.kind === 'value') return node.definition.kind === 'enum' ? [node.column] : []
  return node.kind === 'list'
    ? enumColumns(node.element)
    : node.kind === 'group'
      ? node.children.flatMap(enumColumns)
      : []
}

function typeFinding(node: ValueNode, column: DescribedColumn, given: Circumstances): Finding | undefined {
  const { definition, mismatch } = node
  const { name, type, source, precision = Infinity } = column
  const reads = `The column "${name}" is ${type?.name}, and ${fieldOf(node)} reads it with t.${definition.kind}()`
  if (mismatch !== undefined) {
    if (given.numericTimes && definition.kind === 'timestamp') return undefined
    // A computed column may be NULL in every row, and then its type does not matter.
    const inDoubt = column.typeIsAdvisory || (source === undefined && (given.typesMayChange || takesNull(definition)))
    const message = `The column "${name}" does not fit ${fieldOf(node)}: ${mismatch}.`
    return { severity: inDoubt ? 'warning' : 'error', code: 'type', message }
  }
  if (source === undefined) return undefined
  const labels = given.labels.get(column)
  if (labels !== undefined && definition.kind === 'enum')
    return enumFinding(labels, definition.values, `the column "${name}"`, fieldOf(node))
  if (
    definition.kind === 'number' &&
    type?.family === 'decimal' &&
    precision > EXACT_DIGITS &&
    !column.typeIsAdvisory
  ) {
    const message = `${reads}, which keeps only ${EXACT_DIGITS} digits for sure. Use t.decimal().`
    return { severity: 'warning', code: 'wide-decimal', message }
  }
  const risk = partialFit(definition, column)
  return risk === undefined
    ? undefined
    : { severity: 'warning', code: 'type', message: `${reads}, so ${risk}. Change the shape, or cast the column.` }
}

/**
 * `absent` is the nearest object that is left out when all its columns are NULL. The join that finds that object may
 * miss, but no other.
 */
function nullFinding(node: ValueNode, absent: Node | undefined, given: Circumstances): Finding | undefined {
  const column = given.columns[node.column] as DescribedColumn
  if (takesNull(node.definition)) return undefined
  const others = absent?.kind === 'group' ? absent.columns.filter((index) => index !== node.column) : []
  if (absent !== undefined && others.length === 0) return undefined
  const takesNone = `but ${fieldOf(node)} takes no NULL`
  if (column.nullable) {
    const message = `The column "${column.name}" can be NULL, ${takesNone}. Add .nullable() or .default(value), or use COALESCE.`
    return { severity: 'warning', code: 'nullable', message }
  }
  if (!column.outerJoin) return undefined
  if (absent?.kind === 'group') {
    const anchor = given.columns[absent.identity[0] ?? node.column] as DescribedColumn
    const tables = [anchor.source?.table, column.source?.table]
    const missesWithIt = tables.includes(undefined) || tables[0] === tables[1]
    if (missesWithIt && (anchor.outerJoin || anchor.nullable !== false)) return undefined
  }
  const message = `The column "${column.name}" is NULL where an outer join finds no match, ${takesNone}. Add .nullable() to the field or to its struct, or make the join an inner one.`
  return { severity: 'warning', code: 'outer-join', message }
}

export function fieldFindings(node: Node, given: Circumstances, absent?: Node): ColumnFinding[] {
  switch (node.kind) {
    case 'constant':
      return []
    case 'list':
      return fieldFindings(node.element, given, node.element)
    case 'group':
      return node.children.flatMap((child) => fieldFindings(child, given, node.whenNull === undefined ? absent : node))
    case 'value':
      return [typeFinding(node, given.columns[node.column] as DescribedColumn, given), nullFinding(node, absent, given)]
        .filter((finding) => finding !== undefined)
        .map((finding) => ({ ...finding, column: node.columnName }))
  }
}
