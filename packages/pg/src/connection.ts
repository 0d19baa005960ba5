import type { CacheSlot, Cursor, ExecResult, Request, RowSink } from '@rowbind/core'
import { type Ahead, interrupt, type Lead, Unfinished } from '@rowbind/core/internal'
import { ABORT, type Driver, type Field, housekeeping, IDENTITY, PostgresConnection } from '@rowbind/engines/postgres'
import type { Client } from './client.ts'
import { Bystander } from './fast/bystander.ts'
import { prove } from './fast/proof.ts'
import { FastRoute } from './fast/route.ts'
import type { Line } from './fast/wire.ts'
import { checkConnected, isConnected } from './ordinary.ts'

/** How PostgreSQL itself gives its version. Other servers that speak its protocol may have no savepoints. */
const POSTGRESQL = /^PostgreSQL (\d\d).* on .*, compiled by .*-bit$/

const connections = new WeakMap<Client, PgConnection>()

/** One pg client. It takes the fast route once that is proven to work on it, and else the ordinary one. */
export class PgConnection extends PostgresConnection<Client> implements Line {
  /** The server's major version, or 0 for one that only speaks its protocol. */
  version = 0
  #fast: FastRoute | undefined
  /** Set unless the fast route is known not to work. */
  #bystander: Bystander | undefined
  /** Whether a pooler stands in between, once that has been asked. */
  #pooled: boolean | undefined
  /** Ends the wait for the proof, while that waits behind other code's statement. */
  #giveUp: (() => boolean) | undefined
  readonly #onDisproved = new Set<() => void>()

  static of(driver: Driver<unknown, Client, Field>, client: Client, onDisproved: () => void): PgConnection {
    const connection = connections.get(client) ?? new PgConnection(driver, client)
    connections.set(client, connection)
    if (connection.#bystander === undefined) onDisproved()
    else if (connection.#fast === undefined) connection.#onDisproved.add(onDisproved)
    return connection
  }

  private constructor(driver: Driver<unknown, Client, Field>, client: Client) {
    super(driver, client)
    this.#bystander = Bystander.of(client)
  }

  override get unsure(): boolean | undefined {
    const bystander = this.#bystander
    if (bystander === undefined) return super.unsure
    const { status } = bystander
    const mustAsk =
      this.#fast === undefined ||
      (this.#pooled === undefined && status === 'I') ||
      (this.settings.stale && status !== 'E')
    return (mustAsk || (bystander.busy && !this.#fast?.isGathering)) && isConnected(this.link)
  }

  override get shared(): boolean {
    return this.#fast === undefined ? super.shared : this.#pooled !== false || this.#fast.lostStatements
  }

  override get ahead(): Ahead | undefined {
    return this.#fast?.ahead
  }

  get leads(): boolean {
    return this.#fast !== undefined
  }

  get beginIsDeferred(): boolean {
    return this.#fast?.deferred !== undefined
  }

  get shields(): boolean {
    return this.version > 0 && this.#bystander?.status === 'T'
  }

  /** The client, for other code. A transaction that it may join has begun by then. */
  handOut(): Client {
    this.#fast?.beginNow()
    return this.link
  }

  override state(): 'idle' | 'open' | 'failed' {
    if (this.#fast === undefined) return super.state()
    const status = this.#bystander?.status
    return status === 'E' ? 'failed' : status === 'T' || this.beginIsDeferred ? 'open' : 'idle'
  }

  override async refresh(): Promise<void> {
    if (this.#fast === undefined && this.#bystander !== undefined) await this.#choose(this.#bystander)
    const fast = this.#fast
    if (fast === undefined) return await super.refresh()
    const ask = (sql: string, sink?: RowSink): Promise<unknown> => fast.run(housekeeping(sql), sink, undefined)
    if (this.#bystander?.busy) await ask(';')
    // In a transaction, a query would fix its snapshot. A pooler gives its clients process ids of its own.
    if (this.#pooled === undefined && this.state() === 'idle') {
      this.#pooled = true
      await ask(IDENTITY, { columns() {}, row: (row) => this.#identify(row) })
    }
    if (this.state() !== 'failed') await this.settings.refresh(ask)
  }

  #identify([id, version, ...settings]: readonly unknown[]): void {
    this.#pooled = Number(id) !== this.link.processID
    this.version = Number(POSTGRESQL.exec(String(version))?.[1] ?? 0)
    this.settings.take(settings)
  }

  listen(listener: (sql: string | undefined) => void): void {
    if (this.#bystander === undefined) return
    this.#bystander.listener = (sql) => {
      if (sql !== undefined) this.settings.note(sql)
      listener(sql)
    }
  }

  deferBegin(sql: string, lead?: Lead): boolean {
    return this.#fast?.deferBegin(sql, lead) === true
  }

  fits(_slot: CacheSlot, request: Request): boolean {
    return this.#fast?.mayReuse(request) === true
  }

  override run(request: Request, sink: RowSink | undefined, slot?: CacheSlot): Promise<ExecResult> {
    checkConnected(this.link)
    if (this.#fast !== undefined) return this.#fast.run(this.settings.admit(request), this.settings.guard(sink), slot)
    return request.check === undefined ? super.run(request, sink) : this.#runChecked(request, sink)
  }

  override open(request: Request, sink: RowSink): Cursor {
    checkConnected(this.link)
    return this.#fast?.open(this.settings.admit(request), this.settings.guard(sink)) ?? super.open(request, sink)
  }

  override discard(slot: CacheSlot): void {
    this.#fast?.discard(slot)
  }

  withdraw(): boolean {
    return (this.#giveUp?.() ?? this.#fast?.withdraw()) === true
  }

  expect(status: 'T'): void {
    this.#bystander?.expect(status)
  }

  stop(running: Promise<unknown>): Promise<void> {
    return interrupt(this, running, true)
  }

  protected override lose(error: unknown): void {
    super.lose(error)
    this.#fast?.lose(error)
  }

  async #choose(bystander: Bystander): Promise<void> {
    const proof = prove(this.link, bystander)
    this.#giveUp = proof.withdraw
    const works = await this.until(() => proof.works).finally(() => {
      this.#giveUp = undefined
    })
    if (works === undefined) return
    if (works) this.#fast ??= new FastRoute(this.link, this)
    else {
      this.#bystander = undefined
      for (const listener of this.#onDisproved) listener()
    }
    this.#onDisproved.clear()
  }

  /** The adapter has promised to honour `check` before it could know that this client would need a transaction for it. */
  async #runChecked(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    const control = (sql: string): Promise<unknown> => super.run(housekeeping(sql, sql !== ABORT), undefined)
    const alone = this.state() === 'idle'
    if (alone) await control('BEGIN')
    let result: ExecResult
    try {
      result = await super.run(request, sink)
      request.check?.(result.rowsAffected)
    } catch (error) {
      await control(alone ? 'ROLLBACK' : ABORT).catch(() => {})
      throw error
    }
    if (alone)
      await control('COMMIT').catch((error: unknown) =>
        Promise.reject(this.broken ? new Unfinished(error, 'partial') : error),
      )
    return result
  }
}
