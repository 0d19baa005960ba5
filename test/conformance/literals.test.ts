// A parameter means what the same literal would, and a value goes to its column whole or not at all.
import { BindError, json, QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { wrapOn } from '../support/other-code.ts'
import { isMysql8, onEngines, range, refused } from '../support/suite.ts'

onEngines('mysql', (lab) => {
  const LARGE = ['12345678901234567.01', '12345678901234567.02']

  test.each([
    ['balance - ? >= 0.20 AND id = 1', [0.1], [1]],
    ['balance - ? >= 0.20 AND id = 1', ['0.10'], [1]],
    ['(?) + balance = 10.30', ['10'], [1]],
    ['balance * ? = 0.33', [1.1], [1]],
    ['balance - 0.1 IN (?)', [[0.2, 7.5]], [1]],
    ['balance IN (?)', [[LARGE[0], '5.00']], [2]],
    ['balance NOT IN (?)', [[LARGE[0], '0.30']], [3]],
    [
      '(id > 0, balance) IN (?)',
      [
        [
          [true, LARGE[1]],
          [true, '5.00'],
        ],
      ],
      [3],
    ],
    ['balance BETWEEN ? AND ?', [LARGE[0], LARGE[0]], [2]],
    ['COALESCE(?, balance) = balance + 0.01', [LARGE[1]], [2]],
    ['IFNULL(NULLIF(balance, 0.30), ?) - 0.01 = 12345678901234567.01', [LARGE[1]], [1, 3]],
    ['GREATEST(balance, ?) = balance', [LARGE[1]], [3]],
    ['COALESCE(?, code) = code', ['1.50'], [1]],
    ['code IN (?)', [['1.50', '2.50']], [1]],
    ['code BETWEEN ? AND ?', ['1.50', '1.50'], [1]],
  ])('%s with %j is exact', async (where, args, ids) => {
    await lab.table('account (id INT, balance DECIMAL(30, 2), code VARCHAR(9))')
    await lab.db.exec(`INSERT INTO account VALUES (1, 0.30, '1.50'), (2, ${LARGE[0]}, '1.5'), (3, ${LARGE[1]}, 'x')`)
    const db = await lab.single()
    for (const _ of range(2))
      expect(await db.select(t.int(), `SELECT id FROM account WHERE ${where}`, args)).toEqual(ids)
  })

  test('every number reaches a DOUBLE unchanged', async () => {
    await lab.table('real_number (k INT, v DOUBLE)')
    const values = [
      0.1,
      -1 / 3,
      1e-6,
      1.2345678901234567e-6,
      9.9e-7,
      5e-324,
      2 ** 53 - 0.5,
      1e20,
      1e21,
      Number.MAX_VALUE,
    ]
    await lab.db.namedExec(
      'INSERT INTO real_number VALUES (:k, :v)',
      values.map((v, k) => ({ k, v })),
    )
    expect(await lab.db.select(t.number(), 'SELECT v FROM real_number ORDER BY k')).toEqual(values)
  })

  test('a boolean is one in JSON, and a number elsewhere', async () => {
    const db = await lab.single()
    for (const flag of [true, false, 1, null, 'true', true]) {
      expect(await db.get(t.json(), `SELECT JSON_OBJECT('a', :flag)`, { flag })).toEqual({ a: flag })
      expect(await db.get(t.json(), `SELECT JSON_SET('[0]', '$[0]', ?)`, [flag])).toEqual([flag])
    }
    expect(await db.get(t.int(), 'SELECT ? + JSON_LENGTH(?)', [true, '[0]'])).toBe(2)
  })

  test.each(['at first', 'later'])('text outside a character set that is chosen %s is refused', async (when) => {
    await lab.table('city (name VARCHAR(20))')
    const raw = await lab.engine.driver.createConnection({
      uri: lab.url,
      ...(when === 'at first' && { charset: 'latin1' }),
    })
    const db = lab.keep(wrapOn(lab, raw))
    if (when === 'later') await db.exec('SET NAMES latin1')
    await refused(db.exec('INSERT INTO city VALUES (?)', ['Łódź']), BindError, 'utf8mb4')
    await refused(db.exec(`INSERT INTO city VALUES ('Łódź')`), BindError, 'utf8mb4')
    await refused(db.exec(`INSERT INTO city VALUES (CONCAT('Łódź', ?))`, ['']), BindError, 'utf8mb4')
    await db.exec('INSERT INTO city VALUES (?)', ['Málaga'])
    for (const handle of [db, lab.db])
      expect(await handle.select('SELECT name AS `año` FROM city')).toEqual([{ año: 'Málaga' }])
  })

  test('bits are a number, and a geometry is its stored bytes', async () => {
    await lab.table('odd (b BIT(8), g GEOMETRY)')
    await lab.db.exec(`INSERT INTO odd VALUES (b'101', POINT(1, 2))`)
    const [bits, bytes] = await lab.db.get(t.tuple([t.int(), t.bytes()]), 'SELECT * FROM odd')
    await lab.db.exec('INSERT INTO odd VALUES (?, ?)', [bits, bytes])
    expect([bits, bytes.length]).toEqual([5, 25])
    expect(await lab.db.select('SELECT * FROM odd')).toEqual(Array(2).fill({ b: Buffer.of(5), g: { x: 1, y: 2 } }))
  })

  if (lab.engine.server !== 'mysql') return
  test('a list of numbers goes into a VECTOR as those numbers', async ({ skip }) => {
    skip(await isMysql8(lab.db))
    await lab.table('embedding (v VECTOR(3))')
    const Row = t.struct({ v: t.array(t.number()) })
    const row = { v: [0.5, 0.1, 1] }
    await lab.db.bulkInsert('embedding', Row, [row, row])
    await lab.db.exec('INSERT INTO embedding VALUES (:v)', row, { shape: Row })
    await refused(lab.db.exec('INSERT INTO embedding VALUES (?)', [json(['a', 'bc', 'd'])]), BindError, 'VECTOR')
    expect(await lab.db.select(Row, 'SELECT v FROM embedding')).toEqual([row, row, row])
  })
})

onEngines('pg', (lab) => {
  test('an empty list is never stored as an empty object', async () => {
    await lab.db.exec('CREATE DOMAIN document AS jsonb; CREATE TYPE mood AS ENUM ()')
    await lab.table('doc (a jsonb, b int[], c mood[], d document)')
    const Row = t.struct({ a: t.array(t.int()), b: t.array(t.int()), c: t.array(t.string()) })
    const row = { a: [], b: [], c: [] }
    const INSERT = 'INSERT INTO doc (a, b, c) VALUES (:a, :b, :c)'
    const db = lab.pool({}, 1)
    const writes = [
      () => db.exec(INSERT, row),
      () => db.exec(INSERT, row),
      () => db.with({ prepare: false }).transaction((tx) => tx.exec(INSERT, row)),
      () => db.namedExec(INSERT, [row], { shape: Row }),
      () => db.bulkInsert('doc', Row, [row]),
    ]
    // The plain route cannot learn a parameter's type, and so has JSON refuse the list.
    for (const write of writes) await (lab.engine.fast ? write() : refused(write(), QueryError, 'json'))
    await refused(db.exec('INSERT INTO doc (d) VALUES (?)', [[]]), QueryError, 'json')
    expect(await db.select(Row, 'SELECT a, b, c FROM doc')).toEqual(Array(lab.engine.fast ? 5 : 0).fill(row))
  })

  test('bulkInsert writes through a view, and under row-level security', async () => {
    const role = `${new URL(lab.url).pathname.slice(1)}_role`
    await lab.db.execScript(`CREATE TABLE num (n INT); CREATE VIEW seen AS SELECT n FROM num;
      ALTER TABLE num ENABLE ROW LEVEL SECURITY; CREATE POLICY small ON num USING (n < 9)`)
    const Row = t.struct({ n: t.int() })
    await lab.db.bulkInsert('seen', Row, [{ n: 1 }])
    await using tx = await lab.db.begin()
    await tx.exec(
      `CREATE ROLE ${role}; GRANT ALL ON SCHEMA public TO ${role}; GRANT ALL ON num TO ${role}; SET LOCAL ROLE ${role}`,
    )
    await tx.bulkInsert('num', Row, [{ n: 2 }])
    await refused(tx.bulkInsert('num', Row, [{ n: 9 }]), QueryError, 'row-level security')
    expect(await tx.select(t.int(), 'SELECT n FROM num ORDER BY n')).toEqual([1, 2])
  })
})
