import { type Adapter, type Connection, type ConnectionPool, RowbindError } from '@rowbind/core'
import { interrupt } from '@rowbind/core/internal'
import pg from 'pg'
import type { Client, Pool, TypeParsers } from './client.ts'
import { PgConnection } from './connection.ts'
import { dialect } from './dialect.ts'
import { classify } from './errors.ts'
import { TIMESTAMP } from './values/oids.ts'
import { copyFormat } from './values/parameters.ts'

/** pg takes a time with no zone as local, unless it has been set up to read or write UTC. */
function zoneOf(parsers: TypeParsers): 'utc' | 'local' {
  if (pg.defaults.parseInputDatesAsUTC) return 'utc'
  const parse = parsers.getTypeParser(TIMESTAMP, 'text')
  const readsAsUtc = (day: string): boolean => Number(parse(`${day} 00:00:00`)) === Date.parse(day)
  const days = ['2020-01-01', '2020-07-01']
  return days.every(readsAsUtc) && days.some((day) => new Date(day).getTimezoneOffset() !== 0) ? 'utc' : 'local'
}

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
        connection.custody.giveBack = release
        callback(undefined, connection)
      })
    },
  }
}

function checkClient(client: object, pipeline: boolean | undefined): void {
  if (!('getTransactionStatus' in client)) {
    throw new RowbindError('This client cannot report its transaction status. Upgrade pg to 8.23 or later.')
  }
  if (pipeline && 'isConnected' in client) {
    throw new RowbindError('pg-native in pipeline mode gives no exact values. Turn one of the two off.')
  }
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
    rawOf: (used: Connection) => (used as PgConnection).client,
  }
  if ('totalCount' in given) {
    const pool = handle as Pool
    const client = (pool.Client ?? pg.Client).prototype
    checkClient(client, pool.options.pipeline)
    const copy = pool.options.pipeline || 'isConnected' in client ? undefined : copyFormat
    const close = (): Promise<void> | undefined => (pool.ending ? undefined : pool.end())
    return { ...common, zone: zoneOf(pool.options.types ?? pg.types), source: sourceOf(pool), copy, close }
  }
  const client = handle as Client
  checkClient(client, client.pipeline)
  const source = PgConnection.of(client, undefined)
  // A checked-out client gets a new `release` each time, and this checkout's is the one to call.
  const { release } = client
  // A client waits without limit for the server to close the socket.
  const close = (): Promise<void> | undefined =>
    release === undefined ? interrupt(source, client.end(), false) : void release(source.broken)
  return { ...common, zone: zoneOf(client), source, copy: source.copies ? copyFormat : undefined, close }
}
