// One upsert gives one result on every engine, or is refused and changes nothing.
import fc from 'fast-check'
import { BindError, QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

const Item = t.struct({
  id: t.int().optional(),
  code: t.string().key(),
  email: t.string(),
  n: t.int().optional(),
  twice: t.int().optional(),
})
const Row = t.struct({ ...Item.fields, touched: t.int() })

const TRIGGERS = {
  sqlite: `CREATE TRIGGER touch AFTER UPDATE ON item BEGIN UPDATE item SET touched = touched + 1 WHERE id = NEW.id; END`,
  mysql: 'CREATE TRIGGER touch BEFORE UPDATE ON item FOR EACH ROW SET NEW.touched = OLD.touched + 1',
  pg: `CREATE OR REPLACE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.touched = OLD.touched + 1; RETURN NEW; END';
    CREATE TRIGGER touch BEFORE UPDATE ON item FOR EACH ROW EXECUTE FUNCTION touch()`,
}

const item = fc.record(
  {
    id: fc.constant(true),
    code: fc.constantFrom('a', 'b', 'c', 'd'),
    email: fc.constantFrom(...'0000000123'),
    n: fc.nat(9),
  },
  { requiredKeys: ['code', 'email'] },
)
const call = fc.record({
  items: fc.array(item, { minLength: 1, maxLength: 6 }),
  update: fc.constantFrom(undefined, undefined, [], ['n'], ['email'], ['id'], ['id', 'n']),
})

/** The rows after a call, or `undefined` if it must fail. `rival`: an item met its row, and another by its email. */
function model(before, { items, update = ['id', 'email', 'n'] }, { trigger, uniqueEmail }) {
  const rows = structuredClone(before)
  let rival = false
  for (const given of items) {
    const row = rows.find(({ code }) => code === given.code)
    const fresh = { n: 3, touched: 0, ...given }
    rival ||= uniqueEmail && rows.some((other) => other !== row && other.email === given.email)
    const fields = update.filter((field) => field in fresh)
    if (row === undefined) rows.push(fresh)
    else for (const field of fields) row[field] = fresh[field]
    if (row !== undefined && trigger && fields.length > 0) row.touched++
    if (uniqueEmail && new Set(rows.map(({ email }) => email)).size < rows.length) return { rival }
  }
  return { rival, rows: rows.map((row) => ({ ...row, twice: row.n * 2 })) }
}

onEveryEngine((lab, engine) => {
  test('random tables, triggers and items give what a plain model does', async () => {
    const table = fc.record({ trigger: fc.boolean(), uniqueEmail: fc.boolean() })
    const property = fc.asyncProperty(table, fc.array(call, { minLength: 6, maxLength: 8 }), async (traits, calls) => {
      await lab.db.exec('DROP TABLE IF EXISTS item')
      await lab.table(`item (id {serial}, code VARCHAR(9) UNIQUE, email VARCHAR(9) ${traits.uniqueEmail ? 'UNIQUE' : ''},
        n INT DEFAULT 3, touched INT DEFAULT 0, twice INT GENERATED ALWAYS AS (n * 2) STORED)`)
      if (traits.trigger) await lab.db.exec(TRIGGERS[engine])
      let before = []
      // Given ids are below those that the engine makes, and never repeat.
      let lastId = 0
      for (const { items: drawn, update } of calls) {
        const items = drawn.map(({ id, code, email, ...rest }) => ({
          ...rest,
          ...(id && { id: --lastId }),
          code,
          email: email === '0' ? code : email,
        }))
        const { rows, rival } = model(before, { items, update }, traits)
        const error = await lab.db.bulkInsert('item', Item, items, { onConflict: { update } }).then(
          () => undefined,
          (thrown) => thrown,
        )
        const after = await lab.db.select(Row, 'SELECT * FROM item ORDER BY code')
        if (rows === undefined || (error !== undefined && rival && engine === 'mysql')) {
          expect([error?.kind, after]).toEqual(['unique', before])
        } else {
          expect(error).toBeUndefined()
          expect(after).toMatchObject(rows.sort((a, b) => a.code.localeCompare(b.code)))
        }
        before = after
      }
    })
    await fc.assert(property, { seed: 21, numRuns: Number(process.env.ROWBIND_RUNS ?? 12), endOnFailure: true })
  })

  test('a row keeps a key that a default made', async () => {
    const random = { pg: 'gen_random_uuid()', mysql: 'UUID()', sqlite: 'hex(randomblob(8))' }[engine]
    await lab.table(`account (token VARCHAR(40) DEFAULT (${random}) UNIQUE, email VARCHAR(9) UNIQUE, n INT)`)
    const Account = t.struct({ token: t.string().optional(), email: t.string().key(), n: t.int() })
    const upsert = (n) => lab.db.bulkInsert('account', Account, [{ email: 'a', n }], { onConflict: {} })
    await upsert(1)
    const first = await lab.db.get(Account, 'SELECT * FROM account')
    await upsert(2)
    expect(await lab.db.select(Account, 'SELECT * FROM account')).toEqual([{ ...first, n: 2 }])
  })
})

onEngines('mysql', (lab) => {
  const Page = t.struct({ url: t.string().key(), n: t.int() })
  const upsert = (items, onConflict = {}) => lab.db.bulkInsert('page', Page, items, { onConflict })

  test('an index on a prefix is not that of the key', async () => {
    await lab.table('page (url VARCHAR(9), n INT, UNIQUE (url(3)))')
    await lab.db.exec(`INSERT INTO page VALUES ('abc1', 1)`)
    await refused(upsert([{ url: 'abc2', n: 2 }]), BindError, 'prefix')
    await lab.db.exec('ALTER TABLE page ADD UNIQUE whole (url)')
    expect((await refused(upsert([{ url: 'abc2', n: 2 }]), QueryError)).kind).toBe('unique')
    await upsert([{ url: 'abc1', n: 3 }])
    expect(await lab.db.select(Page, 'SELECT * FROM page')).toEqual([{ url: 'abc1', n: 3 }])
  })

  test('a long batch leaves rows alone past a trigger', async () => {
    await lab.table('page (url VARCHAR(9) PRIMARY KEY, n INT)')
    await lab.db.exec('CREATE TRIGGER spoil BEFORE UPDATE ON page FOR EACH ROW SET NEW.n = -1')
    const items = range(1200).map((n) => ({ url: `${n % 1190}`, n }))
    await upsert(items, { update: [] })
    expect(await lab.ints('SELECT n FROM page ORDER BY n')).toEqual(range(1190))
  })
})
