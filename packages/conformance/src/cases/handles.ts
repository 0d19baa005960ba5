import { QueryError, RowbindError, TransactionError, t } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import { collect } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('exec counts rows, and gives an id only for the one row that it inserted', async () => {
    await lab.table('item (id {serial}, code INT UNIQUE, n INT)')
    const exec = async (sql: string, args?: unknown) => Object.values(await lab.db.exec(sql, args))
    const id = (value: unknown) => (engine === 'postgres' ? null : value)
    expect(await exec('INSERT INTO item (code) VALUES (?)', [1])).toEqual([1, id(1)])
    expect(await exec('INSERT INTO item (code) VALUES (2)')).toEqual([1, id(2)])
    expect(await exec('INSERT INTO item (code) VALUES (3), (4)')).toEqual([2, null])
    expect(await exec('UPDATE item SET n = 0 WHERE code = ?', [1])).toEqual([1, null])
    expect(await exec('UPDATE item SET n = 0 WHERE code = ?', [1])).toEqual([1, null])
    expect(await exec('INSERT INTO item (code) SELECT code FROM item WHERE 1 = 0')).toEqual([0, null])
    const upsert = engine === 'mysql' ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (code) DO UPDATE SET'
    for (let run = 0; run < 2; run++)
      expect((await exec(`INSERT INTO item (code) VALUES (?) ${upsert} n = 7`, [2]))[1]).toBe(null)
    expect(await exec('SELECT * FROM item')).toEqual([0, null])
    expect(await exec('CREATE TABLE other_item (code INT PRIMARY KEY)')).toEqual([0, null])
    expect(await exec('DELETE FROM item')).toEqual([4, null])
  })

  if (engine === 'sqlite') {
    test('tells a repeated id from a stale one', async () => {
      await lab.db.exec(
        'CREATE TABLE a (id INTEGER PRIMARY KEY); CREATE TABLE b (id INTEGER PRIMARY KEY); CREATE TABLE c (id INT PRIMARY KEY) WITHOUT ROWID',
      )
      const ids = []
      for (const table of ['a', 'b', 'c'])
        ids.push((await lab.db.exec(`INSERT INTO ${table} VALUES (?)`, [1])).lastInsertId)
      expect(ids).toEqual([1, 1, null])
      expect((await lab.db.exec('INSERT INTO a VALUES (?) RETURNING id', [2n ** 60n])).lastInsertId).toBe(2n ** 60n)
    })
  }

  test('errors have a portable kind, and keep what the driver said', async () => {
    await lab.table(
      'parent (id INT PRIMARY KEY, n INT NOT NULL, CONSTRAINT n_once UNIQUE (n), CONSTRAINT n_small CHECK (n < 10))',
    )
    await lab.table('child (id INT, CONSTRAINT has_parent FOREIGN KEY (id) REFERENCES parent (id) ON DELETE RESTRICT)')
    await lab.db.exec('INSERT INTO parent VALUES (1, 1)')
    await lab.db.exec('INSERT INTO child VALUES (1)')
    const named = (name: string) => (engine === 'sqlite' ? undefined : name)
    for (const [sql, kind, constraint] of [
      ['INSERT INTO parent VALUES (2, 1)', 'unique', named('n_once')],
      ['INSERT INTO child VALUES (9)', 'foreignKey', named('has_parent')],
      ['DELETE FROM parent', 'foreignKey', named('has_parent')],
      ['INSERT INTO parent VALUES (2, NULL)', 'notNull', undefined],
      ['INSERT INTO parent VALUES (2, 11)', 'check', 'n_small'],
      ['SELEC 1', 'syntax', undefined],
      ['SELECT * FROM nowhere', 'other', undefined],
    ]) {
      const error = await refused(lab.db.exec(sql), QueryError)
      expect(error).toMatchObject({
        kind,
        sql,
        constraint,
        message: error.cause.message,
      })
      if (error.cause.errcode === undefined) expect(error.code).toBe(error.cause.code)
      else expect(error.code).toMatch(/^SQLITE_/)
      expect(error).toBeInstanceOf(RowbindError)
    }
  })

  test('the stack shows the caller', async () => {
    async function myFunction(work: () => unknown) {
      await work()
    }
    const calls = [
      () => lab.db.get('SELECT * FROM nowhere'),
      () => lab.db.get(t.int(), `SELECT 'a'`),
      () => lab.db.namedExec('INSERT INTO nowhere VALUES (:a)', [{ a: 1 }]),
      () => lab.db.execScript('SELEC'),
      () => collect(lab.db.stream('SELECT * FROM nowhere')),
      () => lab.db.transaction((tx) => myFunction(() => tx.exec('SELEC'))),
    ]
    for (const call of calls) expect((await failure(myFunction(call))).stack).toMatch('myFunction')
  })

  test('a Stmt runs like its handle, in a transaction too', async () => {
    await lab.table('num (n INT)')
    const insert = await lab.db.prepare('INSERT INTO num VALUES (:n)')
    const find = await lab.db.prepare('SELECT n FROM num WHERE n >= :n ORDER BY n')
    await insert.exec({ n: 1 })
    await insert.namedExec([{ n: 2 }, { n: 3 }])
    const undone = lab.db.transaction(async (tx) => {
      await tx.stmt(insert).exec({ n: 4 })
      throw await tx.stmt(find).get(t.int(), { n: 4 })
    })
    expect(await failure(undone)).toBe(4)
    expect(await find.select(t.int(), { n: 2 })).toEqual([2, 3])
    expect(await find.get({ n: 3 })).toEqual({ n: 3 })
    expect(await find.getOrNull({ n: 4 })).toBe(null)
    expect(await collect(find.stream(t.int(), { n: 1 }))).toEqual([1, 2, 3])
    await find[Symbol.asyncDispose]()
    await refused(find.get({ n: 1 }), RowbindError, 'closed')
  })

  test('await using ends each kind of handle', async () => {
    await lab.numbers(5000)
    const db = await lab.smallest('pool of one', { acquireTimeoutMs: 2000 })
    {
      await using conn = await db.conn()
      await using tx = await conn.begin()
      await tx.exec('DELETE FROM num WHERE n = 1')
      await using rows = tx.stream('SELECT n FROM num')
      expect(await rows.columns()).toEqual(['n'])
    }
    {
      await using same = db
      expect(await same.get(t.int(), 'SELECT COUNT(*) FROM num')).toBe(5000)
    }
    expect(await refused(db.ping(), QueryError, 'closed')).toMatchObject({ kind: 'connection' })
  })

  test('refuses options that it does not know', async () => {
    await refused(lab.db.get('SELECT 1', [], { timeout: 5 }), RowbindError, '"timeout"', 'timeoutMs')
    await refused(
      lab.db.transaction(() => {}, { isolation: 'strong' }),
      RowbindError,
      'serializable',
    )
    expect(() => lab.db.with({ timezone: 'Europe/Oslo' })).toThrow(`'utc' or 'local'`)
  })

  if (engine !== 'sqlite') {
    test('BEGIN on a pool is an error, and leaves no transaction in it', async () => {
      await lab.table('num (n INT)')
      const db = await lab.smallest('pool of one')
      if (lab.isPool) await refused(db.exec('BEGIN'), TransactionError, 'transaction()')
      // A driver with one connection can be given a transaction by hand.
      else for (const sql of ['BEGIN', 'INSERT INTO num VALUES (2)', 'ROLLBACK']) await db.exec(sql)
      await db.exec('INSERT INTO num VALUES (1)')
      expect(await lab.count('num')).toBe(1)
    })
  }
})

export const handles: Suite[] = [everywhere]
