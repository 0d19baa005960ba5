// Times `page` at the start and in the middle of a million rows, and `bulkUpdate` against `namedExec`.
import { type DB, sql, t } from 'rowbind'
import { withDatabase } from '../databases.ts'
import { open } from '../open.ts'

const ROWS = 1_000_000
const UPDATES = 100_000
const LIMIT = 50
const SERVERS = { pg: 'pg', mariadb: 'mysql', mysql: 'mysql', sqlite: 'sqlite' } as const

const Item = t.struct({ id: t.int().key(), score: t.int(), name: t.string() })
const ALL = sql`SELECT id, score, name FROM item`

function* items(count: number, name: string): Generator<{ id: number; score: number; name: string }> {
  for (let id = 0; id < count; id++) yield { id, score: Math.floor(id / 100), name: `${name} ${id}` }
}

async function median(runs: number, work: (run: number) => Promise<unknown>): Promise<string> {
  const times: number[] = []
  for (let run = 0; run < runs; run++) {
    const start = performance.now()
    await work(run)
    times.push(performance.now() - start)
  }
  return (times.sort((a, b) => a - b)[runs >> 1] as number).toPrecision(3)
}

async function measure(db: DB): Promise<string[]> {
  await db.exec('CREATE TABLE item (id INTEGER PRIMARY KEY, score INT NOT NULL, name VARCHAR(40) NOT NULL)')
  await db.bulkInsert('item', Item, items(ROWS, 'item'))
  await db.exec('CREATE INDEX item_score ON item (score, id)')
  await db.exec(db.driverName === 'mysql2' ? 'ANALYZE TABLE item' : 'ANALYZE item')
  const order = '-score'
  // The cursor of the page before the 10,000th, from a query that starts there.
  const { next } = await db.page(Item, sql`${ALL} WHERE id = ${ROWS - 9999 * LIMIT} OR id = 0`, { order, limit: 1 })
  const page = (after: string | null) => () => db.page(Item, ALL, { order, limit: LIMIT, after })
  await median(200, page(next))
  const UPDATE = 'UPDATE item SET score = :score, name = :name WHERE id = :id'
  return [
    await median(201, page(null)),
    await median(201, page(next)),
    await median(1, () =>
      db.transaction(async (tx) => {
        for (const item of items(UPDATES, 'single')) await tx.exec(UPDATE, item)
      }),
    ),
    await median(1, () => db.namedExec(UPDATE, items(UPDATES, 'named'))),
    await median(3, (run) => db.bulkUpdate('item', Item, items(UPDATES, `bulk ${run}`))),
  ].map((time) => String(Number(time)))
}

console.log('| ms | page 1 | page 10,000 | a loop of `exec` | `namedExec` | `bulkUpdate` |\n|---|---|---|---|---|---|')
for (const [server, engine] of Object.entries(SERVERS)) {
  if (process.argv.length > 2 && !process.argv.includes(server)) continue
  await withDatabase(server as keyof typeof SERVERS, async (url) => {
    await using db = await open(engine, url)
    console.log(`| ${[server, ...(await measure(db))].join(' | ')} |`)
  })
}
