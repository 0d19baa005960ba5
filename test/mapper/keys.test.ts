import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const bare = (properties) => Object.assign(Object.create(null), properties)

/** Each gives different keys, and fresh copies of them on every call. */
const KEYS = {
  text: () => ['', 'a', 'A', '9', '10', '09', '\0~', '~', 'null', null],
  numbers: () => [0, 1, 1.5, -1, Number.NaN, '1', true],
  bigints: () => [9007199254740992n, 9007199254740993n, 1n],
  bytes: () => [Uint8Array.of(255), Uint8Array.of(254), Uint8Array.of(), Uint8Array.of(0, 1).subarray(1), '\xff'],
  buffers: () => [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  dates: () => [new Date(1), new Date(2), 1],
  JSON: () => [{ a: 1 }, { a: '1' }, ['a', 1], [['a', 1]], { toString: 1 }, bare({ b: 1 })],
  instances: () => [new URL('a:1'), new URL('a:2'), new Set([1]), new Set([2])],
}

inBothModes('keys', (read) => {
  const key = t.unknown().key()
  const n = t.many(t.int())

  test.each(Object.entries(KEYS))('%s are told apart by content', (_name, make) => {
    const rows = [...make().map((raw) => [raw, 1]), ...make().map((raw) => [raw, 2])]
    const expected = make().map(() => [1, 2])
    expect(read(t.struct({ key, n }), 'key n', rows).map((row) => row.n)).toEqual(expected)
    const composite = rows.map((row) => [0, ...row])
    expect(read(t.struct({ a: key, key, n }), 'a key n', composite).map((row) => row.n)).toEqual(expected)
  })

  test('composite keys never collide', () => {
    const pairs = [
      ['p,', 'q'],
      ['p', ',q'],
      ['s1:a', ''],
      ['', 's1:a'],
      [1, 23],
      [12, 3],
      [null, ''],
      ['', null],
    ]
    expect(
      read(
        t.struct({ a: key, b: key, n }),
        'a b n',
        pairs.map((pair) => [...pair, 1]),
      ),
    ).toHaveLength(pairs.length)
  })

  test('times a microsecond apart are two keys', () => {
    const rows = [
      ['2024-01-01 00:00:00.000001', 1],
      ['2024-01-01 00:00:00.000002', 2],
    ]
    expect(read(t.struct({ at: t.timestamp().key(), n }), 'at n', rows)).toHaveLength(2)
  })

  test('a number and a bigint of one value are one key', () => {
    expect(
      read(t.struct({ id: t.int().key(), n }), 'id n', [
        [1, 1],
        [1n, 2],
      ]),
    ).toEqual([{ id: 1, n: [1, 2] }])
  })

  test('a key with nothing to compare is refused', () => {
    class Opaque {}
    refusal(() => read(t.struct({ key, n }), 'key n', [[new Opaque(), 1]]), 'Opaque')
  })
})
