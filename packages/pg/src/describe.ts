import { randomBytes } from 'node:crypto'
import type { DescribedColumn, Description } from '@rowbind/core'
import type { Field } from '@rowbind/engines/postgres'
import { isServerError, nullsByPlan, type PlanNode, relationsIn, typeOf } from '@rowbind/engines/postgres'
import type { Client } from './client.ts'
import { PgConnection } from './connection.ts'

interface Origin extends Field {
  readonly tableID: number
  readonly columnID: number
  readonly dataTypeModifier: number
}

interface Parsed {
  readonly fields: readonly Origin[]
  readonly parameters: number
}

interface Messages extends NodeJS.EventEmitter {
  parse(statement: { text: string }): void
  describe(target: { type: 'S'; name: string }): void
  sync(): void
}

type Rows = readonly (readonly string[])[]

const NUMERIC = 1700
/** Without these, and with only tables, a column is NULL only if its table allows it. */
const ADDS_NULLS = /\b(?:LEFT|RIGHT|FULL|ROLLUP|CUBE|GROUPING)\b/i
const AS_TEXT = { getTypeParser: () => String }

/** The rows of each statement in a text. */
function query(client: Client, text: string): Promise<Rows[]> {
  return new Promise((resolve, reject) =>
    client.query({ text, rowMode: 'array', types: AS_TEXT }, (error, result) =>
      error ? reject(error) : resolve(([result].flat() as { rows: Rows }[]).map(({ rows }) => rows)),
    ),
  )
}

/** Sends Parse and Describe, and no Execute. */
function parse(client: Client, text: string): Promise<Parsed> {
  const messages = client.connection as object as Messages
  const parsed = { fields: [] as readonly Origin[], parameters: 0 }
  const count = ({ parameterCount }: { parameterCount: number }): void => {
    parsed.parameters = parameterCount
  }
  return new Promise<Parsed>((resolve, reject) => {
    const request = {
      text,
      // pg and tracers may wrap this, and expect it to be called.
      callback: (error?: unknown) => (error ? reject(error) : resolve(parsed)),
      submit() {
        messages.on('parameterDescription', count)
        messages.parse({ text })
        messages.describe({ type: 'S', name: '' })
        messages.sync()
      },
      handleRowDescription({ fields }: Parsed) {
        parsed.fields = fields
      },
      handleError: (error: unknown) => request.callback(error),
      handleReadyForQuery: () => request.callback(),
    }
    client.query(request)
  }).finally(() => messages.off('parameterDescription', count))
}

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
    const [json] = (await query(client, text)).flat(2)
    return JSON.parse(json as string)[0]?.Plan
  } catch (error) {
    if (!isServerError(error)) throw error
    // The role may lack a right that parsing does not need. The catalog alone then says what can be NULL.
    await query(client, undo)
    const [left] = await query(client, `SELECT 1 FROM pg_catalog.pg_prepared_statements WHERE name = '${name}'`)
    if (left?.length) await query(client, `DEALLOCATE ${name}`)
    return undefined
  }
}

async function catalog(client: Client, condition: string): Promise<Rows> {
  const [rows = []] = await query(
    client,
    `SELECT attrelid || '.' || attnum, relname, attname, attnotnull, relkind IN ('r', 'p'),
       attnum = ANY ((SELECT conkey FROM pg_catalog.pg_constraint WHERE conrelid = attrelid AND contype = 'p')::int2[])
     FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_class c ON c.oid = attrelid WHERE attnum > 0 AND ${condition}`,
  )
  return rows
}

function declaredColumn(
  { name, dataTypeID, dataTypeModifier }: Origin,
  row: Rows[number] | undefined,
): DescribedColumn {
  const [, table = '', column = '', notNull, isTable, key] = row ?? []
  const size = dataTypeID === NUMERIC && dataTypeModifier >= 4 ? dataTypeModifier - 4 : undefined
  return {
    name,
    type: typeOf(dataTypeID),
    ...(size !== undefined && { precision: size >> 16, scale: (size << 21) >> 21 }),
    nullable: isTable === 't' ? notNull === 'f' : undefined,
    outerJoin: false,
    source: row && { table, column, primaryKey: key === 't' },
  }
}

async function describeOn(client: Client, sql: string, inTransaction: boolean): Promise<Description> {
  const { fields, parameters } = await parse(client, sql)
  const tables = fields.map(({ tableID }) => tableID >>> 0).filter((id) => id !== 0)
  const rows = tables.length === 0 ? [] : await catalog(client, `attrelid IN (${[...new Set(tables)]})`)
  const byId = new Map(rows.map((row) => [row[0], row]))
  const columns = fields.map((field) => declaredColumn(field, byId.get(`${field.tableID >>> 0}.${field.columnID}`)))
  const computes = columns.some(({ nullable }) => nullable === undefined)
  const plan =
    computes || (columns.length > 0 && ADDS_NULLS.test(sql))
      ? await planOf(client, sql, parameters, inTransaction)
      : undefined
  if (plan === undefined) return { columns, parameters }
  const names = computes ? relationsIn(plan).map((name) => `E'${name.replace(/['\\]/g, '\\$&')}'`) : []
  const read =
    names.length === 0 ? [] : await catalog(client, `c.oid = ANY (ARRAY(SELECT to_regclass(unnest(ARRAY[${names}]))))`)
  const nullable = new Map(read.map(([, table, column, notNull]) => [`${table}.${column}`, notNull === 'f']))
  return { columns: nullsByPlan(plan, columns, nullable), parameters }
}

/** Has the server describe a statement. pg-native and pipeline mode have no way to ask. */
export async function describe(raw: unknown, sql: string): Promise<Description | undefined> {
  const client = raw as Client
  const connection = PgConnection.of(client, undefined)
  if (!connection.isFast) return undefined
  if (connection.state() === 'idle') return describeOn(client, sql, false)
  // A statement that does not parse would abort the caller's transaction.
  await query(client, 'SAVEPOINT rowbind_describe')
  return describeOn(client, sql, true).finally(() =>
    query(client, 'ROLLBACK TO rowbind_describe; RELEASE rowbind_describe'),
  )
}
