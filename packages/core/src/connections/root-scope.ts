import { QueryError } from '../errors.ts'
import type { Call } from './call.ts'
import type { Scope } from './scope.ts'

/** The scope of a `DB`. */
export interface RootScope extends Scope {
  /** Refuses new calls and waits for those under way. After `acquireTimeoutMs` it ends them. */
  close(call: Call): Promise<void>
}

export function closedError(): QueryError {
  return new QueryError('The DB is closed. Open a new one.', { kind: 'connection', code: 'ROWBIND_CLOSED' })
}
