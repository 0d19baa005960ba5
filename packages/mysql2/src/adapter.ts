import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import { adapterFor, type Driver, type Field, type Linked, mysql } from '@rowbind/engines/mysql'
import { zoneOf } from './config.ts'
import { FastConnection } from './connection.ts'
import { describe, destroy, run, twin } from './ordinary.ts'
import type { Cluster, ClusterPart, DriverConnection, DriverPool, Lender } from './protocol/driver.ts'

type MysqlDriver = Driver<unknown, DriverConnection, Field>

const watched = new WeakSet<DriverPool>()
const promised = new WeakMap<DriverConnection, unknown>()

const giveBack = (link: DriverConnection, broken: boolean): void => (broken ? link.destroy() : link.release?.())

/** The pools that a pool, a cluster or a part of a cluster takes its connections from, as far as they can be seen. */
function poolsOf(lender: Lender): DriverPool[] {
  if ('config' in lender) return [lender as DriverPool]
  const { _cluster: cluster = lender as Cluster, _pattern: pattern = '*' } = lender as Partial<ClusterPart>
  return cluster._findNodeIds?.(pattern, true).flatMap((id) => cluster._nodes?.[id]?.pool ?? []) ?? []
}

/** A connection that is lost has ended already. A part of a cluster has nothing of its own to end. */
const end = (handle: Pick<Lender, 'end'>): Promise<void> =>
  new Promise((resolve) => (handle.end === undefined ? resolve() : handle.end(() => resolve())))

/** The promise flavour wraps a handle of the callback flavour, which is the faster one to drive. */
function unwrap(handle: unknown): Lender | DriverConnection | undefined {
  const given = Object(handle) as Record<string, object | undefined>
  const inner =
    'promise' in given ? undefined : (given.pool ?? given.connection ?? given.poolCluster ?? given.poolNamespace)
  if (inner !== undefined) return unwrap(inner)
  return 'getConnection' in given || 'unprepare' in given ? (handle as Lender) : undefined
}

function poolOf(lender: Lender, pools: readonly DriverPool[]): Pick<MysqlDriver, 'source' | 'zone'> {
  const [zone = 'local', ...others] = new Set(pools.map((pool) => zoneOf(pool.config.connectionConfig)))
  const mixed = (): Error =>
    new RowbindError('The pools of this cluster differ in their timezone. Give them the same, or wrap each alone.')
  if (others.length > 0) throw mixed()
  const acquire = (): Promise<DriverConnection> =>
    new Promise((resolve, reject) =>
      lender.getConnection((error, link) => {
        if (!error && (pools.length > 0 || zoneOf(link.config) === zone)) return resolve(link)
        link?.release?.()
        reject(error ?? mixed())
      }),
    )
  const size = pools.reduce((sum, pool) => sum + (pool.config.connectionLimit || Infinity), 0) || Infinity
  return { zone, source: { size, acquire, release: giveBack } }
}

/** Has a pool tell of the connections that other code takes. */
function watching(source: ConnectionPool, pools: readonly DriverPool[], driver: MysqlDriver): ConnectionPool {
  return {
    ...source,
    watch(listener) {
      for (const pool of pools.filter((each) => !watched.has(each)))
        watched.add(pool.on('acquire', (link: DriverConnection) => listener(FastConnection.of(driver, link))))
    },
  }
}

export function adapterOf(handle: unknown, route: string | undefined): Adapter {
  const inner = unwrap(handle)
  if (inner === undefined) {
    throw new RowbindError(
      'wrap() of rowbind/mysql2 needs a mysql2 pool or connection. Await a promise of one; for a URL, use connect().',
    )
  }
  const isPool = 'getConnection' in inner
  const pools = isPool ? poolsOf(inner) : []
  const driver: MysqlDriver = {
    name: 'mysql2',
    raw: handle,
    ...(isPool ? poolOf(inner, pools) : { source: { link: inner }, zone: zoneOf(inner.config) }),
    run,
    describe,
    twin,
    destroy,
    processId: (link) => link.threadId,
    close: () => end(inner),
  }
  const isFast = route !== 'driver'
  const adapter = adapterFor(mysql, driver, isFast ? (link) => FastConnection.of(driver, link) : undefined)
  const { source } = adapter
  const rawOf = (used: Connection): unknown => {
    const { link } = used as Linked<DriverConnection>
    if (used instanceof FastConnection) used.beginNow()
    if (!isPool || inner === handle) return isPool ? link : handle
    if (!promised.has(link)) promised.set(link, link.promise())
    return promised.get(link)
  }
  const common: Adapter = {
    ...adapter,
    rawOf,
    describe: (raw, sql, memo) => adapter.describe?.(unwrap(raw) as never, sql, memo),
  }
  if ('size' in source) return isFast ? { ...common, source: watching(source, pools, driver) } : common
  const link = inner as DriverConnection
  return { ...common, close: () => (link.release || source.broken ? giveBack(link, source.broken) : end(link)) }
}
