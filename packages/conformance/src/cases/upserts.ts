import { BindError, QueryError, RowbindError, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const User = t.struct({ id: t.int().key(), email: t.string(), visits: t.int().nullable() })
const user = (id: number, visits = 0) => ({ id, email: `${id}@a.example`, visits })

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  async function users() {
    await lab.table('account (id INT PRIMARY KEY, email VARCHAR(50) UNIQUE, visits INT NOT NULL)')
    await lab.db.bulkInsert('account', User, [user(1), user(2)])
  }
  const upsert = (items: unknown, onConflict = {}, options = {}) =>
    lab.db.bulkInsert('account', User, items, { onConflict, ...options })
  const all = () => lab.db.select(User, 'SELECT * FROM account ORDER BY id')

  test('items apply in order, however often a key comes', async () => {
    await users()
    async function* items() {
      for (const n of range(3000)) yield user(n % 700, n)
    }
    await upsert(items())
    expect(await all()).toEqual(range(700).map((n) => user(n - 1, n - 1 + (n <= 201 ? 2800 : 2100))))
  })

  test('keys and update choose the columns', async () => {
    await users()
    await upsert([{ ...user(1, 5), email: 'new' }], { update: ['visits'] })
    await upsert([{ ...user(2, 6), id: 9 }], { keys: ['email'] })
    expect(await all()).toEqual([user(1, 5), { ...user(2, 6), id: 9 }])
  })

  test('an empty update leaves rows alone, and hides no other error', async () => {
    await users()
    await upsert([user(1, 5), user(3, 5), user(3, 6)], { update: [] })
    expect(await all()).toEqual([user(1), user(2), user(3, 5)])
    expect((await refused(upsert([user(4, null as never)], { update: [] }), QueryError)).kind).toBe('notNull')
  })

  test.each([[{}], [{ update: [] }]] as const)(
    'a conflict on another unique index is an error, and changes nothing (%s)',
    async ([onConflict]) => {
      await users()
      const items = [...range(1500).map((n) => user(n + 10)), { ...user(1, 9), id: 7 }]
      const error = await refused(upsert(items, onConflict), QueryError)
      expect([error.kind, error.itemRange[1]]).toEqual(['unique', 1500])
      expect(await all()).toEqual([user(1), user(2)])
    },
  )

  test('keys with no unique index, and unknown fields, are refused', async () => {
    await users()
    await refused(upsert([user(5)], { keys: ['visits'] }), RowbindError, /unique/i)
    await refused(upsert([user(5)], { update: ['name'] }), BindError, '"name"', 'id, email, visits')
    await refused(upsert([user(5)], { keys: [] }), BindError, '.key()')
    for (const onConflict of [{ set: [] }, { update: 'visits' }, 'ignore'])
      await refused(upsert([user(5)], onConflict), RowbindError, 'onConflict')
    await refused(
      lab.db.namedExec('INSERT INTO account (id) VALUES (:id)', [user(5)], { onConflict: {} }),
      RowbindError,
      'not an option',
    )
    expect(await lab.count('account')).toBe(2)
  })

  test('a composite key works, a generated one stays, and a missing field takes its default', async () => {
    await lab.table('item (id {serial}, shop INT, sku VARCHAR(9), units INT DEFAULT 3, UNIQUE (sku, shop))')
    const Item = t.struct({ id: t.int().key().optional(), shop: t.int(), sku: t.string(), units: t.int().optional() })
    const load = (items: unknown) => lab.db.bulkInsert('item', Item, items, { onConflict: { keys: ['shop', 'sku'] } })
    const [a, b] = [
      { shop: 1, sku: 'a' },
      { shop: 2, sku: 'a' },
    ]
    await load([
      { ...a, units: 1 },
      { ...b, units: 1 },
    ])
    await load([{ ...a, units: 8 }, { ...b, units: 8 }, a])
    expect(await lab.db.select(Item, 'SELECT * FROM item ORDER BY id')).toEqual([
      { id: 1, ...a, units: 3 },
      { id: 2, ...b, units: 8 },
    ])
    await load([b])
    expect(await lab.ints('SELECT units FROM item')).toEqual([3, 3])
  })

  test('an unchanged row counts as one, and on MySQL a changed one as two', async () => {
    await users()
    expect((await upsert([user(1)])).rowsAffected).toBe(1)
    expect((await upsert([user(1, 1)])).rowsAffected).toBe(engine === 'mysql' ? 2 : 1)
  })
})

export const upserts: Suite[] = [everywhere]
