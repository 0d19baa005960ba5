import { gzipSync } from 'node:zlib'
import { json, ScanError, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const Everything = t.struct({
  id: t.int(),
  big: t.bigint(),
  ratio: t.number(),
  price: t.decimal(),
  active: t.boolean(),
  note: t.string(),
  mood: t.enum(['calm', 'cross']),
  seenAt: t.timestamp(),
  bornOn: t.date(),
  photo: t.bytes(),
  essay: t.gzipText(),
  extra: t.json(),
  scores: t.array(t.int()),
  point: t.custom({ decode: (text) => String(text).split('|').map(Number), encode: (point) => point.join('|') }),
  missing: t.string().nullable(),
})

const EVERYTHING = `everything (id INT, big BIGINT, ratio DOUBLE PRECISION, price {decimal}, active BOOLEAN, note TEXT, mood TEXT,
  seen_at {timestamp}, born_on DATE, photo {bytes}, essay {bytes}, extra {json}, scores {ints}, point TEXT, missing TEXT)`

const sample = {
  id: -2_147_483_648,
  big: -9_223_372_036_854_775_807n,
  ratio: 0.1 + 0.2,
  price: '1234567890123456789012345678.0123456789',
  active: true,
  note: `tab\t line\n return\r \\N \\ ' " 😀 ß \\.`,
  mood: 'cross',
  seenAt: new Date('2024-03-10T06:59:59.123Z'),
  bornOn: '2024-03-10',
  photo: Buffer.from([0, 255, 92, 39, 10, 128]),
  essay: 'long '.repeat(100),
  extra: { snake_case: [1, 'two', null, { camelCase: true }], 'a\\b': '\t' },
  scores: [3, 1, 2],
  point: [1, 2],
  missing: null,
}

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test.each(['namedExec', 'a batch', 'bulkInsert'])('every scalar comes back as %s wrote it', async (route) => {
    await lab.table(EVERYTHING)
    const sql = `INSERT INTO everything VALUES (${Object.keys(sample).map((key) => `:${key}`)})`
    if (route === 'bulkInsert') await lab.db.bulkInsert('everything', Everything, [sample])
    else await lab.db.namedExec(sql, route === 'a batch' ? [sample] : sample, { shape: Everything })
    for (let run = 0; run < 2; run++) expect(await lab.db.get(Everything, 'SELECT * FROM everything')).toEqual(sample)
  })

  test('no integer is rounded', async () => {
    const sql = 'SELECT 9007199254740993 AS n'
    expect(await lab.db.get(t.bigint(), sql)).toBe(9_007_199_254_740_993n)
    expect(await lab.db.get(t.decimal(), sql)).toBe('9007199254740993')
    expect(String((await lab.db.get(sql)).n)).toBe('9007199254740993')
    expect(String((await lab.db.get(t.slice(), sql))[0])).toBe('9007199254740993')
    await refused(lab.db.get(t.int(), sql), ScanError, 't.bigint()')
    await refused(lab.db.get(t.number(), sql), ScanError, 't.bigint()')
    expect(await lab.db.get(t.int(), 'SELECT 9007199254740991')).toBe(Number.MAX_SAFE_INTEGER)
  })

  test('t.int reads COUNT and SUM, and refuses a fraction', async () => {
    await lab.numbers(4)
    expect(
      await lab.db.get(t.tuple([t.int(), t.int(), t.number()]), 'SELECT COUNT(*), SUM(n), AVG(n) FROM num'),
    ).toEqual([4, 10, 2.5])
    await refused(lab.db.get(t.int(), 'SELECT AVG(n) FROM num'), ScanError, 'fraction')
    await refused(lab.db.get(t.int({ max: 3 }), 'SELECT COUNT(*) FROM num'), ScanError, 'maximum of 3')
  })

  test('reads booleans, bits and single floats', async () => {
    await lab.table(`flag (a BOOLEAN, b INT, c BIT(1), f ${engine === 'mysql' ? 'FLOAT' : 'REAL'})`)
    await lab.db.exec(`INSERT INTO flag VALUES (?, 1, ${engine === 'sqlite' ? 1 : "b'1'"}, 1.1)`, [false])
    const Flags = t.tuple([t.boolean(), t.boolean(), t.boolean(), t.number()])
    expect(await lab.db.get(Flags, 'SELECT * FROM flag WHERE a = ?', [false])).toEqual([false, true, true, 1.1])
    expect(await lab.db.get('SELECT f FROM flag')).toEqual({ f: 1.1 })
    await refused(lab.db.get(t.boolean(), 'SELECT 2'), ScanError, 'boolean')
  })

  test('keeps empty and partial values apart from NULL', async () => {
    await lab.table('bin (s TEXT, b {bytes}, j {json})')
    const view = new Uint8Array([1, 2, 3, 4]).subarray(1, 3)
    await lab.db.exec('INSERT INTO bin VALUES (?, ?, ?), (?, ?, ?)', [
      '',
      new Uint8Array(0),
      json(null),
      'x',
      view,
      json('text'),
    ])
    const rows = await lab.db.select(t.tuple([t.string(), t.bytes(), t.json()]), 'SELECT * FROM bin ORDER BY s')
    expect(rows.map(([s, b, j]) => [s, [...b], j])).toEqual([
      ['', [], null],
      ['x', [2, 3], 'text'],
    ])
  })

  test.each([
    ['utc', '2024-07-01 12:30:00'],
    ['local', new Date('2024-07-01T12:30:00Z').toLocaleString('sv')],
  ] as const)('timezone %s governs writing and every way of reading', async ([timezone, stored]) => {
    await lab.table('event (at {timestamp})')
    const db = lab.db.with({ timezone })
    const at = new Date('2024-07-01T12:30:00Z')
    await db.exec('INSERT INTO event VALUES (?)', [at])
    await db.bulkInsert('event', t.struct({ at: t.timestamp() }), [{ at }])
    expect((await db.select(t.string(), 'SELECT at FROM event')).map((text) => text.slice(0, 19))).toEqual([
      stored,
      stored,
    ])
    expect(await db.get(t.timestamp(), 'SELECT at FROM event WHERE at = ?', [at])).toEqual(at)
    expect(await db.get('SELECT at FROM event')).toEqual({ at: engine === 'sqlite' ? stored : at })
    expect(await db.get(t.struct({ at: t.unknown() }), 'SELECT at FROM event')).toEqual({
      at: engine === 'sqlite' ? stored : at,
    })
  })

  test('a day is the same in every zone', async () => {
    await lab.table('day (d DATE)')
    await lab.db.exec('INSERT INTO day VALUES (?)', ['2024-03-10'])
    await lab.db.with({ timezone: 'utc' }).exec('INSERT INTO day VALUES (?)', [new Date('2024-03-10T00:00Z')])
    for (const timezone of ['utc', 'local']) {
      expect(await lab.db.with({ timezone }).select(t.date(), 'SELECT d FROM day')).toEqual([
        '2024-03-10',
        '2024-03-10',
      ])
    }
  })

  test('the stored forms stay as they are', async () => {
    await lab.table('kept (at VARCHAR(60), whole VARCHAR(60), doc TEXT, zipped {bytes})')
    const db = lab.db.with({ timezone: 'utc' })
    const values = [new Date('0987-01-02T03:04:05.060Z'), new Date('2024-01-02T03:04:05Z'), { a: [1] }, gzipSync('é')]
    await db.exec('INSERT INTO kept VALUES (?, ?, ?, ?)', values)
    const offset = engine === 'postgres' ? '+00:00' : ''
    const texts = await db.get(t.slice(), 'SELECT at, whole, doc FROM kept')
    expect(texts).toEqual([`0987-01-02 03:04:05.060${offset}`, `2024-01-02 03:04:05${offset}`, '{"a":[1]}'])
    const Stored = t.tuple([t.timestamp(), t.timestamp(), t.json(), t.gzipText()])
    expect(await db.get(Stored, 'SELECT * FROM kept')).toEqual([...values.slice(0, 3), 'é'])
  })

  test('what is no time is an error, not an Invalid Date', async () => {
    for (const text of ['0000-00-00 00:00:00', '2023-02-29', 'infinity', 'soon']) {
      await refused(lab.db.get(t.timestamp(), `SELECT '${text}'`), ScanError, 'no real time')
    }
  })

  if (engine === 'postgres') {
    test('reads instants, whatever the zones of the session and the handle', async () => {
      const db = await lab.single()
      await db.exec(`SET TIME ZONE 'Asia/Kathmandu'`)
      for (const at of [
        '2024-11-03T05:30:00Z',
        '2024-11-03T06:30:00Z',
        '1800-01-01T00:00:00Z',
        '-000043-03-15T12:00:00Z',
      ].map((text) => new Date(text))) {
        expect(await db.get(t.timestamp(), 'SELECT ?::timestamptz', [at])).toEqual(at)
      }
    })

    test('reads arrays of every kind, and bytes in the escape format', async () => {
      const db = await lab.single()
      await db.exec(`CREATE TYPE mood AS ENUM ('calm', 'so so'); SET bytea_output = 'escape'`)
      const texts = ['a,b', '"', '\\', '', 'NULL', null, '{}']
      const bytes = [Buffer.from([0, 92, 200, 65])]
      const Arrays = t.tuple([
        t.array(t.string().nullable()),
        t.array(t.enum(['calm', 'so so'])),
        t.array(t.bigint()),
        t.array(t.bytes()),
        t.array(t.json()),
        t.array(t.int()),
      ])
      const sql = `SELECT ?::text[], ?::mood[], ?::int8[], ?::bytea[], ?::jsonb[], '[0:1]={7,8}'::int[]`
      const values = [texts, ['so so'], [2n ** 62n + 1n], bytes, [{ a: '"' }]]
      expect(await db.get(Arrays, sql, values)).toEqual([...values, [7, 8]])
    })
  }

  if (engine === 'mysql') {
    test('binds and reads unsigned and larger integers exactly', async () => {
      await lab.table('wide (u BIGINT UNSIGNED, d DECIMAL(40))')
      const values: [bigint, bigint] = [2n ** 64n - 1n, 10n ** 30n + 1n]
      await lab.db.exec('INSERT INTO wide VALUES (?, ?)', values)
      expect(
        await lab.db.get(t.tuple([t.bigint(), t.bigint()]), 'SELECT * FROM wide WHERE u = ? AND d = ?', values),
      ).toEqual(values)
      expect(await lab.db.select('SELECT * FROM wide WHERE u = ? OR d = ?', [values[0] - 1n, values[1] - 1n])).toEqual(
        [],
      )
    })
  }
})

export const values: Suite[] = [everywhere]
