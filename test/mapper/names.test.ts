import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const User = t.struct({ id: t.int(), firstName: t.string() })

const HOSTILE = [
  '__proto__',
  '__proto__.x',
  'constructor',
  'constructor.prototype.x',
  'toString',
  `"}; globalThis.ran = true; ({"`,
  `'\n\\`,
  `\`\${globalThis.ran = true}\``,
  '*/ \u2028 \0 \ud800',
  '',
]

inBothModes('names', (read) => {
  test.each(['firstName', 'first_name', 'FirstName', 'firstname', 'FIRST_NAME'])('firstName reads %s', (name) => {
    expect(read(User, ['id', name], [[1, 'a']])).toEqual([{ id: 1, firstName: 'a' }])
  })

  test('an exact match wins', () => {
    const shape = t.struct({ a_b: t.int(), aB: t.int() })
    expect(read(shape, 'aB a_b', [[1, 2]])).toEqual([{ aB: 1, a_b: 2 }])
    expect(read(User, 'id first_name firstName', [[1, 'a', 'b']], { unsafe: true })[0].firstName).toBe('b')
  })

  test('a tie is refused, even under unsafe', () => {
    refusal(
      () => read(User, 'id first_name FIRSTNAME', [], { unsafe: true }),
      '"first_name", "FIRSTNAME"',
      'AS "firstName"',
    )
    refusal(() => read(t.struct({ a_b: t.int(), aB: t.int() }), 'AB', []), '"a_b", "aB"', '"AB"')
    refusal(() => read(t.struct({ a: t.int(), b: t.int().column('a') }), 'a', []), '"a", "b"', '.column()')
    refusal(() => read(User, 'id id first_name', [], { unsafe: true }), 'More than one column is called "id"')
  })

  test('column() renames a field, and "-" skips it', () => {
    const shape = t.struct({ a: t.int().column('x'), b: t.int().column('-'), c: t.int().default(1).column('-') })
    expect(read(shape, 'X', [[5]])).toStrictEqual([{ a: 5, c: 1 }])
    refusal(() => read(shape, 'x b', []), '"b" has no field')
  })

  test('a spare column lists the fields and suggests the nearest, with no rows too', () => {
    const error = refusal(
      () => read(User, 'id frist_name', []),
      '"id", "firstName"',
      'nearest is "firstName"',
      'unsafe()',
    )
    expect(error).toMatchObject({ column: 'frist_name', row: undefined })
    expect(read(User, 'id first_name x x', [[1, 'a', 2, 3]], { unsafe: true })).toEqual([{ id: 1, firstName: 'a' }])
  })

  test('a missing column is an error under unsafe too', () => {
    expect(refusal(() => read(User, 'id', [], { unsafe: true }), 'AS "firstName"').field).toBe('firstName')
    refusal(() => read(User.extend({ late: t.lazy(() => t.int().nullable()) }), 'id first_name', []), '"late"')
  })

  test("a mapper's name rule replaces the loose one", () => {
    const naming = { name: (field) => `f_${field}` }
    expect(read(User, 'f_id f_firstName', [[1, 'a']], { naming })).toEqual([{ id: 1, firstName: 'a' }])
    refusal(() => read(User, 'f_id F_FIRSTNAME', [], { naming }), 'has no field')
  })

  test('a mapper reads another tag', () => {
    const shape = t.struct({ a: t.int().column('x').tag('json', 'y,omitempty'), b: t.int().tag('json', ',omitempty') })
    expect(read(shape, 'y b', [[1, 2]], { naming: { tag: 'json' } })).toEqual([{ a: 1, b: 2 }])
  })

  test('one shape is planned anew for other columns and options', () => {
    expect(read(t.map(), ['a b'], [[1]])).toEqual([{ 'a b': 1 }])
    expect(read(t.map(), ['a', 'b'], [[1, 2]])).toEqual([{ a: 1, b: 2 }])
    expect(read(User, 'id first_name x', [], { unsafe: true })).toEqual([])
    refusal(() => read(User, 'id first_name x', []))
  })

  test.each(HOSTILE)('the name %j is data or an error', (name) => {
    const [row] = read(t.map(), [name], [[{ x: 1 }]])
    expect(Object.entries(row)).toEqual([[name, { x: 1 }]])
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype)
    refusal(() => read(User, ['id', 'first_name', name], []), 'has no field')
    if (name !== '__proto__') {
      expect(Object.entries(read(t.struct({ [name]: t.int() }), [name], [[1]])[0])).toEqual([[name, 1]])
    }
    expect({}.x).toBeUndefined()
    expect(globalThis.ran).toBeUndefined()
  })

  test('keys in JSON never reach a prototype', () => {
    const [{ m }] = read(t.struct({ m: t.map(t.json()) }), 'm', [['{"__proto__":{"x":1}}']])
    expect(Object.keys(m)).toEqual(['__proto__'])
    expect(m.x).toBeUndefined()
  })
})
