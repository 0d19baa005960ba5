import { BindError, QueryError, ScanError, t } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import type { Handle, Options } from '../harness/handle.ts'
import { range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const Item = t.struct({ k: t.int(), n: t.int() })
const INSERT = 'INSERT INTO bin (k, n) VALUES (:k, :n)'
const items = (count: number) => range(count).map((k) => ({ k, n: k }))
const boom = new Error('boom')

const everywhere = onEveryEngine(({ lab, engine, server, test, beforeEach }) => {
  const upsert =
    engine === 'mysql'
      ? 'ON DUPLICATE KEY UPDATE n = n * 2 + VALUES(n)'
      : 'ON CONFLICT (k) DO UPDATE SET n = bin.n * 2 + excluded.n'
  const routes = {
    namedExec: (db: Handle, source: unknown, options?: Options) => db.namedExec(INSERT, source, options),
    bulkInsert: (db: Handle, source: unknown, options?: Options) => db.bulkInsert('bin', Item, source, options),
  }
  const eachRoute = test.each(['namedExec', 'bulkInsert'] as const)
  beforeEach(() => lab.table('bin (k INT PRIMARY KEY, n INT, s {longtext})'))

  eachRoute('%s takes arrays, iterables and async iterables', async (route) => {
    async function* later() {
      yield* items(5000).slice(3)
    }
    const counts = []
    for (const source of [[], items(1), new Set(items(3).slice(1)), later()])
      counts.push((await routes[route](lab.db, source)).rowsAffected)
    expect(counts).toEqual([0, 1, 2, 4997])
    expect(await lab.ints('SELECT SUM(n) FROM bin WHERE k = n')).toEqual([12_502_500])
  })

  test('a batch runs on a Conn and a Stmt', async () => {
    await lab.table('num (n INT)')
    const insert = 'INSERT INTO num VALUES (:n)'
    await (await lab.db.prepare(insert)).namedExec([{ n: 1 }, { n: 2 }])
    await using conn = await lab.db.conn()
    await conn.namedExec(insert, [{ n: 3 }, { n: 4 }])
    expect(await conn.select(t.int(), 'SELECT n FROM num ORDER BY n')).toEqual([1, 2, 3, 4])
  })

  test('inserts 300,000 items with a handful of statements', async () => {
    const texts = new Set()
    const db = lab.db.with({ onQuery: ({ sql }) => texts.add(sql) })
    expect(await db.namedExec('INSERT INTO bin (k) VALUES (:k)', items(300_000))).toEqual({
      rowsAffected: 300_000,
      lastInsertId: null,
    })
    expect(await lab.count('bin')).toBe(300_000)
    expect(texts.size).toBeLessThan(10)
  })

  test('repeats the whole tuple, and nothing after it', async () => {
    await lab.db.namedExec(`INSERT INTO bin (k, s) /* VALUES (:x) */ values (:k, lower(trim(:s)))`, [
      { k: 1, s: ' A) ' },
      { k: 2, s: 'B' },
    ])
    expect(await lab.db.select(t.string(), 'SELECT s FROM bin ORDER BY k')).toEqual(['a)', 'b'])
    await lab.db.namedExec('INSERT INTO bin (k, n) VALUES (:k, 1), (:k + 100, 2)', items(4).slice(2))
    expect(await lab.ints('SELECT k FROM bin WHERE k > 2 ORDER BY k')).toEqual([3, 4, 103, 104])
  })

  test('an upsert that meets a key twice acts as if item by item', async () => {
    const source = range(3000).map((index) => ({ k: (index * 7919) % 1300 < 5 ? 0 : index % 1100, n: index % 3 }))
    const expected = new Map()
    for (const { k, n } of source) expected.set(k, (expected.get(k) ?? 0) * 2 + n)
    await lab.db.namedExec(`${INSERT} ${upsert}`, source)
    expect(new Map(await lab.db.select(t.tuple([t.int(), t.int()]), 'SELECT k, n FROM bin'))).toEqual(expected)
  })

  test('a statement with no tuple, or with names outside it, runs for each item', async () => {
    await lab.db.namedExec(INSERT, items(3))
    expect(
      (
        await lab.db.namedExec('UPDATE bin SET n = n + :by WHERE k IN (:ks)', [
          { by: 10, ks: [1, 2] },
          { by: 100, ks: [2] },
        ])
      ).rowsAffected,
    ).toBe(3)
    const tail = engine === 'mysql' ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (k) DO UPDATE SET'
    await lab.db.namedExec(`${INSERT} ${tail} n = :other`, [
      { k: 3, n: 0, other: 33 },
      { k: 4, n: 44, other: 0 },
    ])
    await lab.db.namedExec('INSERT INTO bin (k, n) VALUES (:k, (SELECT MAX(k) FROM (SELECT k FROM bin) AS b))', [
      { k: 5 },
      { k: 6 },
    ])
    expect(await lab.ints('SELECT n FROM bin ORDER BY k')).toEqual([11, 112, 33, 44, 4, 5])
  })

  if (engine !== 'mysql') {
    test('another VALUES list is one statement, and is cut only on request', async () => {
      await lab.db.namedExec(INSERT, items(40_000))
      const sql =
        'WITH v (k, n) AS (VALUES (CAST(:k AS INT), CAST(:n AS INT))) UPDATE bin SET n = -v.n FROM v WHERE v.k = bin.k'
      await refused(lab.db.namedExec(sql, items(40_000)), BindError, 'split: true')
      expect((await lab.db.namedExec(sql, items(40_000), { split: true })).rowsAffected).toBe(40_000)
      await lab.db.namedExec('DELETE FROM bin WHERE k NOT IN (VALUES (CAST(:k AS INT)))', items(3000))
      expect(await lab.ints('SELECT COUNT(*) FROM bin WHERE n = -k')).toEqual([3000])
    })
  }

  // MySQL itself has no RETURNING.
  if (server !== 'mysql')
    test('namedSelect gives the returned rows in order, or undoes the batch', async () => {
      await refused(
        lab.db.namedSelect(t.int({ max: 2000 }), `${INSERT} RETURNING k`, items(2500)),
        ScanError,
        'row 2001',
      )
      expect(await lab.db.namedSelect(Item, `${INSERT} RETURNING k, n`, items(2500))).toEqual(items(2500))
      expect(await lab.db.namedSelect(`${INSERT} RETURNING k`, { k: 0, n: 0 })).toEqual([{ k: 0 }])
    })

  eachRoute('%s names a bad item and writes nothing', async (route) => {
    expect(
      await refused(routes[route](lab.db, [{ k: 1, n: 2 }, { k: 3 }]), BindError, /[:"]n\b/, 'item 1'),
    ).toMatchObject({ item: 1 })
    expect(await refused(routes[route](lab.db, [...items(9000), null]), BindError, 'item 9000')).toMatchObject({
      item: 9000,
    })
    expect(await lab.count('bin')).toBe(0)
  })

  eachRoute('%s leaves the table, closes the source and keeps the connection after any failure', async (route) => {
    const db = await lab.single()
    for (const fault of ['duplicate', 'bad item', 'throw']) {
      let closed = false
      async function* source() {
        try {
          yield* items(5000)
          if (fault === 'throw') throw boom
          yield fault === 'duplicate' ? { k: 1, n: 1 } : {}
          for (let k = 5001; ; k++) yield { k, n: k }
        } finally {
          closed = true
        }
      }
      const error = await failure(routes[route](db, source()))
      if (fault === 'throw') expect(error).toBe(boom)
      if (fault === 'duplicate')
        expect([error.kind, error.itemRange[0] <= 5000, error.itemRange[1] >= 5000]).toEqual(['unique', true, true])
      expect([closed, await db.get(t.int(), 'SELECT COUNT(*) FROM bin')]).toEqual([true, 0])
    }
  })

  eachRoute('%s in a transaction fails alone', async (route) => {
    await lab.db.transaction(async (tx) => {
      await routes[route](tx, [{ k: 5000, n: 0 }])
      await refused(routes[route](tx, items(5000)), QueryError)
      await routes[route](tx, items(2))
    })
    expect(await lab.ints('SELECT k FROM bin ORDER BY k')).toEqual([1, 2, 5000])
  })

  eachRoute('%s with atomic: false says how many items are committed', async (route) => {
    const progress: unknown[] = []
    const options: Options = { atomic: false, onProgress: (event) => progress.push(event.items) }
    const { committed } = await refused(
      routes[route](lab.db, [...items(10_000), { k: 1, n: 1 }], options),
      QueryError,
      'committed',
    )
    expect(committed).toBeGreaterThan(8000)
    expect(await lab.db.get(t.tuple([t.int(), t.int()]), 'SELECT COUNT(*), MAX(k) FROM bin')).toEqual([
      committed,
      committed,
    ])
    expect(progress.at(-1)).toBe(committed)
  })

  eachRoute('%s takes items as it goes', async (route) => {
    let made = 0
    const reused = { k: 0, n: 0 }
    function* source() {
      while (made < 30_000) yield Object.assign(reused, { k: ++made })
    }
    const leads: number[] = []
    await routes[route](lab.db, source(), { onProgress: (event) => leads.push(made - event.items) })
    expect(Math.max(...leads)).toBeLessThan(10_000)
    expect([leads.at(-1), await lab.count('bin')]).toEqual([0, 30_000])
  })

  test('large items are cut by bytes', async () => {
    const s = 'é'.repeat(300_000)
    await lab.db.namedExec(
      'INSERT INTO bin (k, s) VALUES (:k, :s)',
      range(40).map((k) => ({ k, s })),
    )
    expect(await lab.db.get(t.int(), 'SELECT COUNT(*) FROM bin WHERE s = ?', [s])).toBe(40)
  })

  test('a wide tuple is cut by parameters', async () => {
    const columns = range(600).map((n) => `c${n}`)
    await lab.table(`wide (${columns.map((column) => `${column} INT`)})`)
    const row = Object.fromEntries(columns.map((column, index) => [column, index]))
    await lab.db.namedExec(`INSERT INTO wide VALUES (${columns.map((column) => `:${column}`)})`, Array(130).fill(row))
    expect(await lab.ints('SELECT SUM(c600) FROM wide')).toEqual([599 * 130])
  })

  test('bulkInsert keeps any text, and quotes every name', async () => {
    const quote = engine === 'mysql' ? '`' : '"'
    const schema =
      engine === 'sqlite'
        ? 'main'
        : await lab.db.get(t.string(), `SELECT ${engine === 'postgres' ? 'current_schema()' : 'DATABASE()'}`)
    const table = `${quote}Or${quote}${quote}der${quote}`
    await lab.table(`${table} (${quote}select${quote} INT, ${quote}Free ? :text${quote} TEXT, user_id INT)`)
    const Row = t.struct({
      select: t.int(),
      text: t.string().nullable().column('Free ? :text'),
      userId: t.int().default(7),
    })
    const rows = ['\\N', null, '', '\t', 'a\nb\r\n', '\\', '\\.', '\n\\.\n', 'NULL', `'"`, '😀'].map(
      (text, select) => ({ select, text }),
    )
    await lab.db.bulkInsert(`${schema}.Or${quote}der`, Row, rows)
    expect(await lab.db.select(Row, `SELECT * FROM ${table} ORDER BY 1`)).toEqual(
      rows.map((row) => ({ ...row, userId: 7 })),
    )
    await refused(lab.db.bulkInsert('bin', Item, [{ k: 1.5, n: 1 }]), BindError, '"k"', 'fraction')
  })
})

export const batches: Suite[] = [everywhere]
