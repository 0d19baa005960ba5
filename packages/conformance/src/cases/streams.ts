import { BindError, QueryError, RowbindError, ScanError, t } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import type { Handle } from '../harness/handle.ts'
import { collect, range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const ALL = 'SELECT n FROM num ORDER BY n'

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('gives every row, into any destination', async () => {
    await lab.numbers(20_000)
    expect(await collect(lab.db.stream(t.int(), ALL))).toEqual(range(20_000))
    const some = (destination: unknown) =>
      collect(lab.db.stream(destination, 'SELECT n FROM num WHERE n IN (:ns) ORDER BY n', { ns: [1, 2] }))
    for (const destination of [undefined, t.struct({ n: t.int() })])
      expect(await some(destination)).toEqual([{ n: 1 }, { n: 2 }])
    for (const destination of [t.slice(), t.tuple([t.int()])]) expect(await some(destination)).toEqual([[1], [2]])
  })

  test('has columns with no row, and no rows for a statement that gives none', async () => {
    await lab.numbers(3)
    const rows = lab.db.stream('SELECT n, n AS m FROM num WHERE n < 0')
    expect([await rows.columns(), await collect(rows)]).toEqual([['n', 'm'], []])
    await refused(collect(rows), RowbindError, 'stream() again')
    expect(await collect(lab.db.stream('DELETE FROM num WHERE n = ?', [1]))).toEqual([])
    expect(await lab.count('num')).toBe(2)
  })

  test('folds only with grouped', async () => {
    await lab.numbers(9000)
    const Group = t.struct({ id: t.int().key(), ns: t.many(t.int()) })
    const sql = 'SELECT n - n % 1000 AS id, n AS ns FROM num ORDER BY n'
    await refused(collect(lab.db.stream(Group, sql)), ScanError, 'grouped')
    expect(await collect(lab.db.stream(Group, sql, [], { grouped: true }))).toEqual(await lab.db.select(Group, sql))
  })

  test('frees the connection however the loop ends', async () => {
    await lab.numbers(20_000)
    const db = await lab.smallest('pool of one', { acquireTimeoutMs: 5000 })
    const controller = new AbortController()
    const loop = async <T>(rows: AsyncIterable<T>, body: (row: T) => unknown) => {
      for await (const row of rows) if (body(row)) break
    }
    await loop(db.stream(ALL), () => true)
    await refused(
      loop(db.stream(ALL), () => JSON.parse('{')),
      SyntaxError,
    )
    await refused(
      loop(db.stream('SELEC'), () => false),
      QueryError,
    )
    await refused(
      loop(db.stream('SELECT :a', {}), () => false),
      BindError,
    )
    const seen: unknown[] = []
    await refused(
      loop(db.stream(t.int({ max: 30 }), ALL), (n: number) => void seen.push(n)),
      ScanError,
      'row 31',
    )
    expect(seen).toEqual(range(30))
    const aborted = loop(db.stream(ALL, [], { signal: controller.signal }), () => controller.abort())
    expect(await failure(aborted)).toBe(controller.signal.reason)
    db.stream(ALL)
    await db.transaction(async (tx) => {
      await loop(tx.stream(ALL), () => true)
      await tx.exec('DELETE FROM num WHERE n = 1')
    })
    expect(await lab.count('num')).toBe(19_999)
  })

  test.each(['a single connection', 'a pool of one', 'a transaction'])(
    'its loop can write, and it can feed a batch, on %s',
    async (where) => {
      await lab.numbers(6000)
      await lab.table('twin (n INT)')
      const Num = t.struct({ n: t.int() })
      async function copy(db: Handle) {
        for await (const n of db.stream(t.int(), ALL))
          if (n % 1000 === 1) await db.exec('INSERT INTO twin VALUES (?)', [n])
        await db.namedExec('INSERT INTO twin VALUES (:n)', db.stream(Num, ALL))
        await db.bulkInsert('twin', Num, db.stream(Num, ALL))
      }
      if (where === 'a transaction') await lab.db.transaction(copy)
      else await copy(where === 'a pool of one' ? await lab.smallest('pool of one') : await lab.single())
      expect(await lab.count('twin')).toBe(12_006)
    },
  )

  test("a batch's source can page through its connection", async () => {
    await lab.numbers(5000)
    await lab.table('twin (n INT)')
    const db = await lab.single()
    async function* source() {
      for (let from = 0; from < 5000; from += 500)
        yield* db.stream('SELECT n FROM num WHERE n > ? AND n <= ?', [from, from + 500])
    }
    expect((await db.namedExec('INSERT INTO twin VALUES (:n)', source())).rowsAffected).toBe(5000)
  })

  test('a stream left open does not hold up a commit', async () => {
    await lab.numbers(5000)
    await lab.db.transaction(async (tx) => {
      await tx.exec('DELETE FROM num WHERE n = 1')
      await tx.stream(ALL)[Symbol.asyncIterator]().next()
    })
    expect(await lab.count('num')).toBe(4999)
  })

  if (engine !== 'mysql') {
    test('a write whose rows are left early is whole', async () => {
      await lab.numbers(5000)
      for await (const _ of lab.db.stream('DELETE FROM num RETURNING n')) break
      expect(await lab.count('num')).toBe(0)
    })
  }
})

export const streams: Suite[] = [everywhere]
