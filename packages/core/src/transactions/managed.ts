import { setTimeout as sleep } from 'node:timers/promises'
import type { TransactionMode } from '../adapter/adapter.ts'
import type { Call } from '../connections/call.ts'
import { Frame } from '../connections/inside.ts'
import type { Scope } from '../connections/scope.ts'
import { QueryError, TransactionError } from '../errors.ts'
import { Transaction } from './transaction.ts'

const RETRIED = new Set(['serialization', 'deadlock', 'busy'])
const FIRST_BACKOFF_MS = 10
const MAX_BACKOFF_MS = 1000
const MAX_CAUSES = 16

/** Whether an error, or one that it wraps, is a conflict after which nothing can have been committed. */
function isConflict(error: unknown): boolean {
  for (let cause = error, depth = 0; cause instanceof Error && depth < MAX_CAUSES; cause = cause.cause, depth++) {
    if (cause instanceof TransactionError && cause.outcome !== 'rolledBack') return false
    if (cause instanceof QueryError) return RETRIED.has(cause.kind)
  }
  return false
}

/** Runs `work` in a transaction that has begun, and ends that by how `work` ends. */
async function complete<T>(
  transaction: Transaction,
  { watch }: Call,
  work: (transaction: Transaction) => T | PromiseLike<T>,
  frame?: Frame,
): Promise<T> {
  let result: T
  try {
    watch?.check()
    const running = frame === undefined ? work(transaction) : frame.run(work, transaction)
    result = await (watch === undefined ? running : watch.race(Promise.resolve(running)))
  } catch (error) {
    frame?.end()
    await transaction.abandon()
    throw transaction.engineTransaction.explain(error)
  }
  frame?.end()
  if (transaction.life.finished) await transaction.abandon()
  await transaction.commit()
  return result
}

/** Runs work of rowbind's own in a transaction, or in a savepoint if the connection is in one. */
export async function atomically<T>(
  scope: Scope,
  call: Call,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  return await complete(await Transaction.begin(scope, {}, call, 'function'), call, work)
}

/** Runs a user's function in a transaction, and again up to `retries` times after a conflict. It ends the call. */
export async function runTransaction<T>(
  scope: Scope,
  mode: TransactionMode,
  retries: number,
  call: Call,
  work: (transaction: Transaction) => T | PromiseLike<T>,
): Promise<T> {
  try {
    for (let attempt = 0; ; attempt++) {
      let nested = scope.engineTransaction !== undefined
      try {
        const transaction = await Transaction.begin(scope, mode, call, 'function')
        nested = transaction.nested
        // On a pool the outer handle has other connections, so there is no deadlock to detect.
        return await complete(transaction, call, work, scope.isPool ? undefined : new Frame(transaction, false))
      } catch (error) {
        if (nested || attempt >= retries || !isConflict(error)) throw error
      }
      const backoff = sleep(Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS))
      await (call.watch === undefined ? backoff : call.watch.race(backoff))
    }
  } finally {
    call.watch?.dispose()
  }
}
