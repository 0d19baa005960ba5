// Holds the fields that a call writes against the columns of its table.
import { type AnyShape, BindError, type ColumnType, QueryError } from '@rowbind/core'
import {
  chooseFields,
  columnFinder,
  type Settings,
  type ShapeColumn,
  shapeColumns,
  type UpdateFields,
} from '@rowbind/core/internal'
import { isUuid, typeMismatch } from '@rowbind/mapper/internal'
import type { Write } from '../partial/values.ts'
import type { Table, TableColumn } from './catalog.ts'
import type { Engine } from './engine.ts'
import { enumFinding } from './fields.ts'
import { type Target, targetsIn } from './targets.ts'
import { markOf, tokensOf } from './tokens.ts'
import type { Problem } from './verdict.ts'

/** A call of `bulkInsert` or `bulkUpdate`. */
export interface Bulk extends Write {
  readonly table: readonly string[]
  /** The keys and the fields to update. Left out for a plain insert, and where the keys are not known. */
  readonly chosen?: UpdateFields | undefined
}

export interface Surroundings {
  readonly engine: Engine
  readonly settings: Settings
  readonly numericTimes: boolean
}

interface TypedTable extends Table {
  readonly name: string
  columnNamed(name: string): TableColumn | undefined
  typeOf(column: TableColumn): { type?: ColumnType | undefined; typeIsAdvisory?: boolean | undefined } | undefined
}

const problem = (isSure: boolean, code: string, message: string): Problem => ({
  severity: isSure ? 'error' : 'warning',
  code,
  message,
})

async function tableAt(parts: readonly string[], engine: Engine): Promise<TypedTable | undefined> {
  const table = await engine.catalog.table(parts)
  if (table === undefined) return undefined
  const answer = await engine.describe(`SELECT * FROM ${parts.map((part) => engine.quoted(part)).join('.')}`)
  const described = answer instanceof QueryError ? undefined : answer?.columns
  const folded = (name: string): string => (engine.name === 'postgres' ? name : name.toLowerCase())
  return {
    ...table,
    name: parts.join('.'),
    columnNamed: (name) => table.columns.find((each) => folded(each.name) === folded(name)),
    typeOf: (column) => described?.find(({ name }) => name === column.name),
  }
}

function typeProblem(
  { definition, path }: ShapeColumn,
  column: TableColumn,
  table: TypedTable,
  given: Surroundings,
): Problem | undefined {
  const { type, typeIsAdvisory } = table.typeOf(column) ?? {}
  const { kind } = definition
  if (column.labels !== undefined && kind === 'enum')
    return enumFinding(definition.values, column.labels, `the field "${path}"`, `the column "${column.name}"`)
  if (type === undefined || (kind === 'timestamp' && given.numericTimes)) return undefined
  const message = `The column "${column.name}" is ${type.name}, and the field "${path}" writes it with t.${isUuid(definition) ? 'uuid' : kind}(). Change the shape, or the column.`
  const isText = (kind === 'string' && !isUuid(definition)) || kind === 'enum'
  // Text is the usual form of a BIGINT, and may spell a value of any type.
  const needsNumber = /^(?:integer|float|boolean)$/.test(type.family) && !/^BIGINT/i.test(type.name)
  if (
    kind === 'enum' &&
    needsNumber &&
    type.family !== 'boolean' &&
    definition.values.every((value) => Number.isNaN(Number(value)))
  )
    return problem(!typeIsAdvisory, 'type', message)
  if (isText && needsNumber) return problem(false, 'type', message)
  if (kind === 'boolean' && given.engine.name === 'postgres' && /^(?:integer|float|decimal)$/.test(type.family))
    return problem(false, 'type', message)
  if (typeMismatch(definition, type) === undefined) return undefined
  const mayBeCoerced =
    isText || typeIsAdvisory || definition.nullable || /^(?:text|bytes|json|boolean)$/.test(type.family)
  return problem(!mayBeCoerced, 'type', message)
}

function fieldProblems(
  field: ShapeColumn,
  column: TableColumn,
  table: TypedTable,
  given: Surroundings,
  write?: Write,
): Problem[] {
  const { path, definition } = field
  const value = field.parent === undefined ? write?.literals?.get(field.key) : undefined
  const problems = [typeProblem(field, column, table, given) ?? []].flat()
  if (column.refusesNull && definition.nullable && (value ?? null) === null && !table.hasTriggers) {
    const message = `The field "${path}" ${value === null ? 'is' : 'may be'} null, but the column "${column.name}" is NOT NULL. Take .nullable() off the field, or let the column hold NULL.`
    problems.push(problem(value === null && write?.verb === 'insert', 'null-write', message))
  }
  if (
    write?.verb === 'insert' &&
    column.isRequired &&
    field.mayLack &&
    definition.fallback === undefined &&
    !write.keys?.includes(field.key) &&
    !table.hasTriggers
  )
    problems.push(
      problem(
        false,
        'required-column',
        `The field "${path}" is optional, but the column "${column.name}" is NOT NULL and has no default. Require the field, or give the column a default.`,
      ),
    )
  return problems
}

function unfilled(table: TypedTable, names: readonly string[], isSure: boolean): Problem[] {
  const filled = new Set(names.map((name) => table.columnNamed(name)))
  const trigger = table.hasTriggers ? ' (It passes only if a trigger fills it.)' : ''
  return table.columns
    .filter((column) => column.isRequired && !filled.has(column))
    .map(({ name }) =>
      problem(
        isSure && !table.hasTriggers,
        'required-column',
        `Nothing fills the column "${name}" of ${table.name}, which is NOT NULL and has no default. Write it, or give it a default.${trigger}`,
      ),
    )
}

const generated = ({ name }: TableColumn, isSure: boolean): Problem =>
  problem(
    isSure,
    'generated-column',
    `The column "${name}" is generated, and takes no value. Leave its field out, or make it .optional().`,
  )

const rootKey = ({ path }: ShapeColumn): string => path.split('.')[0] as string

function fieldsWritten({ shape, keys }: Write, settings: Settings): ShapeColumn[] {
  return shapeColumns(shape, settings).filter((field) => keys === undefined || keys.includes(rootKey(field)))
}

export async function bulkProblems(bulk: Bulk, given: Surroundings): Promise<Problem[] | undefined> {
  const { engine, settings } = given
  const table = await tableAt(bulk.table, engine)
  if (table === undefined) return undefined
  const all = shapeColumns(bulk.shape, settings)
  const [keys, updated] =
    bulk.chosen === undefined ? [] : chooseFields(all, bulk.chosen, bulk.verb === 'insert' ? 'onConflict.' : '')
  if (keys?.length === 0) throw new BindError('The write has no keys. Name them, or put .key() on a field.')
  const fields =
    bulk.verb === 'insert' ? all : all.filter((field) => keys?.includes(field) || (updated?.includes(field) ?? true))
  const absent = fields.find(({ column }) => table.columnNamed(column) === undefined)
  if (absent !== undefined) {
    const nearest = await engine.nearestColumn(
      absent.column,
      tokensOf(`FROM ${bulk.table.map((part) => engine.quoted(part)).join('.')}`, engine.dialect),
    )
    const fix = nearest === undefined ? 'Correct the name, or add the column.' : `Did you mean "${nearest}"?`
    const message = `The table ${table.name} has no column "${absent.column}", which the field "${absent.path}" writes. ${fix}`
    return [{ ...problem(true, 'unknown-column', message), absent: { kind: 'column', name: absent.column } }]
  }
  const problems = fields.flatMap((field) => {
    const column = table.columnNamed(field.column) as TableColumn
    if (bulk.verb === 'update' && keys?.includes(field)) return typeProblem(field, column, table, given) ?? []
    if (column.isGenerated) return field.mayLack ? [] : generated(column, bulk.verb === 'insert' || keys !== undefined)
    return fieldProblems(field, column, table, given, bulk)
  })
  if (bulk.verb === 'update') return problems
  const spelled = (names: readonly string[]): string =>
    names
      .map((name) => table.columnNamed(name)?.name)
      .sort()
      .join(', ')
  const wanted = keys && spelled(keys.map(({ column }) => column))
  if (wanted !== undefined && !table.keys.some((key) => spelled(key) === wanted))
    problems.push(
      problem(
        true,
        'conflict-key',
        `The table ${table.name} has no primary key or unique index on exactly ${wanted}, so no row could conflict by them. Add one, or name other keys.`,
      ),
    )
  return [
    ...problems,
    ...unfilled(
      table,
      fields.map(({ column }) => column),
      true,
    ),
  ]
}

function targetProblems(target: Target, table: TypedTable, sql: string): Problem[] {
  const { verb, filled, assignments, isCertain } = target
  const problems = assignments.flatMap(({ column: name, value }): Problem | [] => {
    const column = table.columnNamed(name)
    if (
      column?.isGenerated &&
      verb === 'insert' &&
      value.keyword !== 'DEFAULT' &&
      value.keyword !== 'NULL' &&
      isCertain
    )
      return generated(column, true)
    if (value.keyword !== 'NULL' || !column?.refusesNull || table.hasTriggers) return []
    const message = `The column "${column.name}" is NOT NULL, and is given NULL. Give it a value, or let it hold NULL.`
    return { ...problem(isCertain, 'null-write', message), mark: markOf(value, sql) }
  })
  return filled === undefined ? problems : [...problems, ...unfilled(table, filled, isCertain)]
}

/** What is wrong with the writes of a statement that the engine has accepted. `shape` is the option of that name. */
export async function statementProblems(
  { sql, written, writes }: { sql: string; written: string; writes: readonly Write[] },
  shape: AnyShape | undefined,
  given: Surroundings,
): Promise<Problem[]> {
  const { engine, settings } = given
  const problems: Problem[] = []
  const named = shape === undefined ? [] : targetsIn(tokensOf(written, engine.dialect), engine.name)
  for (const [index, target] of targetsIn(tokensOf(sql, engine.dialect), engine.name).entries()) {
    const table = await tableAt(target.table, engine)
    if (table === undefined) continue
    problems.push(...targetProblems(target, table, sql))
    const hold = (field: ShapeColumn | undefined, name: string, write?: Write): void => {
      const column = table.columnNamed(name)
      if (field !== undefined && column !== undefined)
        problems.push(...fieldProblems(field, column, table, given, write))
    }
    for (const write of writes) {
      const fields = fieldsWritten(write, settings).filter(({ column }) =>
        target.assignments.some((each) => each.column.toLowerCase() === column.toLowerCase()),
      )
      for (const field of fields) hold(field, field.column, write)
    }
    const find = shape && columnFinder(shapeColumns(shape, settings), settings.naming)
    for (const { column, value } of named[index]?.assignments ?? [])
      if (value.kind === 'named') hold(find?.(value.text.slice(1)), column)
  }
  return problems.filter(({ message }, at) => problems.findIndex((other) => other.message === message) === at)
}
