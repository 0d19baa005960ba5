// A setting that changes how values are written, and a warning that a value was cut, give the right value or an error.
import { BindError, QueryError, RowbindError, ScanError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { wrapOn } from '../support/other-code.ts'
import { collect, onEngines, range, refused } from '../support/suite.ts'

onEngines('pg', (lab) => {
  // pg-native shows neither the statements of other code nor the form of a column.
  const isNative = lab.engine.title.includes('pg-native')
  const WAYS = {
    'in the options': async (name, value) => {
      const url = new URL(lab.url)
      url.searchParams.set('options', `-c ${name}=${value}`)
      const db = lab.keep(await lab.engine.single(url.href))
      // The driver itself asks for an encoding.
      if (name === 'client_encoding') await db.exec(`SET NAMES '${value}'`)
      return db
    },
    'by a parameter': async (name, value) => {
      const db = await lab.single()
      await db.get('SELECT set_config(?, ?, false)', [name, value])
      return db
    },
    'by other code': async (name, value) => {
      const db = await lab.single()
      await db.get('SELECT 1')
      await lab.engine.raw(db.raw, `SET ${name} = '${value}'`)
      return db
    },
  }

  test.each(Object.keys(WAYS).slice(0, isNative ? 2 : 3))('a setting that is made %s is heard', async (way) => {
    await lab.table('note (body TEXT, tags TEXT[])')
    const Note = t.struct({ body: t.string(), tags: t.array(t.string().nullable()) })

    let db = await WAYS[way]('extra_float_digits', '0')
    await refused(db.get(t.number(), 'SELECT 0.1::float8 + 0.2'), ScanError, 'extra_float_digits')
    await refused(collect(db.stream('SELECT ARRAY[0.1::real]')), ScanError, 'extra_float_digits')
    expect(await db.get(t.number(), 'SELECT 0.5')).toBe(0.5)
    await db.exec('SET extra_float_digits = 1')
    expect(await db.get(t.number(), 'SELECT 0.1::float8 + 0.2')).toBe(0.1 + 0.2)

    db = await WAYS[way]('client_encoding', 'LATIN1')
    await refused(db.get(t.string(), 'SELECT chr(233)'), ScanError, 'client_encoding')
    await refused(db.exec('INSERT INTO note VALUES (?)', ['é']), BindError, 'client_encoding')
    await refused(db.bulkInsert('note', Note, [{ body: 'é', tags: [] }]), BindError, 'client_encoding')
    expect(await db.get(t.string(), 'SELECT ?', ['plain'])).toBe('plain')

    db = await WAYS[way]('array_nulls', 'off')
    await refused(db.exec('INSERT INTO note (tags) VALUES (?)', [['a', null]]), BindError, 'array_nulls')
    await refused(db.bulkInsert('note', Note, [{ body: '', tags: [null] }]), BindError, 'array_nulls')
    expect(await lab.count('note')).toBe(0)
  })

  test('a local setting is heard for as long as it lasts', async () => {
    const db = await lab.single()
    const read = (from) => from.get(t.number(), 'SELECT 0.5::float8')
    await db.transaction(async (tx) => {
      await tx.exec('SET LOCAL extra_float_digits = -3')
      await refused(read(tx), ScanError, 'extra_float_digits')
    })
    expect(await read(db)).toBe(0.5)
  })

  test('the other settings change no value, or have it refused', async () => {
    const db = await lab.single()
    await db.exec(`SET bytea_output = escape; SET TimeZone = 'Asia/Kathmandu'; SET standard_conforming_strings = off`)
    const values = [Buffer.of(0, 92, 255), new Date(1e12), 'a\\b']
    const Row = t.tuple([t.bytes(), t.timestamp(), t.string()])
    expect(await db.get(Row, 'SELECT ?::bytea, ?::timestamptz, ?', values)).toEqual(values)
    await db.exec(`SET DateStyle = 'SQL, DMY'`)
    await refused(db.get(t.date(), `SELECT '2024-03-10'::date`), ScanError, 'DateStyle')
  })

  test('an array of a domain over box is split at its own separator', async () => {
    await lab.db.exec('CREATE DOMAIN frame AS box')
    const Frames = t.array(t.string().nullable())
    for (const frames of [['(1,1),(0,0)', '(2,-2.5),(1,-3)'], [null, '(1,1),(0,0)'], [null, null], ['(1,1),(0,0)']]) {
      const list = frames.map((frame) => (frame === null ? 'NULL' : `'${frame}'`)).join()
      expect(await lab.db.get(Frames, `SELECT ARRAY[${list}]::frame[]`)).toEqual(frames)
    }
  })

  test('a binary cursor gives the right values, or is refused', async () => {
    await using tx = await lab.db.begin()
    const declaring = tx.exec('DECLARE walk BINARY CURSOR FOR SELECT 825373492 FROM generate_series(1, 2)')
    if (!lab.engine.fast) return void (await refused(declaring, RowbindError, 'BINARY'))
    await declaring
    const ways = [() => tx.select(t.int(), 'FETCH walk'), () => tx.selectMultiple([t.int()], 'FETCH walk')]
    for (const fetching of ways) {
      const found = await fetching().catch((error) => error)
      if (found instanceof RowbindError) expect(found.message).toMatch(/binary/i)
      else expect(found.flat()).toEqual([825373492])
    }
  })
})

onEngines('mysql', (lab) => {
  test('a batch through a shape is refused where a lax sql_mode would cut it', async () => {
    await lab.table('tag (name VARCHAR(3), n TINYINT, price DECIMAL(4, 1))')
    const Tag = t.struct({ name: t.string(), n: t.int().nullable(), price: t.number() })
    const good = { name: 'abc', n: 1, price: 1.5 }
    const db = await lab.single()
    const rounded = range(1100).map(() => ({ ...good, price: 1.25 }))
    await db.bulkInsert('tag', Tag, rounded)
    await db.exec(`SET sql_mode = ''`)
    for (const bad of [{ name: 'abcdef' }, { n: 300 }]) {
      const items = [good, { ...good, ...bad }]
      await refused(db.bulkInsert('tag', Tag, items), QueryError, 'sql_mode')
      await refused(db.bulkInsert('tag', Tag, [...rounded.slice(0, 1023), items[1]]), QueryError, 'sql_mode')
      await refused(db.namedExec('INSERT INTO tag (name, n) VALUES (:name, :n)', items, { shape: Tag }), QueryError)
    }
    await db.bulkInsert('tag', Tag, [good, rounded[0]])
    expect(await lab.count('tag')).toBe(1102)
    await db.exec('INSERT INTO tag (n) VALUES (?)', [300])
    expect(await lab.ints('SELECT MAX(n) FROM tag')).toEqual([127])
  })

  test('a result that the server has cut is an error', async () => {
    await lab.numbers(300)
    const db = await lab.single()
    await db.exec('SET group_concat_max_len = 100')
    const List = t.array(t.int())
    const joined = `SELECT CONCAT('[', GROUP_CONCAT(n), ']') FROM num`
    for (const read of [
      () => db.get(List, joined),
      () => db.selectMultiple([List], joined),
      () => collect(db.stream(List, joined)),
    ])
      await refused(read(), QueryError, 'group_concat_max_len')
    const gathered = db.get(List, 'SELECT JSON_ARRAYAGG(n) FROM num')
    if (lab.engine.server === 'mariadb') await refused(gathered, QueryError, 'group_concat_max_len')
    else expect(await gathered).toHaveLength(300)
    await refused(db.get(`SELECT REPEAT('ab', 2000000000) AS s`), QueryError, 'max_allowed_packet')
    expect(await db.get(t.int(), `SELECT 1 + '1 apple'`)).toBe(2)
    if (lab.engine.server !== 'mariadb') return
    const counting = 'WITH RECURSIVE c AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM c WHERE n < 5000) SELECT n FROM c'
    await refused(db.select(counting), QueryError, 'max_recursive_iterations')
  })

  test('a FLOAT is the same by every route', async () => {
    await lab.table('gauge (v FLOAT)')
    await lab.db.exec('INSERT INTO gauge VALUES (1234567.875)')
    const db = lab.keep(
      wrapOn(lab, await lab.engine.driver.createConnection({ uri: lab.url, multipleStatements: true })),
    )
    const text = 'SELECT v FROM gauge'
    expect(await db.select(t.number(), text)).toEqual([1234567.9])
    expect(await db.selectMultiple([t.number()], `${text};`)).toEqual([[1234567.9]])
    expect(await db.selectMultiple([t.string(), t.number()], `SELECT ';'; ${text}`)).toEqual([[';'], [1234567.9]])
  })
})
