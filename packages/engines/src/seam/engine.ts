import {
  type Adapter,
  bindDriver,
  type Connection,
  type ConnectionPool,
  type CopyFormat,
  createDB,
  type DB,
  type Dialect,
  type HandleOptions,
  RowbindError,
} from '@rowbind/core'
import type { ErrorGuard, Mapped, MarkFor } from '@rowbind/core/internal'
import type { Driver, LinkPool } from './driver.ts'
import type { Memo } from './memo.ts'

/** The key of what an engine does, which is rowbind's own affair. */
export const WORKS: unique symbol = Symbol('works')

/** A connection that an engine has made of a driver's. */
export interface Linked<Link> extends Connection {
  readonly link: Link
  readonly guard: Pick<ErrorGuard, 'giveBack'>
}

export interface Works<Column> {
  readonly dialect: Dialect
  readonly classify: Adapter['classify']
  readonly copy?: CopyFormat
  readonly checksWrites?: boolean
  connect<Link extends object>(driver: Driver<unknown, Link, Column>, link: Link): Linked<Link>
  describe(connection: never, sql: string, memo: Memo): ReturnType<NonNullable<Adapter['describe']>>
}

/** All that rowbind knows of one kind of server. `Column` is how its drivers describe a column. */
export interface Engine<Column> {
  /** Which it is. */
  readonly name: 'postgres' | 'mysql' | 'sqlite'
  /** Not public. */
  readonly [WORKS]: Works<Column>
}

/** Every handle on one link must share its connection, and so its queue. */
const connections = new WeakMap<object, Linked<never>>()

function poolOf<Link>(pool: LinkPool<Link>, connectionOf: (link: Link) => Linked<Link>): ConnectionPool {
  return {
    size: pool.size,
    acquire(callback) {
      pool.acquire().then((link) => {
        const connection = connectionOf(link)
        connection.guard.giveBack = (broken) => pool.release(link, broken)
        callback(undefined, connection)
      }, callback)
    },
  }
}

/** `connectionOf` is for rowbind's own drivers, whose fast routes extend the engine's connection. */
export function adapterFor<Raw, Link extends object, Column>(
  engine: Engine<Column>,
  driver: Driver<Raw, Link, Column>,
  connectionOf = (link: Link): Linked<Link> => {
    if (!connections.has(link)) connections.set(link, engine[WORKS].connect(driver, link) as Linked<never>)
    return connections.get(link) as Linked<Link>
  },
): Adapter<Raw, Link> {
  const { dialect, classify, copy, checksWrites = false, describe } = engine[WORKS]
  const { name, raw, source, zone = 'utc', maxParameters } = driver
  bindDriver(name, dialect.bindType, dialect)
  return {
    driverName: name,
    dialect: maxParameters === undefined ? dialect : { ...dialect, maxParameters },
    raw,
    zone,
    classify,
    checksWrites,
    copy: driver.copies ? copy : undefined,
    source: 'link' in source ? connectionOf(source.link) : poolOf(source, connectionOf),
    rawOf: (connection) => (connection as Linked<Link>).link,
    describe: (link, sql, memo = new Map()) => describe(connectionOf(link) as never, sql, memo),
    close: () => driver.close(),
  }
}

/**
 * Makes a `DB` of a driver. A driver's `wrap` ends in this.
 *
 * @example
 * ```ts
 * import { type Driver, fromDriver, type SqliteColumn, sqlite } from 'rowbind/driver'
 *
 * export const wrap = (driver: Driver<unknown, object, SqliteColumn>) => fromDriver(sqlite, driver)
 * ```
 */
export function fromDriver<Raw, Link extends object, Column, M = undefined>(
  engine: Engine<Column>,
  driver: Driver<Raw, Link, NoInfer<Column>>,
  options?: Mapped<M>,
): DB<Raw, Link> & MarkFor<M>
export function fromDriver(
  engine: Engine<unknown>,
  driver: Driver<unknown, object, unknown>,
  options?: HandleOptions,
): DB {
  if (engine?.[WORKS] === undefined)
    throw new RowbindError('fromDriver() needs an engine first: postgres, mysql or sqlite of rowbind/driver.')
  const missing = (['name', 'source', 'run', 'close'] as const).find((member) => driver?.[member] === undefined)
  if (missing !== undefined) throw new RowbindError(`The driver has no "${missing}". Add that member.`)
  return createDB(adapterFor(engine, driver), options)
}
