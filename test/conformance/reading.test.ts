import { RowbindError, ScanError, t } from 'rowbind'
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

  test('a schema checks the JSON in a column', async () => {
    const Named = v.object({ name: v.pipe(v.string(), v.toUpperCase()) })
    expect(await lab.db.get(t.json(Named), `SELECT '{"name":"Bo"}'`)).toEqual({ name: 'BO' })
    await refused(lab.db.get(t.json(Named), `SELECT '{"name":1}'`), ScanError)
  })
})
