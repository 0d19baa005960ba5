import { DialectAdapterBase, sql } from 'kysely-0.29'
import { t } from 'rowbind'
import { kyselyDialect } from 'rowbind/kysely'
import { expect, test, vi } from 'vitest'
import { failure, onEveryEngine } from '../support/suite.ts'
import { hasOneSession, on, testDialect } from './dialect.ts'

vi.mock('kysely', async () => ({ ...(await import('kysely-0.29')), ...(await import('kysely-0.29/migration')) }))

testDialect()

onEveryEngine((lab, engine) => {
  test('the dialect is built of 0.29', () => {
    expect(kyselyDialect(lab.db).createAdapter()).toBeInstanceOf(DialectAdapterBase)
  })

  if (hasOneSession(lab)) return

  test.each(['cancel query', 'kill session'])(`'%s' stops the statement on the server`, async (strategy) => {
    const ID = `SELECT ${engine === 'pg' ? 'pg_backend_pid' : 'CONNECTION_ID'}()`
    const db = lab.pool({ acquireTimeoutMs: 10_000 }, 1)
    const before = await db.get(t.int(), ID)
    // Kysely prints the rejection of the statement that it has stopped waiting for.
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    const signal = AbortSignal.timeout(200)
    const slow = engine === 'pg' ? sql`SELECT pg_sleep(30)` : sql`SELECT SLEEP(30)`
    const error = await failure(slow.execute(on(db), { signal, inflightQueryAbortStrategy: strategy }))
    expect([error, (await db.get(t.int(), ID)) === before]).toEqual([signal.reason, strategy === 'cancel query'])
    printed.mockRestore()
  })
})
