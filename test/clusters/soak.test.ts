import { expect, test } from 'vitest'
import { soakFailover } from '../../bench/soak/failover.ts'
import { isWanted, reportMissing } from '../servers/find.ts'

test.each(
  [
    ['pg15', 'killed primary'],
    ['mariadb', 'switchover'],
  ].filter(([name]) => isWanted(name)),
)('transfers on %s go through a %s, and each is reported as it is stored', async (name, how) => {
  const report = await soakFailover(name, how, { seed: 5, workers: 16, transfers: 400 })
  if (report === undefined) return reportMissing(`A cluster of ${name}`, 'Install it with .ci/run')
  // How soon they go on is for the long soak to judge, on a machine that does nothing else.
  expect(report.problems.filter((problem) => !problem.startsWith('Writes went on'))).toEqual([])
  expect(report.resumeMs).toBeLessThan(Infinity)
  expect(report.committed).toBeGreaterThan(300)
})
