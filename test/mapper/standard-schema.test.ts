import { runInNewContext } from 'node:vm'
import { t } from 'rowbind/mapper'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inBothModes, refusal } from './modes.ts'

const LIBRARIES = {
  Zod: {
    user: z.object({ id: z.number().min(1), mail: z.email() }),
    length: z.any().transform((value) => value.length),
    counts: z.record(z.string(), z.number()),
    pair: z.any().refine((box) => box.items.length === 2),
    slow: z.string().refine(async () => true),
  },
  Valibot: {
    user: v.object({ id: v.pipe(v.number(), v.minValue(1)), mail: v.pipe(v.string(), v.email()) }),
    length: v.pipe(
      v.any(),
      v.transform((value) => value.length),
    ),
    counts: v.record(v.string(), v.number()),
    pair: v.pipe(
      v.any(),
      v.check((box) => box.items.length === 2),
    ),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
}

const id = t.int().key()
const Box = t.struct({ id, items: t.many(t.int()) })

inBothModes('Standard Schema', (read) => {
  describe.each(Object.entries(LIBRARIES))('%s', (_name, { user, length, counts, pair, slow }) => {
    test('is a destination', () => {
      expect(read(user, 'id mail spare', [[1, 'a@b.co', 0]])).toEqual([{ id: 1, mail: 'a@b.co' }])
      const error = refusal(
        () =>
          read(user, 'id mail', [
            [1, 'a@b.co'],
            [2, 'hunter2'],
          ]),
        'row 2',
        '"mail"',
      )
      expect(error.issues).toHaveLength(1)
      expect(error.message).not.toContain('hunter2')
    })

    test('is piped from a scalar and from a struct', () => {
      expect(read(t.string().nullable().pipe(length), 's', [['abc'], [null]])).toEqual([3, null])
      const shape = t.struct({ user: t.struct({ id: t.int(), mail: t.string() }).pipe(user) })
      expect(read(shape, 'id mail', [['1', 'a@b.co']])).toEqual([{ user: { id: 1, mail: 'a@b.co' } }])
      expect(refusal(() => read(shape, 'id mail', [[0, 'a@b.co']]))).toMatchObject({ field: 'user', row: 1 })
    })

    test('checks JSON, whose keys stay out of the message', () => {
      expect(read(t.json(counts), 'j', [['{"a":1}']])).toEqual([{ a: 1 }])
      const error = refusal(() => read(t.json(counts), 'j', [['{"hunter2":"x"}']]))
      expect(error).toMatchObject({ column: 'j', row: 1 })
      expect(error.message).not.toContain('hunter2')
    })

    test('sees full lists, and a failure names the first row of the object', () => {
      const rows = [
        [1, 1],
        [2, 1],
        [1, 2],
      ]
      expect(read(Box.extend({ items: t.many(t.int()).pipe(length) }), 'id items', rows)).toEqual([
        { id: 1, items: 2 },
        { id: 2, items: 1 },
      ])
      expect(refusal(() => read(Box.pipe(pair), 'id items', rows)).row).toBe(2)
      const shape = t.struct({ id, boxes: t.many(Box.pipe(pair)) })
      const nested = rows.map((row) => [0, ...row])
      expect(refusal(() => read(shape, 'id boxes_id items', nested))).toMatchObject({ field: 'boxes', row: 2 })
    })

    test('a default passes the schemas after it, and not those before', () => {
      expect(read(t.string().default('abc').pipe(length), 's', [[null]])).toEqual([3])
      expect(read(t.lazy(() => t.string().default('abc')).pipe(length), 's', [[null]])).toEqual([3])
      expect(read(t.string().pipe(length).default(9), 's', [[null]])).toEqual([9])
      expect(() => t.json().default({}).pipe(user)).toThrow('refuses the default')
      const box = t.struct({ id, items: t.many(t.int()).pipe(length) }).default({ id: 0, items: 7 })
      expect(read(t.struct({ id, box }), 'id box_id items', [[1, null, null]])[0].box).toEqual({ id: 0, items: 7 })
    })

    test('must be synchronous', () => {
      refusal(() => read(t.string().pipe(slow), 's', [['a']]), 'synchronous')
    })
  })

  test('a schema that is a function works, and one that gives a thenable is refused', () => {
    const schema = (validate) => Object.assign(() => {}, { '~standard': { version: 1, validate } })
    expect(
      read(
        schema((row) => ({ value: row.a })),
        'a',
        [[1]],
      ),
    ).toEqual([1])
    refusal(
      () =>
        read(
          schema(() => runInNewContext('Promise.resolve({})')),
          'a',
          [[1]],
        ),
      'synchronous',
    )
  })
})
