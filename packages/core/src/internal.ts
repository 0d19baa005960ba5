// What rowbind's own adapters share. Not public: `rowbind` does not export it, and it may change.
export {
  BoundedCache,
  narrowInteger,
  parseJsonWithLargeIntegers,
  parseTime,
  type Row,
  type Zone,
} from '@rowbind/mapper/internal'
export { Custody } from './adapter/custody.ts'
export { interrupt } from './connections/interruption.ts'
export { NOTHING_DONE } from './connections/session.ts'
export { run } from './handles/calls.ts'
export { openDB } from './handles/db-handle.ts'
export { Handle } from './handles/handle.ts'
export type { Mapped } from './handles/options.ts'
export type { MarkFor } from './types/checked.ts'
