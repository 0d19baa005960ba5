import { RowbindError } from '@rowbind/mapper'
import { QueryError } from '../errors.ts'
import type { Adapter } from './adapter.ts'
import { Unfinished } from './unfinished.ts'

/** Turns what a driver threw into a `QueryError`. rowbind's own errors pass through. */
export function toQueryError(adapter: Adapter, error: unknown, sql: string | undefined): RowbindError {
  if (error instanceof Unfinished) return toQueryError(adapter, error.error, sql)
  if (error instanceof RowbindError) return error
  const { kind, code, constraint } = adapter.classify(error)
  // A refused connection to a host with several addresses is an AggregateError with no message.
  const message = (error as Error | undefined)?.message || code || String(error)
  return new QueryError(message, { kind, code, constraint, sql, cause: error })
}
