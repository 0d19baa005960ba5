import {
  type CacheSlot,
  type Connection,
  type Cursor,
  type ExecResult,
  QueryError,
  type Request,
  type RowSink,
  type TransactionMode,
} from '@rowbind/core'
import { ErrorGuard, interrupt } from '@rowbind/core/internal'
import { ValueSettings } from '@rowbind/engines/postgres'
import { Bystander } from './bystander.ts'
import { requestCancel } from './cancel.ts'
import type { Client } from './client.ts'
import { FastRoute } from './fast/route.ts'
import { PlainRoute } from './plain-route.ts'
import { housekeeping, type Line, type Route } from './route.ts'

const EMPTY = housekeeping(';')
const IDENTITY = housekeeping(`SELECT pg_catalog.pg_backend_pid(), pg_catalog.version(), ${ValueSettings.COLUMNS}`)
/** How PostgreSQL itself gives its version. Other servers that speak its protocol may have no savepoints. */
const POSTGRESQL = /^PostgreSQL \d\d.* on .*, compiled by .*-bit$/

const connections = new WeakMap<Client, PgConnection>()

/** One pg client. */
export class PgConnection implements Connection, Line {
  readonly guard: ErrorGuard
  readonly #client: Client
  readonly #route: Route
  readonly #fast: FastRoute | undefined
  readonly #bystander: Bystander
  readonly #stream: unknown
  readonly #settings = new ValueSettings()
  /** Whether a pooler stands in between, once that has been asked. pg-native cannot tell. */
  #pooled: boolean | undefined
  #hasSavepoints = false

  /** `stream` is the factory of sockets of the client's pool. */
  static of(client: Client, stream: unknown): PgConnection {
    let connection = connections.get(client)
    if (connection === undefined) {
      connection = new PgConnection(client, stream)
      connections.set(client, connection)
    }
    return connection
  }

  private constructor(client: Client, stream: unknown) {
    const { connection, pipeline } = client
    this.#client = client
    this.#stream = stream
    this.guard = new ErrorGuard(client, (error) => this.#route.lose(error))
    this.#fast = connection === undefined || pipeline ? undefined : new FastRoute(client, connection, this)
    this.#route = this.#fast ?? new PlainRoute(client, this)
    this.#bystander = new Bystander(client, (query) => this.#route.owns(query))
    if (connection === undefined) this.#pooled = false
  }

  get broken(): boolean {
    return this.guard.broken
  }

  get isFast(): boolean {
    return this.#fast !== undefined
  }

  get unsure(): boolean {
    const { status, busy } = this.#bystander
    const asks = (this.#pooled === undefined && status === 'I') || (this.#settings.stale && status !== 'E')
    return (busy || status === undefined || asks) && this.#isConnected()
  }

  get shared(): boolean {
    return this.#pooled !== false || this.#fast?.lostStatements === true
  }

  get beginIsDeferred(): boolean {
    return this.#fast?.deferred !== undefined
  }

  get shields(): boolean {
    return this.#fast !== undefined && this.#hasSavepoints && this.#bystander.status === 'T'
  }

  /** The client, for other code. A transaction that it may join has begun by then. */
  handOut(): Client {
    this.#fast?.beginNow()?.catch(() => {})
    return this.#client
  }

  state(): 'idle' | 'open' | 'failed' {
    const { status } = this.#bystander
    return status === 'E' ? 'failed' : status === 'T' || this.beginIsDeferred ? 'open' : 'idle'
  }

  async refresh(): Promise<void> {
    if (this.#bystander.busy || this.#bystander.status === undefined) await this.run(EMPTY, undefined, undefined)
    // In a transaction, a query would fix its snapshot. A pooler gives its clients process ids of its own.
    if (this.#pooled === undefined && this.state() === 'idle') await this.#identify()
    if (this.state() !== 'failed')
      await this.#settings.refresh((sql, sink) => this.#route.run(housekeeping(sql), sink, undefined))
  }

  async #identify(): Promise<void> {
    let settings: unknown[] = []
    let id: unknown
    let version: unknown
    try {
      await this.#route.run(IDENTITY, { columns() {}, row: (row) => ([id, version, ...settings] = row) }, undefined)
      this.#settings.take(settings)
      this.#hasSavepoints = POSTGRESQL.test(String(version))
    } finally {
      this.#pooled = Number(id) !== this.#client.processID
    }
  }

  listen(listener: (sql: string | undefined) => void): void {
    this.#bystander.listener = (sql) => {
      if (sql !== undefined) this.#settings.note(sql)
      listener(sql)
    }
  }

  deferBegin(sql: string): boolean {
    return this.#fast?.deferBegin(sql) === true
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    this.#checkConnected()
    return this.#route.run(this.#settings.admit(request), this.#settings.guard(sink), slot)
  }

  open(request: Request, sink: RowSink): Cursor {
    this.#checkConnected()
    return this.#route.open(this.#settings.admit(request), this.#settings.guard(sink))
  }

  discard(slot: CacheSlot): void {
    this.#route.discard(slot)
  }

  cancel(): Promise<void> {
    return requestCancel(this.#client, this.#stream)
  }

  beginning(): void {
    this.#bystander.expect('T')
  }

  stop(running: Promise<unknown>): Promise<void> {
    return interrupt(this, running, true)
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    const level = isolation === undefined ? '' : ` ISOLATION LEVEL ${isolation.toUpperCase()}`
    return { start: [`BEGIN${level}${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`] }
  }

  hold(): void {
    this.guard.hold()
  }

  release(): void {
    this.guard.release()
  }

  destroy(): void {
    this.guard.broken = true
    const { connection } = this.#client
    if (connection === undefined) this.#client.end().catch(() => {})
    else connection.stream.destroy()
  }

  #isConnected(): boolean {
    return this.#client._connected !== false || this.#client._connecting !== false
  }

  /** pg would queue the statement for ever. */
  #checkConnected(): void {
    if (!this.#isConnected())
      throw new QueryError('The Client is not connected. Call its connect() first.', { kind: 'connection' })
  }
}
