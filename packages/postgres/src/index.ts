import {
  type DB,
  postgres as engine,
  fromDriver,
  type HandleOptions,
  type Mapped,
  type MarkFor,
  openDB,
  RowbindError,
} from '@rowbind/engines'
import type { Options, ReservedSql, Sql } from 'postgres'
import { driverOf } from './driver.ts'

/**
 * Wraps the `sql` of postgres.js. Its `transform` and `types` keep working for its own queries, and change no shape.
 *
 * @example
 * ```ts
 * import postgres from 'postgres'
 * import { wrap } from 'rowbind/postgres'
 *
 * const db = wrap(postgres('postgres://localhost/shop'))
 * ```
 */
export function wrap<Types extends Record<string, unknown>, M = undefined>(
  sql: Sql<Types>,
  options?: Mapped<M>,
): DB<Sql<Types>, ReservedSql<Types>> & MarkFor<M>
export function wrap(sql: Sql, options?: HandleOptions): DB {
  if (typeof sql !== 'function' || typeof sql.reserve !== 'function')
    throw new RowbindError('wrap() of rowbind/postgres needs what postgres() gives. For a URL, use connect().')
  if (typeof sql.unsafe('').parsers !== 'function')
    throw new RowbindError('rowbind/postgres needs postgres.js 4, which can leave values as text. Upgrade it.')
  return fromDriver(engine, driverOf(sql), options)
}

/** Opens a pool and pings it. Rejects with a `QueryError` if the server does not answer. */
export async function connect<M = undefined>(
  urlOrConfig: string | Options,
  options?: Mapped<M>,
): Promise<DB<Sql, ReservedSql> & MarkFor<M>> {
  // An unset variable must not fall back to whatever database the environment names.
  if (!urlOrConfig)
    throw new RowbindError('connect() needs a URL or a config. For the PG* environment variables, pass {}.')
  // The driver is an ES module, whose default export the CommonJS build would not find by a static import.
  const { default: postgres } = await import('postgres')
  // By default the driver prints every notice.
  const quiet = { onnotice() {} }
  const sql = typeof urlOrConfig === 'string' ? postgres(urlOrConfig, quiet) : postgres({ ...quiet, ...urlOrConfig })
  return openDB(
    () => wrap(sql, options),
    () => sql.end(),
  )
}
