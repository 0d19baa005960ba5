// Pairing names must take linear time. These count the work, as a clock would depend on the machine.
import { named, t } from 'rowbind'
import { Mapper, scan } from 'rowbind/mapper'
import { copy, equal, parse } from 'rowbind/reflect'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

const keysOf = (count) => Array.from({ length: count }, (_, n) => `key${n}`)
const structOf = (keys) => t.struct(Object.fromEntries(keys.map((key) => [key, t.int()])))
const shouted = (keys, value: unknown = 1) => Object.fromEntries(keys.map((key) => [key.toUpperCase(), value]))

test.each([
  ['JSON structs', (keys) => scan(t.array(structOf(keys)), ['list'], [[JSON.stringify([shouted(keys)])]])],
  ['columns', (keys) => scan(structOf(keys), Object.keys(shouted(keys)), [keys.map(() => 1)])],
  ['parameters', (keys) => named(keys.map((key) => `:${key}`).join(', '), shouted(keys))],
  ['copy', (keys) => copy(structOf(Object.keys(shouted(keys))), shouted(keys), structOf(keys))],
  ['parse', (keys) => parse(structOf(keys), shouted(keys, '1'))],
  ['introspection', (keys) => new Mapper().traversalsByName(structOf(keys), Object.keys(shouted(keys)))],
])('%s: four times the names take four times the comparisons', (_, work) => {
  const spy = vi.spyOn(String.prototype, 'toLowerCase')
  const cost = (count) => {
    spy.mockClear()
    work(keysOf(count))
    return spy.mock.calls.length
  }
  const [small, large] = [cost(100), cost(400)]
  expect(small).toBeGreaterThan(100)
  expect(large / small).toBeLessThan(5)
})

test('equal takes an object that recurs 200,000 times', () => {
  const same = Array(200_000).fill({ a: 1 })
  const apart = same.map(() => ({ a: 1 }))
  expect(equal(t.unknown(), same, apart)).toBe(true)
  expect(equal(t.unknown(), same, apart.with(-1, { a: 2 }))).toBe(false)
})
