// What rowbind's own adapters share. Not public: `rowbind` does not export it, and it may change.
export { narrowInteger, parseTime, type Row, type Zone } from '@rowbind/mapper/internal'
export { toQueryError } from './adapter/query-error.ts'
export { NOTHING_DONE } from './connections/session.ts'
export { run } from './handles/calls.ts'
export { openDB } from './handles/db-handle.ts'
export { Handle } from './handles/handle.ts'
export { Scanner } from './lexer/scanner.ts'
