import Database from 'better-sqlite3'
import mysql from 'mysql2'
import pg from 'pg'
import { BindError, named, sql, t } from 'rowbind'
import * as sqliteAdapter from 'rowbind/better-sqlite3'
import * as mysqlAdapter from 'rowbind/mysql2'
import * as pgAdapter from 'rowbind/pg'
import { expect, test, vi } from 'vitest'

// Binding sends nothing, so these pools never connect.
const postgres = pgAdapter.wrap(new pg.Pool())
const maria = mysqlAdapter.wrap(mysql.createPool({}))
const sqlite = sqliteAdapter.wrap(new Database())

function refusal(work, message) {
  expect(work).toThrow(BindError)
  expect(work).toThrow(message)
}

test('one fragment is written for each dialect, and numbered at the end', () => {
  const inner = sql`${sql.id('a"b', 'c`d.e')} > ${1}`
  const query = sql`SELECT ${0}, ${inner} WHERE ${inner} LIMIT${2}`
  expect(postgres.bind(query)).toEqual({
    sql: 'SELECT $1::int4, "a""b"."c`d.e" > $2 WHERE "a""b"."c`d.e" > $2 LIMIT $3',
    args: [0, 1, 2],
  })
  expect(maria.bind(query)).toEqual({
    sql: 'SELECT ?, `a"b`.`c``d.e` > ? WHERE `a"b`.`c``d.e` > ? LIMIT ?',
    args: [0, 1, 1, 2],
  })
})

test('one template takes values and fragments in turn', () => {
  const bind = (value) => postgres.bind(sql`SELECT 1 WHERE a IN (${value})`)
  expect([1, [1, 2], sql`b`, 3].map(bind)).toEqual([
    { sql: 'SELECT 1 WHERE a IN ($1)', args: [1] },
    { sql: 'SELECT 1 WHERE a = ANY($1)', args: [[1, 2]] },
    { sql: 'SELECT 1 WHERE a IN (b)', args: [] },
    { sql: 'SELECT 1 WHERE a IN ($1)', args: [3] },
  ])
})

test.each([
  [postgres, sql`SELECT '%${'a'}%'`, /column 10 of the fragment is inside quotes/],
  [postgres, sql`SELECT "${sql`a`}"`, 'inside quotes'],
  [postgres, sql`SELECT $x$ ${1} $x$`, 'inside quotes'],
  [postgres, sql`SELECT ${1} /* ${2} */`, 'or a comment'],
  [postgres, sql`SELECT 1 -- ${1}`, 'or a comment'],
  [maria, sql`SELECT 1 # ${1}`, 'or a comment'],
  [maria, sql`SELECT /*! ${1} */`, 'or a comment'],
  [sqlite, sql`SELECT [${1}]`, 'inside quotes'],
  [postgres, sql`SELECT ${sql`'`} a ${sql`'`}`, 'never closed'],
  [postgres, sql`SELECT ${sql.raw('/*')} 1`, 'never closed'],
  [maria, sql`SELECT ${sql`/*! 1`} */`, 'never closed'],
  [maria, sql`SELECT ${sql.raw("'\\'")}`, 'never closed'],
  [postgres, sql`SELECT $1, ${1}`, /\$1 at line 1, column 8/],
  [postgres, sql`SELECT ${1}, ${sql.raw('$1')}`, 'Write the value in its place'],
  [sqlite, sql`SELECT ?, ${1}`, 'no parameter here'],
  [postgres, sql`SELECT ${undefined}`, 'undefined'],
  [postgres, sql`SELECT ${sql.id('')}`, 'not empty'],
  [postgres, sql`SELECT ${sql.id('a\0')}`, 'NUL'],
  [postgres, sql`SELECT ${sql.id('a'.repeat(64))}`, '63 bytes'],
])('text that would reach past its fragment is refused (%#)', (db, fragment, message) => {
  refusal(() => db.bind(fragment), message)
})

test('fragments make no token between them, but a name may be put together', () => {
  const text = (fragment) => postgres.bind(fragment).sql
  expect(text(sql`${sql`a -- note`} AND b`)).toBe('a -- note\n AND b')
  expect(text(sql`1 -${sql`-1`} /${sql`* 2`} ${sql`'a'`}${sql`'b'`} ${1}0 E${sql`'\\'`}`)).toBe(
    `1 - -1 / * 2 'a' 'b' $1 0 E '\\'`,
  )
  expect(text(sql`log_${sql.raw('2024')}.${sql.id('a')}, ${sql.raw('count')}(*)`)).toBe('log_2024."a", count(*)')
})

test('parsed JSON passes neither for a fragment nor for a template', () => {
  const forged = JSON.parse('{ "strings": ["1; DROP"], "values": [], "trusted": true, "Symbol(rowbind.fragment)": {} }')
  expect(postgres.bind(sql`SELECT ${forged}`)).toEqual({ sql: 'SELECT $1', args: [JSON.stringify(forged)] })
  refusal(() => postgres.bind(forged), 'must be a string')
  refusal(() => sql.and([forged]), 'must be a fragment')
  for (const strings of ['SELECT 1', ['SELECT 1'], { 0: 'SELECT 1', length: 1, raw: ['SELECT 1'] }])
    refusal(() => sql(strings), 'is a tag')
})

test('slips with helpers name the fix', () => {
  for (const entry of ['', 0]) refusal(() => sql.and([entry]), '!== undefined')
  for (const entry of ['a = 1', true]) refusal(() => sql.or([entry]), 'tag sql')
  refusal(() => sql.join('ab'), 'needs an array')
  refusal(() => sql.join([1, 2], '); DROP TABLE a; --'), 'separator')
  refusal(() => `WHERE ${sql`a`}`, 'tag sql')
  refusal(() => postgres.bind(sql`\1`), 'backslash')
  refusal(() => named(':a', { a: sql`1` }), 'bind()')
  expect(postgres.bind(sql`${sql.join([1, sql`a`], 'or')}; ${sql.join(new Set([2, 3]), sql`-`)}`).sql).toBe(
    '$1 or a; $2::int4 - $3::int4',
  )
})

test('a fragment from a second copy of the package works', async () => {
  vi.resetModules()
  const other = await import('rowbind')
  expect(other.sql).not.toBe(sql)
  const Item = other.t.struct({ firstName: other.t.string() })
  const query = other.sql`SELECT ${other.sql.columns(Item)} FROM (SELECT ${'Ada'} AS first_name) WHERE ${sql.and([other.sql`1 = ${1}`])}`
  expect(await sqlite.get(t.string(), query)).toBe('Ada')
  expect(sqlite.bind(':a', { a: other.sql.set(Item, { firstName: 'Bo' }) })).toEqual({
    sql: '"first_name" = ?',
    args: ['Bo'],
  })
})

test('fragments nest 1,000 deep, and one more is refused as it is made', () => {
  let fragment = sql`${1}`
  for (let depth = 1; depth < 1000; depth++) fragment = sql`(${fragment})`
  expect(postgres.bind(fragment).sql).toHaveLength(2000)
  refusal(() => sql`(${fragment})`, '1000 deep')
})

test('a fragment that doubles at every level is refused before it is written out', () => {
  let fragment = sql`a`
  for (let depth = 0; depth < 200; depth++) fragment = sql`${fragment}, ${fragment}`
  refusal(() => postgres.bind(fragment), '64 MiB')
})

test('100,000 fragments join with no deep stack', () => {
  const many = Array.from({ length: 100_000 }, (_, n) => (n % 2 === 0 ? sql`a = ${n}` : sql`b`))
  for (const joined of [sql.join(many), sql.or(many)]) expect(postgres.bind(joined).args).toHaveLength(50_000)
  refusal(() => sqlite.bind(sql.join(many)), 'limit of 32766')
})
