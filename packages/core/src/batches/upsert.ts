import type { Dialect, UpsertClause } from '../adapter/dialect.ts'
import { quoteName } from '../binding/quoting.ts'
import type { ShapeColumn } from '../binding/shape-columns.ts'
import { BindError, QueryError } from '../errors.ts'

/** What `bulkInsert` does about a row that exists. `Field` is the name of a field of its shape. */
export interface OnConflict<Field extends string = string> {
  /** The fields by which an item meets a row. They need a unique index. Default: the `.key()` fields. */
  readonly keys?: readonly Field[] | undefined
  /** The fields that the row then takes from the item. `[]` leaves it alone. Default: all but the keys. */
  readonly update?: readonly Field[] | undefined
}

const rootOf = (field: ShapeColumn): ShapeColumn => (field.parent === undefined ? field : rootOf(field.parent))
const isKey = (field: ShapeColumn): boolean => rootOf(field).definition.key

/** The path of a nested struct stands for all of its fields. */
function fieldsNamed(paths: readonly string[], fields: readonly ShapeColumn[], option: string): ShapeColumn[] {
  const found = paths.flatMap((path) => {
    const named = fields.filter((field) => `${field.path}.`.startsWith(`${path}.`))
    if (named.length > 0) return named
    const known = fields.map((field) => field.path).join(', ')
    throw new BindError(`onConflict.${option} has "${path}", which is no field of the shape. Use: ${known}.`)
  })
  return [...new Set(found)]
}

/** Writes what follows the rows of an upsert. `query` asks the engine, for a dialect that must know the table. */
export async function upsertClause(
  table: string,
  fields: readonly ShapeColumn[],
  onConflict: OnConflict,
  dialect: Dialect,
  query: (sql: string) => Promise<(string | null)[][]>,
): Promise<UpsertClause> {
  const { upsert } = dialect
  if (upsert === undefined) throw new BindError('This adapter has no onConflict. Write the upsert for namedExec().')
  const keyFields = onConflict.keys === undefined ? fields.filter(isKey) : fieldsNamed(onConflict.keys, fields, 'keys')
  if (keyFields.length === 0) throw new BindError('onConflict has no keys. Name them, or put .key() on a field.')
  // An optional key is one that the table generates, and a row that exists must keep its own.
  const others = fields.filter((field) => !keyFields.includes(field) && !(isKey(field) && field.mayLack))
  const updated = onConflict.update === undefined ? others : fieldsNamed(onConflict.update, fields, 'update')
  const quoted = ({ column }: ShapeColumn): string => quoteName(column, dialect)
  const [keys, update] = [keyFields.map(quoted), updated.map(quoted)]
  if (upsert !== 'onConflict') return await upsert({ table, keys, update }, query)
  const changes = update.map((column) => `${column} = excluded.${column}`).join(', ')
  return { clause: `ON CONFLICT (${keys.join(', ')}) DO ${changes === '' ? 'NOTHING' : `UPDATE SET ${changes}`}` }
}

/** Turns the failure by which a clause reports a conflict on another key into the error that it stands for. */
export function explainUpsert(error: unknown, { otherKey }: UpsertClause): unknown {
  if (!(error instanceof QueryError) || !otherKey?.test(error.message)) return error
  const { sql, cause, item, itemRange, committed } = error
  const message = 'An item is a duplicate of another row by a unique index that is not that of the keys of onConflict.'
  const places = Object.entries({ item, itemRange, committed }).filter(([, place]) => place !== undefined)
  return Object.assign(new QueryError(message, { kind: 'unique', sql, cause }), Object.fromEntries(places))
}
