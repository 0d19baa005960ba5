import { setImmediate } from 'node:timers/promises'
import { type DB, QueryError, TransactionError, type TransactionOptions, type Tx, t } from 'rowbind'

export interface Transfer {
  readonly id: number
  readonly payer: number
  readonly payee: number
  readonly amount: number
  readonly isolation: TransactionOptions['isolation']
  /** What its own caller does to it. */
  readonly twist: 'none' | 'throw' | 'abort' | 'undoneSavepoint' | 'overlap'
  /** After which of its steps an abort is set off. The last one makes it race with the COMMIT. */
  readonly abortStep: number
}

export type Outcome = 'committed' | 'failed' | 'unknown'

export const STEPS = 3
const TIMEOUT_MS = 3000
const EXPECTED_KINDS = ['serialization', 'deadlock', 'busy', 'timeout', 'connection']
const changedMind = new Error('The caller changed its mind.')
const Balance = t.int()

const move = (tx: Tx, id: number, amount: number): Promise<unknown> =>
  tx.exec('UPDATE account SET balance = balance + :amount WHERE id = :id', { id, amount })

const record = (tx: Tx, transfer: Transfer): Promise<unknown> =>
  tx.exec('INSERT INTO transfer VALUES (:id, :payer, :payee, :amount)', transfer)

async function steps(tx: Tx, transfer: Transfer, abort: () => void): Promise<void> {
  const { payer, payee, amount, twist, abortStep } = transfer
  const after = async (step: number): Promise<void> => {
    // SQLite never waits, so without this its transactions would not overlap.
    await setImmediate()
    if (twist === 'abort' && step === abortStep) void setImmediate().then(abort)
  }
  // These are sent without waiting, so the last is on its way when one before it meets a deadlock.
  if (twist === 'overlap')
    return void (await Promise.all([move(tx, payer, -amount), move(tx, payee, amount), record(tx, transfer)]))
  await move(tx, payer, -amount)
  await after(0)
  if (twist === 'undoneSavepoint') {
    const mint = (inner: Tx): Promise<never> => move(inner, payer, 1_000_000).then(() => Promise.reject(changedMind))
    await tx.transaction(mint).catch((error: unknown) => (error === changedMind ? undefined : Promise.reject(error)))
  }
  await tx.transaction((inner) => move(inner, payee, amount))
  await after(1)
  await tx.namedExec('INSERT INTO transfer VALUES (:id, :payer, :payee, :amount)', [transfer])
  await after(2)
  if (twist === 'throw') throw changedMind
}

/** Whether the soak's own doings explain an error. Any other would pass for a failed transfer, and hide a bug. */
function isExpected(error: unknown): boolean {
  if (error instanceof TransactionError) return error.outcome === 'rolledBack' || error.outcome === 'unknown'
  if (error instanceof QueryError) return EXPECTED_KINDS.includes(error.kind) || error.code === 'SQLITE_FULL'
  return error === changedMind
}

/** Makes one transfer, and gives what rowbind reported of it. `shared` is a signal that outlives it. */
export async function make(
  db: DB,
  transfer: Transfer,
  shared: AbortSignal,
  failoverMs = 0,
): Promise<{ outcome: Outcome; runs: number }> {
  const controller = new AbortController()
  const signal = transfer.twist === 'abort' ? controller.signal : shared
  const options = { signal, timeoutMs: TIMEOUT_MS + failoverMs }
  let runs = 0
  try {
    // There are more of these texts than the statement cache holds, so that it must evict.
    await db.get(Balance, `SELECT balance + ${transfer.id % 500} FROM account WHERE id = ?`, [transfer.payer], options)
    if (transfer.twist === 'overlap')
      await db.get(Balance, 'SELECT balance FROM account WHERE id = ?', [transfer.payee])
    const work = (tx: Tx): Promise<void> => {
      runs++
      return steps(tx, transfer, () => controller.abort(changedMind))
    }
    await db.transaction(work, { ...options, isolation: transfer.isolation, retry: 10, failoverMs })
    return { outcome: 'committed', runs }
  } catch (error) {
    if (!isExpected(error)) throw error
    return { outcome: error instanceof TransactionError && error.outcome === 'unknown' ? 'unknown' : 'failed', runs }
  }
}
