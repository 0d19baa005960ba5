import type { ExecResult, Request } from '../adapter/adapter.ts'
import { QueryError } from '../errors.ts'
import type { Call, Failure } from './call.ts'
import type { EngineTransaction } from './engine-transaction.ts'
import type { Local } from './local.ts'
import type { Session } from './session.ts'
import type { CountingSink } from './sinks.ts'

/** What keeps a connection for longer than one statement: a stream, a transaction or a `Conn`. */
export interface Holder {
  /** Whether it keeps the connection until its user ends it, so that waiting for it may never end. */
  readonly waitsForUser?: boolean
  /** Another caller is waiting for the connection. A stream then buffers its remaining rows. */
  needed?(): void
  /** The connection is being taken back. The holder stops its work and releases it. */
  evict(reason: () => Error): void
}

/** Where a handle gets its connection: a pool, a single connection, a `Conn` or a transaction. */
export interface Scope {
  /** The scope that this one has its connection from. */
  readonly parent: Scope | undefined
  /** Whether each caller gets a connection of its own, which no other code has. */
  readonly isPool: boolean
  /** The transaction of rowbind's that its statements run in. */
  readonly engineTransaction: EngineTransaction | undefined
  /** In a transaction: the settings that hold in it. */
  readonly local?: Local | undefined
  /** The scope to really use. Throws at once if waiting here could never end. */
  route(writes: boolean): Scope
  /** Gets the connection for exclusive use, with its state up to date; synchronously if it is free. */
  acquire(call: Call): Session | Promise<Session>
  /** Takes a statement that is to share a turn with others, or gives `undefined` for one that needs its own. */
  join?(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> | undefined
  /** Says who keeps an acquired connection. */
  lend(session: Session, holder: Holder): void
  /** Called before a statement is sent on an acquired connection. Throws to refuse it. */
  admit(request: Request | undefined): void
  /** Called when a statement has ended. Throws if that left the connection in a state that must be reported. */
  settle(session: Session, request: Request, failure: Failure): void
  release(session: Session): void
  /** For a scope whose connection must outlive a `Conn` that is discarded: has it closed later. */
  discardLater?(): void
  /** In a transaction: has `listener` called if what has been done in it so far is rolled back. */
  onUndo?(listener: () => void): void
  /** In a transaction: has an error that says "unknown" of a statement in it corrected, if it is rolled back. */
  inDoubt?(error: unknown): void
}

/** The scope of a `DB`. */
export interface RootScope extends Scope {
  /** Refuses new calls and waits for those under way. After `acquireTimeoutMs` it ends them. */
  close(call: Call): Promise<void>
}

export function closedError(): QueryError {
  return new QueryError('The DB is closed. Open a new one.', { kind: 'connection', code: 'ROWBIND_CLOSED' })
}

export function rootOf(scope: Scope): Scope {
  return scope.parent === undefined ? scope : rootOf(scope.parent)
}
