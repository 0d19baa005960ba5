import type { AbortOptions } from '../connections/watch.ts'
import type { Mapped } from '../handles/options.ts'
import type { DB } from '../handles/queryer.ts'
import type { MarkFor } from '../types/checked.ts'

/** The options of `replicas`. */
export interface ReplicaOptions {
  /** How long a read through `after` waits for a replica to catch up, before it asks the primary. Default: 100. */
  readonly waitMs?: number | undefined
}

/** The members of a `DB` that readers have too. */
export type Reading =
  | 'driverName'
  | 'get'
  | 'getOrNull'
  | 'select'
  | 'selectMultiple'
  | 'page'
  | 'stream'
  | 'transaction'
  | 'begin'
  | 'bind'
  | 'rebind'

/** A handle that reads from replicas, or from the primary when none will do. Its transactions are read-only. */
export interface Readers<Primary extends DB = DB> extends Pick<Primary, Reading> {
  /** The primary's position now, as URL-safe text. It covers every commit that has resolved, in any process. */
  mark(options?: AbortOptions): Promise<string>
  /** A view whose reads see at least what a mark covers. Throws a `BindError` if the mark is malformed. */
  after(mark: string): this
  /** A view of this handle that ignores columns with no field. */
  unsafe(): this
  /** A view of this handle with some options changed, on every server. */
  with<M = undefined>(options: Mapped<M>): Readers<Primary & MarkFor<M>>
}
