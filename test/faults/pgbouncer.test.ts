import { t } from 'rowbind'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { reportMissing } from '../servers/find.ts'
import { queryPostgres, startPgBouncer } from '../servers/postgres.ts'
import { postgres } from '../support/engines.ts'
import { collect, failure, range } from '../support/suite.ts'
import { SCHEMA, TENANT, crowd as tenants } from '../support/tenants.ts'
import { ownServer } from './own-server.ts'
import { eventually } from './rig.ts'

const server = await ownServer('pg15')
const bouncer = server && (await startPgBouncer(server.url, 3))
if (bouncer !== undefined) {
  afterAll(bouncer.stop)
  defineTests()
} else if (server !== undefined) reportMissing('PgBouncer', 'Install the package pgbouncer')

function defineTests() {
  const direct = async (sql) => Object.values((await queryPostgres(server.url, sql))[0]).map(Number)
  let pools = []
  beforeEach(async () => {
    // No rollback undoes a step of a sequence, so `run` counts every attempt to insert.
    await queryPostgres(server.url, 'DROP TABLE IF EXISTS num', 'CREATE TABLE num (n INT, run SERIAL)')
    pools = range(3).map(() => postgres.pool(bouncer.url, {}, 4))
  })
  afterEach(() => Promise.all(pools.map((db) => db.close())))

  const add = (handle, n) => handle.exec('INSERT INTO num (n) VALUES (?)', [n])
  const double = async (handle, n) => expect(await handle.get(t.int(), 'SELECT ?::int * 2', [n])).toBe(n * 2)
  const expectRuns = async (count) =>
    expect(await direct('SELECT COUNT(DISTINCT n) AS a, (SELECT last_value FROM num_run_seq) FROM num')).toEqual([
      count,
      count,
    ])
  /** 24 workers on 12 clients of 3 pools share 3 server connections. `work` gets a number of its own each time. */
  const crowd = (rounds, work) =>
    Promise.all(
      range(24).map(async (worker) => {
        for (const round of range(rounds)) await work(pools[worker % 3], (worker - 1) * rounds + round)
      }),
    )

  test('no statement fails or runs twice, outside a transaction or inside', async () => {
    const backends = new Set()
    await crowd(30, async (db, n) => {
      const work = (handle) => add(handle, n).then(() => double(handle, n))
      await (n % 3 === 0 ? db.transaction((tx) => tx.transaction(work)) : work(db))
      backends.add(await db.get(t.int(), 'SELECT pg_backend_pid()'))
    })
    expect(backends.size).toBeGreaterThan(1)
    await expectRuns(720)
  })

  test('calls that are sent ahead run once each, and get their own answers', async () => {
    await crowd(10, async (db, turn) => {
      const all = (handle) =>
        Promise.all(range(5).flatMap((n) => [add(handle, turn * 5 + n), double(handle, turn * 5 + n)]))
      if (turn % 3 === 0) return db.transaction(all)
      if (turn % 3 === 1) return all(db.with({ pipeline: true }))
      await using conn = await db.conn()
      await all(conn)
    })
    await expectRuns(1200)
  })

  test('no tenant sees the rows or the settings of another', async () => {
    await pools[0].execScript(SCHEMA)
    await tenants(pools[1].with({ pipeline: true }), () => pools[2].get(t.string(), TENANT))
  }, 60_000)

  test('batches and streams work, and batches leave no statement on the server', async () => {
    await crowd(2, async (db, batch) => {
      const items = range(2100).map((n) => ({ n: batch * 2100 + n }))
      if (batch % 2) await db.namedExec('INSERT INTO num (n) VALUES (:n)', items)
      else await db.transaction((tx) => tx.bulkInsert('num', t.struct({ n: t.int() }), items))
      expect(await collect(db.stream(t.int(), 'SELECT generate_series(1, ?::int)', [200]))).toEqual(range(200))
      for await (const n of db.stream(t.int(), 'SELECT generate_series(1, 9999)')) if (n === 20) break
    })
    await expectRuns(48 * 2100)
    const left = `SELECT COUNT(*) FROM pg_prepared_statements WHERE statement LIKE 'INSERT%), (%'`
    await crowd(1, async (db) => expect(await db.with({ prepare: false }).get(t.int(), left)).toBe(0))
  })

  test('clients that come and go leave no statement on the server', async () => {
    for (const round of range(20)) {
      await using db = postgres.pool(bouncer.url, {}, 2)
      for (const n of range(6)) await Promise.all([double(db, n), db.transaction((tx) => add(tx, round))])
    }
    await crowd(1, async (db) => expect(await db.get(t.int(), 'SELECT COUNT(*) FROM pg_prepared_statements')).toBe(0))
  })

  const SETTINGS = `SELECT current_setting('search_path') || COALESCE(current_setting('app.tenant', true), '')`

  test.each(['pool', 'single'])("a script's settings hold for it, and reach no other client: %s", async (handle) => {
    await queryPostgres(server.url, 'DROP SCHEMA IF EXISTS x CASCADE; CREATE SCHEMA x')
    await using db = await postgres[handle](bouncer.url)
    const script = `SET search_path = x; SELECT set_config('app.tenant', '7', false);
      CREATE TABLE made (n INT UNIQUE DEFERRABLE INITIALLY DEFERRED); SELECT pg_sleep(0.1);
      BEGIN; INSERT INTO made VALUES (1); ROLLBACK;
      BEGIN; INSERT INTO made VALUES (2); COMMIT;
      INSERT INTO made VALUES (current_setting('app.tenant')::int);`
    const unchanged = () =>
      crowd(8, async (other) => expect(await other.get(t.string(), SETTINGS)).toBe('"$user", public'))
    await Promise.all([db.execScript(script), unchanged()])
    expect(await direct('SELECT SUM(n) FROM x.made')).toEqual([9])
    for (const ending of ['INSERT INTO made VALUES (7)', 'BEGIN; INSERT INTO made VALUES (100)'])
      await failure(
        db.execScript(
          `SET search_path = x; SET app.tenant = 8; INSERT INTO made SELECT MAX(n) + 1 FROM made; ${ending}`,
        ),
      )
    await db.transaction((tx) => tx.execScript('SET search_path = x; SET app.tenant = 9'))
    await unchanged()
    expect(await direct('SELECT SUM(n) FROM x.made')).toEqual([26])
  })

  test('a script with no setting may hold what cannot run in a transaction', async () => {
    expect(await pools[0].execScript('CREATE INDEX CONCURRENTLY ON num (n); VACUUM num')).toMatchObject({
      statements: 2,
    })
  })

  test('a changed table fails no statement', async () => {
    await crowd(20, async (db, n) => {
      if (n % 50 === 0) await db.exec(`ALTER TABLE num ADD COLUMN c${n} INT`)
      await add(db, n)
      const find = (handle) => handle.get('SELECT * FROM num WHERE n = ?', [n])
      expect(await (n % 2 ? find(db) : db.transaction(find))).toMatchObject({ n })
    })
    await expectRuns(480)
  })

  test("a cancel stops its own statement on the server, and nobody else's", async () => {
    const asleep = `SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'`
    const others = crowd(20, add)
    for (const db of pools) {
      const controller = new AbortController()
      const outcome = failure(db.get('SELECT pg_sleep(?)', [100], { signal: controller.signal }))
      await eventually(async () => expect(await direct(asleep)).toEqual([1]))
      controller.abort()
      expect(await outcome).toBe(controller.signal.reason)
      await eventually(async () => expect(await direct(asleep)).toEqual([0]))
    }
    await others
    await expectRuns(480)
  })
}
