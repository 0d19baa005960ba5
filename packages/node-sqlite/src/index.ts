import {
  type DB,
  type Driver,
  fromDriver,
  type HandleOptions,
  type Mapped,
  type MarkFor,
  openDB,
  QueryError,
  RowbindError,
  type SqliteColumn,
  sqlite,
} from '@rowbind/engines'
import { type DatabaseSync, driverOf } from './driver.ts'
import { overhear } from './overhear.ts'

export type { DatabaseSync }

/** The options of node:sqlite's `DatabaseSync`, and the file to open. */
export interface NodeSqliteConfig {
  /** The path of the database, a `file:` URL, or `':memory:'`. */
  readonly filename: string
  /** Any other is passed on. */
  readonly [option: string]: unknown
}

const TOO_OLD = `rowbind/node-sqlite needs Node 22.16 or later, and this is ${process.version}. Upgrade, or use rowbind/better-sqlite3.`
/** node:sqlite would not wait for a lock at all. */
const DEFAULT_TIMEOUT_MS = 5000

/**
 * Wraps an open `DatabaseSync` of node:sqlite. It changes none of its settings.
 *
 * @example
 * ```ts
 * import { type DatabaseSync, wrap } from 'rowbind/node-sqlite'
 *
 * export const open = (database: DatabaseSync) => wrap(database)
 * ```
 */
export function wrap<D extends DatabaseSync, M = undefined>(database: D, options?: Mapped<M>): DB<D, D> & MarkFor<M>
export function wrap(database: DatabaseSync, options?: HandleOptions): DB {
  if (typeof database?.prepare !== 'function' || !('createSession' in database))
    throw new RowbindError('wrap() of rowbind/node-sqlite needs a DatabaseSync. To open a file, use connect().')
  if (!('isTransaction' in (database as object))) throw new RowbindError(TOO_OLD)
  const driver: Driver<DatabaseSync, DatabaseSync, SqliteColumn> = driverOf(database)
  if (options?.route !== 'driver') driver.listen = overhear
  return fromDriver(sqlite, driver, options)
}

/** Opens a file or `':memory:'`. Rejects with a `QueryError` if it is no database. */
export async function connect<M = undefined>(
  fileOrConfig: string | NodeSqliteConfig,
  options?: Mapped<M>,
): Promise<DB<DatabaseSync, DatabaseSync> & MarkFor<M>> {
  const { filename, ...config } = typeof fileOrConfig === 'string' ? { filename: fileOrConfig } : { ...fileOrConfig }
  // With no name, SQLite would open a temporary database, and every write would vanish with it.
  if (typeof filename !== 'string' || filename.trim() === '')
    throw new RowbindError(`connect() needs the name of a file, or ':memory:'.`)
  const Database = load()
  let database: DatabaseSync | undefined
  try {
    database = new Database(filename.replace(/^sqlite3?:(?:\/\/)?/, 'file:'), {
      timeout: DEFAULT_TIMEOUT_MS,
      ...config,
    })
    // Only a read of the schema shows whether the file is a database.
    database.exec('PRAGMA schema_version')
  } catch (cause) {
    database?.close()
    throw new QueryError((cause as Error).message, { kind: 'connection', cause })
  }
  const opened = database
  return openDB(
    () => wrap(opened, options),
    () => opened.close(),
  )
}

/** It is loaded late, so that an older Node gets a message that says what to do. */
function load(): new (filename: string, options: object) => DatabaseSync {
  const module = process.getBuiltinModule('node:sqlite') as { DatabaseSync: ReturnType<typeof load> } | undefined
  if (module === undefined) throw new RowbindError(TOO_OLD)
  return module.DatabaseSync
}
