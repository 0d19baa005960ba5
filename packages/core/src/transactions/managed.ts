import { setTimeout as sleep } from 'node:timers/promises'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import type { Call } from '../connections/call.ts'
import { Frame } from '../connections/inside.ts'
import type { Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { type RepeatOptions, Repeats } from './repeats.ts'
import { Transaction } from './transaction.ts'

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
  acquired?: Session,
): Promise<T> {
  return await complete(await Transaction.begin(scope, {}, call, 'function', undefined, acquired), call, work)
}

/** Runs a user's function in a transaction, and again where its options ask for that. It ends the call. */
export async function runTransaction<T>(
  scope: Scope,
  options: RepeatOptions,
  dialect: EngineDialect,
  call: Call,
  work: (transaction: Transaction) => T | PromiseLike<T>,
): Promise<T> {
  let repeats: Repeats | undefined
  try {
    for (;;) {
      let transaction: Transaction | undefined
      try {
        transaction = await Transaction.begin(scope, options, call, 'function')
        // On a pool the outer handle has other connections, so there is no deadlock to detect.
        return await complete(transaction, call, work, scope.isPool ? undefined : new Frame(transaction, false))
      } catch (error) {
        if (transaction?.nested ?? scope.engineTransaction !== undefined) throw error
        repeats ??= new Repeats(options, dialect, scope.isPool)
        const delay = repeats.delayAfter(error, transaction?.session.connection.broken === true)
        if (delay === undefined) throw error
        await (call.watch === undefined ? sleep(delay) : call.watch.race(sleep(delay)))
      }
    }
  } finally {
    call.watch?.dispose()
  }
}
