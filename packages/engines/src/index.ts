// `rowbind/driver`: all that the author of a driver needs.
export {
  BindError,
  type DB,
  type HandleOptions,
  type Parameter,
  QueryError,
  type Row,
  RowbindError,
  type Zone,
} from '@rowbind/core'
export { type Mapped, type MarkFor, openDB } from '@rowbind/core/internal'
export type { Field as MysqlColumn } from './mysql/answers.ts'
export { mysql } from './mysql/engine.ts'
export { postgres } from './postgres/engine.ts'
export type { Field as PostgresColumn } from './postgres/values/field.ts'
export type { Described, Driver, LinkPool, Result, Results, Statement } from './seam/driver.ts'
export { type Engine, fromDriver } from './seam/engine.ts'
export { sqlite } from './sqlite/engine.ts'
export type { SqliteColumn } from './sqlite/session.ts'
