import type { DB, TransactionOptions } from 'rowbind'

/** A database under the soak, and the ways to harm it. */
export interface Target {
  /** The handle that a worker uses now. */
  handle(worker: number): DB
  readonly isolations: readonly TransactionOptions['isolation'][]
  readonly failoverMs?: number
  /** Each resolves when the harm is done, and the database can be reached again. */
  readonly faults: Readonly<Record<string, () => Promise<unknown>>>
  /** Runs a query through the plain driver, so that the audit does not rest on rowbind. */
  query(sql: string): Promise<Record<string, unknown>[]>
  /** Closes the handles, and describes whatever has leaked. */
  finish(): Promise<string[]>
}
