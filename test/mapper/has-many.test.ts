import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const id = t.int().key()
const Item = t.struct({ id })
const Box = t.struct({ id, items: t.many(t.int()) })

inBothModes('has-many', (read) => {
  test('scattered rows fold in first-seen order, and no match is []', () => {
    expect(
      read(Box, 'id items', [
        [2, 8],
        [1, null],
        [2, 9],
      ]),
    ).toEqual([
      { id: 2, items: [8, 9] },
      { id: 1, items: [] },
    ])
    expect(read(Box, 'id items', [])).toEqual([])
  })

  test('lists nest, and an object is identified within its parent', () => {
    const shape = t.struct({ id, albums: t.many(t.struct({ id, tracks: t.many(Item) })) })
    const rows = [
      [1, 5, 7],
      [2, 5, 7],
      [1, 6, null],
      [1, 5, 8],
      [1, 5, 7],
      [3, null, null],
    ]
    expect(read(shape, 'id albums_id tracks_id', rows)).toEqual([
      {
        id: 1,
        albums: [
          { id: 5, tracks: [{ id: 7 }, { id: 8 }] },
          { id: 6, tracks: [] },
        ],
      },
      { id: 2, albums: [{ id: 5, tracks: [{ id: 7 }] }] },
      { id: 3, albums: [] },
    ])
  })

  test('a keyless parent is identified by all of its own columns', () => {
    const shape = t.struct({ a: t.int(), b: t.struct({ c: t.int() }), items: t.many(t.int()) })
    expect(
      read(shape, 'a c items', [
        [1, 1, 1],
        [1, 2, 2],
        [1, 1, 3],
      ]).map((row) => row.items),
    ).toEqual([[1, 3], [2]])
  })

  test('part of a key merges nothing', () => {
    const shape = t.struct({ id, part: t.int().key().optional(), name: t.string(), items: t.many(t.int()) })
    expect(
      read(shape, 'id name items', [
        [1, 'a', 1],
        [1, 'b', 2],
      ]),
    ).toHaveLength(2)
  })

  test('a keyless innermost list keeps its duplicates, unless it is distinct', () => {
    const rows = [
      [1, 5],
      [1, 5],
    ]
    expect(read(Box, 'id items', rows)[0].items).toEqual([5, 5])
    expect(read(Box.extend({ items: t.many(t.struct({ n: t.int() })) }), 'id n', rows)[0].items).toHaveLength(2)
    expect(read(Box.extend({ items: t.many(t.int()).distinct() }), 'id items', rows)[0].items).toEqual([5])
  })

  test('sibling lists undo their cross product', () => {
    const shape = t.struct({ id, a: t.many(Item), b: t.many(t.struct({ n: t.int() })), c: t.many(t.int()).distinct() })
    const rows = [1, 2].flatMap((a) => [3, 4].flatMap((b) => [5, 6].map((c) => [0, a, b, c])))
    expect(read(shape, 'id a_id n c', rows)).toEqual([
      { id: 0, a: [{ id: 1 }, { id: 2 }], b: [{ n: 3 }, { n: 4 }], c: [5, 6] },
    ])
  })

  test('a list of scalars beside another list, at any level, is refused', () => {
    const beside = Box.extend({ posts: t.many(Item) })
    expect(refusal(() => read(beside, 'id items posts_id', []), '"posts"', '.distinct()').field).toBe('items')
    const cousins = t.struct({ id, boxes: t.many(Box), posts: t.many(Item) })
    refusal(() => read(cousins, 'id boxes_id items posts_id', []), '"boxes.items"')
    expect(read(Box.extend({ posts: t.many(Item).optional() }), 'id items', [[1, 2]])).toStrictEqual([
      { id: 1, items: [2] },
    ])
  })

  test('a list inside a has-one fills', () => {
    const shape = t.struct({ id, box: Box.nullable() })
    expect(
      read(shape, 'id box_id items', [
        [1, 5, 1],
        [2, null, null],
        [1, 5, 2],
      ]),
    ).toEqual([
      { id: 1, box: { id: 5, items: [1, 2] } },
      { id: 2, box: null },
    ])
  })

  test('a has-one that meets two keys is an error', () => {
    const shape = Box.extend({ lid: Item.nullable() })
    for (const second of [6, null]) {
      const error = refusal(
        () =>
          read(shape, 'id items lid_id', [
            [1, 1, 5],
            [1, 2, second],
          ]),
        't.many',
      )
      expect(error).toMatchObject({ field: 'lid', row: 2 })
    }
  })

  test('a null root does not swallow the rows of a NULL key', () => {
    const shape = Box.extend({ id: t.int().nullable().key() }).nullable()
    expect(
      read(shape, 'id items', [
        [null, null],
        [null, 1],
      ]),
    ).toEqual([null, { id: null, items: [1] }])
  })

  test('a list with no columns is an error, unless it is optional or has a default', () => {
    refusal(() => read(Box, 'id', []), '"items"')
    refusal(() => read(Box.extend({ items: t.many(Item) }), 'id', []), '"items.id"')
    expect(read(Box.extend({ items: t.many(Item).default([]) }), 'id', [[1]])).toEqual([{ id: 1, items: [] }])
    expect(() => read(Box.extend({ items: t.many(t.many(Item)) }), 'id', [])).toThrow('t.many of a t.many')
  })

  test('a bad value in a list names its row', () => {
    expect(
      refusal(() =>
        read(Box, 'id items', [
          [1, 1],
          [1, 'x'],
        ]),
      ),
    ).toMatchObject({ field: 'items', row: 2 })
  })

  test('into() waits for full lists', () => {
    class Total {
      set items(items) {
        this.sum = items.reduce((a, b) => a + b, 0)
      }
    }
    const shape = t.struct({ id, boxes: t.many(Box.into(Total)) })
    expect(
      read(shape, 'id boxes_id items', [
        [1, 1, 2],
        [1, 1, 3],
      ])[0].boxes[0],
    ).toMatchObject({ sum: 5 })
  })

  test('long lists fold, ascending or not', () => {
    const ids = Array.from({ length: 5000 }, (_, n) => (n < 100 ? n : (n * 7919) % 100_003))
    const rows = [...ids, ...ids].map((n, at) => [n, at])
    const boxes = read(Box, 'id items', rows)
    expect(boxes.map((box) => box.id)).toEqual([...new Set(ids)])
    expect(boxes.flatMap((box) => box.items)).toHaveLength(rows.length)
  })
})
