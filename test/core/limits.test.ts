import Database from 'better-sqlite3'
import { BindError, expandIn, named, RowbindError, rebind, t } from 'rowbind'
import { wrap } from 'rowbind/better-sqlite3'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { range, refused } from '../support/suite.ts'

const MIB = 1024 * 1024
let sent = []
const db = wrap(new Database(':memory:'), { onQuery: ({ sql }) => sent.push(sql.slice(0, 20)) })
beforeEach(() => {
  sent = []
})
afterAll(() => db.close())

test.each([
  ['characters', () => `SELECT '${'x'.repeat(64 * MIB)}'`],
  ['bytes', () => `SELECT '${'€'.repeat(22 * MIB)}'`],
])('a statement over 64 MiB in %s is refused, and never sent', async (_, make) => {
  const sql = make()
  for (const call of [
    () => db.get(sql),
    () => db.exec(sql, []),
    () => db.stream(sql).next(),
    () => db.prepare(sql),
    () => db.namedExec(sql, [{}]),
    () => db.execScript(sql),
    async () => named(sql, {}),
    async () => expandIn(sql, []),
    async () => rebind('dollar', sql),
  ])
    await refused(call(), BindError, '64 MiB')
  expect(sent).toEqual([])
})

test('a shape may be 64 levels deep, and no deeper', async () => {
  const nested = (depth) => range(depth).reduce((inner) => t.struct({ a: inner }), t.int())
  const read = async (depth) => db.get(nested(depth), `SELECT 7 AS "${Array(depth).fill('a').join('.')}"`)
  expect(range(64).reduce(({ a }) => a, await read(64))).toBe(7)
  for (const depth of [66, 20_000]) await refused(read(depth), RowbindError, '64')
})

test("a list past the engine's limit on parameters is refused, and never sent", async () => {
  await refused(db.select('SELECT 1 WHERE 1 IN (?)', [range(32_767)]), BindError, '32766')
  await refused(db.select('SELECT 1 WHERE 1 IN (:a) OR 2 IN (:a)', { a: range(16_384) }), BindError, '32766')
  expect(sent).toEqual([])
  expect(await db.select(t.int(), 'SELECT 1 WHERE 1 IN (?)', [range(32_766)])).toEqual([1])
})
