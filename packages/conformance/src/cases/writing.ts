import { runInNewContext } from 'node:vm'
import { type AnyShape, BindError, json, ScanError, sql, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { range } from '../harness/lists.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'
import { writes } from '../harness/writes.ts'

const Code = t.custom({ decode: (text) => Number(String(text).slice(1)), encode: (n: number) => `#${n}` })

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  async function codes() {
    await lab.table('item (id INT, code VARCHAR(10))')
    await lab.db.exec(`INSERT INTO item VALUES (1, '#1'), (2, '#2'), (3, '#3')`)
  }

  test.each([
    ['t.array', t.array(Code), [1, 3]],
    ['t.array, from a Set', t.array(Code), new Set([1, 3])],
    ['t.array, from its default', t.array(Code).default([1, 3]), undefined],
    ['t.many', t.many(Code), [1, 3]],
    ['t.tuple', t.tuple([Code, Code]), [1, 3]],
    ['t.json of a list', t.json(t.array(Code)), [1, 3]],
    ['the element alone', Code, [1, 3]],
  ] as const)('NOT IN keeps what a list through %s names', async ([, field, keep]) => {
    await codes()
    await lab.db.exec('DELETE FROM item WHERE code NOT IN (:keep)', { keep }, { shape: t.struct({ keep: field }) })
    expect(await lab.ints('SELECT id FROM item ORDER BY id')).toEqual([1, 3])
  })

  test('tuples are encoded by position, and elements are checked', async () => {
    await codes()
    const Pair = t.tuple([t.int(), Code])
    const find = (pairs: unknown, field: AnyShape) =>
      lab.db.select(
        t.int(),
        'SELECT id FROM item WHERE (id, code) IN (:pairs)',
        { pairs },
        { shape: t.struct({ pairs: field }) },
      )
    for (const field of [t.array(Pair), Pair])
      expect(
        await find(
          [
            [2, 2],
            [3, 1],
          ],
          field,
        ),
      ).toEqual([2])
    await refused(find([[1.5, 2]], t.array(Pair)), BindError, ':pairs', 'fraction')
    await refused(find([[1, 2, 3]], t.array(Pair)), BindError, 'more elements')
    const shape = t.struct({ keep: t.array(t.enum(['#1', '#2'])) })
    await refused(
      lab.db.exec('DELETE FROM item WHERE code NOT IN (:keep)', { keep: ['#l'] }, { shape }),
      BindError,
      'one of',
    )
    expect(await lab.count('item')).toBe(3)
  })

  test('an optional struct may be missing from an item, but not half of it', async () => {
    await lab.table(`item (home_city VARCHAR(9) DEFAULT 'Rome', home_zip VARCHAR(9))`)
    const shape = t.struct({ home: t.struct({ city: t.string(), zip: t.string() }).optional() })
    await refused(lab.db.bulkInsert('item', shape, [{ home: { zip: '1' } }]), BindError, '"home.city"', 'missing')
    await lab.db.bulkInsert('item', shape, [{}])
    expect(await lab.db.select('SELECT * FROM item')).toEqual([{ home_city: 'Rome', home_zip: null }])
  })

  test('a large number goes as the digits that JavaScript prints', async () => {
    await lab.table('item (v BIGINT)')
    await lab.db.exec('INSERT INTO item VALUES (?)', [8000020190424152000])
    expect(await lab.db.get(t.bigint(), 'SELECT v FROM item')).toBe(8000020190424152000n)
    expect(await lab.db.get(t.number(), 'SELECT v FROM item')).toBe(8000020190424152000)
  })

  test('JSON refuses what it would store as {}', async () => {
    await lab.table('item (v {json})')
    const insert = (v: unknown) => lab.db.exec('INSERT INTO item VALUES (?)', [v])
    const promise = Promise.resolve([1])
    for (const value of [json(promise), { tags: promise }, promise]) await refused(insert(value), BindError, 'await')
    for (const value of [
      /x/,
      new WeakMap(),
      new ArrayBuffer(2),
      [1].values(),
      new Error('x'),
      sql`1`,
      runInNewContext('new Set([1])'),
    ])
      await refused(insert(json(value)), BindError, 'JSON cannot hold')
    const shape = t.struct({ v: t.json(t.struct({ a: t.int().optional() })) })
    await refused(lab.db.bulkInsert('item', shape, [{ v: promise }]), BindError, 'await')
    // biome-ignore lint/suspicious/noThenProperty: a key of that name is data
    for (const value of [new (class Empty {})(), { then: 'later' }, new URL('https://a.example/')])
      await insert(json(value))
    expect(await lab.db.select(t.json(), 'SELECT v FROM item')).toHaveLength(3)
  })

  test('a shape in one JSON column reads back', async () => {
    await lab.table('item (v {json})')
    const Inner = t.struct({
      seenAt: t.timestamp(),
      big: t.bigint(),
      raw: t.bytes(),
      tags: t.array(t.string()),
      note: t.string().optional(),
    })
    const shape = t.struct({ v: t.json(Inner).nullable() })
    const v = { seenAt: new Date(1e12), big: 2n ** 70n, raw: Buffer.from([0, 255]), tags: ['[1]'] }
    await lab.db.bulkInsert('item', shape, [{ v }, { v: null }])
    expect(await lab.db.select(shape, 'SELECT v FROM item')).toEqual([{ v }, { v: null }])
    await refused(lab.db.bulkInsert('item', shape, [{ v: { ...v, big: 0.5 } }]), BindError, '"v"')
    await refused(lab.db.get(t.json(t.struct({ other: t.int() })), 'SELECT v FROM item'), ScanError, '"other"')
  })

  test('ORDER BY a parameter is refused, and sorting by an expression is not', async () => {
    await codes()
    for (const order of [':by', ':by DESC', 'id, :by LIMIT 1', ':by, id']) {
      await refused(lab.db.select(`SELECT id FROM item ORDER BY ${order}`, { by: 'code' }), BindError, 'sql.orderBy')
    }
    await refused(lab.db.select('SELECT ROW_NUMBER() OVER (ORDER BY ?) FROM item', ['code']), BindError, 'sql.orderBy')
    if (engine !== 'mysql')
      await refused(lab.db.select('SELECT id FROM item ORDER BY ?', [1]), BindError, 'sql.orderBy')
    const first = (order: string, by: unknown) => lab.db.get(t.int(), `SELECT id FROM item ORDER BY ${order}`, { by })
    expect(await first(':by = code DESC', '#2')).toBe(2)
    expect(await first(`CASE WHEN :by = 'down' THEN id END DESC`, 'down')).toBe(3)
    expect(await first('COALESCE(NULL, :by, code), id DESC', 'x')).toBe(3)
    expect(await first(':by', sql`code DESC`)).toBe(3)
  })

  if (engine !== 'mysql') {
    test('@id and $id point to :id', async () => {
      await codes()
      for (const text of [
        'DELETE FROM item WHERE id = @id',
        'DELETE FROM item WHERE id = $id',
        'UPDATE item SET code = :code WHERE id = @id',
      ]) {
        await refused(lab.db.exec(text, { id: 2, code: 'x' }), BindError, 'Write :id')
        await refused(lab.db.namedExec(text, [{ id: 2, code: 'x' }]), BindError, 'Write :id')
      }
      expect(await lab.db.select(t.string(), 'SELECT code FROM item ORDER BY id')).toEqual(['#1', '#2', '#3'])
    })
  }

  test('values from another realm are bound', async () => {
    await lab.table('item (id INT, at {timestamp}, raw {bytes})')
    const row = runInNewContext('({ id: 1, at: new Date(1e12), raw: new Uint8Array([9, 1, 2]).subarray(1) })')
    const Item = t.struct({ id: t.int(), at: t.timestamp(), raw: t.bytes() })
    await lab.db.exec('INSERT INTO item VALUES (:id, :at, :raw)', row)
    await lab.db.bulkInsert('item', Item, [row])
    const args = runInNewContext(`new Map([['ids', new Set([1])]])`)
    const stored = { id: 1, at: new Date(1e12), raw: Buffer.from([1, 2]) }
    expect(await lab.db.select(Item, 'SELECT * FROM item WHERE id IN (:ids)', args)).toEqual([stored, stored])
    await refused(lab.db.get('SELECT :constructor', row), BindError, 'missing')
  })

  test('the option encode converts what has no SQL form, and nothing else', async () => {
    await lab.table('item (v VARCHAR(50))')
    const seen: unknown[] = []
    const db = lab.db.with({
      encode: (value: unknown) => (seen.push(value) && value instanceof URL ? value.href : undefined),
    })
    const url = new URL('https://a.example/')
    await db.exec('INSERT INTO item VALUES (?), (?)', [url, { a: 1 }])
    await db.bulkInsert('item', t.struct({ v: t.unknown() }), [{ v: url }])
    expect(await db.get(t.int(), 'SELECT COUNT(*) FROM item WHERE v IN (?)', [[url]])).toBe(2)
    expect(seen).toEqual([url, url, url])
    await refused(db.exec('INSERT INTO item VALUES (?)', [/x/]), BindError, 'RegExp', 'encode')
  })

  test.each([
    ['iso', 'VARCHAR(40)', '2001-09-09T01:46:40.000Z'],
    ['seconds', 'BIGINT', '1000000000'],
    ['milliseconds', 'BIGINT', '1000000000000'],
  ] as const)('a field stores its time as %s', async ([as, type, stored]) => {
    await lab.table(`item (v ${type})`)
    const shape = t.struct({ v: t.timestamp({ as }) })
    const v = new Date(1e12)
    for (const write of writes(lab.db, shape, { v })) await write()
    expect(await lab.db.select(t.string(), 'SELECT DISTINCT v FROM item')).toEqual([stored])
    expect(await lab.db.get(shape, 'SELECT v FROM item WHERE v IN (:v)', { v: [v] }, { shape })).toEqual({ v })
  })

  test('timeFormat is for SQLite, and a field overrides it', async () => {
    const db = lab.db.with({ timeFormat: 'seconds', timezone: 'utc' })
    const at = new Date(1e12)
    const [bound] = db.bind('SELECT ?', [at]).args
    if (engine === 'sqlite') expect(bound).toBe(1e9)
    else expect(bound).toMatch(/^2001-09-09 01:46:40/)
    const shape = t.struct({ at: t.timestamp({ as: 'text' }) })
    expect(db.bind('SELECT :at', { at }, { shape }).args[0]).toMatch(/^2001-09-09 01:46:40/)
  })

  test('10,000 pairs fit in IN and NOT IN', async () => {
    await lab.table('item (a INT, b VARCHAR(10), PRIMARY KEY (a, b))')
    await lab.db.exec(
      `INSERT INTO item VALUES (1, 'k1'), (500, 'k500'), (501, 'k501'), (10000, 'k10000'), (7, 'other')`,
    )
    const pairs = range(10_000).map((n) => [n, `k${n}`])
    const find = (where: string) =>
      lab.db.select(t.int(), `SELECT a FROM item WHERE ${where} ORDER BY a`, { pairs, zero: 0 })
    expect(await find('a > 1 AND (a + :zero, b) IN (:pairs)')).toEqual([500, 501, 10_000])
    expect(await find('(a, b) NOT IN (:pairs)')).toEqual([7])
    expect(await find('NOT (a, b) IN (:pairs)')).toEqual([7])
  })
})

const onSqlite = onEngines('sqlite', ({ lab, test }) => {
  test.each([
    ['iso', (ms: number) => `'${new Date(ms).toISOString()}'`],
    ['seconds', (ms: number) => ms / 1000],
    ['milliseconds', (ms: number) => ms],
  ] as const)('with timeFormat %s, times compare with what other code stored', async ([timeFormat, literal]) => {
    await lab.db.exec('CREATE TABLE event (at)')
    await lab.db.exec(`INSERT INTO event VALUES (${literal(1e12)}), (${literal(1e12 + 1000)})`)
    const found = await lab.db
      .with({ timeFormat })
      .select(t.timestamp(), 'SELECT at FROM event WHERE at <= :at', { at: new Date(1e12) })
    expect(found).toEqual([new Date(1e12)])
  })

  test('a number is no time until its unit is given', async () => {
    await refused(lab.db.get(t.timestamp(), 'SELECT 1000000000'), ScanError, `as: 'seconds'`)
    await refused(lab.db.get(t.timestamp({ as: 'seconds' }), 'SELECT 1e15'), ScanError, 'Check the unit')
  })
})

const onMysql = onEngines('mysql', ({ lab, test }) => {
  test('the error for a list outside IN shows a form that works', async () => {
    await lab.numbers(3)
    const text = 'SELECT n FROM num ORDER BY FIELD(n, :ids)'
    await refused(lab.db.select(text, { ids: [3, 1, 2] }), BindError, 'FIELD(id, :ids)', 'sql.join(list)')
    expect(await lab.db.select(t.int(), text, { ids: sql.join([3, 1, 2]) })).toEqual([3, 1, 2])
  })

  test('@name is a variable, and LIMIT takes two parameters after ORDER BY', async () => {
    await lab.numbers(3)
    const db = await lab.single()
    await db.exec('SET @n = :n', { n: 2 })
    expect(await db.get(t.int(), 'SELECT @n', { n: 5 })).toBe(2)
    expect(await db.get(t.int(), 'SELECT n FROM num ORDER BY n LIMIT ?, ?', [1, 1])).toBe(2)
  })
})

const onPostgres = onEngines('postgres', ({ lab, test }) => {
  test('a long list of tuples is hashed, and means what a short one does', async () => {
    await lab.db.execScript(
      `CREATE TABLE item (a BIGINT, day DATE); INSERT INTO item VALUES (1, '2024-01-01'), (2, NULL), (3, '2024-01-01'), (9, '2024-01-02')`,
    )
    const short = [
      [1, '2024-01-01'],
      [2, '2024-01-01'],
      [3, null],
    ]
    const long = [...short, ...range(10_000).map((n) => [n + 100, '2024-01-01'])]
    const text = 'SELECT (a, day) IN (:pairs), ROW(a, COALESCE(day, NULL)) NOT IN (:pairs) FROM item ORDER BY a'
    const found = await lab.db.select(t.slice(), text, { pairs: long })
    expect(found).toEqual([
      [true, false],
      [null, null],
      [null, null],
      [false, true],
    ])
    expect(found).toEqual(await lab.db.select(t.slice(), text, { pairs: short }))
    expect(String(await lab.db.select(t.string(), `EXPLAIN VERBOSE ${text}`, { pairs: long }))).toMatch('hashed')
  })

  test('@ is still the absolute value, and other operators may hold it', async () => {
    const from = 'FROM (SELECT -2 AS n, ARRAY[1] AS ns) AS one'
    expect(await lab.db.get(t.int(), `SELECT @n ${from}`, {})).toBe(2)
    expect(await lab.db.get(t.int(), `SELECT (@n) + :add ${from}`, { add: 1, n: 0 })).toBe(3)
    expect(await lab.db.get(t.boolean(), `SELECT ARRAY[1] <@ns ${from}`, { ns: 0 })).toBe(true)
  })

  test('a parameter that is selected may be grouped and sorted by', async () => {
    expect(await lab.db.get(t.string(), 'SELECT :label AS label GROUP BY :label ORDER BY :label', { label: 'a' })).toBe(
      'a',
    )
  })

  test('an object with toPostgres() is bound', async () => {
    const { span } = await lab.db.get(`SELECT interval '1 mon 2 days 00:00:03.5' AS span`)
    expect(await lab.db.get(t.string(), 'SELECT ?::interval', [span])).toBe('1 mon 2 days 00:00:03.5')
    const range = { toPostgres: (prepare: (value: unknown) => string) => `[${prepare(1)},${prepare(5n)})` }
    expect(await lab.db.get(t.array(t.string()), 'SELECT ?::int4range[]', [[range]])).toEqual(['[1,5)'])
  })

  test('a shape looks at the type of a column, not at how its text reads', async () => {
    for (const shape of [t.int(), t.bigint(), t.number(), t.decimal()])
      await refused(lab.db.get(shape, `SELECT B'101'`), ScanError, 'bits', 'cast')
    await refused(lab.db.get(t.array(t.int()), `SELECT ARRAY[B'101']`), ScanError, 'bits')
    await refused(lab.db.get(t.json(), `SELECT B'101'`), ScanError, 'type is bit')
    await refused(
      lab.db.get(t.array(t.string()), `SELECT '{[1,2),[4,5)}'::int4multirange`),
      ScanError,
      'int4multirange',
    )
    await refused(lab.db.get(t.timestamp(), `SELECT time '09:30'`), ScanError, 'time of day with no date')
    const row = await lab.db.get(
      t.tuple([t.int(), t.boolean(), t.string(), t.int(), t.int().nullable()]),
      `SELECT B'1', B'1', B'101', B'101'::int, NULL::date`,
    )
    expect(row).toEqual([1, true, '101', 5, null])
  })

  test.each(['SQL', 'German', 'Postgres, DMY', 'Postgres, MDY'])(
    'a time under DateStyle %s names the cause',
    async (style) => {
      const db = await lab.single()
      await db.exec(`SET DateStyle = '${style}'`)
      await refused(db.get(t.timestamp(), `SELECT timestamptz '2024-03-10 09:30Z'`), ScanError, 'DateStyle')
      await refused(db.get(t.date(), `SELECT date '2024-03-10'`), ScanError, 'DateStyle')
    },
  )
})

const onSqliteToo = onEngines('sqlite', ({ lab, test }) => {
  test('a large number meets a REAL as its literal does, and equals it through CAST', async () => {
    const large = 8000020190424152000
    await lab.table('item (v REAL)')
    await lab.db.exec('INSERT INTO item VALUES (?)', [large])
    const found = await lab.db.get(
      `SELECT v, v = ? AS bound, v = ${large} AS literal, v = CAST(? AS REAL) AS cast_ FROM item`,
      [large, large],
    )
    expect(found).toEqual({ v: large, bound: 0, literal: 0, cast_: 1 })
  })
})

export const writing: Suite[] = [everywhere, onSqlite, onMysql, onPostgres, onSqliteToo]
