// Times `page` at the start and in the middle of a million rows, and `bulkUpdate` against other ways to the same update.
// Usage: main.ts [pg] [mariadb] [mysql] [sqlite]
import { type DB, type Infer, sql, t } from 'rowbind'
import { withDatabase } from '../databases.ts'
import { open } from '../open.ts'

const ROWS = 1_000_000
const UPDATES = 100_000
const LIMIT = 50
const SERVERS = { pg: 'pg', mariadb: 'mysql', mysql: 'mysql', sqlite: 'sqlite' } as const

const Item = t.struct({ id: t.int().key(), score: t.int(), name: t.string() })
const ALL = sql`SELECT id, score, name FROM item`
const UPDATE = 'UPDATE item SET score = :score, name = :name WHERE id = :id'

function* items(count: number, name: string): Generator<Infer<typeof Item>> {
  for (let id = 0; id < count; id++) yield { id, score: Math.floor(id / 100), name }
}

/** The median time of each way. They take turns, and `check` follows each run, outside the clock. */
async function medians<T>(
  runs: number,
  ways: readonly ((name: string) => Promise<T>)[],
  check: (result: T, way: number, name: string) => boolean | Promise<boolean>,
): Promise<number[]> {
  const times = ways.map((): number[] => [])
  for (let run = 0; run < runs; run++) {
    for (const [way, work] of ways.entries()) {
      const name = `way ${way}, run ${run}`
      const start = performance.now()
      const result = await work(name)
      times[way]?.push(performance.now() - start)
      if (!(await check(result, way, name))) throw new Error(`The result of ${name} is wrong.`)
    }
  }
  return times.map((each) => Number(each.sort((a, b) => a - b)[runs >> 1]?.toPrecision(3)))
}

async function paging(db: DB): Promise<number[]> {
  const order = '-score'
  const lateStart = ROWS - 1 - 9999 * LIMIT
  // The cursor of the page before the 10,000th, from a query that starts at its last row.
  const { next } = await db.page(Item, sql`${ALL} WHERE id IN (0, ${lateStart + 1})`, { order, limit: 1 })
  const ways = [null, next].map((after) => () => db.page(Item, ALL, { order, limit: LIMIT, after }))
  return medians(1001, ways, ({ items }, way) => items.length === LIMIT && items[0]?.id === [ROWS - 1, lateStart][way])
}

function updating(db: DB): Promise<number[]> {
  const loop = (name: string): Promise<void> =>
    db.transaction(async (tx) => {
      for (const item of items(UPDATES, name)) await tx.exec(UPDATE, item)
    })
  return medians<unknown>(
    3,
    [
      loop,
      (name) => db.namedExec(UPDATE, items(UPDATES, name)),
      (name) => db.bulkUpdate('item', Item, items(UPDATES, name)),
    ],
    async (_result, _way, name) =>
      (await db.get(t.int(), sql`SELECT COUNT(*) FROM item WHERE name = ${name}`)) === UPDATES,
  )
}

console.log('| ms | page 1 | page 10,000 | a loop of `exec` | `namedExec` | `bulkUpdate` |\n|---|---|---|---|---|---|')
for (const [server, engine] of Object.entries(SERVERS)) {
  if (process.argv.length > 2 && !process.argv.includes(server)) continue
  await withDatabase(server as keyof typeof SERVERS, async (url) => {
    await using db = await open(engine, url)
    await db.exec('CREATE TABLE item (id INTEGER PRIMARY KEY, score INT NOT NULL, name VARCHAR(40) NOT NULL)')
    await db.bulkInsert('item', Item, items(ROWS, 'as it was at first'))
    await db.exec('CREATE INDEX item_score ON item (score, id)')
    await db.exec(engine === 'mysql' ? 'ANALYZE TABLE item' : 'ANALYZE item')
    console.log(`| ${[server, ...(await paging(db)), ...(await updating(db))].join(' | ')} |`)
  })
}
