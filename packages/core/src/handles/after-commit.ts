import { RowbindError } from '@rowbind/mapper'
import { ownersTransaction, Transaction } from '../transactions/transaction.ts'
import type { Context } from './calls.ts'
import { startCall } from './settings.ts'

export async function afterCommit({ scope, settings }: Context, work: () => unknown): Promise<void> {
  if (typeof work !== 'function') throw new RowbindError('afterCommit() needs a function.')
  if (scope instanceof Transaction) return scope.afterCommit(work)
  if (!scope.isPool && scope.route(true) === scope) {
    const session = await scope.acquire(startCall(settings, undefined))
    const isOpen = session.connection.state() !== 'idle' && !session.connection.openedByReading
    scope.release(session)
    if (isOpen) throw ownersTransaction()
  }
  await work()
}
