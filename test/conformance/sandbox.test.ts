import { TransactionError, t } from 'rowbind'
import { sandbox } from 'rowbind/testing'
import { expect, test } from 'vitest'
import { add, all, inSandbox } from '../../packages/conformance/src/harness/sandbox.ts'
import { failure, onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

onEveryEngine((lab) => {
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
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a call that runs out of time leaves the sandbox usable', () =>
    inSandbox(lab, async (db) => {
      await add(db, 2)
      const slow = engine === 'pg' ? 'SELECT pg_sleep(20)' : 'SELECT SLEEP(20)'
      expect((await failure(db.get(slow, undefined, { timeoutMs: 100 }))).kind).toBe('timeout')
      expect(await all(db)).toEqual([1, 2])
    }))
})
