// A call that resolves has written. One that rejects has not, or its error says that the outcome is unknown.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, NoRowsError, QueryError, ScanError, TooManyRowsError, TransactionError, t } from '@rowbind/core'
import { type Class, expect, failure, refused } from '../harness/expect.ts'
import type { Handle } from '../harness/handle.ts'
import { collect, range } from '../harness/lists.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'

const ADD = 'INSERT INTO num VALUES (:n)'
const conflict = () => new QueryError('conflict', { kind: 'serialization' })

const everywhere = onEveryEngine(({ lab, engine, server, test, beforeEach }) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')
  beforeEach(() => lab.numbers(2))

  function* fresh() {
    yield* [{ n: 3 }, { n: 4 }]
  }
  async function* later() {
    yield* fresh()
  }

  test.each([fresh, later, () => Readable.from(fresh()), () => [...fresh()].values()])(
    'a retry refuses a source that its first try has spent: %$',
    async (make) => {
      const source = make()
      let tries = 0
      const work = async (tx: Handle) => {
        await tx.transaction((inner: Handle) => inner.namedExec(ADD, source))
        if (++tries === 1) throw conflict()
      }
      await refused(lab.db.transaction(work, { retry: 2 }), BindError, 'spent')
      expect(await stored()).toEqual([1, 2])
    },
  )

  test('a retry takes an array again, or a source that it makes itself; a stored source may be given again', async () => {
    const [array, set, done] = [[{ n: 5 }], new Set([{ n: 6 }]), [{ n: 7 }].values()]
    let tries = 0
    const work = async (tx: Handle) => {
      for (const source of [fresh(), array, set]) await tx.namedExec(ADD, source)
      if (++tries === 1) throw conflict()
    }
    await lab.db.transaction(work, { retry: 2 })
    for (const _ of range(2)) await lab.db.namedExec(ADD, done)
    expect(await stored()).toEqual(range(7))
  })

  test('atomic: false awaits onProgress, and stops if it rejects', async () => {
    const items = range(3000).map((n) => ({ n: n + 2 }))
    const checkpoints: unknown[] = []
    const onProgress = async ({ items: count }: { items: number }) => {
      await sleep(5)
      checkpoints.push([count, (await lab.count('num')) - 2])
      if (checkpoints.length === 2) throw new Error('disk full')
    }
    expect(await failure(lab.db.namedExec(ADD, items, { atomic: false, onProgress }))).toMatchObject({
      committed: 2048,
    })
    expect(checkpoints).toEqual([
      [1024, 1024],
      [2048, 2048],
    ])
    const single = lab.db.namedExec(ADD, { n: 0 }, { onProgress: () => Promise.reject(new Error('late')) })
    expect([await failure(single), await lab.count('num')]).toMatchObject([{ committed: 1 }, 2051])
  })

  test('the error of a plain read says nothing of writes', async () => {
    const error = await refused(lab.db.get(t.date(), 'SELECT COALESCE(MAX(n), ABS(0)) FROM num'), ScanError)
    expect('outcome' in error).toBe(false)
  })

  test('get of a write that gives no row writes nothing', async () => {
    await refused(lab.db.get('DELETE FROM num'), NoRowsError)
    expect(await stored()).toEqual([1, 2])
  })

  test('options in the place of the arguments are honoured where the SQL has no names', async () => {
    const signal = AbortSignal.abort(new Error('stop'))
    expect(await failure(lab.db.exec('DELETE FROM num', { signal }))).toBe(signal.reason)
    expect(await failure(collect(lab.db.stream('SELECT n FROM num', { signal })))).toBe(signal.reason)
    await refused(lab.db.get('SELECT n FROM num', { exactlyOne: true }), TooManyRowsError)
    await refused(lab.db.exec('DELETE FROM num', { timeoutMs: 0 }), QueryError, 'timeoutMs')
    expect(await stored()).toEqual([1, 2])
    await lab.db.exec('INSERT INTO num VALUES (:timeoutMs)', { timeoutMs: 0 })
    await lab.db.exec('INSERT INTO num VALUES (3)', { timeoutMs: 0, title: 'a record, and no options' })
    expect(await stored()).toEqual([0, 1, 2, 3])
  })

  if (engine !== 'mysql') {
    test('a text of several statements that fails has written nothing, or says so', async () => {
      const error = await refused(lab.db.exec('INSERT INTO num VALUES (3); INSERT INTO num VALUES (1)'), QueryError)
      expect([error.outcome, await stored()]).toEqual(
        engine === 'postgres' ? [undefined, [1, 2]] : ['unknown', [1, 2, 3]],
      )
    })
  }

  // MySQL itself has no RETURNING.
  if (server === 'mysql') return
  const DELETE = 'DELETE FROM num WHERE n > ? RETURNING n'
  const REFUSALS: [Class, (db: Handle) => Promise<unknown>][] = [
    [TooManyRowsError, (db: Handle) => db.get(t.int(), DELETE, [0], { exactlyOne: true })],
    [ScanError, (db: Handle) => db.select(t.struct({ other: t.int() }), DELETE, [0])],
    [ScanError, (db: Handle) => db.getOrNull(t.date(), 'INSERT INTO num VALUES (3) RETURNING n')],
    [ScanError, (db: Handle) => db.namedSelect(t.date(), `${ADD} RETURNING n`, { n: 3 })],
    [ScanError, (db: Handle) => db.selectMultiple([t.int(), t.int()], DELETE, [0])],
  ]

  test.each(REFUSALS)('a write whose rows are refused is undone: %$', async ([Class, call]) => {
    for (const db of [lab.db, await lab.single()]) {
      for (const _ of range(2)) await refused(call(db), Class)
      await db.transaction((tx) => refused(call(tx), Class)).catch((error) => expect(error.outcome).toBe('rolledBack'))
      expect(await stored()).toEqual([1, 2])
    }
  })

  test('a transaction goes on after a write that gave too many rows, or none', async () => {
    await lab.db.transaction(async (tx) => {
      await refused(tx.get(DELETE, [0], { exactlyOne: true }), TooManyRowsError)
      await refused(tx.get(DELETE, [9]), NoRowsError)
      expect(await tx.get(t.int(), DELETE, [1], { exactlyOne: true })).toBe(2)
    })
    expect(await stored()).toEqual([1])
  })

  test('a streamed write whose rows are refused says that it may have happened', async () => {
    const error = await refused(collect(lab.db.stream(t.date(), DELETE, [0])), ScanError, 'unknown')
    expect(error.outcome).toBe('unknown')
  })
})

const onMysql = onEngines('mysql', ({ lab, test }) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')

  test.each([
    ['VALUES (LAST_INSERT_ID(), :k)', 3, true],
    ['VALUES (last_insert_id( ), :k)', 1500, false],
    ['SELECT LAST_INSERT_ID(), :k', 3, true],
  ] as const)("every item of a batch with %s gets the parent's id", async ([rows, count, atomic]) => {
    await lab.table('parent (id {serial}) AUTO_INCREMENT = 70000')
    await lab.table('child (id {serial}, p INT, k INT)')
    await using conn = await lab.db.conn()
    await conn.exec('INSERT INTO parent VALUES ()')
    await conn.namedExec(
      `INSERT INTO child (p, k) ${rows}`,
      range(count).map((k) => ({ k })),
      { atomic },
    )
    expect([await lab.ints('SELECT DISTINCT p FROM child'), await lab.count('child')]).toEqual([[70_000], count])
  })

  test('a procedure that fails in a transaction of its own leaves none open on the pool', async () => {
    await lab.numbers(1)
    await lab.db.exec('CREATE PROCEDURE half() BEGIN START TRANSACTION; INSERT INTO num VALUES (1); END')
    const db = await lab.smallest('pool of one')
    await refused(db.exec('CALL half()', []), QueryError, 'Duplicate')
    await db.exec(ADD, { n: 2 })
    expect(await stored()).toEqual([1, 2])
  })

  test('a procedure whose rows are refused says that it may have written', async () => {
    await lab.numbers(0)
    await lab.db.exec('CREATE PROCEDURE one() BEGIN INSERT INTO num VALUES (1); SELECT 1 AS n; END')
    expect(await refused(lab.db.get(t.date(), 'CALL one()'), ScanError, 'unknown')).toMatchObject({
      outcome: 'unknown',
    })
  })
})

const onSqlite = onEngines('sqlite', ({ lab, test, beforeEach }) => {
  beforeEach(() =>
    lab.db.execScript(`CREATE TABLE parent (id INTEGER PRIMARY KEY); INSERT INTO parent VALUES (1), (2);
      CREATE TABLE child (p INT REFERENCES parent ON DELETE CASCADE); INSERT INTO child VALUES (1)`),
  )
  const REBUILD = `CREATE TABLE IF NOT EXISTS next (id INTEGER PRIMARY KEY, more TEXT); INSERT OR IGNORE INTO next (id) SELECT id FROM parent;
    DROP TABLE IF EXISTS main."Parent"; ALTER TABLE next RENAME TO parent;`

  test.each([REBUILD, 'DELETE FROM parent; INSERT INTO parent VALUES (1)', 'REPLACE INTO parent VALUES (1)'])(
    'a script that needs foreign keys off is refused in a transaction before a row is lost: %s',
    async (script) => {
      await lab.db.transaction((tx) =>
        refused(tx.execScript(`PRAGMA foreign_keys = OFF; ${script}`), TransactionError, 'child', 'outside'),
      )
      await refused(lab.db.execScript(`BEGIN; PRAGMA foreign_keys(0); ${script}; COMMIT`), TransactionError, 'child')
      expect([await lab.count('parent'), await lab.count('child')]).toEqual([2, 1])
    },
  )

  test('where the pragma is harmless, or takes effect, the script runs', async () => {
    await lab.db.transaction(async (tx) => {
      await tx.execScript(`PRAGMA foreign_keys=OFF; DROP TABLE IF EXISTS dumped; CREATE TABLE dumped (n INT);
        INSERT INTO dumped VALUES (1); DELETE FROM parent WHERE id = 2`)
    })
    await lab.db.execScript(`PRAGMA foreign_keys = OFF; BEGIN; ${REBUILD} COMMIT`)
    expect([await lab.count('dumped'), await lab.count('parent'), await lab.count('child')]).toEqual([1, 1, 1])
  })
})

export const outcomes: Suite[] = [everywhere, onMysql, onSqlite]
