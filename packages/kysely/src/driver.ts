import type { DB, Queryer } from '@rowbind/core'
import type { Driver, TransactionSettings } from 'kysely'
import { engineOf } from './engines.ts'
import { Lease } from './lease.ts'

/** Kysely's driver interface over a handle that belongs to someone else. It only delegates to its leases. */
export class HandleDriver implements Driver {
  readonly #handle: Queryer
  readonly #pool: DB | undefined

  /** `pool` is the handle again, if it has several connections. */
  constructor(handle: Queryer, pool: DB | undefined) {
    this.#handle = handle
    this.#pool = pool
  }

  async init(): Promise<void> {}

  async destroy(): Promise<void> {}

  /**
   * Kysely does not say whether it wants a connection for one statement or for `connection()`, so a pool's is always
   * pinned. A single connection is not: held for a stream, it would shut out the statements in that stream's loop.
   */
  async acquireConnection(): Promise<Lease> {
    const conn = await this.#pool?.conn()
    return new Lease(conn ?? this.#handle, conn)
  }

  releaseConnection(lease: Lease): Promise<void> {
    return lease.release()
  }

  beginTransaction(lease: Lease, settings: TransactionSettings): Promise<void> {
    return lease.begin(settings)
  }

  commitTransaction(lease: Lease): Promise<void> {
    return lease.commit()
  }

  rollbackTransaction(lease: Lease): Promise<void> {
    return lease.rollback()
  }

  savepoint(lease: Lease, name: string): Promise<void> {
    return lease.onSavepoint('savepoint', name)
  }

  rollbackToSavepoint(lease: Lease, name: string): Promise<void> {
    return lease.onSavepoint('rollback to', name)
  }

  releaseSavepoint(lease: Lease, name: string): Promise<void> {
    return lease.onSavepoint(engineOf(this.#handle).release, name)
  }
}
