import { expect, test } from 'vitest'
import { ACCOUNTS, audit, OPENING_BALANCE } from '../../bench/soak/audit.ts'
import { ENGINES, soakOn } from '../../bench/soak/engines.ts'
import { isWanted, reportMissing } from '../servers/find.ts'
import { range } from '../support/suite.ts'

test.each(ENGINES.filter((engine) => engine !== 'pg18' && isWanted(engine)))(
  'a short soak on %s loses, misreports and leaks nothing',
  { timeout: 120_000 },
  async (engine) => {
    const report = await soakOn(engine, { seed: 5, workers: 64, transfers: 1200, faultEvery: 150 })
    if (report === undefined) return reportMissing(`A ${engine} server to soak`, 'Install it with .ci/run')
    expect(report).toMatchObject({ problems: [], faults: 8 })
    expect(report.committed + report.failed + report.unknown).toBe(1200)
  },
)

test('the audit finds a transfer that is lost, doubled, half made or stored after it failed', async () => {
  const transfers = [1, 1, 2, 3].map((id) => ({ id, payer: 0, payee: 0, amount: 5 }))
  const accounts = range(ACCOUNTS).map((id) => ({ id, balance: OPENING_BALANCE - Number(id === 7) }))
  const query = async (sql) => (sql.includes('transfer') ? transfers : accounts)
  expect(await audit({ query }, ['committed', 'committed', 'failed', 'unknown', 'unknown'])).toEqual({
    unknownStored: 1,
    problems: ['Transfer 0', 'Transfer 1', 'Transfer 2', 'Account 7', 'The total'].map((start) =>
      expect.stringContaining(start),
    ),
  })
})
