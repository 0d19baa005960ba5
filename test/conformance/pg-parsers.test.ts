import { t } from 'rowbind'
import { wrap } from 'rowbind/pg'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

const [JSONB, TIMESTAMP] = [3802, 1114]
const SQL = `SELECT date '2024-03-10' AS day, timestamp '2024-03-10 09:30' AS at, ARRAY[date '2024-03-10'] AS days, '[12345678901234567890]'::jsonb AS doc`

onEngines('pg', (lab) => {
  if (lab.engine.other) return
  function poolWith(parsers) {
    const { Pool, types } = lab.engine.driver
    const getTypeParser = (oid, format) => parsers[oid] ?? types.getTypeParser(oid, format)
    return new Pool({ connectionString: lab.url, types: { getTypeParser } })
  }

  test.each([
    ['reads UTC', (text) => new Date(`${text}Z`)],
    ['reads another zone', (text) => new Date(`${text}+09:00`)],
    ['gives an object of its own', (text) => ({ text, valueOf: () => expect.unreachable() })],
  ])('with no destination, a value is what pg gives where the timestamp parser %s', async (_, parser) => {
    const pool = poolWith({ [TIMESTAMP]: parser, [JSONB]: (text) => ({ text }) })
    const [own] = (await pool.query(SQL)).rows
    expect(JSON.stringify(await lab.keep(wrap(pool)).get(SQL))).toBe(JSON.stringify(own))
  })

  test('a timezone that is set applies to every destination', async () => {
    const db = lab.keep(wrap(poolWith({ [TIMESTAMP]: (text) => new Date(`${text}+09:00`) }), { timezone: 'utc' }))
    const [day, at] = await db.get(t.slice(), SQL)
    expect([day, at]).toEqual([new Date('2024-03-10Z'), new Date('2024-03-10T09:30Z')])
  })
})
