// The limits that the manual names. A test that fails here means that one is gone, and its line can go too.
import { setTimeout as sleep } from 'node:timers/promises'
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

onEngines('sqlite', (lab) => {
  test('a whole number past 2^53 misses its REAL, as its literal does, unless it is cast', async () => {
    const large = 8000020190424152000
    await lab.table('gauge (v REAL)')
    await lab.db.exec('INSERT INTO gauge VALUES (?)', [large])
    const count = (value, args?) => lab.db.get(t.int(), `SELECT COUNT(*) FROM gauge WHERE v = ${value}`, args)
    expect([await count('?', [large]), await count(large), await count('CAST(? AS REAL)', [large])]).toEqual([0, 0, 1])
  })

  test('a column that is renamed out of sight keeps its old name for up to a second', async () => {
    await lab.table('pair (a INT)')
    await lab.db.exec('INSERT INTO pair VALUES (1)')
    const read = (db) => db.get('SELECT * FROM pair')
    await read(lab.db)
    const other = new lab.engine.driver(lab.url)
    other.exec('ALTER TABLE pair RENAME COLUMN a TO b')
    other.close()
    expect(Object.values(await read(lab.db))).toEqual([1])
    expect(await read(lab.db.with({ prepare: false }))).toEqual({ b: 1 })
    await sleep(1100)
    expect(await read(lab.db)).toEqual({ b: 1 })
  })
})

onEngines('pg', (lab) => {
  test('a number that is taken from JSON is a key, unless it is cast', async () => {
    const without = (cast) => lab.db.get(t.json(), `SELECT '[5, 6]'::jsonb - ?${cast}`, [0])
    expect([await without(''), await without('::int')]).toEqual([[5, 6], [6]])
  })
})
