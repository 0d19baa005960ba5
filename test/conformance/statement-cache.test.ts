import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test.each(['outside', 'inside'])('a changed table is read as it now is, %s a transaction', async (where) => {
    await lab.numbers(1)
    const db = await lab.single()
    const find = (handle) => handle.get('SELECT * FROM num WHERE n = ?', [1])
    const read = () => (where === 'inside' ? db.transaction(find) : find(db))
    expect([await find(db), await read()]).toEqual([{ n: 1 }, { n: 1 }])
    await lab.db.exec(`ALTER TABLE num ADD COLUMN a VARCHAR(5) DEFAULT 'x'`)
    expect(await read()).toEqual({ n: 1, a: 'x' })
    await lab.db.exec('ALTER TABLE num RENAME COLUMN a TO b')
    expect([await read(), await find(db)]).toEqual([
      { n: 1, b: 'x' },
      { n: 1, b: 'x' },
    ])
  })

  if (engine === 'sqlite') return

  test.each([
    ['INT', 'VARCHAR(20)', '7', '007'],
    ['INT', 'BIGINT', 7, 2 ** 40],
    ['DATE', engine === 'pg' ? 'TIMESTAMP' : 'DATETIME', '2024-01-02', '2024-01-02 03:04:05'],
    ['FLOAT4', 'FLOAT8', 1.5, 1.23456789012],
  ])('a column changed from %s to %s is written as it now is', async (before, after, old, value) => {
    await lab.table(`bin (k INT, v ${before})`)
    const db = await lab.single()
    const write = (k, v) => db.exec('INSERT INTO bin VALUES (?, ?)', [k, v])
    for (const k of [1, 2]) await write(k, old)
    await lab.db.exec(`ALTER TABLE bin ${engine === 'pg' ? 'ALTER v TYPE' : 'MODIFY v'} ${after}`)
    await write(3, value)
    expect(await db.get(t.string(), 'SELECT v FROM bin WHERE k = 3')).toBe(String(value))
  })

  async function openStatements(db) {
    if (engine === 'pg') return db.get(t.int(), 'SELECT COUNT(*) FROM pg_prepared_statements')
    const [rows] = await db.raw.query(`SHOW SESSION STATUS LIKE 'Com_stmt_%'`)
    const counts = Object.fromEntries(rows.map((row) => [row.Variable_name, Number(row.Value)]))
    return counts.Com_stmt_prepare - counts.Com_stmt_close
  }

  test('the cache is bounded, and closes what it evicts', async () => {
    const db = await lab.single()
    for (const n of range(400)) expect(await db.get(t.int(), `SELECT ${n} + ?`, [1])).toBe(n + 1)
    expect(await openStatements(db)).toBe(lab.engine.fast === false ? 0 : 100)
  })

  test('prepare: false keeps nothing', async () => {
    await lab.numbers(0)
    const db = await lab.single({ prepare: false })
    for (const n of range(3)) await db.namedExec('INSERT INTO num VALUES (:n)', [{ n }])
    expect(await db.get(t.int(), 'SELECT COUNT(*) FROM num WHERE n > ?', [0])).toBe(3)
    expect(await openStatements(db)).toBe(0)
  })

  if (engine === 'pg') {
    test('no call fails after DISCARD ALL, and none runs twice', async () => {
      await lab.table('num (n INT)')
      const db = await lab.single()
      const add = (handle) => handle.exec('INSERT INTO num VALUES (?)', [1])
      for (let round = 0; round < 5; round++) {
        await add(db)
        await lab.engine.raw(db.raw, 'DISCARD ALL')
        await db.transaction(add)
        await add(db)
      }
      expect(await lab.count('num')).toBe(15)
    })

    test('a statement that fails as it runs is not sent again', async () => {
      const db = await lab.single()
      await db.exec('CREATE SEQUENCE runs')
      const divide = (n) => db.get(`SELECT nextval('runs') / ?`, [n])
      await divide(1)
      await expect(divide(0)).rejects.toThrow('division by zero')
      expect(await db.get(t.int(), `SELECT currval('runs')`)).toBe(2)
    })
  }

  if (engine === 'mysql') {
    test('a kept statement follows USE and a reset of the connection', async () => {
      const db = await lab.single()
      const current = () => db.get(t.string(), 'SELECT CONCAT(DATABASE(), ?)', [''])
      await current()
      await (db.raw.reset?.() ?? db.raw.changeUser({}))
      expect(await current()).toMatch(/^rowbind_/)
      await db.exec('USE information_schema')
      expect(await current()).toBe('information_schema')
    })
  }
})
