import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { QueryError, RowbindError, t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'
import { expect, test } from 'vitest'
import { sqlite } from '../support/engines.ts'
import { onEngine, range, refused } from '../support/suite.ts'

const child = fileURLToPath(new URL('increment.child.ts', import.meta.url))

onEngine(sqlite, (lab) => {
  test("two processes that read and then write never fail with lock: 'immediate'", async () => {
    await lab.db.get('PRAGMA journal_mode = WAL')
    await lab.numbers(1)
    await Promise.all(range(2).map(() => promisify(execFile)(process.execPath, ['--import', 'tsx', child, lab.url])))
    expect(await lab.ints('SELECT n FROM num')).toEqual([301])
  })

  test("a URL's mode is honoured, and any other parameter refused", async () => {
    await lab.numbers(2)
    await using db = await connect(`file:${lab.url}?mode=ro`)
    expect(await db.get(t.int(), 'SELECT COUNT(*) FROM num')).toBe(2)
    await refused(db.exec('DELETE FROM num'), QueryError, 'readonly')
    await refused(connect(`file:${lab.url}.new?mode=rw`), QueryError)
    await refused(connect(`sqlite:${lab.url}?cache=shared`), RowbindError, 'cache=shared')
    expect(['?mode=ro', '.new', '?cache=shared'].filter((suffix) => existsSync(lab.url + suffix))).toEqual([])
  })
})
