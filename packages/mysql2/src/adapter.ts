import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import type { Zone } from '@rowbind/core/internal'
import mysql from 'mysql2'
import { MysqlConnection } from './connection.ts'
import { dialect } from './dialect.ts'
import type { Config, DriverConnection, DriverPool } from './driver.ts'
import { classify } from './errors.ts'

function zoneOf({ timezone }: Config): Zone {
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)$/.exec(timezone) ?? []
  if (sign === undefined) return timezone === 'Z' ? 'utc' : 'local'
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
}

function sourceOf(pool: DriverPool): ConnectionPool {
  return {
    size: pool.config.connectionLimit || Infinity,
    acquire(callback) {
      pool.getConnection((error, raw) => {
        if (error) return callback(error)
        const connection = MysqlConnection.of(raw)
        connection.custody.giveBack = connection.returnToPool
        callback(undefined, connection)
      })
    },
  }
}

/** A connection that is lost has ended already. */
const end = (handle: DriverPool | DriverConnection): Promise<void> =>
  new Promise((resolve) => handle.end(() => resolve()))

/** The promise flavour wraps a handle of the callback flavour, which is the faster one to drive. */
function unwrap(handle: unknown): Partial<DriverPool & DriverConnection> | undefined {
  const given = handle as { promise?: unknown; pool?: object; connection?: object } | null | undefined
  return typeof given?.promise === 'function' ? (given as object) : (given?.pool ?? given?.connection)
}

export function adapterOf(handle: unknown): Adapter {
  const inner = unwrap(handle)
  if (typeof inner?.execute !== 'function' || inner.config === undefined) {
    throw new RowbindError(
      'wrap() of rowbind/mysql2 needs a mysql2 pool or connection. Await a promise of one; for a URL, use connect().',
    )
  }
  if (!('TypedParameter' in mysql))
    throw new RowbindError('This mysql2 cannot bind integers exactly. Upgrade it to 3.27 or later.')
  const common = { driverName: 'mysql2', dialect, raw: handle, classify }
  if (inner.getConnection !== undefined) {
    const pool = inner as DriverPool
    const rawOf = (used: Connection): unknown =>
      inner === handle ? (used as MysqlConnection).raw : (used as MysqlConnection).promised
    return {
      ...common,
      zone: zoneOf(pool.config.connectionConfig),
      source: sourceOf(pool),
      rawOf,
      close: () => end(pool),
    }
  }
  const raw = inner as DriverConnection
  const source = MysqlConnection.of(raw)
  const close = (): Promise<void> | undefined =>
    raw.release !== undefined || source.broken ? void source.returnToPool(source.broken) : end(raw)
  return { ...common, zone: zoneOf(raw.config), source, rawOf: () => handle, close }
}
