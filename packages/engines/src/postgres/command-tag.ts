import { QueryError, type Request, TransactionError } from '@rowbind/core'
import { traitsOfEach, Unfinished } from '@rowbind/core/internal'
import { dialect } from './dialect.ts'

const COUNTED = /^(?:INSERT|UPDATE|DELETE|MERGE|COPY) /

/** The rows that a tag such as `INSERT 0 3` says were changed. */
export function rowsChanged(tag: string): number {
  return COUNTED.test(tag) ? Number(tag.slice(tag.lastIndexOf(' ') + 1)) : 0
}

/** In an aborted transaction, a commit succeeds and rolls back. Only its tag, the one at `index`, shows that. */
export function failedCommit(tag: string, index: number, { sql }: Request): TransactionError | undefined {
  if (tag !== 'ROLLBACK' || sql === 'ROLLBACK') return undefined
  const { verb = 'ROLLBACK' } = traitsOfEach(sql, dialect.syntax)[index] ?? {}
  if (verb === 'ROLLBACK' || verb === 'ABORT') return undefined
  return new TransactionError(
    `An earlier error had aborted the transaction, so ${verb} rolled it back. Run it again from its start.`,
    { outcome: 'rolledBack' },
  )
}

/** A wait for a synchronous standby that is cut short gives only a warning. The function's name is never translated. */
export function unconfirmedCommit(notice: object): Unfinished | undefined {
  if ((notice as { routine?: string }).routine !== 'SyncRepWaitForLSN') return undefined
  const message = 'The wait for a synchronous standby was cut short, so the write could be lost in a failover.'
  return new Unfinished(new QueryError(message, { kind: 'timeout', cause: notice }), 'partial')
}
