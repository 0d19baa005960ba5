import { RowbindError } from '@rowbind/mapper'
import type { Adapter } from '../adapter/adapter.ts'
import { frameWithin } from '../connections/inside.ts'
import type { Scope } from '../connections/scope.ts'
import { Session } from '../connections/session.ts'
import { SingleScope } from '../connections/single-scope.ts'
import { DBHandle } from '../handles/db-handle.ts'
import { Handle } from '../handles/handle.ts'
import type { DB } from '../handles/queryer.ts'
import { Transaction } from '../transactions/transaction.ts'
import type { MarkOf } from '../types/checked.ts'
import { SandboxConnection } from './connection.ts'

/** On a pool, the outer handle works inside a transaction's function. Here it has only that transaction to run in. */
class PoolLikeScope extends SingleScope {
  readonly #real: Transaction

  constructor(session: Session, real: Transaction) {
    super(undefined, session)
    this.#real = real
  }

  discardLater(): void {
    this.#real.discardLater()
  }

  override route(writes: boolean): Scope {
    const frame = this.holder && frameWithin(this.holder)
    return frame === undefined || frame.feedsBatch ? super.route(writes) : frame.scope.route(writes)
  }
}

/**
 * Gives a `DB` whose writes are all undone by its `close()`, which leaves `db` open. It holds one connection of `db`,
 * and runs the transactions of the code under test as savepoints.
 *
 * @example
 * ```ts
 * import { sandbox } from 'rowbind/testing'
 *
 * const test = await sandbox(db)
 * await test.exec('DELETE FROM post')
 * await test.close() // the posts are back
 * ```
 */
export async function sandbox<D extends DB>(db: D): Promise<Sandbox<D>>
export async function sandbox(db: DB): Promise<DB> {
  const { scope: parent, settings } = Handle.contextOf(db)
  if (!(db instanceof DBHandle)) throw new RowbindError('sandbox() needs a DB, not a Conn or a Tx.')
  const outer = await Transaction.begin(
    parent,
    {},
    { policy: { ...settings, local: undefined }, watch: undefined },
    'user',
  )
  const real = settings.adapter
  const connection = new SandboxConnection(outer)
  const raw = outer.session.raw(real)
  const adapter: Adapter = {
    ...real,
    raw,
    source: connection,
    checksWrites: false,
    rawOf: () => raw,
    classify: (error) => real.classify(error),
    close: () => connection.close(),
  }
  const session = Session.of(adapter, connection)
  const scope = parent.isPool ? new PoolLikeScope(session, outer) : SingleScope.of(adapter, connection)
  return new DBHandle(scope, { ...settings, adapter, prepare: false })
}

/** The type of a sandbox of `D`. Its `raw` is its one connection, so what old code writes through that is undone too. */
type Sandbox<D> = D extends DB<unknown, infer RawConnection> ? DB<RawConnection, RawConnection> & MarkOf<D> : never
