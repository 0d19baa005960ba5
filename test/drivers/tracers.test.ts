import { execFile } from 'node:child_process'
import { tracingChannel } from 'node:diagnostics_channel'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

const child = fileURLToPath(new URL('traced.child.ts', import.meta.url))

onEngines(['pg18', 'mysql'], (lab, engine) => {
  test("under OpenTelemetry, every statement has a span with its SQL under the caller's, and every span ends", async () => {
    await lab.numbers(0)
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', child, engine, lab.url])
    const { results, spans } = JSON.parse(stdout)
    expect(results).toMatchObject({ 'no row': [], kept: [10, 11], error: 'QueryError', abort: 'QueryError' })
    expect(spans.filter(({ ended }) => !ended)).toEqual([])
    expect(spans.filter(({ name, sql }) => sql === undefined && name.includes('query'))).toEqual([])
    const under = (title) =>
      spans.filter(({ parent, sql }) => parent === title && sql !== undefined).map(({ sql }) => sql)
    const having = (...parts) => expect.arrayContaining(parts.map((part) => expect.stringMatching(part)))
    expect(under('no row')).toEqual([expect.stringMatching(/^SELECT n FROM num WHERE n = /)])
    expect(under('kept')).toHaveLength(2)
    expect(under('text')).toEqual([expect.stringContaining('DELETE FROM num')])
    expect(under('abort')).toEqual(having(/sleep/i))
    expect(under('transaction')).toEqual([/BEGIN|START/, /INSERT/, /COMMIT/].map((part) => expect.stringMatching(part)))
    expect(under('overlapped').filter((sql) => sql.startsWith('INSERT'))).toHaveLength(3)
    expect(under('bulk')).toEqual(having(engine === 'pg' ? /^COPY/ : /^INSERT/))
    expect([under('stream'), under('left stream')]).toEqual([having(/whole/), having(/early/)])
    expect(spans.find(({ sql }) => sql?.includes('nothing'))).toMatchObject({ parent: 'error', failed: true })
  })

  if (engine !== 'mysql') return
  test("mysql2's own tracing channel hears of each statement", async () => {
    const heard = []
    const handlers = { start: ({ query }) => heard.push(query), asyncEnd: () => heard.push('ended') }
    tracingChannel('mysql2:execute').subscribe(handlers)
    try {
      expect(await lab.db.get(t.number(), 'SELECT 0.2 + ?', [0.1])).toBe(0.3)
    } finally {
      tracingChannel('mysql2:execute').unsubscribe(handlers)
    }
    expect(heard).toEqual(['SELECT 0.2 + ?', 'ended'])
  })
})
