import type { Request } from '../adapter/adapter.ts'
import type { Call } from './call.ts'
import type { Session } from './session.ts'

/** What keeps a connection for longer than one statement: a stream, a transaction or a `Conn`. */
export interface Holder {
  /** Another caller is waiting for the connection. A stream then buffers its remaining rows. */
  needed?(): void
  /** The connection is being taken back. The holder stops its work and releases it. */
  evict(reason: () => Error): void
}

/** How a statement ended, if it failed. Boxed, because anything can be thrown. */
export type Failure = { readonly error: unknown } | undefined

/** Where a handle gets its connection: a pool, a single connection, a `Conn` or a transaction. */
export interface Scope {
  /** The scope that this one has its connection from. */
  readonly parent: Scope | undefined
  /** The scope to really use. Throws at once if waiting here could never end. */
  route(writes: boolean): Scope
  /** Gets the connection for exclusive use, synchronously if it is free. */
  acquire(call: Call): Session | Promise<Session>
  /** Says who keeps an acquired connection. */
  lend(session: Session, holder: Holder): void
  /** Called before a statement is sent on an acquired connection. Throws to refuse it. */
  admit(request: Request | undefined): void
  /** Called when a statement has ended. Throws if that left the connection in a state that must be reported. */
  settle(session: Session, request: Request, failure: Failure): void
  release(session: Session): void
}

export function rootOf(scope: Scope): Scope {
  return scope.parent === undefined ? scope : rootOf(scope.parent)
}
