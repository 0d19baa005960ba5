import { bindDriver, createDB, type DB, type HandleOptions, RowbindError } from '@rowbind/core'
import { type Mapped, type MarkFor, openDB } from '@rowbind/core/internal'
import { dialect } from '@rowbind/engines/postgres'
import pg from 'pg'
import { adapterOf } from './adapter.ts'

export { type ListenOptions, listen, type Subscription } from './listening/listen.ts'

bindDriver('pg', dialect.bindType, dialect)

/** The pool of a package that has its own copy of pg and of its types, as Neon's has. */
interface PoolLike {
  readonly totalCount: number
  connect(): Promise<{ release(): void }>
  end(): Promise<void>
}

/**
 * Wraps a `Pool`, a connected `Client` or a client that is checked out of a pool. It changes none of their settings.
 *
 * @example
 * ```ts
 * import pg from 'pg'
 * import { wrap } from 'rowbind/pg'
 *
 * const db = wrap(new pg.Pool())
 * ```
 */
export function wrap<Pool extends pg.Pool, M = undefined>(
  pool: Pool,
  options?: Mapped<M>,
): DB<Pool, pg.PoolClient> & MarkFor<M>
export function wrap<Client extends pg.ClientBase, M = undefined>(
  client: Client,
  options?: Mapped<M>,
): DB<Client, Client> & MarkFor<M>
export function wrap<M = undefined>(
  handle: pg.Pool | pg.ClientBase,
  options?: Mapped<M>,
): DB<pg.Pool | pg.ClientBase, pg.ClientBase> & MarkFor<M>
export function wrap<Pool extends PoolLike, M = undefined>(
  pool: Pool,
  options?: Mapped<M>,
): DB<Pool, pg.PoolClient> & MarkFor<M>
export function wrap(handle: object, options?: HandleOptions): DB {
  return createDB(adapterOf(handle, options?.route), options)
}

/** Opens a pool and pings it. Rejects with a `QueryError` if the server does not answer. */
export async function connect<M = undefined>(
  urlOrConfig: string | pg.PoolConfig,
  options?: Mapped<M>,
): Promise<DB<pg.Pool, pg.PoolClient> & MarkFor<M>> {
  // An unset variable must not fall back to whatever database the environment names.
  if (!urlOrConfig)
    throw new RowbindError('connect() needs a URL or a config. For the PG* environment variables, pass {}.')
  const pool = new pg.Pool(typeof urlOrConfig === 'string' ? { connectionString: urlOrConfig } : urlOrConfig)
  return openDB(
    () => wrap(pool, options),
    () => pool.end(),
  )
}
