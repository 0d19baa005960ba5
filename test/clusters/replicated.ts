import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, NoRowsError, QueryError, RowbindError, sql, TransactionError, t } from 'rowbind'
import { replicas } from 'rowbind/replicas'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { readYourWrites } from '../../bench/soak/own-writes.ts'
import { markOf, positionOf } from '../../packages/core/src/replicas/mark.ts'
import { until } from '../servers/cluster.ts'
import { startCluster } from '../servers/clusters.ts'
import { isWanted, reportMissing } from '../servers/find.ts'
import { run } from '../servers/local.ts'
import { collect, range, refused } from '../support/suite.ts'
import { load, observed, pool, proxied } from './rig.ts'

const READ = 'SELECT n FROM note WHERE id = 1'
const BUMP = 'UPDATE note SET n = n + 1 WHERE id = 1'

const POSTGRES = {
  schema: [
    `CREATE FUNCTION bump() RETURNS int LANGUAGE sql AS '${BUMP} RETURNING n'`,
    `CREATE PROCEDURE sneak() LANGUAGE plpgsql AS 'BEGIN COMMIT; ${BUMP}; END'`,
  ],
  writes: [
    `WITH w AS (${BUMP} RETURNING n) SELECT * FROM w`,
    'SELECT 1 INTO made',
    `SET TRANSACTION READ WRITE; ${BUMP}`,
  ],
  slow: (seconds) => `SELECT n FROM note, pg_sleep(${seconds}) WHERE id = 1`,
}
const MYSQL = {
  schema: [
    `CREATE FUNCTION bump() RETURNS INT BEGIN ${BUMP}; RETURN 1; END`,
    `CREATE PROCEDURE sneak() BEGIN COMMIT; ${BUMP}; END`,
  ],
  writes: [],
  slow: (seconds) => `SELECT n + SLEEP(${seconds}) FROM note WHERE id = 1`,
}

/** What holds on every engine with a primary and replicas. The last test fails over, and so ends the cluster's use. */
export async function onCluster(name, count, more = (_) => {}) {
  if (!isWanted(name)) return
  const cluster = await startCluster(name, count)
  if (cluster === undefined) return reportMissing(`A cluster of ${name}`, 'Install it with .ci/run')
  afterAll(cluster.stop)
  const engine = name.startsWith('pg') ? POSTGRES : MYSQL
  const { primary, urlOf } = cluster
  const [first] = cluster.replicas
  const catchUp = () => Promise.all(cluster.replicas.map((replica) => cluster.catchUp(replica, primary)))
  const stored = async (server = primary) => (await cluster.query(server, READ))[0].n

  async function open(options) {
    const db = await pool(urlOf(primary))
    const list = await Promise.all(cluster.replicas.map((replica) => pool(urlOf(replica))))
    return { db, list, ...observed(replicas(db, list, options)) }
  }

  async function pause(list = cluster.replicas) {
    await catchUp()
    for (const replica of list) await cluster.replay(replica, false)
    onTestFinished(() => Promise.all(list.map((replica) => cluster.replay(replica, true))))
  }

  describe(name, () => {
    beforeAll(async () => {
      await cluster.query(
        primary,
        'CREATE TABLE note (id INT PRIMARY KEY, n INT)',
        'INSERT INTO note VALUES (1, 0), (2, 0), (3, 0)',
        ...engine.schema,
        'CREATE VIEW bumping AS SELECT bump() AS n',
        'GRANT ALL ON note TO app',
        'GRANT ALL ON bumping TO app',
      )
      await catchUp()
    })

    test('every reading method is served by a replica', async () => {
      const { readers, servers } = await open()
      const text = 'SELECT id FROM note WHERE id IN (:ids) ORDER BY id'
      const args = { ids: [2, 3] }
      const early = readers.select(t.int(), text, args)
      args.ids = [3]
      expect(await early).toEqual([2, 3])
      expect(await readers.get(text, args)).toEqual({ id: 3 })
      expect(await readers.getOrNull(t.int(), sql`SELECT id FROM note WHERE id = ${9}`, { timeoutMs: 9000 })).toBe(null)
      expect(await readers.selectMultiple([t.int()], text, args)).toEqual([[3]])
      const rows = readers.stream(t.int(), text, { ids: [1, 2] })
      expect(await rows.columns()).toEqual(['id'])
      expect(await collect(rows)).toEqual([1, 2])
      expect(await readers.transaction((tx) => tx.get(t.int(), text, args))).toBe(3)
      await refused(readers.get(text, { ids: [9] }), NoRowsError)
      const served = servers()
      expect(served).toHaveLength(7)
      expect(new Set(served)).toEqual(new Set(range(count).map((n) => `replica ${n - 1}`)))
      await refused(readers.get(text, {}), BindError)
      await refused(collect(readers.stream(text, {})), BindError)
    })

    test('a stream that is left, closed or timed out frees its connection', async () => {
      const readers = replicas(await pool(urlOf(primary)), [await pool(urlOf(first), {}, 1)])
      const view = readers.after(await readers.mark())
      for await (const _ of view.stream('SELECT * FROM note')) break
      const unread = view.stream('SELECT * FROM note')
      const columns = unread.columns()
      await unread.close()
      expect(await columns).toEqual([])
      const stalled = view.stream('SELECT * FROM note', undefined, { timeoutMs: 200 })
      await stalled.columns()
      await sleep(250)
      const { readers: again, servers } = observed(readers)
      await again.get(READ)
      expect(servers()).toEqual(['replica 0'])
      await refused(collect(stalled), QueryError, 'timeoutMs')
    })

    test('a transaction from begin() is read-only, and frees its connection however it ends', async () => {
      const replica = await pool(urlOf(primary), {}, 1)
      const { readers, servers } = observed(replicas(await pool(urlOf(primary)), [replica]))
      const ends = [
        (tx) => tx.unsafe().commit(),
        (tx) => refused(tx.exec(BUMP), QueryError).then(() => tx.rollback()),
        (_timedOut) => {},
      ]
      for (const end of ends) {
        const tx = await readers.begin({ timeoutMs: 500 })
        await tx.get(READ)
        await end(tx)
        await replica.exec(BUMP)
      }
      expect(servers()).toEqual(Array(3).fill('replica 0'))
    })

    test('a transaction that loses its replica runs again only with failoverMs', async () => {
      const { proxy, db } = await proxied(urlOf(first))
      const primaryDb = await pool(urlOf(primary))
      let runs = 0
      async function work(tx) {
        await tx.get(READ)
        if (++runs === 1) proxy.cut('reset')
        return tx.get(t.int(), 'SELECT id FROM note WHERE id = 2')
      }
      expect([await replicas(primaryDb, [db]).transaction(work, { failoverMs: 9000 }), runs]).toEqual([2, 2])
      runs = 0
      await refused(replicas(primaryDb, [db]).transaction(work), RowbindError)
      expect(runs).toBe(1)
    })

    test(`a replica has the primary's options, and its own onQuery`, async () => {
      const heard = []
      const db = await pool(urlOf(primary), { onQuery: ({ server }) => heard.push(`own ${server}`) })
      const replica = await pool(urlOf(first), { onQuery: ({ server }) => heard.push(server) })
      heard.length = 0
      const readers = replicas(db.unsafe(), [replica])
      expect(await readers.get(t.struct({ id: t.int() }), 'SELECT * FROM note WHERE id = 2')).toEqual({ id: 2 })
      expect(new Set(heard)).toEqual(new Set(['replica 0']))
    })

    test('a plain read, and one whose mark is known to be passed, is one request', async () => {
      const { proxy, db } = await proxied(urlOf(first), {}, 1)
      const readers = replicas(await pool(urlOf(primary)), [db], { waitMs: 5000 })
      const marked = readers.after(await readers.mark())
      const requests = async (handle) => {
        for (const _ of range(3)) await handle.get(READ)
        const before = proxy.requests
        for (const _ of range(5)) await handle.get(READ)
        return proxy.requests - before
      }
      expect([await requests(readers), await requests(marked)]).toEqual([5, 5])
    })

    test('a read goes to the least busy replica, and a slow one is not sent twice', async () => {
      const db = await pool(urlOf(primary))
      const { readers, servers } = observed(replicas(db, [await pool(urlOf(first)), await pool(urlOf(first))]))
      const slow = readers.get(engine.slow(1.8))
      for (const _ of range(4)) await readers.get(READ)
      expect(servers()).toEqual(Array(4).fill('replica 1'))
      await slow
      expect(servers()).toEqual(['replica 0'])
    })

    test('with replay paused, no read after a mark is stale', async () => {
      const { db, readers, servers } = await open({ waitMs: 3 })
      await pause()
      expect(await readYourWrites(db, readers, 50)).toEqual({ stale: 0, byReplica: 0 })
      const view = readers.after(await readers.mark())
      const n = await stored()
      expect(await collect(view.stream(t.int(), READ))).toEqual([n])
      expect(await view.transaction((tx) => tx.get(t.int(), READ))).toBe(n)
      expect(servers()).toEqual(['primary', 'primary'])
      expect(await readers.get(t.int(), READ)).toBe(n - 50)
    })

    test('replicas that keep up serve the reads after a mark', async () => {
      const { db, readers } = await open()
      await catchUp()
      const { stale, byReplica } = await readYourWrites(db, readers, 100)
      expect(stale).toBe(0)
      expect(byReplica).toBeGreaterThan(90)
    })

    test('a mark needs nothing of the handle that made it, and waits for a replica', async () => {
      const [writer, reader] = [await open(), await open({ waitMs: 20_000 })]
      await pause()
      await writer.db.exec(BUMP)
      const mark = await writer.readers.mark()
      expect(mark).toMatch(/^[\w-]+$/)
      await refused(reader.readers.after(mark).get(READ, undefined, { timeoutMs: 50 }), QueryError, 'timeoutMs')
      const reading = reader.readers.after(mark).get(t.int(), READ)
      await cluster.replay(first, true)
      expect(await reading).toBe(await stored())
      expect(reader.servers()).toEqual(['replica 0'])
    })

    test('a mark works in another process', async () => {
      const program = `import { connect } from 'rowbind/${engine === POSTGRES ? 'pg' : 'mysql2'}'
        import { replicas } from 'rowbind/replicas'
        const [mark, wait, ...urls] = process.argv.slice(1)
        const [db, replica] = await Promise.all(urls.map((url) => connect(url)))
        let server
        const readers = replicas(db, [replica], { waitMs: +wait }).with({ onQuery: (event) => (server = event.server) })
        const { n } = await readers.after(mark).get('${READ}')
        console.log(JSON.stringify([n, server]))
        await Promise.all([db.close(), replica.close()])`
      const { db, readers } = await open()
      await pause()
      await db.exec(BUMP)
      const args = ['--import', 'tsx', '--input-type=module', '-e', program, '--', await readers.mark()]
      const read = async (waitMs) =>
        JSON.parse((await run(process.execPath, [...args, `${waitMs}`, urlOf(primary), urlOf(first)])).stdout)
      expect(await read(500)).toEqual([await stored(), 'primary'])
      await cluster.replay(first, true)
      expect(await read(20_000)).toEqual([await stored(), 'replica 0'])
    })

    test('a mark from the future or from another cluster is for the primary', async () => {
      const { readers, servers } = await open({ waitMs: 20 })
      const now = await readers.mark()
      const future = markOf(positionOf(now).map(([source, from, to]) => [source, from, to + 10n ** 12n]))
      const foreign = markOf(positionOf(now).map(([source]) => [`1${source}`, 1n, 1n]))
      for (const mark of [future, foreign]) await readers.after(mark).after(now).get(READ)
      expect(servers()).toEqual(['primary', 'primary'])
    })

    test('what a replica said does not count for a connection that was opened later', async () => {
      const { proxy, db: replica } = await proxied(urlOf(primary), {}, 1)
      const db = await pool(urlOf(primary))
      const readers = replicas(db, [replica])
      await pause()
      await db.exec(BUMP)
      const view = readers.after(await readers.mark())
      await view.get(READ)
      proxy.target = new URL(first.url)
      proxy.cut('reset')
      await until('the pool has connected anew', () => replica.get(READ).catch(() => false))
      expect(await view.get(t.int(), READ)).toBe(await stored())
    })

    test.each([
      ['a replica', () => [urlOf(first)]],
      [
        'a replica, for an administrator',
        () => [Object.assign(new URL(urlOf(first)), { username: new URL(first.url).username }).href],
      ],
      ['a server in the list that takes writes', () => [urlOf(primary)]],
      ['the primary', () => []],
    ])('a write is refused on %s', async (_, urls) => {
      await catchUp()
      const db = await pool(urlOf(primary), {}, 1)
      const readers = replicas(db, await Promise.all(urls().map((url) => pool(url))))
      const before = await stored()
      const writes = [BUMP, 'SELECT bump()', 'SELECT n FROM bumping', 'CALL sneak()', 'CREATE TABLE made (n INT)']
      for (const view of [readers, readers.after(await readers.mark())]) {
        for (const text of [...writes, ...engine.writes]) {
          await refused(view.select(text), RowbindError)
          await refused(collect(view.stream(text)), RowbindError)
        }
        for (const text of writes)
          await refused(
            view.transaction((tx) => tx.exec(text)),
            RowbindError,
          )
      }
      await refused(
        readers.transaction(() => {}, { readOnly: false }),
        TransactionError,
        'read-only',
      )
      expect([await stored(), await stored(first)]).toEqual([before, before])
      for (const server of [primary, first]) await expect(cluster.query(server, 'SELECT * FROM made')).rejects.toThrow()
      await db.exec(BUMP)
    })

    test.each([
      ['is killed', () => first.kill(), () => first.start()],
      [
        'goes silent',
        (proxy) => Object.assign(proxy, { swallows: true }).cut('blackHole'),
        (proxy) => Object.assign(proxy, { swallows: false }).cut('reset'),
      ],
    ])('a replica that %s under load costs no read, and is used again', async (_, harm, heal) => {
      const { proxy, db } = await proxied(urlOf(first))
      const { readers, servers } = observed(replicas(await pool(urlOf(primary)), [db]))
      const marked = readers.after(await readers.mark())
      const stops = [
        load(() => readers.get(READ)),
        load(() => marked.get(READ), 2),
        load(() => collect(readers.stream(READ)), 2),
      ]
      await until('the replica serves', () => servers().includes('replica 0'))
      await harm(proxy)
      await until('the primary serves', () => servers().includes('primary'))
      await readers.transaction((tx) => tx.get(READ))
      await heal(proxy)
      await until('the replica serves again', () => servers().at(-1) === 'replica 0')
      for (const stop of stops) await stop()
      await cluster.follow(first, primary)
    })

    test('a read on one silent connection goes elsewhere, and a time limit covers all tries', async () => {
      const { proxy, db } = await proxied(urlOf(first))
      const { readers, servers } = observed(replicas(await pool(urlOf(primary)), [db]))
      await readers.get(READ)
      const silence = (word) => proxy.lose('request', word).then((link) => link.cut('blackHole'))
      void silence('lost')
      await readers.get('SELECT n AS lost FROM note')
      expect(servers()).toEqual(['replica 0', 'primary'])
      void proxy.lose('request', 'late').then((link) => sleep(200).then(() => link.cut('reset')))
      await refused(readers.get(`${engine.slow(0.3)} -- late`, undefined, { timeoutMs: 400 }), QueryError, 'of 400')
      const signal = AbortSignal.timeout(50)
      expect(await readers.get(engine.slow(5), undefined, { signal }).catch((error) => error)).toBe(signal.reason)
    })

    test('failoverMs runs a function again only if it surely did not commit', async () => {
      const { proxy, db } = await proxied(urlOf(primary))
      const before = await stored()
      let runs = 0
      const bump = (harm, options = { failoverMs: 10_000 }) => {
        runs = 0
        return db.transaction(async (tx) => {
          await tx.exec(BUMP)
          if (++runs === 1) await harm()
        }, options)
      }
      const cut = () => sleep(50, proxy.cut('reset'))
      await bump(cut)
      expect(runs).toBe(2)
      await refused(bump(cut, { retry: 3 }), RowbindError)
      const loseAnswer = () => void proxy.lose('answer', 'COMMIT').then((link) => link.cut('reset'))
      expect(await refused(bump(loseAnswer), TransactionError)).toMatchObject({ outcome: 'unknown' })
      expect([runs, await stored()]).toEqual([1, before + 2])
      await expect(bump(() => Promise.reject(new Error('own')))).rejects.toThrow('own')
      expect(runs).toBe(1)
    })

    test('a write that a read-only transaction refuses is no failover', async () => {
      const db = await pool(urlOf(primary), {}, 1)
      const id = () => db.get(t.int(), engine === MYSQL ? 'SELECT CONNECTION_ID()' : 'SELECT pg_backend_pid()')
      const before = await id()
      let runs = 0
      await refused(
        db.transaction((tx) => tx.exec(BUMP, [], void runs++), { readOnly: true, failoverMs: 500 }),
        QueryError,
      )
      expect([runs, await id()]).toEqual([1, before])
    })

    more({ cluster, open, catchUp, stored, pause })

    test('after a switchover behind one address, pools find the new primary, and old marks do no harm', async () => {
      const { proxy, db } = await proxied(urlOf(primary))
      const [plain, marking] = [await pool(proxy.url, {}, 1), await pool(proxy.url, {}, 1)]
      await Promise.all(range(4).map(() => db.get(engine.slow(0.05))))
      await catchUp()
      const old = await replicas(db, []).mark()
      await cluster.demote()
      await refused(
        db.transaction((tx) => tx.exec(BUMP), { failoverMs: 50 }),
        QueryError,
      )
      await refused(replicas(await pool(proxy.url), []).mark(), QueryError, 'takes no writes')
      const writing = db.transaction((tx) => tx.exec(BUMP), { failoverMs: 20_000 })
      const followers = cluster.replicas.slice(1)
      for (const replica of followers) await cluster.follow(replica, first)
      await cluster.catchUp(first, primary)
      await cluster.promote(first)
      proxy.target = new URL(first.url)
      await writing
      await refused(plain.exec(BUMP), QueryError)
      await plain.exec(BUMP)
      expect(await stored(first)).toBe((await stored(primary)) + 2)

      for (const replica of followers) {
        const following = replicas(plain, [await pool(urlOf(replica))], { waitMs: 20_000 })
        expect(await readYourWrites(plain, following, 5)).toEqual({ stale: 0, byReplica: 5 })
      }

      // The old primary's log grows past the new one's.
      if (engine === POSTGRES)
        await cluster.query(primary, `SELECT pg_logical_emit_message(true, 'test', repeat('x', 999999))`)
      const list = [await pool(urlOf(primary))]
      const { readers, servers } = observed(replicas(marking, list, { waitMs: 200 }))
      expect(await readers.after(await readers.mark()).get(t.int(), READ)).toBe(await stored(first))
      expect(servers()).toEqual(['primary'])
      expect(await readers.after(old).get(t.int(), READ)).toBeGreaterThanOrEqual(await stored(primary))
    })
  })
}
