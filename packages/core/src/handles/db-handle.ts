import type { Adapter } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import { ConnScope } from '../connections/conn-scope.ts'
import { PoolScope } from '../connections/pool-scope.ts'
import { closedError, type RootScope, type Scope } from '../connections/scope.ts'
import { SingleScope } from '../connections/single-scope.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { Transaction } from '../transactions/transaction.ts'
import { current } from './ambient.ts'
import { withCall } from './calls.ts'
import { ConnHandle } from './conn-handle.ts'
import { Handle } from './handle.ts'
import type { HandleOptions } from './options.ts'
import type { DB } from './queryer.ts'
import { settingsOf, startCall } from './settings.ts'

const closings = new WeakMap<Scope, Promise<void>>()
const dependents = new WeakMap<Scope, Set<() => Promise<void>>>()

/** Has `close`, which must not reject, called when a `DB` is closed. Throws if it is closed already. */
export function closeWith(db: DB, close: () => Promise<void>): void {
  const { scope } = Handle.contextOf(db)
  if (closings.has(scope)) throw closedError()
  dependents.set(scope, (dependents.get(scope) ?? new Set()).add(close))
}

export class DBHandle<Raw, RawConnection>
  extends Handle<Raw, RawConnection, RootScope>
  implements DB<Raw, RawConnection>
{
  get raw(): Raw {
    return this.settings.adapter.raw as Raw
  }

  conn(options?: AbortOptions): Promise<ConnHandle<RawConnection>> {
    const { scope, settings } = current(Handle.contextOf(this))
    return withCall(
      settings,
      options,
      async (call) =>
        new ConnHandle(scope instanceof Transaction ? scope : await ConnScope.open(scope, call), settings),
    )
  }

  async ping(options?: AbortOptions): Promise<void> {
    await this.exec('SELECT 1', undefined, options)
  }

  async close(): Promise<void> {
    const { scope } = this
    scope.route(true)
    const closing = closings.get(scope) ?? this.#close()
    closings.set(scope, closing)
    await closing
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #close(): Promise<void> {
    const { adapter } = this.settings
    const others = Array.from(dependents.get(this.scope) ?? [], (close) => close())
    await Promise.all([this.scope.close(startCall(this.settings, undefined)), ...others])
    try {
      await adapter.close()
    } catch (error) {
      throw toQueryError(adapter, error, undefined)
    }
  }
}

/** Makes a `DB` of an adapter. An adapter's `wrap` ends in this. */
export function createDB<Raw, RawConnection>(
  adapter: Adapter<Raw, RawConnection>,
  options?: HandleOptions,
): DB<Raw, RawConnection> {
  const { source } = adapter
  const settings = settingsOf(adapter, options)
  const scope = 'size' in source ? new PoolScope(adapter, source) : SingleScope.of(adapter, source)
  return new DBHandle<Raw, RawConnection>(scope, settings)
}

/** Wraps a handle that `connect` has just opened, and pings it. If either step fails, `end` closes the handle. */
export async function openDB<D extends DB>(wrap: () => D, end: () => unknown): Promise<D> {
  try {
    const db = wrap()
    await db.ping()
    return db
  } catch (error) {
    // Not awaited: a pool that is still trying to connect would hold the error back.
    void (async () => end())().catch(() => {})
    throw error
  }
}
