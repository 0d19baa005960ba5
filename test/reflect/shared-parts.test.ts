import { t } from 'rowbind'
import { collect, copy, equal, format, getPath, parse, zero } from 'rowbind/reflect'
import { expect, test } from 'vitest'
import { z } from 'zod'

test('copy between shapes that share a pipe gives the fields of the target alone, piped once', () => {
  const double = z.looseObject({ n: z.number() }).transform((row) => ({ ...row, n: row.n * 2, doubled: true }))
  const any = z.any()
  const Row = t.struct({ n: t.int(), password: t.string(), home: t.struct({ city: t.string(), code: t.string() }) })
  const View = t.struct({ n: t.int(), home: t.struct({ city: t.string() }), role: t.string().default('guest') })
  const row = { n: 2, password: 'x', home: { city: 'Rome', code: 'y' } }
  const view = { n: 2, home: { city: 'Rome' }, role: 'guest' }
  expect(copy(Row.pipe(double), { ...row, doubled: true }, View.pipe(double))).toEqual({ ...view, doubled: true })
  expect(copy(t.array(Row).pipe(any), [row], t.array(View).pipe(any))).toEqual([view])
  expect(copy(t.map(Row).pipe(any), { a: row }, t.map(View).pipe(any))).toEqual({ a: view })
  expect(copy(t.json(Row), row, t.json(View))).toEqual(view)
})

test('reflect sees the shape inside a t.json', () => {
  const Doc = t.json(t.struct({ at: t.timestamp(), price: t.decimal(), big: t.bigint().tag('log', 'secret') }))
  const doc = { at: new Date(0), price: '1.50', big: 2n ** 70n }
  expect(parse(Doc, format(Doc, doc))).toEqual(doc)
  expect(equal(Doc, doc, { ...doc, price: '1.5' })).toBe(true)
  expect(zero(Doc)).toEqual({ at: new Date(0), price: '0', big: 0n })
  expect(collect(Doc, doc, { tag: 'log' }).map(({ path }) => path)).toEqual(['big'])
  expect(() => getPath(Doc, doc, 'other')).toThrow('at, price, big')
})

test('a date that starts with its year may have any separator', () => {
  for (const text of ['2024/03/10', '2024.3.10', '2024-3-10']) expect(parse(t.date(), text)).toBe('2024-03-10')
  expect(parse(t.timestamp(), '2024/3/1 09:30')).toEqual(new Date('2024-03-01T09:30Z'))
  expect(() => parse(t.date(), '2024/13/01')).toThrow('no real date')
})
