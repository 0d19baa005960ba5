import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

// No list of settings shows these, so only a new connection is rid of them.
const HIDDEN = {
  pg: { script: `SET app.tenant = 'a'`, read: `SELECT NULLIF(current_setting('app.tenant', true), '')` },
  mysql: { script: `SET @tenant = 'a'`, read: 'SELECT @tenant' },
}

onEngines(['pg', 'mysql'], (lab, engine) => {
  const { script, read } = HIDDEN[engine]
  const id = (db) => db.get(t.int(), engine === 'pg' ? 'SELECT pg_backend_pid()' : 'SELECT CONNECTION_ID()')

  test("what a script leaves on a pool's connection reaches no later call", async () => {
    const db = lab.pool({}, 1)
    await db.execScript(script)
    expect(await db.get(t.unknown().nullable(), read)).toBe(null)
    await db.transaction((tx) => tx.execScript(script))
    expect(await db.get(t.unknown().nullable(), read)).toBe(null)
  })

  test('a script of plain writes costs the pool no connection', async () => {
    const db = lab.pool({}, 1)
    const before = await id(db)
    await db.execScript('CREATE TABLE num (n INT); INSERT INTO num VALUES (1)')
    expect(await id(db)).toBe(before)
  })
})
