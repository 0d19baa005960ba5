import { t } from 'rowbind'
import { check } from 'rowbind/check'
import { expect, test } from 'vitest'
import { measureNulls } from '../../bench/check/nulls.ts'
import { onEveryEngine } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test('a column is warned of if, and only if, its query can give a NULL', async () => {
    const { missed, falseWarnings, nullable, solid } = await measureNulls(lab.db, [
      engine === 'pg' ? engine : '',
      lab.engine.server,
    ])
    expect(Math.min(nullable, solid)).toBeGreaterThan(60)
    // Unlike MySQL, MariaDB gives no row of totals for an empty table.
    const known = lab.engine.server === 'mariadb' ? [expect.stringMatching(/^b of .* WITH ROLLUP$/)] : []
    expect({ missed, falseWarnings }).toEqual({ missed: [], falseWarnings: known })
    const codes = async (sql) => (await check(lab.db, t.int(), sql)).findings.map(({ code }) => code)
    expect(await codes('SELECT MAX(id) FROM tool')).toEqual(['nullable'])
    expect(await codes('SELECT score FROM tool WHERE score = :score')).toEqual([])
  })
})
