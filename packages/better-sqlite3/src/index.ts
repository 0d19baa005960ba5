import {
  type Adapter,
  bindDriver,
  createDB,
  type DB,
  type HandleOptions,
  QueryError,
  RowbindError,
} from '@rowbind/core'
import { type Mapped, type MarkFor, openDB } from '@rowbind/core/internal'
import { adapterFor, classify, dialect, parseName, SqliteConnection, sqlite } from '@rowbind/engines/sqlite'
import Database from 'better-sqlite3'
import { Bystander } from './bystander.ts'
import { driverOf } from './driver.ts'

bindDriver('better-sqlite3', dialect.bindType, dialect)

const adapters = new WeakMap<Database.Database, Adapter>()

/** The options of better-sqlite3, and the file to open. */
export interface SqliteConfig extends Database.Options {
  /** The path of the database, or `':memory:'`. */
  readonly filename: string
}

/**
 * Wraps an open `Database`. It changes none of its settings.
 *
 * @example
 * ```ts
 * import Database from 'better-sqlite3'
 * import { wrap } from 'rowbind/better-sqlite3'
 *
 * const db = wrap(new Database('shop.db'))
 * ```
 */
export function wrap<M = undefined>(
  database: Database.Database,
  options?: Mapped<M>,
): DB<Database.Database, Database.Database> & MarkFor<M>
export function wrap(database: Database.Database, options?: HandleOptions): DB {
  // Bun's Database and node:sqlite's have some of these.
  const isOurs = typeof database?.inTransaction === 'boolean' && typeof database.open === 'boolean'
  if (!isOurs || typeof database.prepare !== 'function' || typeof database.pragma !== 'function') {
    throw new RowbindError(
      'wrap() of rowbind/better-sqlite3 needs a Database of the package better-sqlite3. To open a file, use connect(); for node:sqlite, rowbind/node-sqlite.',
    )
  }
  if (options?.route === 'driver' || !Object.isExtensible(database))
    return createDB(adapterFor(sqlite, driverOf(database, database)), options)
  if (!adapters.has(database)) adapters.set(database, overhearing(database))
  return createDB(adapters.get(database) as Adapter, options)
}

/** The adapter that hears of other code's statements, and makes way for its writes. */
function overhearing(database: Database.Database): Adapter {
  const bystander = new Bystander(database)
  const driver = driverOf(database, bystander)
  driver.listen = (_, listener) => {
    bystander.listener = listener
  }
  const connection = new SqliteConnection(driver, database)
  connection.whileStreaming = bystander.whileStreaming
  return adapterFor(sqlite, driver, () => connection)
}

/** Opens a file, `':memory:'` or a URL such as `sqlite:shop.db`. Rejects with a `QueryError` if it is no database. */
export async function connect<M = undefined>(
  fileOrConfig: string | SqliteConfig,
  options?: Mapped<M>,
): Promise<DB<Database.Database, Database.Database> & MarkFor<M>> {
  const given = typeof fileOrConfig === 'string' ? { filename: fileOrConfig } : { ...fileOrConfig }
  const { filename, ...config } = { ...given, ...parseName(typeof given.filename === 'string' ? given.filename : '') }
  // With no name, the driver would open a temporary database, and every write would vanish with it.
  if (filename.trim() === '') throw new RowbindError(`connect() needs the name of a file, or ':memory:'.`)
  let database: Database.Database | undefined
  try {
    database = new Database(filename, config)
    // Only a read of the schema shows whether the file is a database.
    database.pragma('schema_version')
  } catch (cause) {
    database?.close()
    throw new QueryError((cause as Error).message, { ...classify(cause), kind: 'connection', cause })
  }
  const opened = database
  return openDB(
    () => wrap(opened, options),
    () => opened.close(),
  )
}
