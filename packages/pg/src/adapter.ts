import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import { interrupt } from '@rowbind/core/internal'
import { classify, copy, dialect } from '@rowbind/engines/postgres'
import type { Client, ClientClass, Pool } from './client.ts'
import { PgConnection } from './connection.ts'
import { describe } from './describe.ts'
import { zoneOf } from './driver-settings.ts'
import { noteSocketFactories } from './socket-factory.ts'

/** What only a client that takes `Submittable`s can do. */
const FAST = { copy, checksWrites: true }

const watched = new WeakSet<Pool>()
const ignore = (): void => {}

function sourceOf(pool: Pool): ConnectionPool {
  let guarded = false
  return {
    size: pool.options.max,
    acquire(callback) {
      // The pool drops an idle connection that is lost, and then ends the process unless someone listens.
      if (!guarded && !pool.listeners('error').includes(ignore)) pool.on('error', ignore)
      guarded = true
      pool.connect((error, client, release) => {
        if (error || client === undefined) return callback(error)
        const connection = PgConnection.of(client, pool.options.stream)
        connection.guard.giveBack = release
        callback(undefined, connection)
      })
    },
    watch(listener) {
      if (!watched.has(pool))
        pool.on('acquire', (client: Client) => listener(PgConnection.of(client, pool.options.stream)))
      watched.add(pool)
    },
  }
}

const isNative = (client: object): boolean => !('_attachListeners' in client)

function checkClient(client: object, pipeline: boolean | undefined): void {
  if (!isNative(client)) return
  if (!('getTransactionStatus' in client)) {
    throw new RowbindError(
      'This pg-native client cannot report its transaction status. Upgrade pg to 8.23 or later, or use pg without native.',
    )
  }
  if (pipeline) throw new RowbindError('pg-native in pipeline mode gives no exact values. Turn one of the two off.')
}

export function adapterOf(handle: unknown): Adapter {
  const given = handle as Partial<Client & Pool> | null | undefined
  if (typeof given?.query !== 'function' || (typeof given.getTypeParser !== 'function' && !('totalCount' in given))) {
    throw new RowbindError(
      'wrap() of rowbind/pg needs a pg Pool or Client. Await a promise of one; for a URL, use connect().',
    )
  }
  const common = {
    driverName: 'pg',
    dialect,
    raw: handle,
    classify,
    describe,
    rawOf: (used: Connection) => (used as PgConnection).handOut(),
  }
  if ('totalCount' in given) {
    const pool = handle as Pool
    const { Client, options } = pool
    checkClient(Client.prototype, options.pipeline)
    // A client that is never connected knows the parsers of the pool's copy of pg.
    const zone = zoneOf(Client, () => options.types ?? new Client({}))
    const close = (): Promise<void> | undefined => (pool.ending ? undefined : pool.end())
    return {
      ...common,
      ...(!options.pipeline && !isNative(Client.prototype) && FAST),
      zone,
      source: sourceOf(pool),
      close,
    }
  }
  const client = handle as Client
  checkClient(client, client.pipeline)
  // This copy of pg may be another than the one that rowbind imports.
  noteSocketFactories(client.connection && Object.getPrototypeOf(client.connection))
  const source = PgConnection.of(client, undefined)
  // A checked-out client gets a new `release` each time, and this checkout's is the one to call.
  const { release } = client
  // A client waits without limit for the server to close the socket.
  const close = (): Promise<void> | undefined =>
    release === undefined ? interrupt(source, client.end(), false) : void release(source.broken)
  const zone = zoneOf(client.constructor as ClientClass, () => client)
  return { ...common, ...(source.isFast && FAST), zone, source, close }
}
