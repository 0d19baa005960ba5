import { t } from 'rowbind/mapper'
import { applyDefaults, copy, isZero, zero } from 'rowbind/reflect'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { refusal } from '../mapper/modes.ts'

const Cents = t.custom({ decode: (raw) => ({ cents: Number(raw) }), encode: (money) => money.cents })
const doubled = t.int().pipe(z.number().transform((n) => n * 2))

test.each([
  [t.string(), '', 'a'],
  [t.enum(['a', 'b']), 'a', 'b'],
  [t.int(), 0, 1],
  [t.int({ min: 3 }), 3, 4],
  [t.int().default(5), 0, 5],
  [t.int().nullable(), null, 0],
  [t.bigint(), 0n, 1n],
  [t.decimal(), '0', '0.01'],
  [t.boolean(), false, true],
  [t.timestamp(), new Date(0), new Date(1)],
  [t.date(), '1970-01-01', '2024-01-01'],
  [t.bytes(), new Uint8Array(), Uint8Array.of(0)],
  [t.json(), null, {}],
  [t.many(t.int()), [], [0]],
  [t.map(), {}, { a: 0 }],
  [t.tuple([t.int()]), [0], [1]],
  [t.struct({ a: t.int(), b: t.int().optional() }), { a: 0 }, { a: 0, b: 0 }],
  [t.string().pipe(z.email()), '', 'a@b.co'],
  [t.string().pipe(z.string().transform((text) => text.length)), 0, 1],
  [Cents, { cents: 0 }, { cents: 1 }],
])('zero and isZero agree (%#)', (shape, empty, other) => {
  expect(zero(shape)).toStrictEqual(empty)
  expect([isZero(shape, empty), isZero(shape, undefined), isZero(shape, other)]).toEqual([true, true, false])
})

test('a shape may have no zero', () => {
  const Endless = t.struct({ next: t.lazy(() => Endless) })
  const Link = t.custom({ decode: (raw) => new URL(raw) })
  refusal(() => zero(Endless), 'contains itself')
  refusal(() => zero(t.struct({ link: Link })), 'field "link"')
  expect(isZero(Link, new URL('a:b'))).toBe(false)
})

test('applyDefaults fills what is missing or null, at any depth', () => {
  const Retry = t.struct({ times: t.int().default(3) })
  const Job = t.struct({ name: t.string(), on: t.boolean().default(true), retry: Retry, steps: t.many(Retry) })
  const given = { name: '', on: false, steps: [{}, { times: null }, { times: 0 }] }
  expect(applyDefaults(Job, given)).toStrictEqual({
    name: '',
    on: false,
    retry: { times: 3 },
    steps: [{ times: 3 }, { times: 3 }, { times: 0 }],
  })
  expect(given.steps[0]).toEqual({})
  refusal(() => applyDefaults(Job, { steps: [] }), 'field "name"')
  expect(applyDefaults(t.struct({ n: doubled, retry: Retry }).pipe(z.any()), { n: 2 })).toEqual({
    n: 2,
    retry: { times: 3 },
  })
})

test('copy converts matching fields, deeply', () => {
  class Summary {}
  const Row = t.struct({
    user_id: t.int(),
    secret: t.string(),
    at: t.timestamp(),
    tags: t.many(t.struct({ n: t.int() })),
  })
  const View = t.struct({
    userId: t.string(),
    at: t.timestamp(),
    tags: t.array(t.struct({ n: t.bigint() })),
    role: t.string().default('guest'),
    note: t.string().optional(),
  })
  const row = { user_id: 1, secret: 'x', at: new Date(5), tags: [{ n: 2 }], note: 'not in the shape' }
  const view = copy(Row, row, View)
  expect(view).toStrictEqual({ userId: '1', at: new Date(5), tags: [{ n: 2n }], role: 'guest' })
  expect(view.at).not.toBe(row.at)
  expect(copy(Row, row, View.into(Summary))).toBeInstanceOf(Summary)
})

test('copy takes unmatched fields from the rest, or refuses', () => {
  const From = t.struct({ a: t.int().nullable() })
  const To = t.struct({ a: t.int(), b: t.int() })
  expect(copy(From, { a: 1 }, To, { a: 9, b: 2 })).toEqual({ a: 1, b: 2 })
  refusal(() => copy(From, { a: 1 }, To), 'field "b"')
  refusal(() => copy(From, { a: null }, To, { b: 2 }), 'field "a"', 'null')
  refusal(() => copy(t.struct({ a_: t.int(), A: t.int() }), { a_: 1, A: 2 }, From), 'equally well')
})

test('copy never decodes or transforms a value twice', () => {
  const shape = t.struct({ n: doubled, price: Cents })
  const value = { n: 2, price: { cents: 5 } }
  expect(copy(shape, value, shape)).toEqual(value)
  const plain = t.struct({ n: t.int(), price: t.int() })
  expect(copy(shape, value, plain)).toEqual({ n: 2, price: 5 })
  expect(copy(plain, { n: 1, price: 5 }, shape)).toEqual(value)
  expect(copy(Cents.nullable(), null, Cents)).toEqual({ cents: 0 })
})

test('copy refuses a cycle', () => {
  const Chain = t.struct({ next: t.lazy(() => Chain).nullable() })
  const loop = {}
  loop.next = loop
  refusal(() => copy(Chain, loop, Chain), 'contains itself')
})
