// In a transaction on PostgreSQL, a kept statement is bound under a savepoint, which must change no result.
import { QueryError, TransactionError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { behindItsBack } from '../support/other-code.ts'
import { onEngines, range, refused } from '../support/suite.ts'

const FIND = 'SELECT * FROM num WHERE n = ?'
const LOG = 'INSERT INTO log VALUES (?)'

onEngines('pg', (lab) => {
  /** A pool of one that has kept both statements. */
  async function warmed() {
    await lab.numbers(2)
    await lab.table('log (n INT)')
    const db = lab.pool({}, 1)
    // The second call has the server say that no function changes a setting.
    for (const _ of [1, 2]) await db.get(FIND, [1])
    await db.exec(LOG, [0])
    return db
  }

  /** Runs `work` in a transaction that has something to lose. */
  const afterAWrite = (db, work, options?) =>
    db.transaction(async (tx) => {
      await tx.exec(LOG, [1])
      return await work(tx)
    }, options)

  /** Another transaction that has locked the table of a statement which `db` keeps. */
  async function lockedOut(db) {
    const holder = await lab.db.begin()
    // That BEGIN follows DDL on its connection, and so has made every kept statement doubtful.
    for (const _ of [1, 2]) await db.get(FIND, [1])
    await holder.exec('LOCK TABLE num')
    return holder
  }

  /** The most runs that one preparing served, over transactions in which the statement does not come first. */
  async function mostRuns(db) {
    const runs = `SELECT generic_plans + custom_plans FROM pg_prepared_statements WHERE statement LIKE 'SELECT * FROM num%'`
    // On a busy machine a statement can grow old between two runs, but not every time.
    const counts = []
    for (const _ of range(5))
      counts.push(await afterAWrite(db, (tx) => tx.get(FIND, [1]).then(() => tx.get(t.int(), runs))))
    return Math.max(...counts)
  }

  test.runIf(lab.engine.fast)('a kept statement serves one transaction after another', async () => {
    expect(await mostRuns(await warmed())).toBeGreaterThan(1)
  })

  test.runIf(lab.engine.fast)('on a server with another kind of version, each prepares it anew', async () => {
    // Every database has a catalog of its own.
    await lab.db.exec(`ALTER FUNCTION pg_catalog.version RENAME TO real_version;
      CREATE FUNCTION pg_catalog.version() RETURNS text LANGUAGE sql AS $$ SELECT 'PostgreSQL 16' $$`)
    try {
      expect(await mostRuns(await warmed())).toBe(1)
    } finally {
      await lab.db.exec('DROP FUNCTION pg_catalog.version; ALTER FUNCTION pg_catalog.real_version RENAME TO version')
    }
  })

  test.each([
    ['gains a column', 'ALTER TABLE num ADD COLUMN more INT', { n: 1, more: null }],
    ['changes the type that is compared', 'ALTER TABLE num ALTER n TYPE TEXT', { n: '1' }],
  ])('earlier writes survive when a table %s unseen', async (_, ddl, row) => {
    const db = await warmed()
    const found = await afterAWrite(db, async (tx) => {
      await behindItsBack(lab, ddl)
      const first = await tx.get(FIND, [1])
      await tx.exec(LOG, [2])
      return [first, await tx.get(FIND, [1])]
    })
    expect(found).toEqual([row, row])
    expect(await lab.ints('SELECT n FROM log ORDER BY n')).toEqual([0, 1, 2])
  })

  test('a write that proves stale runs once', async () => {
    const db = await warmed()
    await behindItsBack(lab, 'ALTER TABLE log ALTER n TYPE BIGINT')
    await db.transaction(async (tx) => {
      await tx.get(FIND, [1])
      expect(await tx.exec(LOG, [2 ** 40])).toMatchObject({ rowsAffected: 1 })
    })
    expect(await lab.ints('SELECT n FROM log ORDER BY n')).toEqual([0, 2 ** 40])
  })

  test('a bad value aborts the transaction, as it would unprepared, and a nested one contains that', async () => {
    const db = await warmed()
    const bad = (tx) => refused(tx.get(FIND, ['one']), QueryError, 'invalid input syntax')
    await refused(afterAWrite(db, bad), TransactionError, 'aborted')
    expect(await lab.count('log')).toBe(1)

    await db.get(FIND, [1])
    await afterAWrite(db, async (tx) => {
      await refused(tx.transaction(bad), TransactionError, 'aborted')
      expect(await tx.get(FIND, [2])).toEqual({ n: 2 })
    })
    expect(await lab.count('log')).toBe(2)
  })

  test('a statement that fails as it runs is not sent again', async () => {
    const db = await warmed()
    await db.exec('CREATE SEQUENCE runs')
    const divide = (handle, n) => handle.get(`SELECT nextval('runs') / ?`, [n])
    await divide(db, 1)
    await refused(
      afterAWrite(db, (tx) => divide(tx, 0)),
      QueryError,
      'division by zero',
    )
    expect([await db.get(t.int(), `SELECT currval('runs')`), await lab.count('log')]).toEqual([2, 1])
  })

  test("writes and row locks are the transaction's own, and no savepoint or portal is left", async () => {
    const db = await warmed()
    const lock = `${FIND} FOR UPDATE NOWAIT`
    await db.get(lock, [1])
    await using tx = await db.begin()
    await tx.exec(LOG, [7])
    await tx.get(lock, [1])
    const own = 'pg_current_xact_id()::xid'
    expect(await tx.select(t.int(), `SELECT n FROM log WHERE xmin = ${own}`)).toEqual([7])
    expect(await tx.select(t.int(), `SELECT n FROM num WHERE xmax = ${own}`)).toEqual([1])
    expect(await refused(lab.db.get(lock, [1]), QueryError)).toMatchObject({ kind: 'busy' })
    expect(await tx.select(t.string(), `SELECT name FROM pg_cursors WHERE name <> ''`)).toEqual([])
    await refused(tx.exec('RELEASE SAVEPOINT rowbind_bind'), QueryError, 'does not exist')
  })

  test.each([
    ['read committed', [0, 1, 9]],
    ['repeatable read', [0, 1]],
  ])('a read sees what %s shows', async (isolation, expected) => {
    const db = await warmed()
    const read = (handle) => handle.select(t.int(), 'SELECT n FROM log WHERE n >= ? ORDER BY n', [0])
    await read(db)
    const work = (tx) => lab.db.exec(LOG, [9]).then(() => read(tx))
    expect(await afterAWrite(db, work, { isolation })).toEqual(expected)
  })

  test('a time-out while it waits for its table fails the transaction, and spares the connection', async () => {
    const db = await warmed()
    const session = () => db.get(t.int(), 'SELECT pg_backend_pid()')
    const before = await session()
    await using _holder = await lockedOut(db)
    await expect(afterAWrite(db, (tx) => tx.get(FIND, [1], { timeoutMs: 50 }))).rejects.toThrow(/time/i)
    expect([await session(), await lab.count('log')]).toEqual([before, 1])
  })

  if (!lab.engine.fast) return
  test('statement_timeout counts the wait for a table apart from the run', { retry: 2 }, async () => {
    const db = await warmed()
    const slow = 'SELECT pg_sleep(?)::text FROM num LIMIT 1'
    await db.transaction((tx) => tx.exec('SET statement_timeout = 1000'))
    await using holder = await lab.db.begin()
    for (const _ of [1, 2]) await db.get(slow, [0])
    await holder.exec('LOCK TABLE num')
    const reading = afterAWrite(db, (tx) => tx.get(t.string(), slow, [0.6]))
    await holder.exec('SELECT pg_sleep(0.6)')
    await holder.rollback()
    expect(await reading).toBe('')
  })

  test("a lock error aborts the transaction, and its rollback frees the earlier statements' locks", async () => {
    const db = await warmed()
    await db.transaction((tx) => tx.exec('SET lock_timeout = 20'))
    await using holder = await lockedOut(db)
    const busy = async (tx) => {
      expect(await refused(tx.get(FIND, [1]), QueryError)).toMatchObject({ kind: 'busy' })
      // With no savepoint, the error itself would have freed them.
      const locks = `SELECT COUNT(*) FROM pg_locks WHERE relation = 'log'::regclass AND mode = 'RowExclusiveLock'`
      expect(await holder.get(t.int(), locks)).toBe(1)
    }
    await refused(afterAWrite(db, busy), TransactionError, 'aborted')
    await holder.exec('LOCK TABLE log NOWAIT')
    expect(await holder.select(t.int(), 'SELECT n FROM log')).toEqual([0])
  })
})
