import { randomBytes } from 'node:crypto'
import type { DescribedColumn, Description } from '@rowbind/core'
import { type Memo, remembered } from '../seam/memo.ts'
import type { PostgresConnection } from './connection.ts'
import { isServerError } from './errors.ts'
import { nullsByPlan, type PlanNode, relationsIn } from './plan-nulls.ts'
import type { Field } from './values/field.ts'
import { typeOf } from './values/types.ts'

type Client = PostgresConnection<object>
type Rows = readonly (readonly string[])[]

const NUMERIC = 1700
/** Without these, and with only tables, a column is NULL only if its table allows it. */
const ADDS_NULLS = /\b(?:LEFT|RIGHT|FULL|ROLLUP|CUBE|GROUPING)\b/i
/** Only the planner looks for the index of an upsert. With a parameter, which index fits depends on its value. */
const INFERS_INDEX = /\bON\s+CONFLICT\s*\([^$]*?\bDO\b/i
const NO_SUCH_INDEX = '42P10'

/** The plan for any values. Planning may call functions, so it happens where nothing can be written. */
async function planOf(
  client: Client,
  sql: string,
  parameters: number,
  inTransaction: boolean,
): Promise<PlanNode | undefined> {
  const name = `rowbind_${randomBytes(8).toString('hex')}`
  const start = `${inTransaction ? 'SAVEPOINT rowbind_plan' : 'BEGIN'}; SET LOCAL transaction_read_only = on`
  const undo = inTransaction ? 'ROLLBACK TO rowbind_plan; RELEASE rowbind_plan' : 'ROLLBACK'
  const values = parameters === 0 ? '' : `(${Array(parameters).fill('NULL')})`
  const explain = `EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) EXECUTE ${name}${values}`
  try {
    // The server has just parsed `sql` as one whole statement.
    const text = `${start}; SET LOCAL plan_cache_mode = force_generic_plan; PREPARE ${name} AS ${sql}\n; ${explain}; DEALLOCATE ${name}; ${undo}`
    const [json] = (await client.ask(text)).flat()
    return JSON.parse(json as string)[0]?.Plan
  } catch (error) {
    if (!isServerError(error)) throw error
    // The role may lack a right that parsing does not need. The catalog alone then says what can be NULL.
    await client.ask(undo)
    const left = await client.ask(`SELECT 1 FROM pg_catalog.pg_prepared_statements WHERE name = '${name}'`)
    if (left.length > 0) await client.ask(`DEALLOCATE ${name}`)
    if ((error as { code?: string }).code === NO_SUCH_INDEX && INFERS_INDEX.test(sql)) throw error
    return undefined
  }
}

async function catalog(client: Client, condition: string): Promise<Rows> {
  return await client.ask(
    `SELECT attrelid || '.' || attnum, relname, attname, attnotnull, relkind IN ('r', 'p'),
       attnum = ANY ((SELECT conkey FROM pg_catalog.pg_constraint WHERE conrelid = attrelid AND contype = 'p')::int2[]), atttypmod
     FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_class c ON c.oid = attrelid WHERE attnum > 0 AND ${condition}`,
  )
}

function declaredColumn({ name, dataTypeID, dataTypeModifier }: Field, row: Rows[number] | undefined): DescribedColumn {
  const [, table = '', column = '', notNull, isTable, key, declared = -1] = row ?? []
  // Not every driver passes the modifier on.
  const modifier = dataTypeModifier ?? Number(declared)
  const size = dataTypeID === NUMERIC && modifier >= 4 ? modifier - 4 : undefined
  return {
    name,
    type: typeOf(dataTypeID),
    ...(size !== undefined && { precision: size >> 16, scale: (size << 21) >> 21 }),
    nullable: isTable === 't' ? notNull === 'f' : undefined,
    outerJoin: false,
    source: row && { table, column, primaryKey: key === 't' },
  }
}

async function describeOn(
  client: Client,
  sql: string,
  inTransaction: boolean,
  memo: Memo,
): Promise<Description | undefined> {
  const columnsWhere = (condition: string): Promise<Rows> =>
    remembered(memo, condition, () => catalog(client, condition))
  const described = await client.driver.describe?.(client.link, sql)
  if (described === undefined) return undefined
  const { columns: fields, parameters } = described
  const tables = fields.map(({ tableID = 0 }) => tableID >>> 0).filter((id) => id !== 0)
  const rows = tables.length === 0 ? [] : await columnsWhere(`attrelid IN (${[...new Set(tables)]})`)
  const byId = new Map(rows.map((row) => [row[0], row]))
  const columns = fields.map((field) =>
    declaredColumn(field, byId.get(`${(field.tableID ?? 0) >>> 0}.${field.columnID}`)),
  )
  const computes = columns.some(({ nullable }) => nullable === undefined)
  const plan =
    computes || INFERS_INDEX.test(sql) || (columns.length > 0 && ADDS_NULLS.test(sql))
      ? await planOf(client, sql, parameters, inTransaction)
      : undefined
  if (plan === undefined) return { columns, parameters }
  const names = computes ? relationsIn(plan).map((name) => `E'${name.replace(/['\\]/g, '\\$&')}'`) : []
  const read =
    names.length === 0 ? [] : await columnsWhere(`c.oid = ANY (ARRAY(SELECT to_regclass(unnest(ARRAY[${names}]))))`)
  const nullable = new Map(read.map(([, table, column, notNull]) => [`${table}.${column}`, notNull === 'f']))
  return { columns: nullsByPlan(plan, columns, nullable), parameters }
}

/** Has the server describe a statement, if the driver has a way to ask. */
export async function describe(client: Client, sql: string, memo: Memo): Promise<Description | undefined> {
  if (client.state() === 'idle') return describeOn(client, sql, false, memo)
  // A statement that does not parse would abort the caller's transaction.
  await client.ask('SAVEPOINT rowbind_describe')
  return describeOn(client, sql, true, memo).finally(() =>
    client.ask('ROLLBACK TO rowbind_describe; RELEASE rowbind_describe'),
  )
}
