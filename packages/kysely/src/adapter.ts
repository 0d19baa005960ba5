import type { DialectAdapter } from 'kysely'

/** For each single connection, the end of the last migration that asked for it. */
const migrations = new WeakMap<object, Promise<void>>()

/** Makes migrations on one connection take turns. The engines' own locks do not keep out their holder's session. */
function queueMigrations(adapter: DialectAdapter, connection: object): void {
  const acquire = adapter.acquireMigrationLock.bind(adapter)
  const release = adapter.releaseMigrationLock.bind(adapter)
  let endTurn: (() => void) | undefined

  adapter.acquireMigrationLock = async (db, options) => {
    const earlier = migrations.get(connection)
    let end: (() => void) | undefined
    migrations.set(
      connection,
      new Promise((resolve) => {
        end = resolve
      }),
    )
    await earlier
    endTurn = end
    await acquire(db, options)
  }
  // Kysely calls this after a failure to acquire, too.
  adapter.releaseMigrationLock = (db, options) => release(db, options).finally(endTurn)
}

/** Fits one of Kysely's adapters to a handle. `single` stands for the handle's connection, if it has only one. */
export function adapterOn(adapter: DialectAdapter, single: object | undefined): DialectAdapter {
  // Kysely 0.29 would put a mutex with no time limit around SQLite, and a query inside a stream's loop would hang.
  Object.defineProperty(adapter, 'supportsMultipleConnections', { value: true })
  if (single !== undefined) queueMigrations(adapter, single)
  return adapter
}
