import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BindError, QueryError, RowbindError, t } from 'rowbind'
import { afterAll, expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

const folder = mkdtempSync(join(tmpdir(), 'rowbind-scripts-'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(content) {
  const path = join(folder, 'script.sql')
  writeFileSync(path, content)
  return path
}

onEveryEngine((lab) => {
  if (lab.engine.fast) {
    test('loads COPY blocks, and refuses one that is cut short', async () => {
      await lab.table('bin (n INT, s TEXT)')
      const db = await lab.single()
      const data = range(40_000)
        .map((n) => `${n}\tit's; \\\\.\n`)
        .join('')
      const script = `\\restrict k\nCOPY bin FROM stdin;\n\\.\nCOPY bin (n, s) FROM stdin;\n${data}\\.\n\\unrestrict k\n`
      for (const content of [script, script.replaceAll('\n', '\r\n')])
        expect((await db.execFile(file(content))).rowsAffected).toBe(40_000)
      await refused(db.execFile(file(`COPY bin FROM stdin;\n${data}`)), BindError, 'cut short')
      await refused(db.execFile(file(`COPY bin FROM stdin;\nx\ty\n${data}${data}\\.`)), QueryError, 'line 1')
      await refused(db.execScript('\\connect other\nDROP TABLE bin'), BindError, '\\connect')
      for (const call of ['exec', 'select']) await refused(db[call]('COPY bin FROM stdin'), RowbindError, 'bulkInsert')
      expect(await db.get(t.int(), `SELECT COUNT(*) FROM bin WHERE s = 'it''s; \\.'`)).toBe(80_000)
    })
  }
})
