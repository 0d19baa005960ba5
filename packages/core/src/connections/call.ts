import type { TransactionMode } from '../adapter/adapter.ts'
import type { Local } from './local.ts'
import type { QueryListener } from './observe.ts'
import type { Watch } from './watch.ts'

/** The options of a handle that govern how it uses connections. */
export interface Policy {
  readonly acquireTimeoutMs: number
  readonly prepare: boolean
  readonly pipeline: boolean
  readonly lock?: TransactionMode['lock']
  /** The option `settings`. */
  readonly local?: Local | undefined
  readonly onQuery: QueryListener | undefined
}

/** What travels with a call on its way to a connection. */
export interface Call {
  readonly policy: Policy
  readonly watch: Watch | undefined
}

/** How a statement ended, if it failed. Boxed, because anything can be thrown. */
export type Failure = { readonly error: unknown } | undefined
