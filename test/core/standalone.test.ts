import fc from 'fast-check'
import { BindError, bindDriver, bindType, expandIn, named, rebind } from 'rowbind'
import 'rowbind/mysql2'
import 'rowbind/pg'
import { expect, test } from 'vitest'

test('named gives ? style, with lists expanded and values as they are', () => {
  const at = new Date()
  expect(named(`SELECT :a, ':b', :a::int WHERE x IN (:xs) AND doc ? :at`, { a: 1, xs: [2, 3], at })).toEqual({
    sql: `SELECT ?, ':b', ?::int WHERE x IN (?, ?) AND doc ?? ?`,
    args: [1, 1, 2, 3, at],
  })
  expect(() => named('SELECT :a', {})).toThrow(BindError)
})

test('expandIn expands lists and tuples, and nothing outside IN', () => {
  expect(expandIn('a = ? AND b IN (?) AND (c, d) IN (?)', [[0], [1, 2], [[3, 4]]])).toEqual({
    sql: 'a = ? AND b IN (?, ?) AND (c, d) IN ((?, ?))',
    args: [[0], 1, 2, 3, 4],
  })
  expect(expandIn('a IN (?)', [[]]).sql).toBe('a IN (SELECT NULL WHERE 1 = 0)')
  expect(expandIn('a IN (?)', [[]], { driver: 'pg' }).sql).toBe(`a = ANY('{}')`)
  expect(() => expandIn('a IN (?)', [[]], { emptyList: 'error' })).toThrow('empty')
  expect(() => expandIn('?', [])).toThrow('1 positional')
})

test.each([
  ['question', `? ? '?' ?`],
  ['dollar', `$1 ? '?' $2`],
  ['named', `:arg1 ? '?' :arg2`],
  ['at', `@p1 ? '?' @p2`],
])('rebind writes the type %s', (type, expected) => {
  expect(rebind(type, `? ?? '?' ?`)).toBe(expected)
})

test("the driver option picks a dialect's quotes and comments", () => {
  expect(rebind('dollar', '? # ?', { driver: 'pg' })).toBe('$1 # $2')
  expect(rebind('dollar', '? # ?', { driver: 'mysql2' })).toBe('$1 # ?')
  expect(() => rebind('dollar', '?', { driver: 'oracle' })).toThrow('not registered')
})

test('bindDriver registers a bind type', () => {
  expect(bindType('tedious')).toBeUndefined()
  bindDriver('tedious', 'at')
  expect(bindType('tedious')).toBe('at')
  expect(() => bindDriver('odbc', 'percent')).toThrow('not a bind type')
})

test('each value lands where its name stood, and no other text changes', () => {
  const noise = fc.constantFrom(
    `':a ?'`,
    `'it''s'`,
    '":b"',
    '/* :a ? */',
    '-- :b ?\n',
    '$q$ :c $q$',
    'x::int',
    'xs[1:2]',
    ',',
    'a',
  )
  const name = fc.constantFrom('a', 'b', 'größe')
  const part = fc.oneof(
    noise.map((text) => ({ text })),
    name.map((key) => ({ key })),
    fc.constant({ list: true }),
  )
  const value = fc.integer()
  const values = fc.record({ a: value, b: value, größe: value, list: fc.array(value, { minLength: 1 }) })
  fc.assert(
    fc.property(fc.array(part), values, (parts, source) => {
      const write = (one, many) => parts.map(({ text, key }) => text ?? (key ? one(key) : `IN (${many})`)).join(' ')
      const { sql, args } = named(
        write((key) => `:${key}`, ':list'),
        source,
      )
      const filled = rebind('at', sql).replace(/@p(\d+)/g, (_, number) => args[number - 1])
      expect(filled).toBe(write((key) => source[key], source.list.join(', ')))
    }),
    { seed: 1, numRuns: 500 },
  )
})
