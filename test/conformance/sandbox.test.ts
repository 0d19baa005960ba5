import { QueryError, RowbindError, TransactionError, t } from 'rowbind'
import { sandbox } from 'rowbind/testing'
import { expect, test } from 'vitest'
import { collect, failure, onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

const add = (db, n) => db.exec('INSERT INTO num VALUES (?)', [n])
const all = (db) => db.select(t.int(), 'SELECT n FROM num ORDER BY n')

/** Runs `work` in a sandbox, and checks that nothing of it lasts. */
async function inSandbox(lab, work, db = lab.db) {
  await lab.numbers(1)
  const box = await sandbox(db)
  try {
    await work(box)
  } finally {
    await box.close()
  }
  expect(await all(db)).toEqual([1])
}

onEveryEngine((lab, engine) => {
  test('every kind of write is seen inside, and undone by close', () =>
    inSandbox(lab, async (db) => {
      await add(db, 2)
      await db.namedExec('INSERT INTO num VALUES (:n)', [{ n: 3 }], { atomic: false })
      await db.bulkInsert('num', t.struct({ n: t.int() }), [{ n: 4 }])
      await db.transaction((tx) => tx.transaction((inner) => add(inner, 5)))
      const tx = await db.begin()
      await add(tx, 6)
      await tx.commit()
      await db.execScript('BEGIN; INSERT INTO num VALUES (7); COMMIT; BEGIN; INSERT INTO num VALUES (70); ROLLBACK;')
      await lab.engine.raw(db.raw, 'INSERT INTO num VALUES (8)')
      const conn = await db.conn()
      await add(conn, 9)
      await conn.release()
      expect(await all(db)).toEqual(range(9))
    }))

  test('a failure spoils nothing after it, and undoes only itself', () =>
    inSandbox(lab, async (db) => {
      await add(db, 2)
      expect((await failure(add(db, 1))).kind).toBe('unique')
      await refused(collect(db.stream('SELECT nothing FROM num')), QueryError)
      await refused(db.bulkInsert('num', t.struct({ n: t.int() }), [{ n: 9 }, { n: 1 }]), QueryError)
      await refused(
        db.transaction(async (tx) => (await add(tx, 9)) && add(tx, 1)),
        QueryError,
      )
      for await (const n of db.stream(t.int(), 'SELECT n FROM num ORDER BY n')) await add(db, n + 2)
      expect(await all(db)).toEqual(range(4))
    }))

  test('transactions take their options, and take turns', () =>
    inSandbox(lab, async (db) => {
      await Promise.all(
        [2, 3].map((n) => db.transaction((tx) => add(tx, n), { isolation: 'serializable', lock: 'immediate' })),
      )
      await refused(
        db.transaction((tx) => add(tx, 9), { readOnly: true }),
        QueryError,
        /read.?only/i,
      )
      expect(await db.transaction(all, { readOnly: true })).toEqual([1, 2, 3])
      let tries = 0
      await db.transaction(
        async (tx) => {
          await add(tx, 4)
          if (++tries === 1) throw new QueryError('Try again.', { kind: 'deadlock' })
        },
        { retry: 1 },
      )
      expect(await all(db)).toEqual(range(4))
    }))

  test('it works on one connection and inside another, and is closed for good', async () => {
    let closed: unknown
    await inSandbox(
      lab,
      async (db) => {
        await add(db, 2)
        closed = await sandbox(db)
        await closed.transaction((tx) => add(tx, 3))
        await closed.close()
        expect(await all(db)).toEqual([1, 2])
      },
      await lab.single(),
    )
    await refused(add(closed, 9), RowbindError, 'closed')
    await lab.db.transaction((tx) => refused(sandbox(tx), RowbindError, 'needs a DB'))
  })

  test('nothing gets out by a COMMIT', async () => {
    await lab.numbers(1)
    const db = await sandbox(lab.db)
    await add(db, 2)
    await db.exec('COMMIT')
    await refused(db.exec('INSERT INTO num VALUES (3); COMMIT'), TransactionError, 'sandbox')
    await lab.engine.raw(db.raw, 'ROLLBACK')
    await refused(add(db, 4), TransactionError, 'has ended')
    await refused(db.close(), TransactionError, 'unknown')
    expect(await all(lab.db)).toEqual([1])
  })

  test(engine === 'mysql' ? 'DDL is refused, as it would commit' : 'DDL is undone', () =>
    inSandbox(lab, async (db) => {
      await add(db, 2)
      await db.exec('CREATE TEMPORARY TABLE scratch (n INT)')
      if (engine !== 'mysql') return void (await db.exec('DROP TABLE num'))
      for (const text of ['TRUNCATE num', 'CREATE TABLE other (n INT)', 'SET autocommit = 1', 'LOCK TABLES num WRITE'])
        await refused(db.exec(text), TransactionError, 'before the sandbox')
    }),
  )
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a call that runs out of time leaves the sandbox usable', () =>
    inSandbox(lab, async (db) => {
      await add(db, 2)
      const slow = engine === 'pg' ? 'SELECT pg_sleep(20)' : 'SELECT SLEEP(20)'
      expect((await failure(db.get(slow, undefined, { timeoutMs: 100 }))).kind).toBe('timeout')
      expect(await all(db)).toEqual([1, 2])
    }))

  test('as on a pool, the outer handle works inside a transaction', () =>
    inSandbox(lab, async (db) => {
      await db.transaction(async (tx) => add(tx, (await all(db)).length + 1))
      expect(await all(db)).toEqual([1, 2])
    }))
})

onEngines('pg', (lab) => {
  test('a deferred constraint fails the commit', () =>
    inSandbox(lab, async (db) => {
      await db.exec('CREATE TABLE child (n INT REFERENCES num DEFERRABLE INITIALLY DEFERRED)')
      const child = (to, n) => to.exec('INSERT INTO child VALUES (?)', [n])
      expect((await failure(child(db, 5))).kind).toBe('foreignKey')
      expect((await failure(db.transaction((tx) => child(tx, 5)))).kind).toBe('foreignKey')
      await db.transaction(async (tx) => (await child(tx, 5)) && add(tx, 5))
      expect(await db.select(t.int(), 'SELECT n FROM child')).toEqual([5])
    }))
})
