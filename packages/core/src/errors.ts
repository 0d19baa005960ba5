import { RowbindError } from '@rowbind/mapper'
import { brand } from '@rowbind/mapper/internal'

/** The SQL and its arguments do not fit together. Nothing was sent for the statement. */
export class BindError extends RowbindError {
  static {
    brand(BindError, 'BindError')
  }
  override name = 'BindError'
}

/** `get` found no row. */
export class NoRowsError extends RowbindError {
  static {
    brand(NoRowsError, 'NoRowsError')
  }
  override name = 'NoRowsError'
}

/** `get` with `exactlyOne: true` found a second result. */
export class TooManyRowsError extends RowbindError {
  static {
    brand(TooManyRowsError, 'TooManyRowsError')
  }
  override name = 'TooManyRowsError'
}

/** What became of a transaction's writes. */
export type TransactionOutcome = 'rolledBack' | 'committed' | 'unknown'

/** A transaction ended in a way that its caller did not ask for, or was used in a way that cannot work. */
export class TransactionError extends RowbindError {
  static {
    brand(TransactionError, 'TransactionError')
  }
  override name = 'TransactionError'
  /** What became of the writes. Not set for a misuse that left the transaction as it was. */
  override readonly outcome: TransactionOutcome | undefined

  constructor(message: string, details: { outcome?: TransactionOutcome; cause?: unknown } = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    this.outcome = details.outcome
  }
}

/** The cause of a {@link QueryError}, in terms that mean the same on every engine. */
export type QueryErrorKind =
  | 'unique'
  | 'foreignKey'
  | 'notNull'
  | 'check'
  | 'serialization'
  | 'deadlock'
  | 'busy'
  | 'timeout'
  | 'connection'
  | 'syntax'
  | 'other'

/** The engine or the driver refused a statement, or time ran out. The driver's own error is the `cause`. */
export class QueryError extends RowbindError {
  static {
    brand(QueryError, 'QueryError')
  }
  override name = 'QueryError'
  /** The cause, in portable terms. */
  readonly kind: QueryErrorKind
  /** The driver's code, such as `'23505'`, `'ER_DUP_ENTRY'` or `'SQLITE_CONSTRAINT_UNIQUE'`. */
  readonly code: string | undefined
  /** The statement as it was sent. Not set if the call failed before it had one. */
  readonly sql: string | undefined
  /** The name of the violated constraint, where the engine gives it. */
  readonly constraint: string | undefined

  constructor(
    message: string,
    details: {
      kind: QueryErrorKind
      code?: string | undefined
      sql?: string | undefined
      constraint?: string | undefined
      cause?: unknown
    },
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    this.kind = details.kind
    this.code = details.code
    this.sql = details.sql
    this.constraint = details.constraint
  }
}

/**
 * Takes the stack anew. Called in the `catch` of a public method, where the frames are those of the user's code and
 * not of a socket's callback. Taking a stack on every call instead would triple the time of a SQLite read.
 */
export function withCallerStack<E>(error: E): E {
  if (error instanceof RowbindError) Error.captureStackTrace(error, withCallerStack)
  return error
}
