import * as mysql from 'rowbind/mysql2'
import * as pg from 'rowbind/pg'
import { until } from '../../test/servers/cluster.ts'
import { startCluster } from '../../test/servers/clusters.ts'
import type { ServerName } from '../../test/servers/find.ts'
import type { LocalServer } from '../../test/servers/local.ts'
import { FaultProxy } from '../../test/servers/proxy.ts'
import { type Plan, type Report, soak } from './soak.ts'

export const FAILOVERS = ['switchover', 'killed primary'] as const

const POOL_SIZE = 16
const MAX_RESUME_MS = 1000

export interface FailoverReport extends Report {
  /** From when the address leads to the new primary until a transfer is stored there. */
  readonly resumeMs: number
}

/** Runs the transfers on a synchronous pair behind one address, which fails over when half of them have started. */
export async function soakFailover(
  name: ServerName,
  how: (typeof FAILOVERS)[number],
  plan: Omit<Plan, 'faultEvery'>,
): Promise<FailoverReport | undefined> {
  const cluster = await startCluster(name, 1)
  if (cluster === undefined) return undefined
  const { primary } = cluster
  const heir = cluster.replicas[0] as LocalServer
  const address = await FaultProxy.start(cluster.urlOf(primary))
  const stored = async (): Promise<number> =>
    Number((await cluster.query(heir, 'SELECT COUNT(*) AS n FROM transfer'))[0]?.n)
  let resuming = Promise.resolve(Number.NaN)

  const failOver = async (): Promise<void> => {
    if (how === 'killed primary') await primary.kill()
    else await cluster.demote().then(() => cluster.catchUp(heir, primary))
    await cluster.promote(heir)
    const before = await stored()
    address.target = new URL(heir.url)
    const reachable = performance.now()
    resuming = until('a transfer is stored', async () => (await stored()) > before).then(
      () => Math.round(performance.now() - reachable),
      () => Infinity,
    )
  }

  try {
    await cluster.makeSynchronous()
    const db = name.startsWith('pg')
      ? await pg.connect({ connectionString: address.url, max: POOL_SIZE })
      : await mysql.connect({ uri: address.url, connectionLimit: POOL_SIZE })
    const report = await soak(
      {
        handle: () => db,
        isolations: [undefined, 'read committed'],
        failoverMs: 30_000,
        faults: { failOver },
        query: (sql) => cluster.query(heir, sql),
        finish: () => db.close().then(() => []),
      },
      { ...plan, faultEvery: plan.transfers },
    )
    const resumeMs = await resuming
    const inFlight = how === 'killed primary' ? POOL_SIZE : 0
    if (report.unknown > inFlight)
      report.problems.push(`${report.unknown} transfers are unknown, not ${inFlight} at most.`)
    if (!(resumeMs <= MAX_RESUME_MS)) report.problems.push(`Writes went on only after ${resumeMs} ms.`)
    return { ...report, resumeMs }
  } finally {
    await address.stop()
    await cluster.stop()
  }
}
