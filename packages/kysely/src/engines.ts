import { type Queryer, RowbindError } from '@rowbind/core'
import { type EngineDialect, Handle } from '@rowbind/core/internal'
import {
  type DatabaseIntrospector,
  type Dialect,
  type DialectAdapter,
  MysqlAdapter,
  MysqlIntrospector,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from 'kysely'

/** The parts of one of Kysely's own dialects that know the engine's SQL. */
export interface Engine {
  readonly name: EngineDialect['engine']
  readonly Adapter: new () => DialectAdapter
  readonly Compiler: new () => QueryCompiler
  readonly Introspector: new (...args: Parameters<Dialect['createIntrospector']>) => DatabaseIntrospector
  /** The statements with which that dialect begins a transaction, and so what Kysely's `log` expects to hear. */
  beginnings(settings: TransactionSettings): readonly string[]
  /** How that dialect spells the release of a savepoint. */
  readonly release: string
  /** Whether every transaction is serializable, which serves for any level that is asked for. */
  readonly isSerializable?: boolean
  /** Whether that dialect has the driver write values into the SQL. */
  readonly interpolates?: boolean
}

const modesOf = ({ isolationLevel, accessMode }: TransactionSettings): string[] =>
  [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter((mode) => mode !== undefined)

const POSTGRES: Engine = {
  name: 'postgres',
  Adapter: PostgresAdapter,
  Compiler: PostgresQueryCompiler,
  Introspector: PostgresIntrospector,
  beginnings: (settings) => [
    modesOf(settings).length === 0 ? 'begin' : `start transaction ${modesOf(settings).join(' ')}`,
  ],
  release: 'release',
}

const MYSQL: Engine = {
  name: 'mysql',
  Adapter: MysqlAdapter,
  Compiler: MysqlQueryCompiler,
  Introspector: MysqlIntrospector,
  beginnings: (settings) =>
    modesOf(settings).length === 0 ? ['begin'] : [`set transaction ${modesOf(settings).join(', ')}`, 'begin'],
  release: 'release savepoint',
  interpolates: true,
}

const SQLITE: Engine = {
  name: 'sqlite',
  Adapter: SqliteAdapter,
  Compiler: SqliteQueryCompiler,
  Introspector: SqliteIntrospector,
  beginnings: () => ['begin'],
  release: 'release',
  isSerializable: true,
}

const ENGINES = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE }
/** An adapter that was written by hand says no more than its driver's name. */
const BY_DRIVER = new Map(Object.entries({ pg: POSTGRES, mysql2: MYSQL, 'better-sqlite3': SQLITE }))

export function engineOf(handle: Queryer): Engine {
  const { engine: name }: EngineDialect = Handle.contextOf(handle).settings.dialect
  const engine = name === undefined ? BY_DRIVER.get(handle.driverName) : ENGINES[name]
  if (engine !== undefined) return engine
  throw new RowbindError(
    `kyselyDialect() does not know the SQL of the driver "${handle.driverName}". Pass a handle of PostgreSQL, MySQL or SQLite that wrap() or fromDriver() made.`,
  )
}
