import { type DB, type Fragment, RowbindError, sql, t } from '@rowbind/core'
import { repeatedName } from '@rowbind/mapper/internal'
import { describe } from '../index.ts'
import { Catalog } from '../verdict/catalog.ts'
import { type EngineName, engineOf } from '../verdict/drivers.ts'
import { targetsOf } from './config.ts'
import { openDatabase } from './database.ts'
import { Failure } from './failure.ts'
import type { Options, Target } from './options.ts'
import { constantFor, type ShapedColumn, structSource } from './shape-source.ts'

const TABLES: Readonly<Record<string, string>> = {
  postgres: `SELECT relname FROM pg_catalog.pg_class WHERE relkind IN ('r', 'p', 'v', 'm') AND NOT relispartition
    AND relnamespace = pg_catalog.to_regnamespace(pg_catalog.quote_ident(current_schema())) ORDER BY 1`,
  mysql: 'SELECT table_name FROM information_schema.tables WHERE table_schema = DATABASE() ORDER BY 1',
  sqlite: `SELECT name FROM sqlite_schema WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' ORDER BY 1`,
}

async function columnsOf(
  db: DB,
  query: string | Fragment,
  subject: string,
  schema: string[] = [],
): Promise<ShapedColumn[]> {
  const { columns = [] } = await describe(db, query).catch((error: unknown) => {
    throw error instanceof RowbindError ? new Failure(`Cannot describe ${subject}: ${error.message}`) : error
  })
  if (columns.length === 0) throw new Failure(`The engine gives no columns for ${subject}.`)
  const repeated = repeatedName(columns.map(({ name }) => name))
  if (repeated !== undefined)
    throw new Failure(`More than one column is called "${repeated}". Give each its own alias.`)
  const catalog = new Catalog(db, engineOf(db.driverName))
  const withLabels = async (column: ShapedColumn): Promise<ShapedColumn> => {
    const table = column.source && (await catalog.table(schema.concat(column.source.table)))
    return { ...column, labels: table?.columns.find(({ name }) => name === column.source?.column)?.labels }
  }
  return Promise.all(columns.map(withLabels))
}

/** Prints the source of a shape for each table, or for a query. */
export async function runShapes(options: Options): Promise<number> {
  const { query } = options
  const [target, ...others] = targetsOf(options, process.env)
  if (others.length > 0)
    throw new Failure('rowbind.config.json lists several databases. Name one with --url or --schema.')
  const db = await openDatabase(target as Target)
  const engine = engineOf(db.driverName) as EngineName
  // PostgreSQL gives its other types, such as enums, as text.
  const fallback = engine === 'postgres' ? 't.string()' : 't.unknown()'
  const constants = new Map<string, string>()
  try {
    if (query !== undefined)
      constants.set('Row', structSource(await columnsOf(db, query, 'the query'), false, fallback))
    const listsAll = query === undefined && options.tables.length === 0
    for (const table of listsAll ? await db.select(t.string(), TABLES[engine] as string) : options.tables) {
      const from = sql.id(...(listsAll ? [table] : table.split('.')))
      const columns = await columnsOf(
        db,
        sql`SELECT * FROM ${from}`,
        `the table ${table}`,
        listsAll ? [] : table.split('.').slice(0, -1),
      )
      let name = constantFor(table)
      for (let number = 2; constants.has(name); number++) name = `${constantFor(table)}${number}`
      constants.set(name, structSource(columns, true, fallback))
    }
  } finally {
    await db.close()
  }
  if (constants.size === 0) throw new Failure('The database has no table.')
  const sources = [...constants].map(([name, source]) => `\nexport const ${name} = ${source}\n`)
  process.stdout.write(`import { t } from 'rowbind'\n${sources.join('')}`)
  return 0
}
