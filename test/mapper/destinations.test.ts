import { RowbindError, t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const User = t.struct({ id: t.int(), name: t.string() })

inBothModes('destinations', (read) => {
  test('a map keeps names and values as they are', () => {
    expect(read(t.map(), 'a_b C', [[2n ** 60n, null]])).toStrictEqual([{ a_b: 2n ** 60n, C: null }])
    expect(read(t.map(t.int()), 'a b', [['1', 2n]])).toStrictEqual([{ a: 1, b: 2 }])
  })

  test('one name twice is an error for a map, and fine by position', () => {
    expect(refusal(() => read(t.map(), 'id id', []), '"id"', 't.slice()').column).toBe('id')
    expect(read(t.slice(), 'id id', [[1, 2]])).toEqual([[1, 2]])
    expect(read(t.tuple([t.int(), t.string()]), 'id id', [['1', 2]])).toEqual([[1, '2']])
  })

  test('a scalar and a tuple need the right number of columns', () => {
    expect(read(t.int().nullable(), 'n', [['1'], [null]])).toEqual([1, null])
    refusal(() => read(t.int(), 'a b', []), 'exactly 1', '"a", "b"')
    refusal(() => read(t.tuple([t.int(), t.int()]), 'a', []), 'exactly 2')
  })

  test('into() makes instances', () => {
    class Person {
      name = ''
      greet() {
        return `Hi ${this.name}`
      }
    }
    const [row] = read(t.struct({ who: User.into(Person) }), 'id name', [[1, 'Ada']])
    expect(row.who).toBeInstanceOf(Person)
    expect(row.who.greet()).toBe('Hi Ada')
  })

  test('pick, omit, extend and fields derive shapes', () => {
    expect(read(User.pick('id'), 'id', [[1]])).toEqual([{ id: 1 }])
    expect(read(User.omit(['id']), 'name', [['a']])).toEqual([{ name: 'a' }])
    expect(read(User.extend({ id: t.string() }), 'id name', [[1, 'a']])).toEqual([{ id: '1', name: 'a' }])
    expect(read(t.struct({ ...User.fields, n: t.int() }), 'n id name', [[0, 1, 'a']])).toEqual([
      { id: 1, name: 'a', n: 0 },
    ])
    expect(() => User.pick('nope')).toThrow('id, name')
  })

  test('nullable, optional and default', () => {
    const shape = t.struct({ a: t.int().nullable(), b: t.int().optional(), c: t.int().default(7) })
    expect(read(shape, 'a', [[null]])).toStrictEqual([{ a: null, c: 7 }])
    expect(
      read(shape, 'a b c', [
        [1, 2, null],
        [1, 2, 0],
      ]),
    ).toStrictEqual([
      { a: 1, b: 2, c: 7 },
      { a: 1, b: 2, c: 0 },
    ])
    refusal(() => read(shape, 'a b', [[1, null]]), '.nullable()')
    refusal(() => read(shape, 'b', []), '"a" has no column')
  })

  test('results do not share a default', () => {
    const [first, second] = read(t.json().default({ list: [] }), 'v', [[null], [null]])
    first.list.push(1)
    expect(second).toEqual({ list: [] })
  })

  test('a modifier leaves its shape as it was', () => {
    t.int().nullable().default(1)
    refusal(() => read(t.int(), 'n', [[null]]), 'NULL')
  })

  test('rows come from any iterable, and columns may be objects', () => {
    expect(read(User, [{ name: 'id' }, { name: 'name' }], new Set([[1, 'a']]))).toEqual([{ id: 1, name: 'a' }])
    expect(refusal(() => read(User, 'id name', [[1, 'a'], [1]]), '2 value(s)').row).toBe(2)
    refusal(() => read(User, 'id name', [{ id: 1, name: 'a' }]), 'must be an array')
  })

  test('what is no destination is refused', () => {
    expect(() => read({ id: t.int() }, 'id', [])).toThrow('must be a shape')
    expect(() => read(t.many(User), 'id', [])).toThrow('Pass its element')
    expect(() =>
      read(
        t.lazy(() => 5),
        'id',
        [],
      ),
    ).toThrow('must return a shape')
  })
})

test.each([
  () => t.struct({ id: t.int }),
  () => t.struct([t.int()]),
  () => t.struct({ ['__proto__']: t.int() }),
  () => t.enum([]),
  () => t.int({ min: 2, max: 1 }),
  () => t.array('int'),
  () => t.custom({}),
  () => t.json({}),
  () => t.lazy(User),
])('a malformed shape is refused where it is written (%#)', (make) => {
  expect(make).toThrow(RowbindError)
})
