import fc from 'fast-check'
import { BindError, QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test('a long batch stores each number as a single statement does, however a column changes on the way', async () => {
    const columns = 'k INT PRIMARY KEY, big BIGINT, whole VARCHAR(30), mixed VARCHAR(30), late VARCHAR(30)'
    for (const name of ['batch', 'single']) await lab.table(`${name} (${columns})`)
    const into = (name) => `INSERT INTO ${name} VALUES (:k, :big, :whole, :mixed, :late)`
    const items = range(3500).map((k) => ({
      k,
      big: k % 7 === 0 ? null : (k % 2 ? 1 : -1) * (Number.MAX_SAFE_INTEGER - k),
      whole: k === 2500 ? 'text' : 1e15,
      mixed: k % 2 ? 1e15 : 0.5,
      late: k < 1500 ? null : 1e15,
    }))
    await lab.db.namedExec(into('batch'), items)
    const sample = items.filter(({ k }) => k % 500 < 2)
    for (const item of sample) await lab.db.exec(into('single'), item)

    const Row = t.tuple([t.int(), t.bigint().nullable(), t.string(), t.string(), t.string().nullable()])
    const stored = (name) => lab.db.select(Row, `SELECT * FROM ${name} WHERE k % 500 < 2 ORDER BY k`)
    expect(await stored('batch')).toEqual(await stored('single'))
    expect((await stored('batch')).at(-2)).toEqual([3001, 9007199254737990n, ...Array(3).fill('1000000000000000')])
  })

  test('a bad item late in a batch is refused like an early one', async () => {
    await lab.table('bin (k INT, s VARCHAR(5))')
    const Item = t.struct({ k: t.int(), s: t.string() })
    const endingIn = (last) => [...range(600).map((k) => ({ k, s: 'a' })), last]
    for (const last of [{ k: 1 }, { k: 1.5, s: 'a' }, { k: 1, s: null }, { k: 1, s: '\ud800' }])
      expect(await refused(lab.db.bulkInsert('bin', Item, endingIn(last)), BindError)).toMatchObject({ item: 600 })
    if (engine !== 'sqlite') {
      // As a float, MySQL would store it as '1e6'.
      const tooLong = range(600).map((k) => ({ k, s: 1_000_000 }))
      await refused(lab.db.namedExec('INSERT INTO bin VALUES (:k, :s)', tooLong), QueryError, 'too long')
    }
    expect(await lab.count('bin')).toBe(0)
  })

  test('every float and every time reads back as it was written', async () => {
    await lab.table('sample (k INT, x DOUBLE PRECISION, happened {timestamp})')
    const short = fc.tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(15))
    const x = fc.oneof(
      short.map(([digits, length, point]) => Number(`${digits % 10 ** length || 1}e-${point}`)),
      fc.double({ min: 1e-300, max: 1e15, noNaN: true }),
    )
    const happened = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
    const items = fc.sample(fc.record({ x, happened }), { seed: 1, numRuns: 5000 }).map((item, k) => ({ k, ...item }))
    const Sample = t.struct({ k: t.int(), x: t.number(), happened: t.timestamp() })
    const db = lab.db.with({ timezone: 'utc' })
    await db.bulkInsert('sample', Sample, items)
    expect(await db.select(Sample, 'SELECT * FROM sample ORDER BY k')).toEqual(items)
  })
})
