// No call's result depends on the calls before it.
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { t } from 'rowbind'
import { afterEach, expect, test } from 'vitest'
import { behindItsBack } from '../support/other-code.ts'
import { onEngines, onEveryEngine, range } from '../support/suite.ts'

/** Runs a call often enough for every cache, the server's too, to keep it. */
async function warm(call) {
  for (const n of range(6)) await call(n)
}

/** The name of a second database or schema, which the test may fill. */
function useOther(lab, engine) {
  const name = () => (engine === 'mysql' ? `${new URL(lab.url).pathname.slice(1)}_other` : 'other')
  if (engine === 'mysql') afterEach(() => lab.db.exec(`DROP DATABASE IF EXISTS ${name()}`))
  return name
}

onEveryEngine((lab, engine) => {
  const other = useOther(lab, engine)
  const TYPES = [
    'INT',
    'BIGINT',
    'VARCHAR(30)',
    'DECIMAL(12, 2)',
    'DOUBLE PRECISION',
    'DATE',
    lab.engine.types.timestamp,
    lab.engine.types.json,
    ...(engine === 'pg' ? ['public.whole', 'public.whole', 'TEXT'] : ['INT UNSIGNED']),
  ]
  const VALUES = [0, 5, 42, -7, 2 ** 40, 1.5, 19.99, 1e-7, 2n ** 62n, true, null, '007', '7', '1.50', 'nobody', '']
  const value = fc.constantFrom(...VALUES, '2024-01-02', '2024-01-02 03:04:05', '{"b": 1,  "a": 2}')
  const STATEMENTS = [
    'INSERT INTO bin (k, v) VALUES (:k, :v)',
    'SELECT k FROM bin WHERE v = :v ORDER BY k',
    'UPDATE bin SET v = COALESCE(:v, v) WHERE k = :k - 1',
    'DELETE FROM bin WHERE v = :v AND k > 3',
    'SELECT * FROM bin WHERE k <= :k ORDER BY k',
    'SELECT :v AS v',
  ]
  const home = () => (engine === 'mysql' ? new URL(lab.url).pathname.slice(1) : engine === 'pg' ? 'public' : 'main')
  const create = (where, type) => `CREATE TABLE ${where}.bin (k INT, v ${type})`

  function change([kind, type]) {
    if (kind === 'rebuild') return ['DROP TABLE bin', `CREATE TABLE bin (v ${type}, k INT)`]
    if (kind === 'shadow') return [`CREATE TEMPORARY TABLE bin (k INT, v ${type}, more INT)`]
    if (engine === 'sqlite') return [`ALTER TABLE bin RENAME COLUMN ${kind === 'away' ? 'v TO w' : 'w TO v'}`]
    if (kind === 'alter')
      return [`ALTER TABLE bin ${engine === 'pg' ? `ALTER v TYPE ${type} USING NULL` : `MODIFY v ${type}`}`]
    return [`${engine === 'pg' ? 'SET search_path =' : 'USE'} ${kind === 'away' ? other() : home()}`]
  }

  const step = fc.oneof(
    {
      weight: 10,
      arbitrary: fc.record({
        sql: fc.constantFrom(...STATEMENTS, STATEMENTS[0], STATEMENTS[0]),
        values: fc.array(value, { minLength: 1, maxLength: 3 }),
        place: fc.constantFrom('alone', 'first in a transaction', 'later in one'),
      }),
    },
    { weight: 1, arbitrary: fc.record({ batch: fc.array(value, { minLength: 2, maxLength: 7 }) }) },
    {
      weight: 3,
      arbitrary: fc.record({
        changes: fc.tuple(fc.constantFrom('alter', 'away', 'back', 'rebuild', 'shadow'), fc.constantFrom(...TYPES)),
        byDriver: fc.boolean(),
      }),
    },
  )

  /** What each call gave, and what the tables hold at the end. */
  async function play(types, steps, prepare) {
    const schemas = engine === 'sqlite' ? [home()] : [home(), other()]
    for (const [index, where] of schemas.entries())
      await lab.db.execScript(`DROP TABLE IF EXISTS ${where}.bin; ${create(where, types[index])}`)
    await using db = await lab.engine.single(lab.url, { prepare })
    const log = []
    const note = (call) =>
      call.then(
        (result) => log.push(result),
        (error) => log.push(error.code ?? error.name),
      )
    let k = 0
    for (const { sql, values, place, batch, changes, byDriver } of steps) {
      if (batch)
        await note(
          db.namedExec(
            STATEMENTS[0],
            batch.map((v) => ({ k: ++k, v })),
          ),
        )
      for (const each of changes ? change(changes) : [])
        await note((byDriver ? lab.engine.raw(db.raw, each) : db.exec(each)).then(() => 'done'))
      for (const v of values ?? []) {
        const run = (handle) => handle[sql.startsWith('SELECT') ? 'select' : 'exec'](sql, { k: ++k, v })
        const later = (tx) => tx.get('SELECT 1').then(() => run(tx))
        await note(place === 'alone' ? run(db) : db.transaction(place === 'later in one' ? later : run))
      }
    }
    for (const table of ['bin', ...schemas.map((where) => `${where}.bin`)])
      await note(db.select(`SELECT * FROM ${table} ORDER BY k`))
    return log
  }

  test('any sequence gives the same results and tables with the cache on as with nothing reused', async () => {
    if (engine !== 'sqlite') await lab.db.exec(`CREATE SCHEMA ${other()}`)
    if (engine === 'pg') await lab.db.exec('CREATE DOMAIN whole AS numeric(10, 0)')
    const types = fc.tuple(fc.constantFrom(...TYPES), fc.constantFrom(...TYPES))
    const property = fc.asyncProperty(
      types,
      fc.array(step, { minLength: 25, maxLength: 40 }),
      async (chosen, steps) => {
        const kept = await play(chosen, steps, true)
        const fresh = await play(chosen, steps, false)
        // The one difference that the manual names: a value that is out of range for rows that do not exist.
        const unreached = (at) => engine === 'pg' && fresh[at] === '22003' && kept[at].rowsAffected === 0
        expect(kept).toEqual(fresh.map((result, at) => (unreached(at) ? kept[at] : result)))
      },
    )
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.ROWBIND_RUNS ?? 8), endOnFailure: true })
  })

  test("DDL by other code on one of a pool's connections counts for all of them", async () => {
    await lab.table('bin (a INT, b INT)')
    await lab.db.exec('INSERT INTO bin VALUES (1, 2)')
    await using conn = await lab.db.conn()
    await warm(() => conn.transaction((tx) => tx.get('SELECT * FROM bin')))
    for (const sql of ['DROP TABLE bin', 'CREATE TABLE bin (b INT, a VARCHAR(9))', `INSERT INTO bin VALUES (2, 'one')`])
      await lab.engine.raw(lab.db.raw, sql)
    expect(await conn.get('SELECT * FROM bin')).toEqual({ a: 'one', b: 2 })
  })

  test('a change that nothing shows is noticed within a second', async () => {
    await lab.table('bin (k INT, v INT)')
    const db = await lab.single()
    const write = (k, v) => db.exec('INSERT INTO bin (k, v) VALUES (?, ?)', [k, v])
    await warm((k) => write(k, k).then(() => db.get('SELECT * FROM bin')))
    await behindItsBack(lab, 'DROP TABLE bin', 'CREATE TABLE bin (v VARCHAR(9), k INT)')
    await sleep(1000)
    await write(1, '007')
    expect(await db.get('SELECT * FROM bin')).toEqual({ k: 1, v: '007' })
  })

  test('a column that is added unseen fails no call, first in a transaction or later', async () => {
    await lab.numbers(1)
    const db = lab.pool({}, 1)
    const find = (handle) => handle.get('SELECT * FROM num WHERE n = ?', [1])
    const calls = [
      find,
      (pool) => pool.transaction(find),
      (pool) => pool.transaction((tx) => tx.get('SELECT 1').then(() => find(tx))),
    ]
    for (const [index, call] of calls.entries()) {
      await warm(() => find(db))
      await behindItsBack(lab, `ALTER TABLE num ADD COLUMN c${index} INT`)
      expect(Object.keys(await call(db))).toHaveLength(index + 2)
    }
  })

  test('DDL that is rolled back leaves no statement that still sees it', async () => {
    await lab.table('bin (a INT)')
    const db = await lab.single()
    await db.exec('INSERT INTO bin VALUES (1)')
    const work = async (tx) => {
      await tx.exec('ALTER TABLE bin RENAME COLUMN a TO b')
      await warm(() => tx.get('SELECT * FROM bin'))
      throw new Error('undo')
    }
    await expect(db.transaction(work)).rejects.toThrow()
    expect(await db.get('SELECT * FROM bin')).toEqual(engine === 'mysql' ? { b: 1 } : { a: 1 })
  })
})

onEngines('mysql', (lab) => {
  const other = useOther(lab, 'mysql')

  test('text stays text after a number', async () => {
    await lab.table('word (s VARCHAR(9))')
    const db = await lab.single()
    for (const s of [5, '007', 1.5, '1.50', true, 'yes']) await db.exec('INSERT INTO word VALUES (:s)', { s })
    expect(await db.select(t.string(), 'SELECT s FROM word')).toEqual(['5', '007', '1.5', '1.50', '1', 'yes'])
    const find = (s) => db.select(t.string(), 'SELECT s FROM word WHERE s = :s', { s })
    expect([await find(42), await find('nobody'), await find('007')]).toEqual([[], [], ['007']])
  })

  test('a batch whose column mixes numbers and text stores all as given', async () => {
    await lab.table('word (k INT UNSIGNED, s VARCHAR(9))')
    const items = range(3000).map((k) => ({ k, s: k % 1024 < 512 && k % 2 ? k : `00${k}` }))
    await lab.db.namedExec('INSERT INTO word VALUES (:k, :s)', items)
    expect(await lab.db.select(t.string(), 'SELECT s FROM word ORDER BY k')).toEqual(items.map(({ s }) => `${s}`))
  })

  test("a kept statement follows other code's USE, even one that it has not waited for", async () => {
    await lab.numbers(0)
    await lab.db.execScript(`CREATE DATABASE ${other()}; CREATE TABLE ${other()}.num (n INT)`)
    const db = await lab.single()
    const add = (n) => db.exec('INSERT INTO num VALUES (?)', [n])
    await warm(add)
    await Promise.all([db.raw.query(`USE ${other()}`), add(9)])
    expect(await lab.ints(`SELECT n FROM ${other()}.num`)).toEqual([9])
  })

  test('a variable is read with the type that it has now', async () => {
    const db = await lab.single()
    await db.get('SELECT @v := 5')
    await warm(() => db.get('SELECT @v AS v'))
    await db.raw.query(`SELECT 'five' INTO @v`)
    expect(await db.get(t.string(), 'SELECT CAST(@v AS CHAR)')).toBe('five')
    expect(String((await db.get('SELECT @v AS v')).v)).toBe('five')
  })

  test("prepare: false neither uses nor closes a statement of the driver's own cache", async () => {
    await lab.table('word (s VARCHAR(9))')
    const db = await lab.single({ prepare: false })
    const sql = 'INSERT INTO word VALUES (?)'
    await db.raw.execute({ sql, rowsAsArray: true }, [5])
    await db.exec(sql, ['007'])
    await db.raw.execute({ sql, rowsAsArray: true }, [6])
    expect(await db.select(t.string(), 'SELECT s FROM word')).toEqual(['5', '007', '6'])
  })
})

onEngines('pg', (lab) => {
  test.each([`'now'::timestamptz`, `TIMESTAMPTZ ' NOW '`, `('{now}'::timestamptz[])[1]`])(
    '%s is the current time',
    async (now) => {
      const db = await lab.single()
      const read = () => db.get(t.timestamp(), `SELECT ${now} WHERE 1 = ?`, [1])
      await warm(read)
      const before = await read()
      await sleep(20)
      expect((await read()) - before).toBeGreaterThan(10)
    },
  )

  test.each([
    (db) => lab.engine.raw(db.raw, 'SET search_path = other'),
    (db) => lab.engine.raw(db.raw, `SELECT set_config('search_path', 'other', false)`),
    (db) => lab.engine.raw(db.raw, 'SELECT 1; SET search_path = other'),
    (db) => db.get('SELECT public.move(?)', ['other']),
  ])('a kept INSERT follows the search path: %s', async (move) => {
    await lab.db.execScript(`CREATE DOMAIN whole AS numeric(10, 0); CREATE TABLE price (v whole);
      CREATE SCHEMA other; CREATE TABLE other.price (v numeric(10, 2));
      CREATE FUNCTION move(path text) RETURNS text RETURN set_config('search_path', path, false)`)
    const db = await lab.single()
    const add = (v) => db.exec('INSERT INTO price VALUES (?)', [v])
    await warm(add)
    await move(db)
    await add('19.99')
    expect(await lab.db.get(t.decimal(), 'SELECT v FROM other.price')).toBe('19.99')
  })

  test('a column that went from jsonb to text gets the text as given', async () => {
    await lab.table('doc (v jsonb)')
    const db = await lab.single()
    const add = (v) => db.exec('INSERT INTO doc VALUES (?)', [v])
    await warm(() => add('{}'))
    await lab.engine.raw(db.raw, 'TRUNCATE doc; ALTER TABLE doc ALTER v TYPE text')
    await add('{"b":1,   "a":2}')
    expect(await db.get(t.string(), 'SELECT v FROM doc')).toBe('{"b":1,   "a":2}')
  })

  test('a time with no zone in the SQL follows a TimeZone that ends with its transaction', async () => {
    const db = await lab.single()
    const read = (handle) =>
      handle.get(t.int(), `SELECT extract(epoch FROM '1970-01-01 09:00'::timestamptz)::int + ?`, [0])
    await db.exec(`SET TimeZone = 'UTC'`)
    await db.transaction(async (tx) => {
      await tx.exec(`SET LOCAL TimeZone = 'Asia/Tokyo'`)
      await warm(async () => expect(await read(tx)).toBe(0))
    })
    expect(await read(db)).toBe(9 * 3600)
  })

  test('a value that is out of range is refused if it reaches a row, whichever plan the server has chosen', async () => {
    await lab.table('bin (k INT, v NUMERIC(2, 0))')
    await lab.db.exec('INSERT INTO bin VALUES (1, 1)')
    const db = await lab.single()
    const update = (k, v) => db.exec('UPDATE bin SET v = ? WHERE k = ?', [v, k])
    await expect(update(2, 100)).rejects.toThrow('overflow')
    await db.exec('SET plan_cache_mode = force_generic_plan')
    expect(await update(2, 100)).toMatchObject({ rowsAffected: 0 })
    await expect(update(1, 100)).rejects.toThrow('overflow')
    expect(await lab.ints('SELECT v FROM bin')).toEqual([1])
  })
})
