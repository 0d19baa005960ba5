import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import { classify, dialect } from '@rowbind/engines/mysql'
import { zoneOf } from './config.ts'
import { MysqlConnection } from './connection.ts'
import { describe } from './describe.ts'
import type { Cluster, ClusterPart, DriverConnection, DriverPool, Lender } from './protocol/driver.ts'

const watched = new WeakSet<DriverPool>()

function sourceOf(lender: Lender, pools: readonly DriverPool[]): ConnectionPool {
  return {
    size: pools.reduce((sum, pool) => sum + (pool.config.connectionLimit || Infinity), 0) || Infinity,
    acquire(callback) {
      lender.getConnection((error, raw) => {
        if (error) return callback(error)
        const connection = MysqlConnection.of(raw)
        connection.guard.giveBack = connection.returnToPool
        callback(undefined, connection)
      })
    },
    watch(listener) {
      for (const pool of pools.filter((each) => !watched.has(each))) {
        watched.add(pool.on('acquire', (raw: DriverConnection) => listener(MysqlConnection.of(raw))))
      }
    },
  }
}

/** The pools that a pool, a cluster or a part of a cluster takes its connections from. */
function poolsOf(lender: Lender): DriverPool[] {
  if ('config' in lender) return [lender as DriverPool]
  const { _cluster: cluster = lender as Cluster, _pattern: pattern = '*' } = lender as Partial<ClusterPart>
  return cluster._findNodeIds(pattern, true).flatMap((id) => cluster._nodes[id]?.pool ?? [])
}

/** A connection that is lost has ended already. A part of a cluster has nothing of its own to end. */
const end = (handle: Pick<Lender, 'end'>): Promise<void> =>
  new Promise((resolve) => (handle.end === undefined ? resolve() : handle.end(() => resolve())))

/** The promise flavour wraps a handle of the callback flavour, which is the faster one to drive. */
function unwrap(handle: unknown): object | undefined {
  const given = Object(handle) as Record<string, object | undefined>
  if ('addCommand' in given || '_allConnections' in given || '_nodes' in given || '_cluster' in given) return given
  const inner = given.pool ?? given.connection ?? given.poolCluster ?? given.poolNamespace
  return inner === undefined ? undefined : unwrap(inner)
}

export function adapterOf(handle: unknown): Adapter {
  const inner = unwrap(handle)
  if (inner === undefined) {
    throw new RowbindError(
      'wrap() of rowbind/mysql2 needs a mysql2 pool or connection. Await a promise of one; for a URL, use connect().',
    )
  }
  const common = { driverName: 'mysql2', dialect, raw: handle, classify, describe }
  if ('getConnection' in inner) {
    const lender = inner as Lender
    const pools = poolsOf(lender)
    const [zone = 'local', ...others] = new Set(pools.map((pool) => zoneOf(pool.config.connectionConfig)))
    if (others.length > 0)
      throw new RowbindError(
        'The pools of this cluster differ in their timezone. Give them the same, or wrap each alone.',
      )
    const rawOf = (used: Connection): unknown =>
      inner === handle ? (used as MysqlConnection).raw : (used as MysqlConnection).promised
    return { ...common, zone, source: sourceOf(lender, pools), rawOf, close: () => end(lender) }
  }
  if (!('writePacket' in inner && '_resetSequenceId' in inner))
    throw new RowbindError('rowbind does not know the command queue of this mysql2. Use a version from 3.9.9 to 3.x.')
  const raw = inner as DriverConnection
  const source = MysqlConnection.of(raw)
  const close = (): Promise<void> | undefined =>
    raw.release !== undefined || source.broken ? void source.returnToPool(source.broken) : end(raw)
  return { ...common, zone: zoneOf(raw.config), source, rawOf: () => handle, close }
}
