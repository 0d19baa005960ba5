// Has a built release store the values of stored-values.ts, and prints what the engines then hold, as plain SQL.
// Usage: TZ=America/New_York tsx test/compat/store.ts <its folder> <release> > test/compat/stored-<release>.json
import { join, resolve } from 'node:path'
import { withDatabase } from '../../bench/databases.ts'
import { mariadb, mysql, postgres, sqlite } from '../support/engines.ts'
import { columnsOf, tableOf } from './stored-values.ts'

const [folder, release] = process.argv.slice(2)
const load = (name) => import(join(resolve(folder), `dist/${name}.mjs`))
const { t } = await load('index')
const DRIVERS = { pg: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }

function literal(engine, name, type) {
  if (engine === 'sqlite') return `quote(${name})`
  if (engine === 'pg') return `quote_literal(${name})`
  return type === '{bytes}' ? `CONCAT('X''', HEX(${name}), '''')` : `QUOTE(CAST(${name} AS CHAR))`
}

const fixtures = {}
for (const engine of [sqlite, postgres, mariadb, mysql]) {
  await withDatabase(engine.server, async (url) => {
    const { create, shape, items } = tableOf(t, engine, release)
    const columns = Object.entries({ id: ['INT'], ...columnsOf(t, release) })
    const db = await (await load(DRIVERS[engine.name])).connect(url)
    await db.exec(create)
    await db.bulkInsert('kept', shape, items)
    await db.namedExec(`INSERT INTO kept VALUES (${columns.map(([name]) => `:${name}`)})`, items, { shape })
    const literals = columns.map(([name, [type]]) => literal(engine.name, name, type))
    const rows = await db.select(t.tuple(columns.map(() => t.string())), `SELECT ${literals} FROM kept ORDER BY id`)
    fixtures[engine.name === 'pg' ? 'pg' : engine.server] = rows.map(
      (row) => `INSERT INTO kept VALUES (${row.join(', ')})`,
    )
    await db.close()
  })
}
console.log(JSON.stringify(fixtures, null, 2))
