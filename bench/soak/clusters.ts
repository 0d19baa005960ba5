// Reads its own writes through replicas, and makes transfers through failovers. Fails on a stale read or a wrong report.
// Usage: clusters.ts [server…]
import { replicas } from 'rowbind/replicas'
import { startCluster } from '../../test/servers/clusters.ts'
import { SERVER_NAMES, SERVERS, type ServerName } from '../../test/servers/find.ts'
import { open } from '../open.ts'
import { FAILOVERS, soakFailover } from './failover.ts'
import { readYourWrites } from './own-writes.ts'

const WRITES = 1000
const MISSING = 'Its server is missing. Install it with .ci/run.'

function complain(what: string, problems: readonly string[]): void {
  for (const problem of problems.slice(0, 20)) console.error(`${what}: ${problem}`)
  if (problems.length > 0) process.exitCode = 1
}

async function soakMarks(name: ServerName, table: Record<string, object>): Promise<void> {
  const { engine } = SERVERS[name]
  const cluster = await startCluster(name, engine === 'pg' ? 2 : 1)
  if (cluster === undefined) return complain(name, [MISSING])
  try {
    const db = await open(engine, cluster.urlOf(cluster.primary))
    const list = await Promise.all(cluster.replicas.map((replica) => open(engine, cluster.urlOf(replica))))
    await db.execScript('CREATE TABLE note (id INT PRIMARY KEY, n INT); INSERT INTO note VALUES (1, 0)')
    const live = await readYourWrites(db, replicas(db, list), WRITES)
    for (const replica of cluster.replicas) await cluster.replay(replica, false)
    const paused = await readYourWrites(db, replicas(db, list, { waitMs: 5 }), WRITES)
    await Promise.all([db, ...list].map((each) => each.close()))
    Object.assign(table, { [`${name}, keeping up`]: live, [`${name}, paused`]: paused })
    if (live.stale + paused.stale > 0) complain(name, ['A read was stale.'])
    if (live.byReplica <= 0.9 * WRITES) complain(name, ['Replicas served too few reads.'])
  } finally {
    await cluster.stop()
  }
}

const given = process.argv.slice(2)
const names = SERVER_NAMES.filter((name) => given.length === 0 || given.includes(name))
if (names.length < given.length) {
  console.error(`Give any of: ${SERVER_NAMES.join(', ')}.`)
  process.exit(2)
}

const marks: Record<string, object> = {}
const failovers: Record<string, object> = {}
for (const name of names) {
  await soakMarks(name, marks)
  for (const how of FAILOVERS) {
    const report = await soakFailover(name, how, { seed: 1, workers: 32, transfers: 4000 })
    failovers[`${name}, ${how}`] = { ...report, problems: report?.problems.length }
    complain(`${name}, ${how}`, report?.problems ?? [MISSING])
  }
}
console.table(marks)
console.table(failovers)
