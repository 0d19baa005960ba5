import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import { interrupt } from '@rowbind/core/internal'
import { adapterFor, copy, type Driver, type Field, postgres } from '@rowbind/engines/postgres'
import { requestCancel } from './cancel.ts'
import type { Client, ClientClass, Pool } from './client.ts'
import { PgConnection } from './connection.ts'
import { zoneOf } from './driver-settings.ts'
import { describe, run } from './ordinary.ts'
import { noteSocketFactories } from './socket-factory.ts'

type PgDriver = Driver<unknown, Client, Field>

const STATES = { I: 'idle', T: 'open', E: 'failed' } as const

const watched = new WeakSet<Pool>()
const ignore = (): void => {}

/** The pool drops an idle connection that is lost, and then ends the process unless someone listens. */
function guard(pool: Pool): void {
  if (!pool.listeners('error').includes(ignore)) pool.on('error', ignore)
}

function destroy(client: Client): void {
  if (client.connection?.stream === undefined) client.end().catch(ignore)
  else client.connection.stream.destroy()
}

const isNative = (prototype: object): boolean => !('_attachListeners' in prototype)

function driverOf(handle: Client | Pool): PgDriver {
  const pool = 'totalCount' in handle ? (handle as Pool) : undefined
  const client = handle as Client
  const Class = pool?.Client ?? (client.constructor as ClientClass)
  const reportsState = 'getTransactionStatus' in Class.prototype
  if (isNative(Class.prototype) && (pool?.options ?? client).pipeline)
    throw new RowbindError('pg-native in pipeline mode gives no exact values. Turn one of the two off.')
  return {
    name: 'pg',
    raw: handle,
    source: pool
      ? {
          size: pool.options.max,
          acquire: () => {
            guard(pool)
            return pool.connect()
          },
          release: (used, broken) => used.release?.(broken),
        }
      : { link: client },
    run,
    describe,
    destroy,
    cancel: (used) => requestCancel(used, pool?.options.stream),
    close: () => (pool?.ending ? undefined : handle.end()),
    // A client that is never connected knows the parsers of the pool's copy of pg.
    zone: zoneOf(Class, () => (pool ? (pool.options.types ?? new Class({})) : client)),
    ...(reportsState && { state: (used: Client) => STATES[used.getTransactionStatus?.() ?? 'I'] }),
    ...(!isNative(Class.prototype) && { processId: (used: Client) => used.processID }),
  }
}

/** The pool's callback saves a call two promises, and its event tells of the connections that other code takes. */
function fastSourceOf(pool: Pool, connectionOf: (client: Client) => PgConnection): ConnectionPool {
  let guarded = false
  return {
    size: pool.options.max,
    acquire(callback) {
      if (!guarded) guard(pool)
      guarded = true
      pool.connect((error, client, release) => {
        if (error || client === undefined) return callback(error)
        const connection = connectionOf(client)
        connection.guard.giveBack = release
        callback(undefined, connection)
      })
    },
    watch(listener) {
      if (!watched.has(pool)) pool.on('acquire', (client: Client) => listener(connectionOf(client)))
      watched.add(pool)
    },
  }
}

function fastAdapterOf(driver: PgDriver): Adapter {
  const { source } = driver
  if ('link' in source) noteSocketFactories(source.link.connection && Object.getPrototypeOf(source.link.connection))
  let allProven = true
  const connectionOf = (client: Client): PgConnection => PgConnection.of(driver, client, () => (allProven = false))
  const adapter = adapterFor(postgres, driver, connectionOf)
  return {
    ...adapter,
    checksWrites: true,
    source: 'link' in driver.source ? adapter.source : fastSourceOf(driver.raw as Pool, connectionOf),
    rawOf: (used) => (used as PgConnection).handOut(),
    // The look at the table has shown whether the fast route works.
    copy: {
      ...copy,
      forTable: (...given) => copy.forTable(...given).then((format) => (allProven ? format : undefined)),
    },
  }
}

export function adapterOf(handle: unknown, route: string | undefined): Adapter {
  const given = handle as Partial<Client & Pool> | null | undefined
  if (typeof given?.query !== 'function' || (typeof given.getTypeParser !== 'function' && !('totalCount' in given))) {
    throw new RowbindError(
      'wrap() of rowbind/pg needs a pg Pool or Client. Await a promise of one; for a URL, use connect().',
    )
  }
  const driver = driverOf(handle as Client | Pool)
  const takesNoSubmittable = (given.options ?? given).pipeline || driver.processId === undefined
  const adapter = route === 'driver' || takesNoSubmittable ? adapterFor(postgres, driver) : fastAdapterOf(driver)
  if (!('link' in driver.source)) return adapter
  const connection = adapter.source as Connection
  // A checked-out client gets a new `release` each time, and this checkout's is the one to call.
  const { release } = given
  // A client waits without limit for the server to close the socket.
  const close = (): Promise<void> | undefined =>
    release === undefined ? interrupt(connection, (given as Client).end(), false) : void release(connection.broken)
  return { ...adapter, close }
}
