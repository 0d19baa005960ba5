import { type Request, TransactionError } from '@rowbind/core'

const COUNTED = /^(?:INSERT|UPDATE|DELETE|MERGE|COPY) /

/** The rows that a tag such as `INSERT 0 3` says were changed. */
export function rowsChanged(tag: string): number {
  return COUNTED.test(tag) ? Number(tag.slice(tag.lastIndexOf(' ') + 1)) : 0
}

/** In an aborted transaction, `COMMIT` succeeds and rolls back. Only its tag shows that. */
export function failedCommit(tag: string, { traits, sql }: Request): TransactionError | undefined {
  if (tag !== 'ROLLBACK' || !traits.controlsTransaction || !/^\s*(?:COMMIT|END)\b/i.test(sql)) return undefined
  return new TransactionError(
    'An earlier error had aborted the transaction, so COMMIT rolled it back. Run it again from its start.',
    {
      outcome: 'rolledBack',
    },
  )
}
