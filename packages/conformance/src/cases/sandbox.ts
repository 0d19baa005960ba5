import { QueryError, RowbindError, TransactionError, t } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import type { Handle } from '../harness/handle.ts'
import { collect, range } from '../harness/lists.ts'
import { add, all, inSandbox, sandbox } from '../harness/sandbox.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('a failure spoils nothing after it, and undoes only itself', () =>
    inSandbox(lab, async (db: Handle) => {
      await add(db, 2)
      expect((await failure(add(db, 1))).kind).toBe('unique')
      await refused(collect(db.stream('SELECT nothing FROM num')), QueryError)
      await refused(db.bulkInsert('num', t.struct({ n: t.int() }), [{ n: 9 }, { n: 1 }]), QueryError)
      await refused(
        db.transaction(async (tx: Handle) => (await add(tx, 9)) && add(tx, 1)),
        QueryError,
      )
      for await (const n of db.stream(t.int(), 'SELECT n FROM num ORDER BY n')) await add(db, n + 2)
      expect(await all(db)).toEqual(range(4))
    }))

  test('transactions take their options, and take turns', () =>
    inSandbox(lab, async (db: Handle) => {
      await Promise.all(
        [2, 3].map((n) => db.transaction((tx: Handle) => add(tx, n), { isolation: 'serializable', lock: 'immediate' })),
      )
      await refused(
        db.transaction((tx: Handle) => add(tx, 9), { readOnly: true }),
        QueryError,
        /read.?only/i,
      )
      expect(await db.transaction(all, { readOnly: true })).toEqual([1, 2, 3])
      let tries = 0
      await db.transaction(
        async (tx: Handle) => {
          await add(tx, 4)
          if (++tries === 1) throw new QueryError('Try again.', { kind: 'deadlock' })
        },
        { retry: 1 },
      )
      expect(await all(db)).toEqual(range(4))
    }))

  test('it works on one connection and inside another, and is closed for good', async () => {
    let closed!: Handle
    await inSandbox(
      lab,
      async (db: Handle) => {
        await add(db, 2)
        closed = await sandbox(db)
        await closed.transaction((tx: Handle) => add(tx, 3))
        await closed.close()
        expect(await all(db)).toEqual([1, 2])
      },
      await lab.smallest('connection'),
    )
    await refused(add(closed, 9), RowbindError, 'closed')
    await lab.db.transaction((tx) => refused(sandbox(tx), RowbindError, 'needs a DB'))
  })

  test(engine === 'mysql' ? 'DDL is refused, as it would commit' : 'DDL is undone', () =>
    inSandbox(lab, async (db: Handle) => {
      await add(db, 2)
      await db.exec('CREATE TEMPORARY TABLE scratch (n INT)')
      if (engine !== 'mysql') return void (await db.exec('DROP TABLE num'))
      for (const text of ['TRUNCATE num', 'CREATE TABLE other (n INT)', 'SET autocommit = 1', 'LOCK TABLES num WRITE'])
        await refused(db.exec(text), TransactionError, 'before the sandbox')
    }),
  )
})

const onServers = onEngines(['postgres', 'mysql'], ({ lab, test }) => {
  test('the outer handle works inside a transaction, if it does on the real one', () =>
    inSandbox(lab, async (db: Handle) => {
      const work = db.transaction(async (tx: Handle) => add(tx, (await all(db)).length + 1))
      await (lab.isPool ? work : refused(work, TransactionError, 'outer handle'))
      expect(await all(db)).toEqual(lab.isPool ? [1, 2] : [1])
    }))
})

const onPostgres = onEngines('postgres', ({ lab, test }) => {
  test('a deferred constraint fails the commit', () =>
    inSandbox(lab, async (db: Handle) => {
      await db.exec('CREATE TABLE child (n INT REFERENCES num DEFERRABLE INITIALLY DEFERRED)')
      const child = (to: Handle, n: number) => to.exec('INSERT INTO child VALUES (?)', [n])
      expect((await failure(child(db, 5))).kind).toBe('foreignKey')
      expect((await failure(db.transaction((tx: Handle) => child(tx, 5)))).kind).toBe('foreignKey')
      await db.transaction(async (tx: Handle) => (await child(tx, 5)) && add(tx, 5))
      expect(await db.select(t.int(), 'SELECT n FROM child')).toEqual([5])
    }))
})

export const sandboxes: Suite[] = [everywhere, onServers, onPostgres]
