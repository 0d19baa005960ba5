// A stale statement, or one with the wrong types, fails as it is bound, which would abort the transaction.
// So it is bound under a savepoint. That is released before the statement runs, so that its writes and locks are the
// transaction's own, with no subtransaction.

import { housekeeping } from '@rowbind/engines/postgres'
import type { Messages } from './messages.ts'

const NAME = 'rowbind_bind'

export const UNDO_SHIELDED = housekeeping(`ROLLBACK TO SAVEPOINT ${NAME}; RELEASE SAVEPOINT ${NAME}`)

export function raiseShield(messages: Messages): Messages {
  return messages.aside(`SAVEPOINT ${NAME}`)
}

/** By now the unnamed portal holds the statement. */
export function lowerShield(messages: Messages): Messages {
  return messages.parse('', `RELEASE SAVEPOINT ${NAME}`).bind('', [], NAME).execute(0, NAME).closePortal(NAME)
}
