import { defaultMapper, planFor } from '@rowbind/mapper/internal'
import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'

const Box = t.struct({ id: t.int().key(), items: t.many(t.int()) })

function readerAfter(shape, mode, rows) {
  const settings = { mapper: defaultMapper, zone: 'utc', unsafe: false }
  const reader = planFor(shape, [{ name: 'id' }, { name: 'items' }], settings).reader(mode)
  for (const row of rows) reader.push(row)
  return reader
}

test('the first result takes all of its rows, and notices a second', () => {
  const scattered = readerAfter(Box, 'first', [
    [2, 8],
    [1, 7],
    [2, 9],
  ])
  expect([scattered.end(), scattered.more]).toEqual([[{ id: 2, items: [8, 9] }], true])
  expect(
    readerAfter(Box, 'first', [
      [2, 8],
      [2, 9],
    ]).more,
  ).toBe(false)
  const flat = readerAfter(t.slice(), 'first', [
    [2, 8],
    [2, 9],
  ])
  expect([flat.end(), flat.more]).toEqual([[[2, 8]], true])
})

test('a grouped result is handed over when the next begins', () => {
  const reader = readerAfter(Box, 'grouped', [
    [2, 8],
    [2, 9],
  ])
  expect(reader.take()).toEqual([])
  reader.push([1, null])
  expect(reader.take()).toEqual([{ id: 2, items: [8, 9] }])
  expect(reader.end()).toEqual([{ id: 1, items: [] }])
})
