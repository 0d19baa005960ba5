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
import { Custody } from '@rowbind/core/internal'
import { requestCancel } from './cancel.ts'
import type { Client } from './client.ts'
import { FastRoute } from './fast/route.ts'
import { PlainRoute } from './plain-route.ts'

/** A way to run statements on a client. */
export interface Route extends Pick<Connection, 'open' | 'discard'> {
  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult>
  /** Fails the running statement, as no answer to it will come. */
  lose(error: unknown): void
}

const connections = new WeakMap<Client, PgConnection>()

/** One pg client. */
export class PgConnection implements Connection {
  readonly client: Client
  readonly custody: Custody
  readonly #route: Route
  readonly #stream: unknown

  static of(client: Client, stream: unknown): PgConnection {
    let connection = connections.get(client)
    if (connection === undefined) {
      connection = new PgConnection(client, stream)
      connections.set(client, connection)
    }
    return connection
  }

  private constructor(client: Client, stream: unknown) {
    this.client = client
    this.custody = new Custody(client, (error) => this.#route.lose(error))
    this.#stream = stream
    const destroy = (): void => this.destroy()
    const { connection, pipeline } = client
    this.#route =
      connection === undefined || pipeline
        ? new PlainRoute(client, destroy)
        : new FastRoute(client, connection, destroy)
  }

  get broken(): boolean {
    return this.custody.broken
  }

  get copies(): boolean {
    return this.#route instanceof FastRoute
  }

  state(): 'idle' | 'open' | 'failed' {
    const status = this.client.getTransactionStatus()
    return status === 'T' ? 'open' : status === 'E' ? 'failed' : 'idle'
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    this.#checkConnected()
    return this.#route.run(request, sink, slot)
  }

  open(request: Request, sink: RowSink): Cursor {
    this.#checkConnected()
    return this.#route.open(request, sink)
  }

  discard(slot: CacheSlot): void {
    this.#route.discard(slot)
  }

  cancel(): Promise<void> {
    return requestCancel(this.client, this.#stream)
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    const level = isolation === undefined ? '' : ` ISOLATION LEVEL ${isolation.toUpperCase()}`
    return { start: [`BEGIN${level}${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`] }
  }

  hold(): void {
    this.custody.hold()
  }

  release(): void {
    this.custody.release()
  }

  destroy(): void {
    this.custody.broken = true
    const { connection } = this.client
    if (connection === undefined) this.client.end().catch(() => {})
    else connection.stream.destroy()
  }

  /** pg would queue the statement for ever. */
  #checkConnected(): void {
    if (this.client._connected !== false || this.client._connecting !== false) return
    throw new QueryError('The Client is not connected. Call its connect() first.', { kind: 'connection' })
  }
}
