import type { QueryListener } from './observe.ts'
import type { Watch } from './watch.ts'

/** The options of a handle that govern how it uses connections. */
export interface Policy {
  readonly acquireTimeoutMs: number
  readonly prepare: boolean
  readonly onQuery: QueryListener | undefined
}

/** What travels with a call on its way to a connection. */
export interface Call {
  readonly policy: Policy
  readonly watch: Watch | undefined
}
