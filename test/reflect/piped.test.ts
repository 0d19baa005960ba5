import { t } from 'rowbind'
import { compare, copy, diff, equal } from 'rowbind/reflect'
import { expect, test } from 'vitest'
import { z } from 'zod'

const doubled = z.number().transform((n) => n * 2)
const negated = z.number().transform((n) => -n)
const holding = (...schemas) => t.struct({ n: schemas.reduce((shape, schema) => shape.pipe(schema), t.int()) })

test('copy skips the pipes of the target only if the value has been through the very same ones', () => {
  expect(copy(holding(doubled), { n: 4 }, holding(doubled))).toEqual({ n: 4 })
  expect(copy(holding(doubled), { n: 4 }, holding(negated))).toEqual({ n: -4 })
  expect(copy(holding(doubled, doubled), { n: 4 }, holding(doubled, negated))).toEqual({ n: -8 })
  expect(copy(holding(), { n: 4 }, holding(doubled))).toEqual({ n: 8 })
})

test('the properties that a pipe adds to a struct count in comparisons, and strays of a plain struct do not', () => {
  const Plain = t.struct({ id: t.int() })
  const Piped = Plain.pipe(z.object({ id: z.number() }).transform((row) => ({ ...row, label: '' })))
  const [a, b] = ['a', 'b'].map((label) => ({ id: 1, label }))
  expect([equal(Plain, a, b), compare(Plain, a, b), diff(Plain, a, b).length]).toEqual([true, 0, 0])
  expect([equal(Piped, a, b), compare(Piped, a, b), diff(Piped, a, b).length]).toEqual([false, -1, 1])
})
