import { TransactionError, t } from 'rowbind'
import { expect, test, vi } from 'vitest'
import { failure, onEngines, range, refused } from '../support/suite.ts'

const ADD = 'INSERT INTO num VALUES (:n)'

onEngines('mysql', (lab) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')

  test.each([undefined, 'serializable'])(
    'with autocommit off, a transaction after a read commits (%s)',
    async (isolation) => {
      await lab.numbers(0)
      const db = await lab.single()
      await db.raw.query('SET autocommit = 0')
      await db.select('SELECT n FROM num')
      if (lab.engine.route) return void (await refused(db.namedExec(ADD, [{ n: 1 }]), TransactionError, 'Commit it'))
      await db.transaction((tx) => tx.exec(ADD, { n: 1 }), { isolation })
      await db.raw.query('SELECT n FROM num')
      await db.namedExec(ADD, [{ n: 2 }])
      expect(await stored()).toEqual([1, 2])
    },
  )

  test("with autocommit off, the owner's own writes stay the owner's to end", async () => {
    await lab.numbers(0)
    const db = await lab.single()
    await db.exec('SET autocommit = 0')
    await db.raw.query('INSERT INTO num VALUES (1)')
    const adding = db.transaction((tx) => tx.exec(ADD, { n: 2 }))
    await (lab.engine.route ? refused(adding, TransactionError, 'Commit it') : adding)
    await db.raw.rollback()
    expect(await stored()).toEqual([])
  })
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a function that writes, aborted about when it ends, is reported as it ended', async () => {
    await lab.numbers(0)
    await lab.db.exec(
      engine === 'pg'
        ? 'CREATE FUNCTION store(n int) RETURNS int BEGIN ATOMIC INSERT INTO num VALUES (n); SELECT n; END'
        : 'CREATE FUNCTION store(n INT) RETURNS INT DETERMINISTIC BEGIN INSERT INTO num VALUES (n); RETURN n; END',
    )
    // On the driver's route a single connection is first asked for its state, and the abort would come during that.
    await using db = await lab.db.conn()
    const written = []
    for (const n of range(15)) {
      const controller = new AbortController()
      const call = db.get(t.int(), 'SELECT store(?)', [n], { signal: controller.signal })
      setImmediate(() => controller.abort())
      await call.then(
        () => written.push(n),
        () => {},
      )
    }
    expect([written.length > 0, await lab.ints('SELECT n FROM num ORDER BY n')]).toEqual([true, written])
  })
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a lost connection leaves the outcome of a write unknown, and that of a transaction known', async () => {
    const slow = `INSERT INTO num SELECT 1 FROM (SELECT ${engine === 'pg' ? 'pg_sleep' : 'SLEEP'}(?)) AS nap`
    const running =
      engine === 'pg'
        ? `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`
        : `SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User sleep'`
    async function lose(call) {
      const outcome = failure(call)
      const id = await vi.waitFor(() => lab.db.get(t.int(), running), 20_000)
      await lab.db.exec(engine === 'pg' ? `SELECT pg_terminate_backend(${id})` : `KILL ${id}`)
      await vi.waitFor(async () => expect(await lab.ints(running)).toEqual([]), 20_000)
      return outcome
    }
    await lab.numbers(0)
    expect(await lose(lab.db.exec(slow, [30]))).toMatchObject({ kind: 'connection', code: 'ROWBIND_OUTCOME_UNKNOWN' })
    await lab.db.exec('DELETE FROM num')
    const inside = await lose(lab.db.transaction((tx) => tx.exec(slow, [30])))
    expect([inside.kind, /unknown/.test(inside.message), await lab.count('num')]).toEqual(['connection', false, 0])
  })
})
