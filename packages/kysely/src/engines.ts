import { RowbindError } from '@rowbind/core'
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
  Adapter: PostgresAdapter,
  Compiler: PostgresQueryCompiler,
  Introspector: PostgresIntrospector,
  beginnings: (settings) => [
    modesOf(settings).length === 0 ? 'begin' : `start transaction ${modesOf(settings).join(' ')}`,
  ],
  release: 'release',
}

const MYSQL: Engine = {
  Adapter: MysqlAdapter,
  Compiler: MysqlQueryCompiler,
  Introspector: MysqlIntrospector,
  beginnings: (settings) =>
    modesOf(settings).length === 0 ? ['begin'] : [`set transaction ${modesOf(settings).join(', ')}`, 'begin'],
  release: 'release savepoint',
  interpolates: true,
}

const SQLITE: Engine = {
  Adapter: SqliteAdapter,
  Compiler: SqliteQueryCompiler,
  Introspector: SqliteIntrospector,
  beginnings: () => ['begin'],
  release: 'release',
  isSerializable: true,
}

const ENGINES = new Map(Object.entries({ pg: POSTGRES, mysql2: MYSQL, 'better-sqlite3': SQLITE }))

export function engineOf(driverName: string): Engine {
  const engine = ENGINES.get(driverName)
  if (engine !== undefined) return engine
  throw new RowbindError(
    `kyselyDialect() does not know the SQL of the driver "${driverName}". Pass a handle of one of: ${[...ENGINES.keys()].join(', ')}.`,
  )
}
