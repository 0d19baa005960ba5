import { BindError, type DB, RowbindError } from '@rowbind/core'
import { checkOptions, closeWith, Handle, quoteName, toQueryError } from '@rowbind/core/internal'
import type pg from 'pg'
import { Listener, type Subscriber } from './listener.ts'

/** The options of `listen`. */
export interface ListenOptions {
  /** Called when it listens again after a lost connection. Messages of the time between were missed. */
  readonly onReconnect?: (() => unknown) | undefined
}

/** What `listen` gives. */
export interface Subscription extends AsyncDisposable {
  /** Ends it. The handler is not called again. A second call does nothing. */
  close(): Promise<void>
}

type ClientClass = new (config: object) => pg.Client

/** What a `Pool` or a `Client` knows of how to connect. */
type Raw =
  { Client: ClientClass; options: object } | { constructor: ClientClass; connectionParameters: pg.ClientConfig }

const RULES = { onReconnect: ['a function', (value: unknown) => typeof value === 'function'] } as const

const listeners = new WeakMap<object, Listener>()

function clientLike(raw: Raw): pg.Client {
  if ('Client' in raw) return new raw.Client(raw.options)
  // The password is not enumerable.
  return new raw.constructor({ ...raw.connectionParameters, password: raw.connectionParameters.password })
}

/**
 * Calls `onMessage` with the payload of each `NOTIFY` on a channel. It resolves once it is listening. All channels of a
 * `DB` share one connection outside the pool, which comes back by itself after a loss or a silence.
 *
 * @example
 * ```ts
 * import { listen } from 'rowbind/pg'
 *
 * const jobs = await listen(db, 'jobs', (payload) => console.log(payload))
 * await db.exec('SELECT pg_notify(?, ?)', ['jobs', 'hello'])
 * await jobs.close()
 * ```
 */
export async function listen(
  db: DB,
  channel: string,
  onMessage: (payload: string) => unknown,
  options: ListenOptions = {},
): Promise<Subscription> {
  const { scope, settings } = Handle.contextOf(db)
  checkOptions(options, RULES)
  const { onReconnect } = options
  if (db.driverName !== 'pg' || scope.parent !== undefined)
    throw new RowbindError('listen() needs a DB of rowbind/pg, and not a Conn, a Tx or a DB of another driver.')
  if (typeof onMessage !== 'function') throw new RowbindError('listen() needs a function to call with each message.')
  if (typeof channel !== 'string' || channel === '' || channel.includes('\0') || !channel.isWellFormed())
    throw new BindError('The name of a channel must be well-formed text that is not empty and holds no NUL.')
  const quoted = quoteName(channel, settings.dialect)
  const listener = listeners.get(scope) ?? new Listener(() => clientLike(db.raw as Raw))
  listeners.set(scope, listener)
  closeWith(db, listener.close)
  const subscriber: Subscriber = { channel, quoted, onMessage, onReconnect, state: 'starting' }
  try {
    await listener.add(subscriber)
  } catch (error) {
    throw toQueryError(settings.adapter, error, undefined)
  }
  const close = (): Promise<void> => listener.remove(subscriber)
  return { close, [Symbol.asyncDispose]: close }
}
