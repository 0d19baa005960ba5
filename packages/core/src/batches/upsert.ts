import type { UpsertClause } from '../adapter/dialect.ts'
import type { EngineClause, EngineDialect, TextQuery } from '../adapter/engine-dialect.ts'
import type { Fragment } from '../binding/fragment.ts'
import { quoteName } from '../binding/quoting.ts'
import type { ShapeColumn } from '../binding/shape-columns.ts'
import { BindError, QueryError } from '../errors.ts'

/** How an item changes a row. `Field` is the name of a field of its shape. */
export interface UpdateFields<Field extends string = string> {
  /** The fields by which an item meets a row. In an upsert they need a unique index. Default: the `.key()` fields. */
  readonly keys?: readonly Field[] | undefined
  /** The fields that the row then takes from the item. In an upsert, `[]` leaves it alone. Default: all but the keys. */
  readonly update?: readonly Field[] | undefined
}

/** What `bulkInsert` does about a row that exists. */
export interface OnConflict<Field extends string = string> extends UpdateFields<Field> {
  /** What follows `ON CONFLICT`, for a partial or an expression index. It takes no values. MySQL has none. */
  readonly target?: Fragment | undefined
}

/** What follows the rows of an upsert. */
export interface Upsert extends EngineClause {
  /** The positions of the fields that a row keeps if its item lacks them, as the engine generates their values. */
  readonly generated: readonly number[]
  /** The clause for items that have the fields at these positions. */
  forColumns(positions: readonly number[]): EngineClause
}

function onConflictClause(target: string, update: readonly string[]): EngineClause {
  const changes = update.map((column) => `${column} = excluded.${column}`).join(', ')
  return {
    clause: `ON CONFLICT ${target} DO ${changes === '' ? 'NOTHING' : `UPDATE SET ${changes}`}`,
    only: (some) => onConflictClause(target, some),
  }
}

const rootOf = (field: ShapeColumn): ShapeColumn => (field.parent === undefined ? field : rootOf(field.parent))
const isKey = (field: ShapeColumn): boolean => rootOf(field).definition.key

/** The path of a nested struct stands for all of its fields. */
function fieldsNamed(paths: readonly string[], fields: readonly ShapeColumn[], option: string): ShapeColumn[] {
  const found = paths.flatMap((path) => {
    const named = fields.filter((field) => `${field.path}.`.startsWith(`${path}.`))
    if (named.length > 0) return named
    const known = fields.map((field) => field.path).join(', ')
    throw new BindError(`${option} has "${path}", which is no field of the shape. Use: ${known}.`)
  })
  return [...new Set(found)]
}

/** The keys, and the fields to update. `prefix` is what stands before the names of the options in a message. */
export function chooseFields(
  fields: readonly ShapeColumn[],
  { keys, update }: UpdateFields,
  prefix: string,
): [keys: ShapeColumn[], updated: ShapeColumn[]] {
  const keyFields = keys === undefined ? fields.filter(isKey) : fieldsNamed(keys, fields, `${prefix}keys`)
  // An optional key is one that the table generates, and a row that exists must keep its own.
  const others = fields.filter((field) => !keyFields.includes(field) && !(isKey(field) && field.mayLack))
  return [keyFields, update === undefined ? others : fieldsNamed(update, fields, `${prefix}update`)]
}

/** Writes what follows the rows of an upsert. `query` asks the engine, for a dialect that must know the table. */
export async function upsertClause(
  table: string,
  fields: readonly ShapeColumn[],
  onConflict: UpdateFields,
  target: string | undefined,
  dialect: EngineDialect,
  query: TextQuery,
): Promise<Upsert> {
  const { upsert } = dialect
  if (upsert === undefined) throw new BindError('This adapter has no onConflict. Write the upsert for namedExec().')
  if (target !== undefined && upsert !== 'onConflict')
    throw new BindError('This engine has no onConflict.target. Index a generated column, or name keys.')
  const [keyFields, updated] = chooseFields(fields, onConflict, 'onConflict.')
  if (keyFields.length === 0 && target === undefined)
    throw new BindError('onConflict has no keys. Name them, or put .key() on a field.')
  const quoted = ({ column }: ShapeColumn): string => quoteName(column, dialect)
  const keys = keyFields.map(quoted)
  const write = async (update: readonly string[]): Promise<EngineClause> =>
    upsert === 'onConflict'
      ? onConflictClause(target ?? `(${keys.join(', ')})`, update)
      : await upsert({ table, keys, update }, query)
  const whole = await write(updated.map(quoted))
  const optional = updated.filter((field) => field.mayLack)
  const isGenerated = optional.length === 0 ? undefined : await dialect.generatedColumns?.(table, query)
  const generated = optional.filter(({ column }) => isGenerated?.(column))
  const none = generated.length > 0 && generated.length === updated.length ? await write([]) : whole
  return {
    ...whole,
    generated: generated.map((field) => fields.indexOf(field)),
    forColumns(positions) {
      const update = updated.filter((field) => !generated.includes(field) || positions.includes(fields.indexOf(field)))
      return update.length === 0 ? none : (whole.only?.(update.map(quoted)) ?? whole)
    },
  }
}

/** Turns the failure by which a clause reports a conflict on another key into the error that it stands for. */
export function explainUpsert(error: unknown, { otherKey }: UpsertClause): unknown {
  if (!(error instanceof QueryError) || !otherKey?.test(error.message)) return error
  const { sql, cause, item, itemRange, committed } = error
  const message = 'An item is a duplicate of another row by a unique index that is not that of the keys of onConflict.'
  const places = Object.entries({ item, itemRange, committed }).filter(([, place]) => place !== undefined)
  return Object.assign(new QueryError(message, { kind: 'unique', sql, cause }), Object.fromEntries(places))
}
