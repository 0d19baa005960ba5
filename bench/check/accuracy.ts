// What the check finds on Chinook, and whether it reports a false error. Usage: accuracy.ts [--list] [server…]
import { join } from 'node:path'
import { SERVER_NAMES, SERVERS } from '../../test/servers/find.ts'
import { withDatabase } from '../databases.ts'
import { open } from '../open.ts'
import { addField, breakColumn, COLUMNS, compare, findingsFor, makeJoinsOuter, newTally } from './breaks.ts'
import { loadCorpus } from './corpus.ts'
import { measureNulls } from './nulls.ts'

const DUMPS = { pg: 'postgres.sql', mysql: 'mysql.sql', sqlite: 'sqlite.sql' }

const folder = process.env.ROWBIND_CHINOOK
if (folder === undefined) throw new Error('Set ROWBIND_CHINOOK to the folder of the Chinook dumps.')
const names = process.argv.slice(2).filter((name) => name !== '--list')

const table: Record<string, object> = {}
const nulls: Record<string, object> = {}
for (const server of ['sqlite' as const, ...SERVER_NAMES].filter(
  (name) => names.length === 0 || names.includes(name),
)) {
  const engine = server === 'sqlite' ? server : SERVERS[server].engine
  await withDatabase(server, async (url) => {
    await using db = await open(engine, url)
    const { nullable, solid, missed, falseWarnings } = await measureNulls(db, [engine === 'pg' ? engine : '', server])
    nulls[server] = {
      'NULLs warned of': `${nullable - missed.length}/${nullable}`,
      'false warnings': `${falseWarnings.length}/${solid}`,
    }
    if (process.argv.includes('--list'))
      for (const line of [...missed, ...falseWarnings]) console.log(`${server}, wrong about NULL: ${line}`)
  })
  await withDatabase(server, async (url) => {
    await using db = await open(engine, url)
    await db.execFile(join(folder, DUMPS[engine]))
    const queries = await loadCorpus(db, engine === 'pg' ? engine : server)
    const { unchecked } = await findingsFor(queries, db)
    const columns = { renamed: newTally(), dropped: newTally(), retyped: newTally() }
    const intact = await compare(queries, db, newTally())
    const tallies = {
      'field added': await addField(queries, db),
      'join outer': await makeJoinsOuter(queries, db),
      ...columns,
    }
    for (const name of Object.keys(COLUMNS)) await breakColumn(name as keyof typeof COLUMNS, queries, db, columns)

    const all = [intact, ...Object.values(tallies)]
    const falseErrors = all.flatMap((tally) => tally.falseErrors)
    const found = Object.entries(tallies).map(([name, { flagged, failing }]) => [name, `${flagged}/${failing}`])
    table[server] = {
      queries: queries.length,
      unchecked,
      'false errors': falseErrors.length,
      ...Object.fromEntries(found),
    }
    for (const line of falseErrors) console.log(`${server}, false error: ${line}`)
    if (process.argv.includes('--list'))
      for (const line of all.flatMap(({ missed }) => missed)) console.log(`${server}, missed: ${line}`)
    if (falseErrors.length > 0 || intact.failing > 0) process.exitCode = 1
  })
}
console.table(table)
console.table(nulls)
