// Every shape against every column type, by every write path. A value reads back equal, or is refused, or was converted
// by its column in a way that the manual states. What was read can always be written back.
import { t } from '@rowbind/core'
import { expect } from '../harness/expect.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'
import { tryColumn } from '../round-trip/cells.ts'
import { isColumnsOwn, isKnownFault } from '../round-trip/conversions.ts'
import { columnTypes, SAMPLES } from '../round-trip/samples.ts'

const everywhere = onEveryEngine(({ lab, engine, server, test }) => {
  test('each value reads back equal, or is refused', async () => {
    const db = await lab.single()
    const wrong = []
    const whole = new Set()
    for (const type of await columnTypes(db, server)) {
      const found = await tryColumn(db, type)
      wrong.push(...found.faults.filter((fault) => !isKnownFault(fault)))
      wrong.push(...found.changed.filter((cell) => !isColumnsOwn(cell)).map(({ text }) => text))
      for (const sample of found.whole) whole.add(sample)
    }
    // An older SQLite keeps 15 digits of a number in a TEXT column, and rowbind cannot see the column when it binds.
    const cuts = engine === 'sqlite' && (await lab.db.get('SELECT CAST(0.1 + 0.2 AS TEXT) AS n')).n === '0.3'
    expect(wrong).toEqual(cuts ? ['TEXT: number 0.30000000000000004 -> 0.3'] : [])
    // Refusing everything would pass the above, so each sample must also have a column that takes it.
    const samples = Object.entries(SAMPLES).flatMap(([name, [, values]]) =>
      values.map((_, index) => `${name} ${index}`),
    )
    expect(samples.filter((sample) => !whole.has(sample))).toEqual(engine === 'sqlite' ? ['bigint 3'] : [])
  })
})

const onMysql = onEngines('mysql', ({ lab, server, test }) => {
  test(`MySQL rounds a DATETIME's fraction and MariaDB drops it, and on both a number is an ENUM's index`, async () => {
    await lab.table(`item (at DATETIME, size ENUM('2', '1'))`)
    await lab.db.exec('INSERT INTO item VALUES (?, ?)', ['2024-03-10 09:30:00.750', 1])
    const second = server === 'mysql' ? '01' : '00'
    expect(await lab.db.get(t.tuple([t.string(), t.string()]), 'SELECT * FROM item')).toEqual([
      `2024-03-10 09:30:${second}`,
      '2',
    ])
  })
})

export const roundTrip: Suite[] = [everywhere, onMysql]
