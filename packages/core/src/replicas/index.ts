import { RowbindError } from '@rowbind/mapper'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import { DBHandle } from '../handles/db-handle.ts'
import { Handle } from '../handles/handle.ts'
import { checkOptions } from '../handles/options.ts'
import type { DB } from '../handles/queryer.ts'
import { Cluster } from './cluster.ts'
import type { Readers, Reading, ReplicaOptions } from './readers.ts'
import { ReadersHandle } from './readers-handle.ts'
import { likePrimary, named } from './views.ts'

export type { Readers, ReplicaOptions }

const DEFAULT_WAIT_MS = 100
const RULES = {
  waitMs: ['a finite number of milliseconds, 0 or more', (value: number) => Number.isFinite(value) && value >= 0],
} as const

/**
 * Gives a handle that reads from the least busy replica that answers, and from the primary if none does. It never
 * writes. Each `DB` stays yours to close.
 *
 * @example
 * ```ts
 * import { connect } from 'rowbind/pg'
 * import { replicas } from 'rowbind/replicas'
 *
 * const readers = replicas(db, [await connect('postgres://replica/shop')])
 * await db.exec('DELETE FROM post')
 * await readers.after(await readers.mark()).select('SELECT * FROM post') // []
 * ```
 */
export function replicas<D extends DB>(primary: D, list: readonly DB[], options?: ReplicaOptions): Readers<D>
export function replicas(primary: DB, list: readonly DB[], options?: ReplicaOptions): Pick<DB, Reading> {
  checkOptions(options, RULES)
  if (!Array.isArray(list) || ![primary, ...list].every((db) => db instanceof DBHandle))
    throw new RowbindError(`replicas() needs the primary's DB and an array of DBs. Make each with wrap() or connect().`)
  const dialectOf = (db: DB): EngineDialect => Handle.contextOf(db).settings.dialect
  if (list.some((db) => dialectOf(db).replication !== dialectOf(primary).replication))
    throw new RowbindError('A replica is of another engine than the primary. Give replicas() the DBs of one cluster.')
  const handles = [primary, ...list.map((db) => likePrimary(db, primary))].map((db, index) => named(db, index, {}))
  const cluster = new Cluster(handles[0] as DB, handles.slice(1), options?.waitMs ?? DEFAULT_WAIT_MS)
  return new ReadersHandle(cluster, handles, undefined)
}
