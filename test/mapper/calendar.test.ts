import fc from 'fast-check'
import { scan, t } from 'rowbind/mapper'
import { expect, test } from 'vitest'

const read = (dates) =>
  scan(
    t.timestamp(),
    ['at'],
    dates.map((date) => [date.toISOString()]),
  )

test('every day of the years around a leap rule or an epoch is read as Date reads it', () => {
  for (const year of [-401, -101, -1, 0, 99, 1899, 1969, 1999, 2023, 2099, 9999]) {
    const start = new Date(0).setUTCFullYear(year)
    const days = Array.from({ length: 800 }, (_, day) => new Date(start + day * 86_400_001))
    expect(read(days)).toEqual(days)
  }
})

test('so is any time that a Date can hold', () => {
  const dates = fc.sample(fc.date({ noInvalidDate: true }), { seed: 1, numRuns: 5000 })
  expect(read(dates)).toEqual(dates)
})
