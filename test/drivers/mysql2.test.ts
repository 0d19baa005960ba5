import callbacks from 'mysql2'
import promises from 'mysql2/promise'
import { bindType, QueryError, RowbindError, t } from 'rowbind'
import { connect, wrap } from 'rowbind/mysql2'
import { expect, test } from 'vitest'
import { freePort } from '../servers/local.ts'
import { collect, onEngines, refused } from '../support/suite.ts'

test('registers its bind type, and refuses what is no handle', async () => {
  expect(bindType('mysql2')).toBe('question')
  for (const wrong of [undefined, 'mysql://', {}, Promise.resolve()])
    expect(() => wrap(wrong)).toThrow('needs a mysql2 pool or connection')
  await refused(connect('localhost'), RowbindError, 'URL')
  expect(await refused(connect(`mysql://127.0.0.1:${await freePort()}/none`), QueryError)).toMatchObject({
    kind: 'connection',
  })
})

function tests(lab) {
  const open = (config) => lab.keep(wrap(promises.createPool({ uri: lab.url, ...config })))

  test('parameters that the server does not count are an error that costs no connection', async () => {
    await using conn = await lab.db.conn()
    for (let attempt = 0; attempt < 3; attempt++) {
      const error = await refused(conn.select('SELECT 1 /*!999999 + ? */', [1]), QueryError, 'bind parameters')
      expect(error.kind).toBe('other')
    }
  })

  test('wraps every flavour, and gives raw in the same flavour', async () => {
    const pool = lab.db.raw
    const handles = [
      [callbacks.createPool(lab.url), false],
      [callbacks.createConnection(lab.url), false],
      [await new Promise((resolve) => pool.pool.getConnection((_, connection) => resolve(connection))), false],
      [promises.createPool(lab.url), true],
      [await promises.createConnection(lab.url), true],
      [await pool.getConnection(), true],
    ]
    for (const [handle, promised] of handles) {
      await using db = wrap(handle)
      expect(db.raw).toBe(handle)
      expect(
        await db.transaction(async (tx) => [await tx.get(t.int(), 'SELECT ?', [7]), !('promise' in tx.raw)]),
      ).toEqual([7, promised])
    }
    expect(pool.pool._freeConnections.length).toBe(2)
    for (const target of [lab.url, { uri: lab.url }]) expect(lab.keep(await connect(target)).driverName).toBe('mysql2')
  })

  const castNumbers = (field, next) =>
    field.type === 'LONG' ? `#${field.string()}` : field.type === 'DATE' ? field.string() : next()

  test.each([
    {},
    { dateStrings: true, decimalNumbers: true, jsonStrings: true },
    { dateStrings: ['DATE'], supportBigNumbers: true, bigNumberStrings: true },
    { timezone: 'Z', namedPlaceholders: true, disableEval: true },
    { timezone: '+05:30' },
    { typeCast: castNumbers },
    { typeCast: false },
  ])('with %o, shapes are exact and unchecked rows are as the driver gives them', async (config) => {
    await lab.table('bin (n INT, big BIGINT, price DECIMAL(5, 2), day DATE, at DATETIME, doc JSON, f FLOAT)')
    const db = open(config)
    const values = [1, 2n, '1.50', '2024-03-10', new Date('2024-03-10T12:00Z'), { a_b: 1 }, 1.1]
    await db.exec('INSERT INTO bin VALUES (?, ?, ?, ?, ?, ?, ?)', values)
    const Row = t.tuple([t.int(), t.bigint(), t.decimal(), t.date(), t.timestamp(), t.json(), t.number()])
    expect(await db.get(Row, 'SELECT * FROM bin')).toEqual(values)
    expect(await db.select('SELECT * FROM bin')).toEqual((await db.raw.query('SELECT * FROM bin'))[0])
  })

  test('ignores nestTables and rowsAsArray', async () => {
    for (const config of [{ nestTables: true }, { rowsAsArray: true }])
      expect(await open(config).get('SELECT 1 AS a')).toEqual({ a: 1 })
  })

  test('reads the rows of a procedure, and of a statement that cannot be prepared', async () => {
    await lab.db.exec('CREATE PROCEDURE two(n INT) BEGIN SELECT n AS a; SELECT 0 AS b; END')
    expect(await lab.db.select('CALL two(?)', [1])).toEqual([{ a: 1 }])
    expect(await collect(lab.db.stream('CALL two(?)', [1]))).toEqual([{ a: 1 }])
    await using conn = await lab.db.conn()
    await conn.exec(`PREPARE own FROM 'SELECT 2'`)
    expect(await conn.get(t.int(), 'EXECUTE own')).toBe(2)
  })
}

onEngines('mysql', tests)
