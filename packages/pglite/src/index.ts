import { PGlite, type PGliteOptions } from '@electric-sql/pglite'
import {
  type DB,
  fromDriver,
  type HandleOptions,
  type Mapped,
  type MarkFor,
  openDB,
  postgres,
  RowbindError,
} from '@rowbind/engines'
import { driverOf } from './driver.ts'

/**
 * Wraps a `PGlite`. It has one session, so callers and transactions take turns.
 *
 * @example
 * ```ts
 * import { PGlite } from '@electric-sql/pglite'
 * import { wrap } from 'rowbind/pglite'
 *
 * const db = wrap(new PGlite())
 * ```
 */
export function wrap<P extends PGlite, M = undefined>(pglite: P, options?: Mapped<M>): DB<P, P> & MarkFor<M>
export function wrap(pglite: PGlite, options?: HandleOptions): DB {
  if (typeof pglite?.execProtocolStream !== 'function')
    throw new RowbindError(
      'wrap() of rowbind/pglite needs a PGlite. Await a promise of one; to open one, use connect().',
    )
  return fromDriver(postgres, driverOf(pglite), options)
}

/** Starts PostgreSQL in this process: on a folder, or in memory if none is given. */
export async function connect<M = undefined>(
  pathOrConfig?: string | PGliteOptions,
  options?: Mapped<M>,
): Promise<DB<PGlite, PGlite> & MarkFor<M>> {
  // An unset variable must not give a database whose writes all vanish.
  if (pathOrConfig === '') throw new RowbindError('connect() needs a folder, or nothing for a database in memory.')
  const pglite = new PGlite(typeof pathOrConfig === 'string' ? { dataDir: pathOrConfig } : pathOrConfig)
  return openDB(
    () => wrap(pglite, options),
    () => pglite.close(),
  )
}
