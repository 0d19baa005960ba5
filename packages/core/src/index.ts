export {
  type AnyShape,
  type Destination,
  type FieldInfo,
  type Fields,
  type Infer,
  type Kind,
  type ManyShape,
  Mapper,
  type MapperOptions,
  RowbindError,
  ScanError,
  type Shape,
  type StructShape,
  type TimeFormat,
  type TypeMap,
  t,
} from '@rowbind/mapper'
export type { Column, ColumnType, Row, TypeFamily, Zone } from '@rowbind/mapper/internal'
export type {
  Adapter,
  CacheSlot,
  Connection,
  ConnectionPool,
  CopyFormat,
  Cursor,
  ErrorFacts,
  ExecResult,
  Isolation,
  Parameter,
  Request,
  RowSink,
  TransactionMode,
} from './adapter/adapter.ts'
export type { DescribedColumn, Description } from './adapter/description.ts'
export type { BindType, Dialect, ScriptRules, SessionSettings, UpsertClause, UpsertWriter } from './adapter/dialect.ts'
export type { OnConflict } from './batches/upsert.ts'
export { bindDriver, bindType } from './binding/bind-types.ts'
export type { Fragment } from './binding/fragment.ts'
export { type BindOptions, type BoundSql, expandIn, named, rebind } from './binding/standalone.ts'
export { json, type ToDatabase } from './binding/values.ts'
export type { QueryEvent } from './connections/observe.ts'
export type { AbortOptions } from './connections/watch.ts'
export {
  BindError,
  NoRowsError,
  QueryError,
  type QueryErrorKind,
  TooManyRowsError,
  TransactionError,
  type TransactionOutcome,
} from './errors.ts'
export { type Sql, sql } from './fragments/sql.ts'
export { createDB } from './handles/db-handle.ts'
export type {
  BatchOptions,
  BeginOptions,
  BulkOptions,
  BulkUpdateOptions,
  CallOptions,
  FileOptions,
  GetOptions,
  HandleOptions,
  PageOptions,
  ReleaseOptions,
  StreamOptions,
  TransactionOptions,
} from './handles/options.ts'
export type { Args, Compilable } from './handles/query.ts'
export type { Conn, DB, Queryer, Tx } from './handles/queryer.ts'
export type { Page, Rows } from './handles/rows.ts'
export type { Stmt } from './handles/stmt.ts'
export type { Syntax } from './lexer/syntax.ts'
export type { Traits } from './lexer/traits.ts'
export type { ScriptResult } from './scripts/run-script.ts'
export type { CustomMapper } from './types/checked.ts'
