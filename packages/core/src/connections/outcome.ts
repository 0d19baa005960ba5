// "Was it written?" is answered here. A call that rejects has not written, unless its error has an `outcome`.
import { RowbindError } from '@rowbind/mapper'
import type { Adapter, Connection, Request } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import { Unfinished } from '../adapter/unfinished.ts'
import { QueryError } from '../errors.ts'
import { mayWrite, traitsOfEach } from '../lexer/effects.ts'
import type { Traits } from '../lexer/traits.ts'
import type { Failure } from './call.ts'

const HAD_RUN = ' (The SQL had run, in whole or in part, so the outcome of any write in it is unknown.)'
const COMMITS = new Set(['COMMIT', 'END', 'PREPARE'])

/** All that is known of a statement that has failed. */
export interface Evidence {
  readonly adapter: Adapter
  readonly connection: Connection
  readonly request: Request
  /** What the connection threw. */
  readonly thrown: unknown
  /** Whether the connection was lost before it was asked. */
  readonly lostBefore: boolean
  /** The reason of the abort or time-out that was stopping it, if any. */
  readonly stop: Failure
}

export function mayWriteOn({ dialect }: Adapter, request: Request): boolean {
  return !('lookup' in request) && mayWrite(request.sql, request.traits, dialect)
}

/** The error for a statement that has failed, with an outcome unless it surely wrote nothing. */
export function verdictOn(evidence: Evidence): unknown {
  const { adapter, connection, request, thrown, stop } = evidence
  const error = stop === undefined ? toQueryError(adapter, thrown, request.sql) : stop.error
  const effect = thrown instanceof Unfinished ? thrown.effect : undefined
  if (effect === 'unsent' || !mayWriteOn(adapter, request)) return error
  if (effect === 'partial') return afterRunning(error, stop !== undefined)
  // A transaction judges its own statements.
  if (evidence.lostBefore || 'own' in request) return error
  const each = request.args === undefined ? traitsOfEach(request.sql, adapter.dialect.syntax) : [request.traits]
  if (!connection.broken) return leftSome(evidence, each) ? afterRunning(error, stop !== undefined) : error
  const couldCommit = ({ controlsTransaction, data }: Traits): boolean =>
    controlsTransaction || (!data && adapter.dialect.implicitCommits === true)
  return connection.state() === 'idle' || each.some(couldCommit) ? lostWith(request.sql, error, stop) : error
}

/** The server has answered with an error. A single statement is then undone, unless it is one that works in steps. */
function leftSome({ adapter: { dialect }, connection, request, thrown }: Evidence, each: readonly Traits[]): boolean {
  const inTransaction = connection.state() !== 'idle'
  const lasts = ({ verb, writes, controlsTransaction }: Traits): boolean =>
    dialect.atomicTexts ? controlsTransaction && COMMITS.has(verb) : writes
  if (each.slice(0, -1).some(lasts)) return true
  return each.some(
    ({ verb, controlsTransaction }) =>
      !controlsTransaction && dialect.failsHalfway?.({ sql: request.sql, verb }, thrown, inTransaction),
  )
}

/** The error for a statement that may have committed, on a connection that was lost before the server said. */
function lostWith(sql: string, cause: unknown, stop: Failure): QueryError {
  const what = stop
    ? 'The call was aborted, and its connection was lost before the server confirmed that the write had stopped'
    : `The connection was lost before the server answered (${(cause as Error).message})`
  const fromDriver = !stop && cause instanceof QueryError
  const error = new QueryError(`${what}, so the outcome is unknown. Check the data before you run it again.`, {
    kind: fromDriver && cause.kind === 'timeout' ? 'timeout' : 'connection',
    code: 'ROWBIND_OUTCOME_UNKNOWN',
    sql,
    cause: fromDriver ? (cause.cause ?? cause) : cause,
  })
  return Object.assign(error, { outcome: 'unknown' })
}

/**
 * The error for what came after a statement had run, in whole or in part, where that cannot be undone. The reason of an
 * abort belongs to its signal, or to several calls, so it becomes the cause of a new error.
 */
export function afterRunning(error: unknown, isReason = false): unknown {
  let own = error
  if (isReason || !(error instanceof RowbindError)) {
    const facts = error instanceof QueryError ? error : { kind: 'other' as const, code: 'ROWBIND_OUTCOME_UNKNOWN' }
    const message = error instanceof RowbindError ? error.message : 'The call was stopped; see `cause`.'
    own = new QueryError(message, { kind: facts.kind, code: facts.code, cause: error })
  }
  if ((own as RowbindError).outcome !== undefined) return own
  ;(own as RowbindError).message += HAD_RUN
  return Object.assign(own as RowbindError, { outcome: 'unknown' })
}

/** Takes back what `afterRunning` said, once the transaction around the statement is rolled back. */
export function undone(error: unknown): void {
  if (!(error instanceof RowbindError) || !error.message.includes(HAD_RUN)) return
  error.message = error.message.replace(HAD_RUN, '')
  Object.assign(error, { outcome: 'rolledBack' })
}
