import type { Target } from './target.ts'
import type { Outcome } from './transfer.ts'

export const ACCOUNTS = 200
export const OPENING_BALANCE = 1000

export interface Audit {
  /** How many transfers of unknown outcome had in fact committed. */
  readonly unknownStored: number
  readonly problems: string[]
}

/** Compares what is stored with what was reported. `outcomes` is indexed by the transfer's id. */
export async function audit(target: Pick<Target, 'query'>, outcomes: readonly Outcome[]): Promise<Audit> {
  const problems: string[] = []
  const copies = new Map<number, number>()
  const moved = new Map<number, number>()
  const add = (sums: Map<number, number>, key: unknown, n: number): unknown =>
    sums.set(Number(key), (sums.get(Number(key)) ?? 0) + n)
  for (const { id, payer, payee, amount } of await target.query('SELECT * FROM transfer')) {
    add(copies, id, 1)
    add(moved, payer, -Number(amount))
    add(moved, payee, Number(amount))
  }

  let unknownStored = 0
  for (const [id, outcome] of outcomes.entries()) {
    const stored = copies.get(id) ?? 0
    if (outcome === 'unknown' && stored <= 1) unknownStored += stored
    else if (stored !== Number(outcome === 'committed'))
      problems.push(`Transfer ${id} was reported as ${outcome}, and is stored ${stored} time(s).`)
  }

  let total = 0
  for (const { id, balance } of await target.query('SELECT * FROM account')) {
    total += Number(balance)
    const expected = OPENING_BALANCE + (moved.get(Number(id)) ?? 0)
    if (balance !== expected) problems.push(`Account ${id} holds ${balance}, and its transfers make ${expected}.`)
  }
  if (total !== ACCOUNTS * OPENING_BALANCE) problems.push(`The total is ${total}, not ${ACCOUNTS * OPENING_BALANCE}.`)
  return { unknownStored, problems }
}
