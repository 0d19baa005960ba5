import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

const bytes = (text) => Buffer.from(text)

// In each list, two keys read the same when their parts are run together, with or without a mark between them.
const MARKS = ['', ',', ':', ';', '|', 's', 's:', 'b', 'b:', 'n', '1:', 's1:', '~']
const textKeys = MARKS.flatMap((mark) => [
  [`x${mark}y`, 'z'],
  ['x', `y${mark}z`],
])
const KEYS = {
  text: { type: 'VARCHAR(20)', shape: t.string(), keys: [...textKeys, [null, 'x'], ['x', null], ['', 'x'], ['x', '']] },
  bytes: { type: '{bytes}', shape: t.bytes(), keys: textKeys.map((key) => key.map(bytes)) },
  numbers: { type: 'INT', shape: t.int(), keys: [1, 12, 123].map((a) => [a, Number('1234'.slice(`${a}`.length))]) },
}

onEveryEngine((lab) => {
  test.each(Object.keys(KEYS))('keys of %s stay apart where a part of one is a prefix of the other', async (kind) => {
    const { type, shape, keys } = KEYS[kind]
    await lab.table(`pair (n INT, a ${type}, b ${type})`)
    const rows = [...keys, ...keys].map(([a, b], n) => ({ n, a, b }))
    await lab.db.namedExec('INSERT INTO pair VALUES (:n, :a, :b)', rows)
    const key = shape.nullable().key()
    const Pair = t.struct({ a: key, b: key, items: t.many(t.struct({ n: t.int().key() })) })
    const pairs = await lab.db.select(Pair, 'SELECT a, b, n AS items_n FROM pair ORDER BY n')
    expect(pairs.map(({ items }) => items.map(({ n }) => n))).toEqual(keys.map((_, n) => [n, n + keys.length]))
  })
})
