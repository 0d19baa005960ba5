import { Mapper, NoRowsError, ScanError, TooManyRowsError, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const Person = t.struct({ id: t.int(), firstName: t.string() })

const everywhere = onEveryEngine(({ lab, engine, test, beforeEach }) => {
  const quote = (name: string) =>
    engine === 'mysql' ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`

  beforeEach(async () => {
    await lab.table('person (id INT PRIMARY KEY, first_name TEXT)')
    await lab.db.exec(`INSERT INTO person VALUES (1, 'Ada'), (2, 'Bo'), (3, NULL)`)
  })

  test('get, getOrNull and exactlyOne', async () => {
    const sql = 'SELECT * FROM person WHERE id <= ? ORDER BY id'
    expect(await lab.db.get(Person, sql, [3])).toEqual({ id: 1, firstName: 'Ada' })
    expect(await lab.db.get(Person, sql, [1], { exactlyOne: true })).toEqual({ id: 1, firstName: 'Ada' })
    expect(await lab.db.getOrNull(Person, sql, [0])).toBe(null)
    expect(await lab.db.select(Person, sql, [0])).toEqual([])
    await refused(lab.db.get(Person, sql, [0]), NoRowsError, 'getOrNull')
    await refused(lab.db.get(Person, sql, [2], { exactlyOne: true }), TooManyRowsError)
    await refused(lab.db.getOrNull(Person, sql, [2], { exactlyOne: true }), TooManyRowsError)
  })

  test('a value that does not fit gives its column, field and row, but not itself', async () => {
    const error = await refused(lab.db.select(Person, 'SELECT * FROM person ORDER BY id'), ScanError, '.nullable()')
    expect(error).toMatchObject({ column: 'first_name', field: 'firstName', row: 3 })
    const wrong = await refused(
      lab.db.select(t.int(), 'SELECT first_name FROM person ORDER BY id'),
      ScanError,
      'integer',
    )
    expect(wrong.message.includes('Ada')).toBe(false)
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

  test('a long alias is read whole, or its cut is explained', async () => {
    const alias = 'a'.repeat(70)
    const row = lab.db.get(`SELECT 'v' AS ${alias}`)
    if (engine === 'postgres') await refused(row, ScanError, '63 bytes')
    else expect(await row).toEqual({ [alias]: 'v' })
  })

  test('a statement with no rows gives none', async () => {
    expect(await lab.db.select(Person, 'DELETE FROM person WHERE id = 3')).toEqual([])
    expect(await lab.count('person')).toBe(2)
  })
})

export const reading: Suite[] = [everywhere]
