import { RowbindError } from '@rowbind/mapper'
import type { Call } from './call.ts'
import { admit } from './execute.ts'
import { PinnedScope } from './pinned-scope.ts'
import type { Holder, Scope } from './scope.ts'

const releasedError = (): Error => new RowbindError('The Conn was released. Get another with db.conn().')

/** A connection that its user keeps until `release()`. */
export class ConnScope extends PinnedScope implements Holder {
  #ending: Promise<void> | undefined

  static async open(from: Scope, call: Call): Promise<ConnScope> {
    const parent = from.route(true)
    const session = await parent.acquire(call)
    admit(parent, session, undefined)
    const scope = new ConnScope(parent, session)
    parent.lend(session, scope)
    return scope
  }

  /** Gives the connection back after the statements already asked for. An open stream or transaction is ended. */
  end(call: Call, discard: boolean): Promise<void> {
    this.route(true)
    this.#ending ??= this.#end(call, releasedError, discard)
    return this.#ending
  }

  evict(reason: () => Error): void {
    this.expel(reason)
    this.#ending ??= this.#end(undefined, reason)
  }

  async #end(call: Call | undefined, reason: () => Error, discard = false): Promise<void> {
    this.holder?.evict(reason)
    try {
      await (call === undefined ? this.seize(reason) : this.drain(call, reason))
    } catch {
      await this.seize(reason)
    }
    if (discard && this.parent?.discardLater !== undefined) this.parent.discardLater()
    else if (discard) this.session.connection.destroy()
    this.parent?.release(this.session)
  }
}
