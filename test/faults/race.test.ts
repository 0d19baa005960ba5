import { expect, test } from 'vitest'
import { isWanted } from '../servers/find.ts'
import { mysqlWith, postgresWith } from '../support/engines.ts'
import { viaPostgresJs } from '../support/other-drivers.ts'
import { onEngine, onEngines } from '../support/suite.ts'
import { race } from './race.ts'

const ROUNDS = Number(process.env.ROWBIND_RUNS ?? 240)

function define(lab) {
  test('what a call reports of its write agrees with the table', { timeout: 600_000 }, async () => {
    const { wrong, reports } = await race(lab.engine, lab.url, ROUNDS, 19)
    expect(wrong).toEqual([])
    // To say "unknown" of everything would never be wrong.
    expect(Math.min(reports.written, reports['not written'])).toBeGreaterThan(0)
    expect(reports.unknown).toBeLessThan(ROUNDS / 2)
  })
}

onEngines(['pg', 'mysql'], define)
const byDriver = { route: 'driver', how: `on the driver's route` }
for (const engine of [postgresWith('pg18', byDriver), mysqlWith('mariadb', byDriver), viaPostgresJs('pg18')])
  if (isWanted(engine.server)) onEngine(engine, define)
