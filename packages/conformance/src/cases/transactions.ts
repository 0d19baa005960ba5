import { setTimeout as sleep } from 'node:timers/promises'
import { QueryError, TransactionError } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import type { Handle } from '../harness/handle.ts'
import { range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const boom = new Error('boom')
const add = (db: Handle, n: number) => db.exec('INSERT INTO num VALUES (?)', [n])

const everywhere = onEveryEngine(({ lab, engine, test, beforeEach }) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')
  beforeEach(() => lab.table('num (n INT PRIMARY KEY)'))

  test('commits on return and rolls back on a throw', async () => {
    expect(await lab.db.transaction((tx) => add(tx, 1).then(() => 'result'))).toBe('result')
    expect(await failure(lab.db.transaction((tx) => add(tx, 2).then(() => Promise.reject(boom))))).toBe(boom)
    expect(await stored()).toEqual([1])
  })

  test('begin gives a Tx that ends once', async () => {
    const first = await lab.db.begin()
    await add(first, 1)
    await first.commit()
    const second = await lab.db.begin()
    await add(second, 2)
    await second.rollback()
    for (const tx of [first, second]) {
      for (const late of [() => add(tx, 3), () => tx.commit(), () => tx.rollback(), () => tx.begin()])
        await refused(late(), TransactionError, 'finished')
    }
    expect(await stored()).toEqual([1])
  })

  test('nested transactions are savepoints, and siblings run in turn', async () => {
    await lab.db.transaction(async (tx) => {
      const siblings = range(4).map((n) =>
        tx.transaction(async (inner) => {
          await add(inner, n)
          await sleep(2)
          await inner.transaction((innermost) => add(innermost, n * 10))
          if (n % 2 === 0) throw boom
        }),
      )
      await Promise.allSettled([...siblings, add(tx, 5)])
      expect(
        await refused(
          tx.transaction((inner) => add(inner, 1)),
          QueryError,
        ),
      ).toMatchObject({ kind: 'unique' })
      await add(tx, 6)
    })
    expect(await stored()).toEqual([1, 3, 5, 6, 10, 30])
  })

  test('a write that is not awaited is in the commit, and a late one is refused', async () => {
    await lab.db.transaction((tx) => void add(tx, 1))
    let late!: Promise<unknown>
    const work = lab.db.transaction((tx) => {
      const failing = add(tx, 2).then(() => Promise.reject(boom))
      late = failing.catch(() => sleep(20)).then(() => add(tx, 3))
      return Promise.all([late, failing])
    })
    expect(await failure(work)).toBe(boom)
    await refused(late, TransactionError, 'finished')
    expect(await stored()).toEqual([1])
  })

  test('on a single connection, other callers wait and never join', async () => {
    const db = await lab.single()
    const work = db.transaction(async (tx) => {
      await add(tx, 1)
      await sleep(30)
      throw boom
    })
    await Promise.all([failure(work), sleep(10).then(() => add(db, 2))])
    expect(await stored()).toEqual([2])
  })

  test('the outer handle fails at once where waiting could never end', async () => {
    const db = await lab.single()
    await refused(
      db.transaction(() => sleep(1).then(() => add(db, 1))),
      TransactionError,
      'Use the tx',
    )
    await refused(
      lab.db.transaction((tx) => tx.transaction(() => add(tx, 1))),
      TransactionError,
      'Use the tx',
    )
    const conn = await lab.db.conn()
    await refused(
      conn.transaction(() => conn.get('SELECT 1')),
      TransactionError,
      'Use the tx',
    )
    await conn.release()
    let afterwards!: Promise<unknown>
    await db.transaction(() => {
      afterwards = sleep(20).then(() => add(db, 2))
    })
    await afterwards
    expect(await stored()).toEqual([2])
  })

  test('SQL that would end the transaction is refused', async () => {
    await refused(
      lab.db.transaction((tx) => add(tx, 1).then(() => tx.exec('COMMIT'))),
      TransactionError,
      'COMMIT',
    )
    await refused(
      lab.db.transaction((tx) => tx.commit()),
      TransactionError,
      'begin()',
    )
    expect(await stored()).toEqual([])
  })

  test('readOnly refuses writes, and only while it lasts', async () => {
    const db = await lab.single()
    await refused(
      db.transaction((tx) => add(tx, 1), { readOnly: true }),
      QueryError,
      /read.?only/i,
    )
    await db.transaction((tx) => tx.get('SELECT 1'), { readOnly: true })
    await refused(
      db.transaction((tx) => tx.transaction(() => {}, { readOnly: true })),
      TransactionError,
      'outermost',
    )
    await add(db, 2)
    expect(await stored()).toEqual([2])
  })

  test('a swallowed error never passes for a commit of less', async () => {
    const work = lab.db.transaction(async (tx) => {
      await add(tx, 1)
      await add(tx, 1).catch(() => {})
    })
    if (engine === 'postgres')
      expect(await refused(work, TransactionError)).toMatchObject({ outcome: 'rolledBack', cause: { kind: 'unique' } })
    else await work
    expect(await stored()).toEqual(engine === 'postgres' ? [] : [1])
  })

  if (engine !== 'mysql') {
    test('a constraint that fails at COMMIT rejects, and leaves no transaction', async () => {
      await lab.table('child (n INT REFERENCES num (n) DEFERRABLE INITIALLY DEFERRED)')
      const db = await lab.single()
      expect(
        await refused(
          db.transaction((tx) => tx.exec('INSERT INTO child VALUES (5)')),
          QueryError,
        ),
      ).toMatchObject({ kind: 'foreignKey' })
      await refused(db.get('INSERT INTO child VALUES (5) RETURNING n'), QueryError)
      await add(db, 1)
      expect([await stored(), await lab.count('child')]).toEqual([[1], 0])
    })
  }

  if (engine === 'sqlite') {
    test('after INSERT OR ROLLBACK, nothing runs outside the transaction', async () => {
      const work = lab.db.transaction(async (tx) => {
        await add(tx, 1)
        await tx.transaction((inner) => inner.exec('INSERT OR ROLLBACK INTO num VALUES (1)')).catch(() => {})
        await add(tx, 2).catch(() => {})
      })
      expect(await refused(work, TransactionError)).toMatchObject({ outcome: 'rolledBack', cause: { kind: 'unique' } })
      expect(await stored()).toEqual([])
    })
  }

  if (engine === 'mysql') {
    test.each(['CREATE TABLE extra (n INT)', 'DROP TABLE nowhere'])('says that %s has committed', async (ddl) => {
      const work = lab.db.transaction(async (tx) => {
        await add(tx, 1)
        await tx.exec(ddl).catch(() => {})
        await add(tx, 2).catch(() => {})
        throw boom
      })
      expect(await refused(work, TransactionError, 'committed')).toMatchObject({ outcome: 'committed', cause: boom })
      expect(await stored()).toEqual([1])
    })
  }
})

export const transactions: Suite[] = [everywhere]
