import type { Conn, DB, Tx } from '@rowbind/core'
import { Handle } from '@rowbind/core/internal'
import type { Dialect } from 'kysely'
import { adapterOn } from './adapter.ts'
import { HandleDriver } from './driver.ts'
import { engineOf } from './engines.ts'

/**
 * Runs Kysely on a `DB`, `Conn` or `Tx`, so that both share one pool or one transaction. On a `Tx`, Kysely's
 * transactions are savepoints. Kysely's `destroy()` leaves the handle open.
 *
 * @example
 * ```ts
 * import { Kysely } from 'kysely'
 * import { kyselyDialect } from 'rowbind/kysely'
 *
 * await db.transaction(async (tx) => {
 *   const kysely = new Kysely<{ tag: { name: string } }>({ dialect: kyselyDialect(tx) })
 *   await kysely.insertInto('tag').values({ name: 'sql' }).execute()
 *   await tx.exec('DELETE FROM draft_tag WHERE name = ?', ['sql'])
 * })
 * ```
 */
export function kyselyDialect(handle: DB | Conn | Tx): Dialect {
  const { scope, settings } = Handle.contextOf(handle)
  const { Adapter, Compiler, Introspector } = engineOf(handle)
  const isPool = scope.parent === undefined && 'size' in settings.adapter.source
  return {
    createDriver: () => new HandleDriver(handle, isPool ? (handle as DB) : undefined),
    createAdapter: () => adapterOn(new Adapter(), isPool ? undefined : scope),
    createQueryCompiler: () => new Compiler(),
    createIntrospector: (db) => new Introspector(db),
  }
}
