import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'
import first from './stored-0.1.0.json' with { type: 'json' }
import second from './stored-95a9143.json' with { type: 'json' }
import { tableOf } from './stored-values.ts'

onEveryEngine((lab, engine) => {
  test.each([
    ['0.1.0', first],
    ['95a9143', second],
  ])('what %s stored, by bulkInsert and by namedExec, reads back', async (release, stored) => {
    const { create, shape, items } = tableOf(t, lab.engine, release)
    for (const sql of [create, ...stored[engine === 'pg' ? 'pg' : lab.engine.server]])
      await lab.engine.raw(lab.db.raw, sql)
    expect(await lab.db.select(shape, 'SELECT * FROM kept ORDER BY id')).toEqual(items.flatMap((item) => [item, item]))
  })
})
