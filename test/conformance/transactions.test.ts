import { setTimeout as sleep } from 'node:timers/promises'
import { QueryError, TransactionError, t } from 'rowbind'
import { beforeEach, expect, test } from 'vitest'
import { failure, onEveryEngine, range, refused } from '../support/suite.ts'

const boom = new Error('boom')
const add = (db, n) => db.exec('INSERT INTO num VALUES (?)', [n])

onEveryEngine((lab, engine) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')
  beforeEach(() => lab.table('num (n INT PRIMARY KEY)'))

  test('any other wait ends after acquireTimeoutMs', async () => {
    const db = lab.pool({ acquireTimeoutMs: 200 }, 1)
    const tx = await db.begin()
    expect(await refused(add(db, 1), QueryError, 'acquireTimeoutMs')).toMatchObject({ kind: 'timeout' })
    await tx.commit()
    await add(db, 2)
    expect(await stored()).toEqual([2])
  })

  test.runIf(!lab.engine.poolOnly)("inside its owner's transaction, it uses savepoints and never ends it", async () => {
    const db = await lab.single()
    await lab.engine.raw(db.raw, 'BEGIN')
    await db.transaction((tx) => add(tx, 1))
    await failure(db.transaction((tx) => add(tx, 2).then(() => Promise.reject(boom))))
    await db.namedExec('INSERT INTO num VALUES (:n)', [{ n: 3 }])
    expect(await db.select(t.int(), 'SELECT n FROM num ORDER BY n')).toEqual([1, 3])
    await lab.engine.raw(db.raw, 'ROLLBACK')
    expect(await stored()).toEqual([])
  })

  test("the driver's own calls share the transaction through raw", async () => {
    const write = (n, fails) =>
      lab.db.transaction(async (tx) => {
        await lab.engine.raw(tx.raw, `INSERT INTO num VALUES (${n})`)
        await add(tx, n + 1)
        if (fails) throw boom
      })
    await write(1, false)
    await failure(write(3, true))
    const ended = lab.db.transaction(async (tx) => {
      await lab.engine.raw(tx.raw, 'ROLLBACK')
      await add(tx, 9)
    })
    expect(await refused(ended, TransactionError)).toMatchObject({ outcome: 'unknown' })
    expect(await stored()).toEqual([1, 2])
  })

  test('an isolation level is in force, or an error', async () => {
    await lab.db.transaction((tx) => add(tx, 1), { isolation: 'serializable' })
    const sees = (isolation, n) =>
      lab.db.transaction(
        async (tx) => {
          await tx.select('SELECT n FROM num')
          await add(lab.db, n)
          return (await tx.getOrNull('SELECT n FROM num WHERE n = ?', [n])) !== null
        },
        { isolation },
      )
    if (engine === 'sqlite') await refused(sees('read committed', 2), TransactionError, 'serializable')
    else expect([await sees('read committed', 2), await sees('repeatable read', 3)]).toEqual([true, false])
  })

  test('retry reruns after a conflict, and after nothing else', async () => {
    await lab.table('counter (id INT PRIMARY KEY, n INT)')
    await lab.db.exec('INSERT INTO counter VALUES (1, 0)')
    let runs = 0
    const increment = async (tx) => {
      runs++
      const n = await tx.get(t.int(), 'SELECT n FROM counter')
      await sleep(20)
      await tx.transaction((inner) => inner.exec('UPDATE counter SET n = ?', [n + 1]))
    }
    await Promise.all(range(3).map(() => lab.pool().transaction(increment, { isolation: 'serializable', retry: 40 })))
    expect(await lab.ints('SELECT n FROM counter')).toEqual([3])
    expect(runs).toBeGreaterThan(3)
    runs = 0
    await refused(
      lab.db.transaction((tx) => tx.exec(`SELEC ${++runs}`), { retry: 3 }),
      QueryError,
    )
    expect(runs).toBe(1)
  })

  if (engine === 'mysql') {
    test('after a swallowed deadlock, nothing runs outside the transaction', async () => {
      await lab.db.exec('INSERT INTO num VALUES (1), (2)')
      const cross = (first, second) =>
        lab.db.transaction(async (tx) => {
          await tx.get('SELECT n FROM num WHERE n = ? FOR UPDATE', [first])
          await sleep(200)
          await tx
            .transaction((inner) => inner.get('SELECT n FROM num WHERE n = ? FOR UPDATE', [second]))
            .catch(() => {})
          await add(tx, first * 10)
        })
      const results = await Promise.allSettled([cross(1, 2), cross(2, 1)])
      expect(results.filter((result) => result.status === 'rejected')).toMatchObject([
        { reason: { outcome: 'rolledBack', cause: { kind: 'deadlock' } } },
      ])
      expect(await stored()).toHaveLength(3)
    })
  }
})
