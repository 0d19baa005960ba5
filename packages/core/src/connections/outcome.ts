// A call that rejects has not written, or its error says that the outcome is unknown. These make such errors.
import { RowbindError } from '@rowbind/mapper'
import { QueryError } from '../errors.ts'

/** The error for a statement that may have committed, on a connection that was lost before the server said. */
export function outcomeUnknown(sql: string, cause: unknown, aborted: boolean): QueryError {
  const what = aborted
    ? 'The call was aborted, and its connection was lost before the server confirmed that the write had stopped'
    : `The connection was lost before the server answered (${(cause as Error).message})`
  const fromDriver = !aborted && cause instanceof QueryError
  return new QueryError(`${what}, so the outcome is unknown. Check the data before you run it again.`, {
    kind: fromDriver && cause.kind === 'timeout' ? 'timeout' : 'connection',
    code: 'ROWBIND_OUTCOME_UNKNOWN',
    sql,
    cause: fromDriver ? (cause.cause ?? cause) : cause,
  })
}

/** Adds to an error that came after its statement had run, in whole or in part, where that cannot be undone. */
export function afterRunning<E>(error: E): E {
  if (!(error instanceof RowbindError) || 'outcome' in error) return error
  error.message += ' (The SQL had run, in whole or in part, so the outcome of any write in it is unknown.)'
  return Object.assign(error, { outcome: 'unknown' })
}
