// Every shape against every column type, by every write path. A value reads back equal, or is refused, or was converted
// by its column in a way that the manual states. What was read can always be written back.
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

onEngines('sqlite', (lab) => {
  test('a whole number is bound as an integer, where the driver binds a float', async () => {
    expect([
      await lab.db.get(t.number(), 'SELECT ? / 2', [5]),
      lab.db.raw.prepare('SELECT ? / 2 AS n').get(5).n,
    ]).toEqual([2, 2.5])
  })
})
