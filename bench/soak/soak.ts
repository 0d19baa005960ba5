import { getEventListeners } from 'node:events'
import { t } from 'rowbind'
import { ACCOUNTS, type Audit, audit, OPENING_BALANCE } from './audit.ts'
import { seeded } from './random.ts'
import type { Target } from './target.ts'
import { make, type Outcome, STEPS, type Transfer } from './transfer.ts'

export interface Plan {
  readonly seed: number
  readonly workers: number
  readonly transfers: number
  /** How many transfers start between two faults. The kinds of fault take turns. */
  readonly faultEvery: number
}

export interface Report extends Audit, Record<Outcome, number> {
  readonly retries: number
  readonly faults: number
}

/** Of every twenty transfers. */
const TWISTS: readonly Transfer['twist'][] = [
  'throw',
  'abort',
  'undoneSavepoint',
  'undoneSavepoint',
  ...Array(6).fill('overlap'),
]

function transfersOf({ seed, transfers }: Plan, { isolations }: Target): Transfer[] {
  const random = seeded(seed)
  return Array.from({ length: transfers }, (_, id) => ({
    id,
    payer: random(ACCOUNTS),
    payee: random(ACCOUNTS),
    amount: 1 + random(100),
    isolation: isolations[random(isolations.length)],
    twist: TWISTS[random(20)] ?? 'none',
    abortStep: random(STEPS),
  }))
}

async function createBank(target: Target): Promise<void> {
  const db = target.handle(0)
  // With no key on `transfer`, one that ran twice shows as two rows and not as an error.
  await db.execScript(`
    CREATE TABLE account (id INT PRIMARY KEY, balance INT NOT NULL);
    CREATE TABLE transfer (id INT, payer INT, payee INT, amount INT)`)
  const accounts = Array.from({ length: ACCOUNTS }, (_, id) => ({ id, balance: OPENING_BALANCE }))
  await db.bulkInsert('account', t.struct({ id: t.int(), balance: t.int() }), accounts)
}

/** Makes the transfers under faults, and audits the result. The seed fixes the work, but not how it interleaves. */
export async function soak(target: Target, plan: Plan): Promise<Report> {
  await createBank(target)
  const queue = transfersOf(plan, target).values()
  const kinds = Object.values(target.faults)
  const { signal } = new AbortController()
  const outcomes: Outcome[] = []
  const counts = { committed: 0, failed: 0, unknown: 0, retries: 0, faults: 0 }
  let harming: Promise<unknown> = Promise.resolve()

  async function work(worker: number): Promise<void> {
    for (const transfer of queue) {
      if (transfer.id % plan.faultEvery === plan.faultEvery >> 1) {
        harming = harming.then(kinds[counts.faults++ % kinds.length])
        await harming
      }
      const { outcome, runs } = await make(target.handle(worker), transfer, signal, target.failoverMs)
      outcomes[transfer.id] = outcome
      counts[outcome]++
      counts.retries += Math.max(runs - 1, 0)
      // Otherwise the workers would use up their transfers on a server that is down.
      if (outcome !== 'committed' && transfer.twist === 'none') await harming
    }
  }

  await Promise.all(Array.from({ length: plan.workers }, (_, worker) => work(worker)))
  const leaks = await target.finish()
  if (getEventListeners(signal, 'abort').length > 0) leaks.push('A listener is left on the shared signal.')
  const { unknownStored, problems } = await audit(target, outcomes)
  if (counts.committed === 0) problems.push('No transfer committed, so nothing was shown.')
  return { ...counts, unknownStored, problems: [...problems, ...leaks] }
}
