import { BindError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { writes } from '../../packages/conformance/src/harness/writes.ts'
import { onEveryEngine, refused } from '../support/suite.ts'

const toUnits = z.number().transform((cents) => cents / 100)

onEveryEngine((lab) => {
  async function codes() {
    await lab.table('item (id INT, code VARCHAR(10))')
    await lab.db.exec(`INSERT INTO item VALUES (1, '#1'), (2, '#2'), (3, '#3')`)
  }

  test.each([
    ['a pipe that scales', t.struct({ v: t.int().pipe(toUnits) }), 500],
    ['a pipe that scales and rounds', t.struct({ v: t.int().pipe(toUnits.transform(Math.round)) }), 30],
    ['a pipe to another type', t.struct({ v: t.string().pipe(z.string().transform((text) => text.length)) }), 5],
    ['a pipe inside a list', t.struct({ v: t.array(t.int().pipe(toUnits)) }), [500]],
    ['a schema of JSON', t.struct({ v: t.json(z.object({ price: toUnits })) }), { price: 500 }],
    ['a pipe of the struct', t.struct({ v: t.int() }).pipe(z.object({ v: toUnits })), 500],
    ['a decoder with no encoder', t.struct({ v: t.custom({ decode: (cents) => Number(cents) / 100 }) }), 500],
  ])('every way to write through %s is refused', async (_, shape, v) => {
    await lab.table('item (v VARCHAR(50))')
    for (const write of writes(lab.db, shape, { v })) await refused(write(), BindError, 't.custom({ decode, encode })')
    expect(await lab.count('item')).toBe(0)
  })

  test.each([
    ['checks', t.string().pipe(z.email()), 'a@b.example', 'a@b.example'],
    ['tidies', t.string().pipe(z.string().trim().toLowerCase()), ' Ada', ' Ada'],
    ['clamps', t.int().pipe(z.number().transform((n) => Math.min(n, 10))), 500, '500'],
    ['parses', t.string().pipe(z.coerce.number()), 7, '7'],
    [
      'follows an encoder of its own',
      t.custom({ decode: Number, encode: (units: number) => units * 100 }).pipe(toUnits),
      5,
      '500',
    ],
  ])('a pipe that %s writes the value as it is', async (_, field, v, stored) => {
    await lab.table('item (v VARCHAR(50))')
    for (const write of writes(lab.db, t.struct({ v: field }), { v })) await write()
    expect(await lab.db.select(t.string(), 'SELECT DISTINCT v FROM item')).toEqual([stored])
  })

  test('what a pipe refuses is not stored, but may be searched for', async () => {
    await lab.table('item (v VARCHAR(50))')
    const shape = t.struct({ v: t.string().pipe(z.email()) })
    for (const write of writes(lab.db, shape, { v: 'nobody' }))
      await refused(write(), BindError, 'could not be read back')
    expect(await lab.db.select('SELECT v FROM item WHERE v LIKE :v', { v: '%@%' }, { shape })).toEqual([])
  })

  test('a DELETE does not take what a pipe gave for what is stored', async () => {
    await codes()
    const Word = t.string().pipe(z.enum(['#1']).transform(() => 'first'))
    const shape = t.struct({ keep: t.array(Word) })
    await refused(
      lab.db.exec('DELETE FROM item WHERE code NOT IN (:keep)', { keep: ['first'] }, { shape }),
      BindError,
      '.pipe()',
    )
    expect(await lab.count('item')).toBe(3)
  })
})
