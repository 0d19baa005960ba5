import type { Adapter, Connection } from '../adapter/adapter.ts'
import type { Call } from './call.ts'
import { PinnedScope } from './pinned-scope.ts'
import { closedError, type RootScope } from './scope.ts'
import { Session } from './session.ts'

const scopes = new WeakMap<Connection, SingleScope>()

/** A wrapped connection that is not a pool. Every `DB` made of it shares one scope, and so one queue. */
export class SingleScope extends PinnedScope implements RootScope {
  static of(adapter: Adapter, connection: Connection): SingleScope {
    const scope = scopes.get(connection) ?? new SingleScope(undefined, Session.of(adapter, connection))
    scopes.set(connection, scope)
    return scope
  }

  async close(call: Call): Promise<void> {
    if (this.holder?.needed !== undefined) this.holder.evict(closedError)
    try {
      await this.drain(call, closedError)
    } catch {
      this.session.interrupt(closedError())
      await this.seize(closedError)
    }
    this.release()
    // A connection that goes back to its pool may be wrapped again.
    scopes.delete(this.session.connection)
  }

  protected override onBusy(): void {
    this.session.connection.hold()
  }

  protected override onIdle(): void {
    this.session.connection.release()
  }
}
