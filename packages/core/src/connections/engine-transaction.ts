import type { Request, TransactionMode } from '../adapter/adapter.ts'
import { TransactionError, type TransactionOutcome } from '../errors.ts'
import { traitsOfEach } from '../lexer/effects.ts'
import type { Failure } from './call.ts'
import type { Session } from './session.ts'

const ENDINGS: Readonly<Record<TransactionOutcome, string>> = {
  rolledBack:
    'The transaction was rolled back, by the engine or by the loss of its connection; see `cause`. Run it again from its start.',
  committed:
    'The engine committed the transaction by itself, as MySQL does at CREATE, ALTER, DROP and the like. What ran until then is committed and cannot be rolled back. Run such statements outside a transaction.',
  unknown:
    'The transaction ended without rowbind ending it, and whether it committed is unknown. Check the data before you run it again.',
}

/** A transaction as the engine has it, which may have aborted or ended it unasked. Its savepoints share this. */
export class EngineTransaction {
  readonly mode: TransactionMode
  readonly #session: Session
  #ended: { readonly outcome: TransactionOutcome; readonly cause: unknown } | undefined
  /** The error that left the transaction needing a rollback. */
  #abortedBy: unknown
  readonly #foreignEndings: number

  constructor(session: Session, mode: TransactionMode) {
    this.#session = session
    this.mode = mode
    this.#foreignEndings = session.cache.history.foreignEndings
  }

  /** What became of the writes, if the engine has ended the transaction. */
  get outcome(): TransactionOutcome | undefined {
    return this.#ended?.outcome
  }

  /** Takes note of how a statement left the connection. With no request, it was not one of rowbind's. */
  note(request: Request | undefined, failure: Failure): void {
    if (this.#ended !== undefined) return
    const { connection, cache } = this.#session
    const state = connection.broken ? 'idle' : connection.state()
    if (cache.history.foreignEndings !== this.#foreignEndings) this.noteReplaced(failure)
    else if (state === 'idle')
      this.#ended = { outcome: this.#outcomeOf(request, failure), cause: this.#abortedBy ?? failure?.error }
    else this.#abortedBy = state === 'failed' ? (this.#abortedBy ?? failure?.error) : undefined
  }

  /** Takes note that it has ended, though another transaction may be open in its place. */
  noteReplaced(failure: Failure): void {
    this.#ended ??= { outcome: 'unknown', cause: failure?.error }
  }

  /** Throws if the engine has ended the transaction. */
  refuseIfEnded(): void {
    if (this.#ended !== undefined) throw new TransactionError(ENDINGS[this.#ended.outcome], this.#ended)
  }

  /** Throws if the transaction can only be rolled back. */
  refuseIfAborted(): void {
    if (this.#session.connection.state() !== 'failed') return
    throw new TransactionError(
      'An earlier error aborted the transaction, so it can only roll back; see `cause`. To go on after an error, run the statement in a nested transaction().',
      { outcome: 'rolledBack', cause: this.#abortedBy },
    )
  }

  /** The error to reject with after `error`. A plain rejection says "rolled back", so it must not stand if that is untrue. */
  explain(error: unknown): unknown {
    const { outcome } = this
    if (outcome === undefined || outcome === 'rolledBack') return error
    if (error instanceof TransactionError && error.outcome === outcome) return error
    return new TransactionError(ENDINGS[outcome], { outcome, cause: error })
  }

  #outcomeOf(request: Request | undefined, failure: Failure): TransactionOutcome {
    const { adapter, connection, rawIsOut } = this.#session
    if (request === undefined) return connection.broken && !rawIsOut ? 'rolledBack' : 'unknown'
    const { implicitCommits, commitsFirst, syntax } = adapter.dialect
    if (implicitCommits && !request.traits.data)
      return commitsFirst?.includes(request.traits.verb) && !connection.broken ? 'committed' : 'unknown'
    // Of several statements in one text, a later one may have committed.
    const mayHaveCommitted = implicitCommits && traitsOfEach(request.sql, syntax).some(({ data }) => !data)
    return (failure === undefined && !connection.broken) || mayHaveCommitted ? 'unknown' : 'rolledBack'
  }
}
