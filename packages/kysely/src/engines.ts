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
} from 'kysely'

/** The parts of one of Kysely's own dialects that know the engine's SQL. */
export interface Engine {
  readonly Adapter: new () => DialectAdapter
  readonly Compiler: new () => QueryCompiler
  readonly Introspector: new (...args: Parameters<Dialect['createIntrospector']>) => DatabaseIntrospector
}

const ENGINES = new Map<string, Engine>([
  ['pg', { Adapter: PostgresAdapter, Compiler: PostgresQueryCompiler, Introspector: PostgresIntrospector }],
  ['mysql2', { Adapter: MysqlAdapter, Compiler: MysqlQueryCompiler, Introspector: MysqlIntrospector }],
  ['better-sqlite3', { Adapter: SqliteAdapter, Compiler: SqliteQueryCompiler, Introspector: SqliteIntrospector }],
])

export function engineOf(driverName: string): Engine {
  const engine = ENGINES.get(driverName)
  if (engine !== undefined) return engine
  throw new RowbindError(
    `kyselyDialect() does not know the SQL of the driver "${driverName}". Pass a handle of one of: ${[...ENGINES.keys()].join(', ')}.`,
  )
}
