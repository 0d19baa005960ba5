// What rowbind's own adapters share. Not public: `rowbind` does not export it, and it may change.
export {
  BoundedCache,
  keepHiddenClass,
  narrowInteger,
  parseJsonWithLargeIntegers,
  parseTime,
  type Row,
  ValueError,
  type Zone,
} from '@rowbind/mapper/internal'
export type { Ahead, Company, Lead, Retyped } from './adapter/adapter.ts'
export { utf8At } from './adapter/bytes.ts'
export type { ScriptGuard } from './adapter/dialect.ts'
export type * from './adapter/engine-dialect.ts'
export { ErrorGuard } from './adapter/error-guard.ts'
export { toQueryError } from './adapter/query-error.ts'
export type { LogSpan, Replication, Standing } from './adapter/replication.ts'
export { isWrapped, unwrapped } from './adapter/tracers.ts'
export { Unfinished } from './adapter/unfinished.ts'
export { chooseFields, type UpdateFields } from './batches/upsert.ts'
export { isFragment } from './binding/fragment.ts'
export { quoteName } from './binding/quoting.ts'
export { columnFinder, type ShapeColumn, shapeColumns } from './binding/shape-columns.ts'
export { parseTemplate } from './binding/template.ts'
export { leavesMeanings, schemaVersion } from './connections/history.ts'
export { interrupt } from './connections/interruption.ts'
export type { PinnedScope } from './connections/pinned-scope.ts'
export { NOTHING_DONE } from './connections/session.ts'
export { sortable } from './fragments/order.ts'
export { outsideAmbient } from './handles/ambient.ts'
export { type BuiltResult, borrow, runBuilt } from './handles/companions.ts'
export { closeWith, openDB } from './handles/db-handle.ts'
export { Handle } from './handles/handle.ts'
export { checkOptions, type Mapped } from './handles/options.ts'
export type { Settings } from './handles/settings.ts'
export { mayWrite, traitsOfEach } from './lexer/effects.ts'
export { Scanner } from './lexer/scanner.ts'
export { sortKeysOf } from './paging/keyset.ts'
export { planOf, targetOf } from './reading/result-sink.ts'
export type { MarkFor } from './types/checked.ts'
