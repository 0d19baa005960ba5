import { BoundedCache } from '@rowbind/mapper/internal'
import type { CacheSlot, Connection, Request } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { History, leavesMeanings } from './history.ts'
import type { Local } from './local.ts'

/** With MySQL's default of 151 connections, this keeps the server below its limit of 16,382 statements. */
const MAX_STATEMENTS = 100
const MAX_TOTAL_LENGTH = 1 << 21
/** What changes unseen is noticed within a second. The rest of that second is the statement's way to the server. */
const TRUSTED_MS = 900

/** A slot, and the moment in the connection's history at which it was filled. */
interface Kept extends CacheSlot {
  preparedAt: number
  changes: number
  /** The transaction in which it last ran. */
  transaction: number
  needsShield: boolean
  /** The settings that were sent ahead of it. A plan may have one of them folded into it. */
  under: string | undefined
  /** Whether it may change what other statements mean. It is then kept only for the items of a batch. */
  readonly unsettles: boolean
}

/** Decides which statements one connection keeps prepared, and for how long. */
export class StatementCache {
  readonly history: History
  /** The settings that were sent with the open transaction's `BEGIN`, which `history` does not hear of. */
  local: Local | undefined
  readonly #connection: Connection
  readonly #dialect: Dialect
  readonly #kept: BoundedCache<Kept>

  constructor(connection: Connection, dialect: Dialect) {
    this.history = new History(dialect)
    this.#connection = connection
    this.#dialect = dialect
    this.#kept = new BoundedCache(MAX_STATEMENTS, MAX_TOTAL_LENGTH, (slot) => this.discard(slot))
  }

  /**
   * The one rule: a kept statement is used only where it means what it would if it were prepared now.
   *
   * That holds while nothing that changes meanings has run, as far as can be seen; for a limited time, as not all can
   * be seen; and for values that the server treats as it did the first. Where a stale statement would abort a
   * transaction, the connection must shield that.
   */
  #trusts(slot: Kept, request: Request, now: number): boolean {
    const connection = this.#connection
    return (
      slot.changes === this.history.changes &&
      now - slot.preparedAt < TRUSTED_MS &&
      (!slot.needsShield || connection.shields === true) &&
      connection.fits?.(slot, request) !== false
    )
  }

  /** A transaction is safe if it holds the locks on the statement's tables already, or has nothing to lose yet. */
  #couldAbort(slot: Kept): boolean {
    return (
      this.#dialect.staleStatementsAbort === true &&
      slot.transaction !== this.history.transaction &&
      this.#connection.state() !== 'idle' &&
      !this.#connection.beginIsDeferred
    )
  }

  /** The slot for a statement, or `undefined` if it is not to be kept. An empty slot has it prepared anew. */
  slotFor(request: Request): CacheSlot | undefined {
    const connection = this.#connection
    if (!request.traits.data || connection.unsure) return undefined
    // Behind a pooler the server's session is this connection's for one transaction only.
    if (connection.shared && !(request.repeats && connection.state() === 'open')) return undefined
    const slot = this.#kept.get(request.sql) ?? this.#add(request)
    if (slot === undefined || (slot.unsettles && !request.repeats)) return undefined
    const now = performance.now()
    slot.needsShield = this.#couldAbort(slot)
    const under = ((request.lead as Local | undefined) ?? this.local)?.key
    if (slot.prepared === undefined || slot.under !== under || !this.#trusts(slot, request, now)) {
      this.discard(slot)
      slot.under = under
      slot.preparedAt = now
      slot.changes = this.history.changes
    }
    slot.transaction = this.history.transaction
    return slot
  }

  /** Takes note of a statement that has been sent, with the slot that it had. */
  noteSent({ sql, traits }: Request, slot: CacheSlot | undefined): void {
    const kept = slot as Kept | undefined
    if (kept?.unsettles === false) return
    this.history.note(sql, traits)
    if (kept !== undefined) kept.changes = this.history.changes
  }

  /** Empties a slot. It stays in the cache, and the next run prepares it anew. */
  discard(slot: CacheSlot): void {
    if (slot.prepared !== undefined && !this.#connection.broken) this.#connection.discard(slot)
    slot.prepared = undefined
  }

  clear(): void {
    this.#kept.clear()
  }

  /** Called before a transaction or savepoint ends, which is the last chance to close a statement behind a pooler. */
  beforeEnd(): void {
    if (this.#connection.shared) this.clear()
  }

  #add({ sql, repeats }: Request): Kept | undefined {
    const unsettles = !leavesMeanings(sql, this.#dialect)
    if ((unsettles && !repeats) || this.#dialect.readsClockOnce?.test(sql)) return undefined
    const slot: Kept = {
      sql,
      prepared: undefined,
      preparedAt: 0,
      changes: 0,
      transaction: 0,
      needsShield: false,
      under: undefined,
      unsettles,
    }
    return this.#kept.add(sql, slot) ? slot : undefined
  }
}
