import fc from 'fast-check'
import { BindError, QueryError, ScanError, sql, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

const Item = t.struct({ id: t.int().key(), name: t.string().optional(), score: t.int().nullable().optional() })

onEveryEngine((lab, engine) => {
  const all = () => lab.db.select(Item, 'SELECT * FROM item ORDER BY id')
  async function fill(count, more = '') {
    await lab.table(`item (id INT PRIMARY KEY, name VARCHAR(9) NOT NULL ${more}, score INT)`)
    await lab.db.bulkInsert(
      'item',
      Item,
      range(count).map((id) => ({ id, name: `n${id}`, score: 0 })),
    )
  }

  test('it does what an UPDATE for each item would', async () => {
    await fill(20)
    const item = fc.record(
      { id: fc.integer({ min: 1, max: 24 }), name: fc.constantFrom('a', '1', `'`), score: fc.option(fc.integer()) },
      { requiredKeys: ['id'] },
    )
    const model = await all()
    await fc.assert(
      fc.asyncProperty(fc.array(item, { maxLength: 40, size: 'max' }), async (items) => {
        const found = items.filter(({ id }) => id <= 20)
        for (const each of found) Object.assign(model[each.id - 1], each)
        expect((await lab.db.bulkUpdate('item', Item, items)).rowsAffected).toBe(found.length)
        expect(await all()).toEqual(model)
      }),
      { seed: 1, numRuns: 30 },
    )
  })

  test('many items share a statement, and a late failure undoes them all', async () => {
    await fill(3000)
    const updates = []
    const db = lab.db.with({ onQuery: ({ sql }) => sql.includes('UPDATE') && updates.push(sql) })
    const items = range(3000).map((id) => ({ id, score: id }))
    const error = await refused(db.bulkUpdate('item', Item, [...items, { id: 1, score: 'x' }]), BindError, 'score')
    expect(error.item).toBe(3000)
    expect(await lab.ints('SELECT SUM(score) FROM item')).toEqual([0])
    updates.length = 0
    expect((await db.bulkUpdate('item', Item, items.values())).rowsAffected).toBe(3000)
    expect(await lab.count('item WHERE score = id')).toBe(3000)
    expect(updates.length).toBeLessThan(60)
  })

  test('an item may take the unique value that an earlier one gave up', async () => {
    await fill(40, 'UNIQUE')
    const items = range(40).map((id) => ({ id, name: `n${id + 1}` }))
    await lab.db.bulkUpdate('item', Item, items.toReversed())
    expect(await all()).toMatchObject(items)
    const error = await refused(
      lab.db.bulkUpdate('item', Item, [
        { id: 1, name: 'z' },
        { id: 2, name: 'z' },
      ]),
      QueryError,
    )
    expect(error).toMatchObject({ kind: 'unique', item: 1 })
    expect(await all()).toMatchObject(items)
  })

  test('of keys that only the engine takes for equal, the later wins', async () => {
    const [type, first, second] = {
      sqlite: ['TEXT COLLATE NOCASE', 'a', 'A'],
      pg: ['INTERVAL', '1 hour', '60 minutes'],
      mysql: ['TIME', '01:00:00', '1:00'],
    }[engine]
    await lab.table(`pair (k ${type}, n INT, v INT)`)
    await lab.db.exec('INSERT INTO pair VALUES (?, 1, 0), (?, 2, 0)', [first, first])
    const Pair = t.struct({ k: t.string(), n: t.int(), v: t.int(), unused: t.int() })
    const items = [
      { k: first, n: 1, v: 1 },
      { k: second, n: 1, v: 2 },
      { k: first, n: 2, v: 3 },
    ]
    await lab.db.bulkUpdate('pair', Pair, items, { keys: ['k', 'n'], update: ['v'] })
    expect(await lab.ints('SELECT v FROM pair ORDER BY n')).toEqual([2, 3])
  })

  test('values arrive as bulkInsert stores them', async () => {
    await lab.table(
      'line (id BIGINT PRIMARY KEY, at {timestamp}, price {decimal}, doc {json}, data {bytes}, ints {ints}, yes BOOLEAN, ratio DOUBLE PRECISION)',
    )
    const fields = {
      at: t.timestamp(),
      price: t.decimal(),
      doc: t.json(),
      data: t.bytes(),
      ints: t.array(t.int()),
      yes: t.boolean(),
      ratio: t.number(),
    }
    const Line = t.struct({ id: t.bigint().key(), ...fields })
    const make = (shift) =>
      range(3).map((n) => ({
        id: 2n ** 62n + BigInt(n),
        at: new Date(1e12 + n + shift),
        price: `12345678901234567890.000000000${n + shift}`,
        doc: { n: [n + shift, 'é'] },
        data: Buffer.of(255, n + shift),
        ints: range(n + shift - 1),
        yes: (n + shift) % 2 === 0,
        ratio: (n + shift) / 3,
      }))
    await lab.db.bulkInsert('line', Line, make(3))
    await lab.db.bulkUpdate('line', Line, make(0))
    expect(await lab.db.select(Line, 'SELECT * FROM line ORDER BY id')).toEqual(make(0))
  })

  if (engine === 'mysql')
    test(`bytes do not change how another item's text is stored`, async () => {
      await lab.table('word (id INT PRIMARY KEY, text VARCHAR(9) CHARSET latin1)')
      await lab.db.exec('INSERT INTO word (id) VALUES (1), (2)')
      const Word = t.struct({ id: t.int().key(), text: t.unknown() })
      await lab.db.bulkUpdate('word', Word, [
        { id: 1, text: 'é' },
        { id: 2, text: Buffer.from('a') },
      ])
      expect(await lab.db.select(t.string(), 'SELECT text FROM word ORDER BY id')).toEqual(['é', 'a'])
    })

  test('what it cannot do is refused', async () => {
    await fill(2)
    const update = (shape, items, options?) => lab.db.bulkUpdate('item', shape, items, options)
    await refused(update(t.struct({ id: t.int() }), []), BindError, 'no keys')
    await refused(update(Item, [], { update: [] }), BindError, 'no field to update')
    await refused(update(Item, [], { keys: ['nope'] }), BindError, 'nope')
    await refused(update(Item, [{ id: 1, score: 1 }], { keys: ['name'] }), BindError, 'the key "name"')
    if (engine !== 'sqlite')
      await refused(
        update(
          Item,
          range(2).map((id) => ({ id, name: 'x'.repeat(10) })),
        ),
        QueryError,
      )
  })

  test('onConflict.target names a partial index on an expression', async () => {
    await lab.table('person (email VARCHAR(20), name VARCHAR(20), gone INT)')
    const Person = t.struct({ email: t.string(), name: t.string() })
    const upsert = (items, target = sql`(lower(email)) WHERE gone IS NULL`) =>
      lab.db.bulkInsert('person', Person, items, { onConflict: { target, update: ['name'] } })
    await refused(upsert([], sql`(email) WHERE gone = ${1}`), BindError, 'literals')
    if (engine === 'mysql') return void (await refused(upsert([]), BindError, 'no onConflict.target'))
    await lab.db.exec('CREATE UNIQUE INDEX live ON person (lower(email)) WHERE gone IS NULL')
    await lab.db.exec(`INSERT INTO person VALUES ('a', 'gone', 1), ('a', 'old', NULL)`)
    await upsert([
      { email: 'A', name: 'x' },
      { email: 'a', name: 'new' },
    ])
    expect(await lab.db.select(t.string(), 'SELECT name FROM person ORDER BY name')).toEqual(['gone', 'new'])
  })

  test('t.uuid() is checked both ways, and reads text and 16 bytes', async () => {
    const id = '0190c3a2-7b1e-7c3d-8f00-0123456789ab'
    await lab.table(`thing (id ${engine === 'pg' ? 'UUID' : 'CHAR(36)'}, data {bytes})`)
    const Thing = t.struct({ id: t.uuid(), data: t.bytes() })
    const data = Buffer.from(id.replaceAll('-', ''), 'hex')
    await lab.db.bulkInsert('thing', Thing, [{ id, data }])
    expect(await lab.db.get(t.tuple([t.uuid(), t.uuid()]), 'SELECT id, data FROM thing')).toEqual([id, id])
    const items = [...range(300).map(() => ({ id, data })), { id: `${id}\n`, data }]
    await refused(lab.db.bulkInsert('thing', Thing, items), BindError, 'UUID')
    await refused(lab.db.get(t.struct({ id: t.uuid() }), `SELECT 'nope' AS id`), ScanError, 'UUID')
  })
})
