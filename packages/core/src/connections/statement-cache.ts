import { BoundedCache } from '@rowbind/mapper/internal'
import type { CacheSlot, Connection, Request } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'

/** With MySQL's default of 151 connections, this keeps the server below its limit of 16,382 statements. */
const MAX_STATEMENTS = 100
const MAX_TOTAL_LENGTH = 1 << 21
/** Statements that vanish this often point to a pooler that swaps the server connection. */
const LOSSES_TOLERATED = 2
const PAUSE_STATEMENTS = 100_000

/** Decides which statements one connection keeps prepared. */
export class StatementCache {
  readonly #connection: Connection
  readonly #dialect: Dialect
  readonly #kept: BoundedCache<CacheSlot>
  /** Where stale statements abort: those of the running batch, which are prepared and dropped in one transaction. */
  readonly #ofBatch: BoundedCache<CacheSlot>
  #losses = 0
  #paused = 0

  constructor(connection: Connection, dialect: Dialect) {
    this.#connection = connection
    this.#dialect = dialect
    this.#kept = new BoundedCache(MAX_STATEMENTS, MAX_TOTAL_LENGTH, (slot) => this.discard(slot))
    this.#ofBatch = new BoundedCache(MAX_STATEMENTS, MAX_TOTAL_LENGTH, (slot) => this.discard(slot))
  }

  /** The slot for a statement, or `undefined` if it should not be kept. */
  slotFor({ sql, traits, repeats }: Request, enabled: boolean): CacheSlot | undefined {
    if (!traits.data) {
      if (this.#dialect.invalidatesStatements?.test(sql)) this.#kept.clear()
      return undefined
    }
    if (!enabled) return undefined
    let cache = this.#kept
    if (this.#dialect.staleStatementsAbort && this.#connection.state() !== 'idle') {
      if (!repeats) return undefined
      cache = this.#ofBatch
    } else if (this.#paused > 0) {
      this.#paused--
      return undefined
    }
    const known = cache.get(sql)
    if (known !== undefined) return known
    const slot: CacheSlot = { sql, prepared: undefined }
    return cache.add(sql, slot) ? slot : undefined
  }

  /** Empties a slot. It stays in the cache, and the next run prepares it anew. */
  discard(slot: CacheSlot): void {
    if (slot.prepared !== undefined && !this.#connection.broken) this.#connection.discard(slot)
    slot.prepared = undefined
  }

  /** The server no longer has a statement that it was given, so it has probably lost them all. */
  lost(): void {
    this.#kept.clear()
    if (++this.#losses > LOSSES_TOLERATED) this.#paused = PAUSE_STATEMENTS
  }

  /** Called before a transaction or savepoint ends. */
  endBatch(): void {
    this.#ofBatch.clear()
  }
}
