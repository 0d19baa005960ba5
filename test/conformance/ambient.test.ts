import { setTimeout as sleep } from 'node:timers/promises'
import { Kysely } from 'kysely'
import { type DB, QueryError, TransactionError, t } from 'rowbind'
import { kyselyDialect } from 'rowbind/kysely'
import { replicas } from 'rowbind/replicas'
import { sandbox } from 'rowbind/testing'
import { beforeEach, describe, expect, test } from 'vitest'
import { collect, failure, onEveryEngine, range, refused } from '../support/suite.ts'

const Num = t.struct({ n: t.int().key() })
const UNDO = new Error('undo')
const undone = async (promise) => expect(await failure(promise)).toBe(UNDO)

onEveryEngine((lab, engine) => {
  describe.each(['a pool', 'a single connection', 'a sandbox'])('on %s', (kind) => {
    let db: DB
    const put = (n) => db.exec('INSERT INTO num VALUES (?)', [n])
    const stored = () => db.select(t.int(), 'SELECT n FROM num ORDER BY n')
    const thenUndo = (work) => db.transaction(() => (async () => work())().then(() => Promise.reject(UNDO)))
    beforeEach(async () => {
      await lab.numbers(0)
      db = kind === 'a single connection' ? await lab.single({ ambient: true }) : lab.db.with({ ambient: true })
      if (kind === 'a sandbox') db = lab.keep(await sandbox(db))
    })

    test('every kind of call is part of the transaction', async () => {
      const kysely = new Kysely({ dialect: kyselyDialect(db) })
      const stmt = await db.prepare('INSERT INTO num VALUES (?)')
      await undone(
        thenUndo(async () => {
          await put(1)
          await stmt.exec([2])
          await db.with({ ambient: undefined }).bulkInsert('num', Num, [{ n: 3 }])
          await db.execScript('INSERT INTO num VALUES (4);')
          await kysely.insertInto('num').values({ n: 5 }).execute()
          await kysely.transaction().execute((trx) => trx.insertInto('num').values({ n: 6 }).execute())
          const conn = await db.conn()
          await conn.exec('INSERT INTO num VALUES (7)')
          await db.unsafe().bulkUpdate('num', Num, [{ n: 7 }], { update: ['n'] })
          await put(8)
          await conn.release()
          expect(await collect(db.stream(t.int(), 'SELECT n FROM num ORDER BY n'))).toEqual(range(8))
          expect((await db.page(Num, 'SELECT n FROM num', { order: 'n', limit: 9 })).items).toHaveLength(8)
        }),
      )
      expect(await stored()).toEqual([])
    })

    test('neither requests at once nor siblings undo each other', async () => {
      const some = (numbers) =>
        Promise.allSettled(
          numbers.map((n) =>
            db.transaction(async () => {
              await put(n)
              await sleep(2)
              if (n % 2 === 0) throw UNDO
            }),
          ),
        )
      await some([1, 2, 3, 4])
      await db.transaction(() => Promise.all([some([5, 6]), put(10), some([7, 8])]))
      expect(await stored()).toEqual([1, 3, 5, 7, 10])
    })

    test('what a function left behind is refused', async () => {
      const late = []
      let resolve: () => void
      const ended = new Promise<void>((end) => {
        resolve = end
      })
      const leave = () => {
        for (const work of [() => put(1), () => db.transaction(() => put(2)), () => db.afterCommit(() => {})])
          late.push(refused(ended.then(work), TransactionError, 'has finished'))
      }
      await db.transaction(leave)
      await undone(thenUndo(leave))
      await db.transaction(async () => {
        await db.transaction(leave)
        resolve()
        await Promise.all(late)
      })
      expect(await stored()).toEqual([])
    })

    test('afterCommit runs once, in order and outside, for what has committed', async () => {
      const log = []
      const note = (name) => db.afterCommit(async () => log.push([name, await stored()]))
      let tries = 0
      await db.transaction(
        async () => {
          await note('first')
          if (tries++ === 0) throw new QueryError('again', { kind: 'serialization' })
          await db.transaction(() => note('kept'))
          await undone(thenUndo(() => db.transaction(() => note('undone'))))
          await note('last')
          await put(1)
          expect(log).toEqual([])
        },
        { retry: 1 },
      )
      await undone(thenUndo(() => note('never')))
      await note('now')
      const tx = await db.begin()
      await tx.afterCommit(() => log.push(['begun', [1]]))
      await tx.commit()
      expect(log).toEqual(['first', 'kept', 'last', 'now', 'begun'].map((name) => [name, [1]]))
    })

    test('after a function that throws the rest run, and nothing is tried again', async () => {
      const cause = new QueryError('again', { kind: 'serialization' })
      const work = async () => {
        await put(1)
        await db.afterCommit(() => Promise.reject(cause))
        await db.afterCommit(() => put(2))
      }
      expect(await failure(db.transaction(work, { retry: 2 }))).toMatchObject({ outcome: 'committed', cause })
      expect(await stored()).toEqual([1, 2])
    })
  })

  // A PGlite has one session, which nothing can stay outside.
  test.runIf(lab.engine.server !== 'pglite')(
    'another DB, readers and a view with ambient: false stay outside',
    async () => {
      await lab.numbers(0)
      const db = lab.db.with({ ambient: true })
      const readers = replicas(db, [])
      const outside = [
        lab.pool({ ambient: true }),
        ...(engine === 'sqlite' ? [] : [db.with({ ambient: false }), readers, readers.with({ ambient: true })]),
      ]
      await db.transaction(async () => {
        await db.exec('INSERT INTO num VALUES (1)')
        for (const other of outside) {
          expect(await other.select('SELECT n FROM num')).toEqual([])
          expect((await other.page(Num, 'SELECT n FROM num', { order: 'n', limit: 1 })).items).toEqual([])
          // Nor does a transaction of theirs take the place of this one.
          await other.transaction(async () => expect(await db.select('SELECT n FROM num')).toHaveLength(1))
        }
      })
    },
  )

  test.runIf(!lab.engine.poolOnly)(`afterCommit is refused in a transaction of the owner's`, async () => {
    const db = await lab.single()
    await lab.engine.raw(db.raw, 'BEGIN')
    await refused(db.afterCommit(expect.unreachable), TransactionError, 'other code')
    await refused(
      db.transaction((tx) => tx.afterCommit(expect.unreachable)),
      TransactionError,
      'other code',
    )
    await lab.engine.raw(db.raw, 'ROLLBACK')
  })

  if (engine !== 'sqlite' && lab.engine.server !== 'pglite')
    test('a Conn that is discarded takes its session along', async () => {
      const db = lab.pool({}, 1)
      for (const discard of [false, true]) {
        const conn = await db.conn()
        await conn.exec('CREATE TEMPORARY TABLE IF NOT EXISTS mine (n INT)')
        await conn.release({ discard })
        await conn.release({ discard: true })
        expect(
          await db.select('SELECT * FROM mine').then(
            () => 'there',
            () => 'gone',
          ),
        ).toBe(discard ? 'gone' : 'there')
      }
    })
})
