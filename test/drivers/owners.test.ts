// What the owner of a postgres.js or a PGlite has set up keeps working for the owner, and changes no shape.
import { PGlite } from '@electric-sql/pglite'
import postgres from 'postgres'
import { t } from 'rowbind'
import * as pglite from 'rowbind/pglite'
import * as postgresJs from 'rowbind/postgres'
import { expect, test } from 'vitest'
import { isWanted } from '../servers/find.ts'
import { collect, onEngines } from '../support/suite.ts'

const [INT8, TEXT, JSONB] = [20, 25, 3802]
const TABLE = 'CREATE TABLE item (item_id BIGINT, first_name TEXT, doc JSONB, ids BIGINT[])'
const Item = t.struct({ itemId: t.bigint(), firstName: t.string(), doc: t.json(), ids: t.array(t.bigint()) })
const item = { itemId: 2n ** 60n + 1n, firstName: 'Ada', doc: { snake_key: 1, camelKey: null }, ids: [2n ** 60n + 1n] }
const shout = (text) => text.toUpperCase()

async function expectExact(db) {
  await db.exec(TABLE)
  await db.bulkInsert('item', Item, [item])
  await db.exec('INSERT INTO item VALUES (:itemId, :firstName, :doc, :ids)', item, { shape: Item })
  expect(await db.select(Item, 'SELECT * FROM item')).toEqual([item, item])
  expect(await collect(db.stream(Item, 'SELECT * FROM item'))).toEqual([item, item])
  expect(await db.select(t.string(), 'SELECT first_name FROM item WHERE first_name = ?', ['Ada'])).toHaveLength(2)
  expect(await db.transaction((tx) => tx.get(Item, 'SELECT * FROM item'))).toEqual(item)
}

onEngines('pg18', (lab) => {
  test("postgres.js's transform and types", async () => {
    const sql = postgres(lab.url, {
      max: 1,
      transform: postgres.camel,
      types: {
        rounded: { to: INT8, from: [INT8], serialize: () => '0', parse: Number },
        loud: { to: TEXT, from: [TEXT], serialize: shout, parse: (text) => `${text}!` },
      },
    })
    const own = async () => [
      ...(await sql`SELECT 1::int8 AS item_id, ${'a'}::text AS first_name, '{"a_b": 1}'::jsonb AS doc`),
    ]
    const theirs = [{ itemId: 1, firstName: 'A!', doc: { aB: 1 } }]
    expect(await own()).toEqual(theirs)
    await expectExact(lab.keep(postgresJs.wrap(sql)))
    expect(await own()).toEqual(theirs)
  })
})

test.runIf(isWanted('pglite'))("PGlite's parsers and serializers", async () => {
  const raw = new PGlite({
    parsers: { [INT8]: Number, [TEXT]: (text) => `${text}!`, [JSONB]: () => 'parsed' },
    serializers: { [TEXT]: shout, [INT8]: () => '0' },
  })
  await using db = pglite.wrap(raw)
  await expectExact(db)
  const { rows } = await raw.query(`SELECT 1::int8 AS id, $1::text AS name, '{}'::jsonb AS doc`, ['a'])
  expect(rows).toEqual([{ id: 1, name: 'A!', doc: 'parsed' }])
  expect(await db.get(`SELECT 'a'::text AS name`)).toEqual({ name: 'a!' })
})
