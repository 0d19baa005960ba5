import { bindDriver, createDB, type DB, type HandleOptions, RowbindError } from '@rowbind/core'
import { type Mapped, type MarkFor, openDB } from '@rowbind/core/internal'
import { dialect } from '@rowbind/engines/mysql'
import mysql from 'mysql2'
import type * as promised from 'mysql2/promise'
import { adapterOf } from './adapter.ts'

bindDriver('mysql2', dialect.bindType, dialect)

/**
 * Wraps a pool, a cluster of pools or a connection, of the callback or the promise flavour. It changes none of their settings.
 *
 * @example
 * ```ts
 * import mysql from 'mysql2/promise'
 * import { wrap } from 'rowbind/mysql2'
 *
 * const db = wrap(mysql.createPool('mysql://localhost/shop'))
 * ```
 */
export function wrap<M = undefined>(
  pool: promised.Pool,
  options?: Mapped<M>,
): DB<promised.Pool, promised.PoolConnection> & MarkFor<M>
export function wrap<M = undefined>(
  pool: mysql.Pool,
  options?: Mapped<M>,
): DB<mysql.Pool, mysql.PoolConnection> & MarkFor<M>
export function wrap<C extends mysql.Connection | promised.Connection, M = undefined>(
  connection: C,
  options?: Mapped<M>,
): DB<C, C> & MarkFor<M>
export function wrap<P extends promised.PoolCluster | promised.PoolNamespace, M = undefined>(
  cluster: P,
  options?: Mapped<M>,
): DB<P, promised.PoolConnection> & MarkFor<M>
export function wrap<P extends mysql.PoolCluster | mysql.PoolNamespace, M = undefined>(
  cluster: P,
  options?: Mapped<M>,
): DB<P, mysql.PoolConnection> & MarkFor<M>
export function wrap(handle: unknown, options?: HandleOptions): DB {
  return createDB(adapterOf(handle, options?.route), options)
}

/** Opens a pool of the promise flavour and pings it. Rejects with a `QueryError` if the server does not answer. */
export async function connect<M = undefined>(
  urlOrConfig: string | mysql.PoolOptions,
  options?: Mapped<M>,
): Promise<DB<promised.Pool, promised.PoolConnection> & MarkFor<M>> {
  if (!urlOrConfig || (typeof urlOrConfig === 'string' && !URL.canParse(urlOrConfig))) {
    throw new RowbindError(`connect() needs a config, or a URL such as 'mysql://user:password@host/database'.`)
  }
  const pool = mysql.createPool(typeof urlOrConfig === 'string' ? { uri: urlOrConfig } : urlOrConfig).promise()
  return openDB(
    () => wrap(pool, options),
    () => pool.end(),
  )
}
