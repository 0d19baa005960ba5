import { Mapper, NoRowsError, RowbindError, ScanError, TooManyRowsError, t } from 'rowbind'
import * as v from 'valibot'
import { beforeEach, expect, test } from 'vitest'
import { z } from 'zod'
import { onEveryEngine, refused } from '../support/suite.ts'

const Person = t.struct({ id: t.int(), firstName: t.string() })

onEveryEngine((lab, engine) => {
  const quote = (name) => (engine === 'mysql' ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`)

  beforeEach(async () => {
    await lab.table('person (id INT PRIMARY KEY, first_name TEXT)')
    await lab.db.exec(`INSERT INTO person VALUES (1, 'Ada'), (2, 'Bo'), (3, NULL)`)
  })

  test('get, getOrNull and exactlyOne', async () => {
    const sql = 'SELECT * FROM person WHERE id <= ? ORDER BY id'
    expect(await lab.db.get(Person, sql, [3])).toEqual({ id: 1, firstName: 'Ada' })
    expect(await lab.db.get(Person, sql, [1], { exactlyOne: true })).toEqual({ id: 1, firstName: 'Ada' })
    expect(await lab.db.getOrNull(Person, sql, [0])).toBeNull()
    expect(await lab.db.select(Person, sql, [0])).toEqual([])
    await refused(lab.db.get(Person, sql, [0]), NoRowsError, 'getOrNull')
    await refused(lab.db.get(Person, sql, [2], { exactlyOne: true }), TooManyRowsError)
    await refused(lab.db.getOrNull(Person, sql, [2], { exactlyOne: true }), TooManyRowsError)
  })

  test('reads into every kind of destination', async () => {
    const get = (destination) => lab.db.get(destination, 'SELECT * FROM person WHERE id = 1')
    class Named {
      firstName = ''
      get shout() {
        return this.firstName.toUpperCase()
      }
    }
    expect(await get(undefined)).toEqual({ id: 1, first_name: 'Ada' })
    expect(await get(t.map())).toEqual({ id: 1, first_name: 'Ada' })
    expect(await get(t.slice())).toEqual([1, 'Ada'])
    expect(await get(t.tuple([t.bigint(), t.string()]))).toEqual([1n, 'Ada'])
    expect((await get(Person.into(Named))).shout).toBe('ADA')
    expect(await get(z.object({ first_name: z.string() }).transform((row) => row.first_name))).toBe('Ada')
    expect(await get(v.object({ id: v.number() }))).toEqual({ id: 1 })
    expect(
      (await refused(get(Person.pipe(z.object({ id: z.number().min(2) }))), ScanError, 'row 1', '"id"')).issues,
    ).toHaveLength(1)
    await refused(get(t.int()), ScanError, 'id', 'first_name')
    await refused(get({ id: t.int() }), RowbindError, 'must be a shape')
  })

  test('a value that does not fit gives its column, field and row, but not itself', async () => {
    const error = await refused(lab.db.select(Person, 'SELECT * FROM person ORDER BY id'), ScanError, '.nullable()')
    expect(error).toMatchObject({ column: 'first_name', field: 'firstName', row: 3 })
    const wrong = await refused(
      lab.db.select(t.int(), 'SELECT first_name FROM person ORDER BY id'),
      ScanError,
      'integer',
    )
    expect(wrong.message).not.toContain('Ada')
    expect(await lab.count('person')).toBe(3)
  })

  test('columns and fields must pair up, even with no row', async () => {
    for (let run = 0; run < 2; run++) {
      await refused(
        lab.db.select(Person, 'SELECT id, first_name AS frist_name FROM person WHERE 1 = 0'),
        ScanError,
        'frist_name',
        'firstName',
      )
      await refused(lab.db.getOrNull(Person, 'SELECT id FROM person WHERE 1 = 0'), ScanError, 'firstName')
    }
    expect(await lab.db.unsafe().get(Person.pick('id'), 'SELECT * FROM person WHERE id = 2')).toEqual({ id: 2 })
    await refused(lab.db.get(Person.pick('id'), 'SELECT * FROM person WHERE id = 2'), ScanError, 'unsafe()')
  })

  test('a Mapper replaces the rule for names', async () => {
    const db = lab.db.with({ mapper: new Mapper({ name: (field) => `f_${field.toLowerCase()}` }) })
    expect(await db.get(Person, `SELECT 1 AS f_id, 'x' AS f_firstname`)).toEqual({ id: 1, firstName: 'x' })
  })

  test('one name twice is an error, but for a slice', async () => {
    const sql = 'SELECT 1 AS id, 2 AS id'
    await refused(lab.db.get(sql), ScanError, '"id"')
    await refused(lab.db.get(Person.pick('id'), sql), ScanError, '"id"')
    expect(await lab.db.get(t.tuple([t.int(), t.int()]), sql)).toEqual([1, 2])
  })

  test('folds a join, whatever the order of its rows', async () => {
    await lab.table('pet (id INT, owner INT)')
    await lab.db.exec('INSERT INTO pet VALUES (1, 2), (2, 1), (3, 2)')
    const Owner = t.struct({ id: t.int().key(), pets: t.many(t.struct({ id: t.int().key() })) })
    const sql =
      'SELECT o.id, p.id AS pets_id FROM person o LEFT JOIN pet p ON p.owner = o.id ORDER BY COALESCE(p.id, 9)'
    const first = { id: 2, pets: [{ id: 1 }, { id: 3 }] }
    expect(await lab.db.select(Owner, sql)).toEqual([first, { id: 1, pets: [{ id: 2 }] }, { id: 3, pets: [] }])
    expect(await lab.db.get(Owner, sql)).toEqual(first)
    const Box = t.struct({ id: t.int(), lid: t.struct({ id: t.int() }).nullable() })
    expect(await lab.db.get(Box, `SELECT 1 AS id, NULL AS ${quote('lid.id')}`)).toEqual({ id: 1, lid: null })
    const Both = t.struct({ a: Person, b: Person }).inOrder()
    expect(await lab.db.get(Both, 'SELECT a.*, b.* FROM person a, person b WHERE a.id = 1 AND b.id = 2')).toEqual({
      a: { id: 1, firstName: 'Ada' },
      b: { id: 2, firstName: 'Bo' },
    })
  })

  test('a hostile alias is data or an error', async () => {
    for (const alias of ['__proto__', '__proto__.x', 'constructor', `a"'\`\n+(globalThis.hacked=1)+"`, '\\u2028*/']) {
      // mysql2 itself refuses such a name.
      if (engine === 'mysql' && lab.engine.route && ['__proto__', 'constructor'].includes(alias)) continue
      const row = await lab.db.get(`SELECT 'v' AS ${quote(alias)}`)
      expect(Object.entries(row)).toEqual([[alias, 'v']])
      expect(Object.getPrototypeOf(row)).toBe(Object.prototype)
      await refused(lab.db.get(Person, `SELECT 'v' AS ${quote(alias)}`), ScanError)
    }
    expect([{}.x, globalThis.hacked]).toEqual([undefined, undefined])
  })

  test('a long alias is read whole, or its cut is explained', async () => {
    const alias = 'a'.repeat(70)
    const row = lab.db.get(`SELECT 'v' AS ${alias}`)
    if (engine === 'pg') await refused(row, ScanError, '63 bytes')
    else expect(await row).toEqual({ [alias]: 'v' })
  })

  test('a schema checks the JSON in a column', async () => {
    const Named = v.object({ name: v.pipe(v.string(), v.toUpperCase()) })
    expect(await lab.db.get(t.json(Named), `SELECT '{"name":"Bo"}'`)).toEqual({ name: 'BO' })
    await refused(lab.db.get(t.json(Named), `SELECT '{"name":1}'`), ScanError)
  })

  test('a statement with no rows gives none', async () => {
    expect(await lab.db.select(Person, 'DELETE FROM person WHERE id = 3')).toEqual([])
    expect(await lab.count('person')).toBe(2)
  })
})
