import pg from 'pg'
import { bindType, QueryError, RowbindError, t } from 'rowbind'
import { connect, wrap } from 'rowbind/pg'
import { expect, test } from 'vitest'
import { freePort } from '../servers/local.ts'
import { extra } from '../support/extras.ts'
import { collect, onEngines, range, refused } from '../support/suite.ts'

test('registers its bind type, and refuses what is no handle', async () => {
  expect(bindType('pg')).toBe('dollar')
  for (const wrong of [undefined, 'postgres://', {}, Promise.resolve()])
    expect(() => wrap(wrong)).toThrow('needs a pg Pool or Client')
  await refused(connect(undefined), RowbindError, 'URL')
  await refused(wrap(new pg.Client()).ping(), QueryError, 'not connected')
  expect(await refused(connect(`postgres://127.0.0.1:${await freePort()}/none`), QueryError)).toMatchObject({
    kind: 'connection',
  })
})

function tests(lab) {
  test('connect takes a URL or a config, and close ends the pool', async () => {
    for (const target of [lab.url, { connectionString: lab.url, max: 1 }]) {
      const db = await connect(target)
      expect([db.driverName, db.raw.totalCount]).toEqual(['pg', 1])
      await db.close()
      expect(db.raw.ended).toBe(true)
    }
  })

  test('a checked-out client goes back to its pool on close, and can be wrapped again', async () => {
    const pool = lab.pool({}, 1)
    for (const n of range(3)) {
      await using db = wrap(await pool.raw.connect())
      expect(await db.get(t.int(), 'SELECT ?::int', [n])).toBe(n)
    }
    await pool.transaction((tx) => wrap(tx.raw).transaction((inner) => inner.exec('CREATE TABLE made (n INT)')))
    expect([await lab.count('made'), pool.raw.idleCount]).toEqual([0, 1])
  })

  test('shapes ignore type parsers, and unchecked rows follow them', async () => {
    const db = await lab.single()
    const sql = `SELECT 9007199254740993 AS big, 5::int8 AS small, 1.50 AS price, '2024-03-10'::date AS day, '{"a_b":1}'::json AS doc`
    const Row = t.tuple([t.bigint(), t.int(), t.decimal(), t.date(), t.json()])
    const exact = [9_007_199_254_740_993n, 5, '1.50', '2024-03-10', { a_b: 1 }]
    expect(await db.get(sql)).toEqual((await db.raw.query(sql)).rows[0])
    for (const [oid, parser] of [
      [20, Number],
      [1700, Number],
      [1082, String],
      [114, () => 'hidden'],
    ])
      db.raw.setTypeParser(oid, parser)
    expect(await db.get(Row, sql)).toEqual(exact)
    expect(await db.get(sql)).toEqual({ big: exact[0], small: 5, price: 1.5, day: '2024-03-10', doc: 'hidden' })
  })

  test('with a parser that reads UTC, the default timezone is UTC', async () => {
    const types = {
      getTypeParser: (oid) => (oid === 1114 ? (text) => new Date(`${text}Z`) : pg.types.getTypeParser(oid)),
    }
    const db = lab.keep(wrap(new pg.Pool({ connectionString: lab.url, types })))
    expect(await db.get(t.timestamp(), `SELECT '2024-01-01 10:00'::timestamp`)).toEqual(new Date('2024-01-01T10:00Z'))
  })

  test("the default timezone follows the handle's own copy of pg", async () => {
    const other = extra('pg-8.11')
    const write = async () => {
      const db = lab.keep(wrap(new other.Pool({ connectionString: lab.url })))
      return db.get(t.string(), 'SELECT ?::timestamp::text', [new Date('2024-01-01T10:00Z')])
    }
    expect(await write()).toBe('2024-01-01 05:00:00')
    other.defaults.parseInputDatesAsUTC = true
    try {
      expect(await write()).toBe('2024-01-01 10:00:00')
    } finally {
      other.defaults.parseInputDatesAsUTC = false
    }
  })

  test("the client's query_timeout ends a statement, but not a slow reader", async () => {
    const db = lab.keep(wrap(new pg.Pool({ connectionString: lab.url, query_timeout: 1000, max: 1 })))
    expect(await refused(db.get('SELECT pg_sleep(3)'), QueryError)).toMatchObject({ kind: 'timeout' })
    const rows = db.stream(t.int(), 'SELECT generate_series(1, 100)')
    await rows.columns()
    await new Promise((resolve) => setTimeout(resolve, 1200))
    expect(await collect(rows)).toEqual(range(100))
  })

  test('old code on the same client goes on as before', async () => {
    const db = await lab.single()
    const named = { name: 'old', text: 'SELECT $1::int8 AS n', values: [1] }
    const before = (await db.raw.query(named)).rows
    await db.get('SELECT nothing').catch(() => {})
    await db.transaction((tx) => tx.get(t.int(), 'SELECT ?::int8', [1]))
    expect([(await db.raw.query(named)).rows, db.raw.listenerCount('error')]).toEqual([before, 0])
  })
}

onEngines('pg', tests)
