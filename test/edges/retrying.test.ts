import { QueryError, TransactionError } from 'rowbind'
import { expect, test } from 'vitest'
import { failure, onEveryEngine } from '../support/suite.ts'

onEveryEngine((lab) => {
  // Such an error comes from a transaction on a second database, which the function runs.
  test.each([
    ['rolledBack', 3],
    ['unknown', 1],
    ['committed', 1],
    [undefined, 1],
  ])('after a conflict whose outcome is %s, the function has run %i times', async (outcome, expected) => {
    const cause = new QueryError('Deadlock.', { kind: 'deadlock' })
    const thrown = new Error('Billing failed.', { cause: new TransactionError('It ended.', { outcome, cause }) })
    let runs = 0
    const work = () => {
      runs++
      throw thrown
    }
    expect(await failure(lab.db.transaction(work, { retry: 2 }))).toBe(thrown)
    expect(runs).toBe(expected)
  })
})
