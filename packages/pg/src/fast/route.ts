import type { CacheSlot, Cursor, ExecResult, Request, RowSink } from '@rowbind/core'
import {
  type Ahead,
  type Company,
  isWrapped,
  type Lead,
  NOTHING_DONE,
  schemaVersion,
  unwrapped,
} from '@rowbind/core/internal'
import { ABORT, classify, hasSetters, housekeeping, isEmptyList, isSimple } from '@rowbind/engines/postgres'
import type { Client } from '../client.ts'
import { type Aside, Exchange } from './exchange.ts'
import { Flight } from './flight.ts'
import { Kept } from './kept.ts'
import { Portal } from './portal.ts'
import { UNDO_SHIELDED } from './shield.ts'
import { tried } from './trial.ts'
import { type Line, Wire } from './wire.ts'

/** For so long the server's word on whether any function changes a setting is trusted, unless DDL is seen. */
const SETTERS_MS = 10_000
const SPILL_BYTES = 64 * 1024
const BEGIN: Aside = { sql: 'BEGIN' }

/** Runs statements as `Submittable`s. */
export class FastRoute implements Ahead {
  /** The `BEGIN` that is to travel with the next statement, which saves a round trip. */
  deferred: string | undefined
  /** Whether the server has lost a statement unasked, which only a pooler explains. */
  lostStatements = false
  readonly #wire: Wire
  /** What follows the deferred `BEGIN`, each time that it is sent. */
  #afterBegin: Lead | undefined
  #last: Flight | undefined
  #lastDone: Promise<unknown> | undefined
  #recovering: Promise<unknown> | undefined
  /** Set while statements are gathered into one flight. */
  #gathering: { readonly flight: Flight; readonly company: Company } | undefined
  #setters: { found?: boolean; until: number; schema: number } = { until: 0, schema: -1 }
  #asksForSetters = false

  constructor(client: Client, line: Line) {
    this.#wire = new Wire(client, line)
  }

  /** A tracer and pg's `query_timeout` must each see every statement by itself. */
  get ahead(): Ahead | undefined {
    const { query, connectionParameters } = this.#wire.client
    return isWrapped(query, 'submit') || connectionParameters?.query_timeout ? undefined : this
  }

  get isGathering(): boolean {
    return this.#gathering !== undefined
  }

  /** The form of an empty list depends on its type, which the server must first say. */
  takes(request: Request): boolean {
    if (request.check !== undefined && this.#wire.line.state() === 'idle') return false
    return Array.isArray(request.copyData) || !(isSimple(request, undefined) || request.args?.some(isEmptyList))
  }

  together(company: Company, issue: () => void, passedOver: unknown): void {
    const flight = new Flight(this.#wire, passedOver)
    this.#gathering = { flight, company }
    this.#last = flight
    issue()
    this.#gathering = undefined
    if (flight.exchanges.length > 0) this.#queue(flight, false)
  }

  deferBegin(sql: string, lead: Lead | undefined): boolean {
    this.#afterBegin = lead
    if (!isWrapped(this.#wire.client.query, 'submit')) this.deferred = sql
    return this.deferred !== undefined
  }

  /** Sends a deferred `BEGIN` by itself. If it fails, nothing that is queued behind it may run. */
  beginNow(): void {
    const begin = this.deferred
    if (begin === undefined) return
    const flight = new Flight(this.#wire)
    flight.handleError = (error) => {
      flight.lose(error)
      this.#wire.line.destroy()
    }
    const lead = this.#afterBegin
    // With a lead, both travel before a statement that does nothing.
    if (lead === undefined) this.deferred = undefined
    const request = lead === undefined ? housekeeping(begin) : { ...housekeeping('SELECT'), args: [] }
    this.#add(flight, new Exchange(flight, request, undefined, undefined)).done.catch(() => {})
    this.#wire.line.expect('T')
    this.#queue(flight, true)
  }

  /** Whether no code in the database could have changed a setting unseen. If that is not known, the next flight asks. */
  mayReuse({ repeats }: Request): boolean {
    if (this.#wire.line.version === 0) return true
    const { found, until, schema } = this.#setters
    this.#asksForSetters = schema !== schemaVersion() || performance.now() > until
    // A batch need not wait for the answer: it prepared its statement itself, a moment ago.
    return found === undefined || this.#asksForSetters ? repeats === true : !found
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    const begin = this.deferred
    // A transaction that ends before its first statement need never have begun.
    if (begin !== undefined && request.traits.controlsTransaction) {
      this.deferred = undefined
      return Promise.resolve(NOTHING_DONE)
    }
    const { flight = new Flight(this.#wire), company } = this.#gathering ?? {}
    const kept = slot === undefined || isSimple(request, sink) ? undefined : this.#keptIn(slot, flight)
    const exchange = new Exchange(flight, request, sink, kept)
    exchange.checksFirst = request.check !== undefined && this.#wire.line.state() === 'idle'
    exchange.shielded = slot?.needsShield === true || this.#shieldsTrial(request)
    exchange.commits = company === 'alone'
    // The answer to each call should come as soon as it is there.
    const flushes = company === 'transaction' || company === 'alone'
    let { done } = this.#add(flight, exchange, flushes)
    if (company === undefined) this.#queue(flight, 'housekeeping' in request)
    else if (flight.messages.length >= SPILL_BYTES) flight.spill()
    if (kept?.ready || exchange.commits)
      done = done.catch((error: unknown) => this.#attend(this.#recover(error, exchange, begin)))
    if (this.#mayRetype(exchange, begin, company))
      done = tried(exchange, done, (other) => this.#attend(this.#runRetyped(exchange, begin, other, sink)))
    this.#lastDone = done
    return request.check === undefined || exchange.checksFirst ? done : this.#checkAfter(done, request)
  }

  open(request: Request, sink: RowSink): Cursor {
    const begin = this.deferred
    const first = this.#portal(request, sink)
    if (!this.#mayRetype(first, begin, undefined)) return first
    let portal = first
    const again = async (other: Request): Promise<boolean> => {
      await this.#undo(first, begin)
      portal = this.#portal(other, sink)
      return await portal.read()
    }
    return {
      read: () => (portal === first ? tried(first, first.read(), again) : portal.read()),
      close: () => portal.close(),
    }
  }

  discard({ prepared }: CacheSlot): void {
    this.#wire.closing.push((prepared as Kept).name)
  }

  withdraw(): boolean {
    return this.#last?.withdraw() === true
  }

  lose(error: unknown): void {
    this.#wire.current?.lose(error)
    this.#last?.lose(error)
  }

  #portal(request: Request, sink: RowSink): Portal {
    const flight = new Flight(this.#wire)
    const portal = new Portal(flight, request, sink)
    portal.shielded = this.#shieldsTrial(request)
    this.#last = flight
    return this.#add(flight, portal)
  }

  #shieldsTrial({ trial }: Request): boolean {
    const { line } = this.#wire
    return trial !== undefined && this.deferred === undefined && line.version > 0 && line.state() === 'open'
  }

  /** Whether it is on trial, and a refusal of it would take nothing else with it. */
  #mayRetype({ request, shielded, commits }: Exchange, begin: string | undefined, company?: Company): boolean {
    if (request.trial === undefined) return false
    return shielded || commits || begin !== undefined || (company === undefined && this.#wire.line.state() === 'idle')
  }

  async #runRetyped(
    refused: Exchange,
    begin: string | undefined,
    request: Request,
    sink: RowSink | undefined,
  ): Promise<ExecResult> {
    await this.#undo(refused, begin)
    // In a transaction the first try's caller makes the check.
    return await this.run(refused.checksFirst ? request : { ...request, check: undefined }, sink, undefined)
  }

  /** Writes a statement into a flight, with all that is to go before it. */
  #add<E extends Exchange>(flight: Flight, exchange: E, flushes = false): E {
    const { deferred } = this
    const { lead } = exchange.request
    if (deferred !== undefined || lead !== undefined || exchange.commits || this.#asksForSetters) {
      const begin = exchange.commits ? BEGIN : deferred === undefined ? undefined : { sql: deferred }
      const afterBegin = deferred === undefined ? undefined : this.#afterBegin
      exchange.asides = [begin, this.#settersQuestion(), afterBegin, lead].filter((aside) => aside !== undefined)
    }
    if (flushes && flight.exchanges.length > 0) flight.messages.flush()
    exchange.write()
    flight.exchanges.push(exchange)
    this.deferred = undefined
    if (deferred !== undefined) this.#wire.line.expect('T')
    return exchange
  }

  #settersQuestion(): Aside | undefined {
    if (!this.#asksForSetters) return undefined
    const setters = { until: performance.now() + SETTERS_MS, schema: schemaVersion() }
    this.#asksForSetters = false
    this.#setters = setters
    return {
      sql: hasSetters(this.#wire.line.version),
      onRow: ([found]) => void Object.assign(setters, { found: found !== 'f' }),
    }
  }

  #queue(flight: Flight, quietly: boolean): void {
    this.#last = flight
    flight.queue(quietly ? unwrapped(this.#wire.client.query) : undefined)
  }

  #attend<T>(recovering: Promise<T>): Promise<T> {
    this.#recovering = Promise.allSettled([this.#recovering, recovering]).then(() => {})
    return recovering
  }

  async #recover(error: unknown, exchange: Exchange, begin: string | undefined): Promise<never> {
    const { stale, code } = classify(error)
    if (stale === 'all') this.lostStatements = true
    if (!exchange.commits && stale !== undefined) await this.#undo(exchange, begin)
    if (exchange.commits && code !== undefined && this.#wire.line.state() === 'failed')
      await this.run(housekeeping('ROLLBACK'), undefined, undefined)
    throw error
  }

  /** A refused statement has aborted its own savepoint, or a transaction with nothing in it, which can start over. */
  async #undo({ shielded }: Exchange, begin: string | undefined): Promise<void> {
    if (shielded) await this.run(UNDO_SHIELDED, undefined, undefined)
    if (begin === undefined) return
    await this.run(housekeeping('ROLLBACK'), undefined, undefined)
    this.deferred = begin
  }

  /** In a transaction, a write whose rows are refused aborts it, as any failed statement does. */
  async #checkAfter(done: Promise<ExecResult>, { check }: Request): Promise<ExecResult> {
    const result = await done
    try {
      check?.(result.rowsAffected)
      return result
    } catch (refusal) {
      // The recovery of a statement that was sent behind it could undo the abort.
      await this.#lastDone?.catch(() => {})
      await this.#recovering
      await this.run(housekeeping(ABORT), undefined, undefined).catch(() => {})
      throw refusal
    }
  }

  #keptIn(slot: CacheSlot, flight: Flight): Kept {
    const known = slot.prepared as Kept | undefined
    if (known?.ready || known?.parsedIn === flight) return known as Kept
    if (known !== undefined) this.discard(slot)
    const kept = new Kept()
    slot.prepared = kept
    return kept
  }
}
