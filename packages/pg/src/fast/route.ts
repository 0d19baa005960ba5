import type { CacheSlot, Cursor, ExecResult, Request, RowSink } from '@rowbind/core'
import { isWrapped, NOTHING_DONE, unwrapped } from '@rowbind/core/internal'
import { classify } from '@rowbind/engines/postgres'
import type { Client, Protocol } from '../client.ts'
import { ABORT, housekeeping, type Line, type Route } from '../route.ts'
import { Exchange, isSimple } from './exchange.ts'
import { Kept } from './kept.ts'
import { Portal } from './portal.ts'
import { UNDO_SHIELDED } from './shield.ts'
import { Wire } from './wire.ts'

/** Runs statements as `Submittable`s. */
export class FastRoute implements Route {
  /** The `BEGIN` that is to travel with the next statement, which saves a round trip. */
  deferred: string | undefined
  /** Whether the server has lost a statement unasked, which only a pooler explains. */
  lostStatements = false
  readonly #wire: Wire

  constructor(client: Client, protocol: Protocol, line: Line) {
    this.#wire = new Wire(client, protocol, line)
  }

  /** A tracer should see each statement by itself. */
  deferBegin(sql: string): boolean {
    if (!isWrapped(this.#wire.client.query, 'submit')) this.deferred = sql
    return this.deferred !== undefined
  }

  /** Sends a deferred `BEGIN` by itself. If it fails, nothing that is queued behind it may run. */
  beginNow(): Promise<ExecResult> | undefined {
    const begin = this.#takeDeferred()
    if (begin === undefined) return undefined
    const exchange = new Exchange(this.#wire, housekeeping(begin), undefined, undefined)
    const { handleError } = exchange
    exchange.handleError = (error) => {
      handleError.call(exchange, error)
      this.#wire.line.destroy()
    }
    return this.#submit(exchange, true)
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    const simple = isSimple(request, sink)
    if (simple && this.deferred !== undefined) return this.#runFirst(request, sink)
    const kept = slot === undefined || simple ? undefined : this.#keptIn(slot)
    const exchange = new Exchange(this.#wire, request, sink, kept)
    exchange.checksFirst = request.check !== undefined && this.#wire.line.state() === 'idle'
    const begin = this.#takeDeferred()
    exchange.begin = begin
    exchange.shielded = slot?.needsShield === true
    let done = this.#submit(exchange, 'housekeeping' in request)
    if (kept?.ready) done = done.catch((error: unknown) => this.#recover(error, exchange))
    return request.check === undefined || exchange.checksFirst ? done : this.#checkAfter(done, request)
  }

  open(request: Request, sink: RowSink): Cursor {
    const portal = new Portal(this.#wire, request, sink)
    portal.begin = this.#takeDeferred()
    return portal
  }

  discard({ prepared }: CacheSlot): void {
    this.#wire.closing.push((prepared as Kept).name)
  }

  owns(query: unknown): boolean {
    return query instanceof Exchange
  }

  lose(error: unknown): void {
    this.#wire.current?.lose(error)
  }

  #submit(exchange: Exchange, quietly: boolean): Promise<ExecResult> {
    const { client } = this.#wire
    if (quietly) unwrapped(client.query).call(client, exchange)
    else client.query(exchange)
    return exchange.done
  }

  #takeDeferred(): string | undefined {
    const { deferred } = this
    this.deferred = undefined
    if (deferred !== undefined) this.#wire.line.beginning()
    return deferred
  }

  /** A text of the simple protocol would run even if the `BEGIN` before it failed, so it waits for that. */
  async #runFirst(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    // A transaction that ends before its first statement need never have begun.
    if (request.traits.controlsTransaction) {
      this.deferred = undefined
      return NOTHING_DONE
    }
    await this.run(housekeeping(this.#takeDeferred() as string), undefined, undefined)
    return await this.run(request, sink, undefined)
  }

  /** A stale statement has aborted its own savepoint, or a transaction with nothing in it, which can start over. */
  async #recover(error: unknown, { begin, shielded }: Exchange): Promise<never> {
    const { stale } = classify(error)
    if (stale === 'all') this.lostStatements = true
    if (stale !== undefined && shielded) await this.run(UNDO_SHIELDED, undefined, undefined)
    if (stale !== undefined && begin !== undefined) {
      await this.run(housekeeping('ROLLBACK'), undefined, undefined)
      this.deferred = begin
    }
    throw error
  }

  /** In a transaction, a write whose rows are refused aborts it, as any failed statement does. */
  async #checkAfter(done: Promise<ExecResult>, { check }: Request): Promise<ExecResult> {
    const result = await done
    try {
      check?.(result.rowsAffected)
      return result
    } catch (refusal) {
      await this.run(housekeeping(ABORT), undefined, undefined).catch(() => {})
      throw refusal
    }
  }

  #keptIn(slot: CacheSlot): Kept {
    const known = slot.prepared as Kept | undefined
    if (known?.ready) return known
    if (known !== undefined) this.discard(slot)
    const kept = new Kept()
    slot.prepared = kept
    return kept
  }
}
