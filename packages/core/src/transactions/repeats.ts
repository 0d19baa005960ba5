import type { TransactionMode } from '../adapter/adapter.ts'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import { QueryError, TransactionError } from '../errors.ts'

/** When a transaction's function runs again. */
export interface RepeatOptions extends TransactionMode {
  readonly retry?: number | undefined
  readonly failoverMs?: number | undefined
}

/** A failure that another try may not meet: a conflict with other work, or a server that is gone or takes no writes. */
export type Setback = 'conflict' | 'lost' | 'readOnly'

const CONFLICTS = new Set(['serialization', 'deadlock', 'busy'])
const FIRST_BACKOFF_MS = 10
const MAX_BACKOFF_MS = 1000
const MAX_FAILOVER_BACKOFF_MS = 200
const MAX_CAUSES = 16

function causesOf(error: unknown): Error[] {
  const causes: Error[] = []
  for (let cause = error; cause instanceof Error && causes.length < MAX_CAUSES; cause = cause.cause) causes.push(cause)
  return causes
}

const outcomeOf = (error: Error): unknown => Reflect.get(error, 'outcome')

function mayHaveWritten(error: Error): boolean {
  const outcome = outcomeOf(error)
  if (error instanceof TransactionError) return outcome !== 'rolledBack'
  return outcome === 'committed' || outcome === 'unknown' || Reflect.get(error, 'code') === 'ROWBIND_OUTCOME_UNKNOWN'
}

/** The setback that an error is, or wraps. `broken` says that the connection of its transaction is lost. */
export function setbackOf(error: unknown, { replication }: EngineDialect, broken = false): Setback | undefined {
  const causes = causesOf(error)
  const failure = causes.find((cause) => cause instanceof QueryError)
  // A connection that is lost between two statements fails neither of them.
  if (failure === undefined)
    return broken && causes.some((cause) => outcomeOf(cause) === 'rolledBack') ? 'lost' : undefined
  if (CONFLICTS.has(failure.kind)) return 'conflict'
  const refusal = replication?.refusal(failure)
  return failure.kind === 'connection' || refusal === 'notReady' ? 'lost' : refusal
}

/** Counts the tries of one transaction. */
export class Repeats {
  readonly #options: RepeatOptions
  readonly #dialect: EngineDialect
  readonly #reconnects: boolean
  #conflicts = 0
  #failingSince: number | undefined

  /** `reconnects` says whether another try can get another connection. */
  constructor(options: RepeatOptions, dialect: EngineDialect, reconnects: boolean) {
    this.#options = options
    this.#dialect = dialect
    this.#reconnects = reconnects
  }

  /** How long to wait before the next try, or `undefined` if there must be none. */
  delayAfter(error: unknown, broken: boolean): number | undefined {
    const { retry = 0, failoverMs = 0, readOnly } = this.#options
    const causes = causesOf(error)
    const setback = setbackOf(error, this.#dialect, broken)
    if (setback === undefined || causes.some(mayHaveWritten)) return undefined
    if (setback === 'conflict') {
      if (this.#conflicts >= retry) return undefined
      return Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** this.#conflicts++, MAX_BACKOFF_MS)
    }
    const closed = causes.some((cause) => Reflect.get(cause, 'code') === 'ROWBIND_CLOSED')
    if (!this.#reconnects || closed || (setback === 'readOnly' && readOnly)) return undefined
    this.#failingSince ??= performance.now()
    const elapsed = performance.now() - this.#failingSince
    if (elapsed >= failoverMs) return undefined
    // The first tries come quickly, as each may only rid the pool of one connection to the old primary.
    return Math.min(Math.random() * Math.min(elapsed / 10, MAX_FAILOVER_BACKOFF_MS), failoverMs - elapsed)
  }
}
