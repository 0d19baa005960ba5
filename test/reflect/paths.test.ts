import { RowbindError, t } from 'rowbind/mapper'
import { getPath, setPath } from 'rowbind/reflect'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { refusal } from '../mapper/modes.ts'

const Place = t.struct({ city: t.string(), zip: t.int({ max: 99 }), country: t.string().default('NO') })
const User = t.struct({
  age: t.int(),
  nick: t.string().optional(),
  mail: t.string().pipe(z.email()),
  home: Place.nullable(),
  trips: t.many(Place),
  scores: t.map(t.int()),
  extra: t.json(),
  link: t.custom({ decode: (raw) => new URL(raw) }),
})

test('getPath reads through structs, lists, maps and JSON', () => {
  const user = { home: null, trips: [{ city: 'Oslo' }], scores: { 'a.b': 1 }, extra: { x: [5] } }
  expect(getPath(User, user, 'trips.0.city')).toBe('Oslo')
  expect(getPath(User, user, ['scores', 'a.b'])).toBe(1)
  expect(getPath(User, user, 'extra.x.0')).toBe(5)
  for (const path of ['home.city', 'trips.1.city', 'extra.constructor', 'extra.x.map', 'scores.toString']) {
    expect(getPath(User, user, path)).toBeUndefined()
  }
  expect(() => getPath(User, user, 'home.town')).toThrow('city, zip, country')
})

test('setPath converts to the type of the field', () => {
  const user = { nick: 'a' }
  setPath(User, user, 'age', '42')
  setPath(User, user, 'nick', undefined)
  setPath(User, user, 'home', { city: 7, zip: 5n })
  setPath(User, user, 'extra', '{"a":1}')
  setPath(User, user, 'link', 'a:b')
  expect(user).toStrictEqual({
    age: 42,
    home: { city: '7', zip: 5, country: 'NO' },
    extra: '{"a":1}',
    link: new URL('a:b'),
  })
})

test('setPath makes missing parents from defaults and zeros', () => {
  const user = { home: null }
  setPath(User, user, 'home.zip', 1)
  setPath(User, user, 'trips.0.city', 'Oslo')
  setPath(User, user, 'extra.a.b', 1)
  expect(user).toEqual({
    home: { city: '', zip: 1, country: 'NO' },
    trips: [{ city: 'Oslo', zip: 0, country: 'NO' }],
    extra: { a: { b: 1 } },
  })
})

test('a default parent is copied, even an instance', () => {
  class Size {
    n = 1
  }
  const fallback = new Size()
  const target = {}
  setPath(t.struct({ size: t.struct({ n: t.int() }).into(Size).default(fallback) }), target, 'size.n', 2)
  expect(target.size).toBeInstanceOf(Size)
  expect([target.size.n, fallback.n]).toEqual([2, 1])
})

test.each([
  ['home.zip', 100],
  ['age', 1.5],
  ['age', null],
  ['age', undefined],
  ['mail', 'hunter2'],
  ['trips.1', { city: '', zip: 1 }],
])('setting %s to %j fails and changes nothing', (path, value) => {
  const user = {}
  const error = refusal(() => setPath(User, user, path, value))
  expect(error.field).toBe(path)
  expect(error.message).not.toContain('hunter2')
  expect(user).toEqual({})
})

test('a frozen target is an error', () => {
  refusal(() => setPath(User, Object.freeze({}), 'age', 1), 'read-only')
})

test('no path reaches a prototype', () => {
  const user = { trips: [], scores: {}, extra: {} }
  for (const path of [
    '__proto__.x',
    'constructor.prototype.x',
    'extra.__proto__.x',
    'scores.__proto__',
    'trips.length',
    [],
  ]) {
    expect(() => setPath(User, user, path, 1)).toThrow(RowbindError)
  }
  setPath(User, user, 'extra.constructor.prototype.x', 1)
  expect(JSON.stringify(user.extra)).toBe('{"constructor":{"prototype":{"x":1}}}')
  expect({}.x).toBeUndefined()
})
