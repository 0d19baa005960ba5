import { bindDriver, createDB, type DB, type HandleOptions, QueryError, RowbindError } from '@rowbind/core'
import { type Mapped, type MarkFor, openDB } from '@rowbind/core/internal'
import { classify, dialect, parseName } from '@rowbind/engines/sqlite'
import Database from 'better-sqlite3'
import { SqliteConnection } from './connection.ts'
import { describe } from './describe.ts'

const DRIVER = 'better-sqlite3'
bindDriver(DRIVER, dialect.bindType, dialect)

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
  if (typeof database?.prepare !== 'function' || typeof database.inTransaction !== 'boolean') {
    throw new RowbindError('wrap() of rowbind/better-sqlite3 needs a Database. To open a file, use connect().')
  }
  const source = SqliteConnection.of(database)
  const close = (): void => void database.close()
  return createDB(
    {
      driverName: DRIVER,
      dialect,
      raw: database,
      zone: 'utc',
      checksWrites: true,
      source,
      rawOf: () => database,
      classify,
      describe,
      close,
    },
    options,
  )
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
