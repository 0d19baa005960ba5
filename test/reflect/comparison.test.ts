import fc from 'fast-check'
import { t } from 'rowbind/mapper'
import { compare, diff, equal } from 'rowbind/reflect'
import { expect, test } from 'vitest'

const any = t.unknown()

class Word {
  #text
  constructor(text) {
    this.#text = text
  }
  equals(other) {
    return this.#text.toLowerCase() === other.#text.toLowerCase()
  }
}

class Opaque {}

function ring(n) {
  const node = { n }
  node.next = { back: node, set: new Set([node, 1]) }
  return node
}

test.each([
  [new Date(1), new Date(1), new Date(2)],
  [Uint8Array.of(1), Buffer.of(1), Uint8Array.of(1, 0)],
  [Number.NaN, Number.NaN, 0],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1, c: undefined },
    { a: 1, b: [2], c: null },
  ],
  [
    new Map([
      [1, 'a'],
      [2, 'b'],
    ]),
    new Map([
      [2, 'b'],
      [1, 'a'],
    ]),
    new Map([
      [1, 'b'],
      [2, 'a'],
    ]),
  ],
  [new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }]), new Set([{ a: 1 }, { a: 3 }])],
  [new URL('a:1'), new URL('a:1'), new URL('a:2')],
  [new Word('a'), new Word('A'), new Word('b')],
  [ring(1), ring(1), ring(2)],
])('equal goes by content (%#)', (value, same, other) => {
  expect([equal(any, value, same), equal(any, value, other)]).toEqual([true, false])
})

test('objects that show no content are equal only to themselves', () => {
  expect(equal(any, new Opaque(), new Opaque())).toBe(false)
  expect(equal(any, new Opaque(), {})).toBe(false)
  expect(equal(any, Symbol('a'), Symbol('a'))).toBe(false)
})

test('a shape says which fields count, in which order, and how', () => {
  const Item = t.struct({ price: t.decimal().nullable(), name: t.string() })
  const items = [
    ['10', 'a'],
    ['9.5', 'b'],
    [null, 'c'],
    ['9.50', 'a'],
    ['-11', 'z'],
  ].map(([price, name]) => ({ price, name }))
  expect(items.toSorted((a, b) => compare(Item, a, b))).toEqual([2, 4, 3, 1, 0].map((at) => items[at]))
  expect(equal(Item.pick('price'), items[1], items[3])).toBe(true)
})

test("a value's compareTo method orders it", () => {
  class Reversed {
    constructor(n) {
      this.n = n
    }
    compareTo(other) {
      return other.n - this.n
    }
  }
  expect(compare(any, new Reversed(1), new Reversed(5))).toBe(1)
})

test('compare is a total order on anything', () => {
  const values = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    maxDepth: 2,
    maxKeys: 3,
  })
  fc.assert(
    fc.property(fc.array(values, { maxLength: 8 }), (list) => {
      list.sort((a, b) => compare(any, a, b))
      for (const [at, a] of list.entries()) {
        expect(compare(any, a, structuredClone(a))).toBe(0)
        for (const b of list.slice(at)) {
          expect(compare(any, a, b)).toBeLessThanOrEqual(0)
          expect(compare(any, a, b) + compare(any, b, a)).toBe(0)
        }
      }
    }),
    { seed: 7, numRuns: 300 },
  )
})

const User = t.struct({
  firstName: t.string(),
  seenAt: t.timestamp(),
  roles: t.array(t.string()),
  home: t.struct({ zipCode: t.int() }).nullable().column('addr'),
  posts: t.many(t.struct({ title: t.string() })),
})
const user = { firstName: 'a', seenAt: new Date(1), roles: ['x'], home: { zipCode: 1 }, posts: [{ title: 'a' }] }

test('diff lists changed paths with their columns', () => {
  expect(diff(User, user, structuredClone(user))).toEqual([])
  const after = { ...user, firstName: 'b', roles: [], home: { zipCode: 2 }, posts: [{ title: 'b' }, { title: 'c' }] }
  expect(diff(User, user, after)).toStrictEqual([
    { path: 'firstName', column: 'first_name', before: 'a', after: 'b' },
    { path: 'roles', column: 'roles', before: ['x'], after: [] },
    { path: 'home.zipCode', column: 'addr_zip_code', before: 1, after: 2 },
    { path: 'posts.0.title', column: undefined, before: 'a', after: 'b' },
    { path: 'posts.1', column: undefined, before: undefined, after: { title: 'c' } },
  ])
  expect(diff(User, user, { ...user, home: null })).toEqual([{ path: 'home', before: user.home, after: null }])
  expect(diff(t.int(), 1, 2)).toEqual([{ path: '', before: 1, after: 2 }])
})

test('diff ends on a cycle', () => {
  const Chain = t.struct({ n: t.int(), next: t.lazy(() => Chain).nullable() })
  const [a, b] = [{ n: 1 }, { n: 2 }].map((node) => Object.assign(node, { next: node }))
  expect(diff(Chain, a, b).map((change) => change.path)).toEqual(['n'])
})
