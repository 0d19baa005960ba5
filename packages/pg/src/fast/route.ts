import type { CacheSlot, Cursor, ExecResult, Request, RowSink } from '@rowbind/core'
import type { Client, Protocol } from '../client.ts'
import type { Route } from '../connection.ts'
import { Exchange } from './exchange.ts'
import { Kept } from './kept.ts'
import { Messages } from './messages.ts'
import { Portal } from './portal.ts'

/** Runs statements as `Submittable`s, and passes them the server's messages that pg does not. */
export class FastRoute implements Route {
  readonly client: Client
  readonly #protocol: Protocol
  readonly #destroy: () => void
  /** The statement that the server is working on, if it is one of rowbind's. */
  #current: Exchange | undefined
  /** Statements to close. They travel with the next one, and so cost no round trip. */
  #closing: string[] = []

  constructor(client: Client, protocol: Protocol, destroy: () => void) {
    this.client = client
    this.#protocol = protocol
    this.#destroy = destroy
    protocol.on('bindComplete', () => this.#current?.handleBindComplete())
    protocol.on('readyForQuery', () => this.#current?.handleIdle())
    protocol.on('parameterDescription', ({ dataTypeIDs }: { dataTypeIDs: number[] }) => {
      this.#current?.kept?.setParameterTypes(dataTypeIDs)
    })
    protocol.on('end', () => {
      destroy()
      this.lose(new Error('Connection terminated'))
    })
  }

  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    const kept = slot === undefined || Exchange.isSimple(request, sink) ? undefined : this.#keptIn(slot, request)
    const exchange = new Exchange(this, request, sink, kept)
    this.client.query(exchange)
    return exchange.done
  }

  open(request: Request, sink: RowSink): Cursor {
    return new Portal(this, request, sink)
  }

  discard({ prepared }: CacheSlot): void {
    this.#closing.push((prepared as Kept).name)
  }

  lose(error: unknown): void {
    this.#current?.lose(error)
  }

  /** Begins the messages of a statement whose turn has come. */
  start(exchange: Exchange): Messages {
    // pg starts a queued statement before this route hears that the server is ready.
    this.#current?.handleIdle()
    this.#current = exchange
    const messages = new Messages()
    if (this.#closing.length > 0) for (const name of this.#closing.splice(0)) messages.closeStatement(name)
    return messages
  }

  end(exchange: Exchange): void {
    if (this.#current === exchange) this.#current = undefined
  }

  /** Gives up a statement. If it was sent, or the client refuses all work, the connection is of no more use. */
  abandon(exchange: Exchange): void {
    if (this.#current === exchange || !this.#protocol.stream.writable) this.#destroy()
  }

  /** Gives `false` if the socket's buffer is full. */
  send(messages: Messages): boolean {
    const { stream } = this.#protocol
    return !stream.writable || stream.write(messages.bytes)
  }

  /** Resolves when the socket can take more, or when `ended` settles. */
  drained(ended: Promise<unknown>): Promise<void> {
    const { stream } = this.#protocol
    return new Promise((resolve) => {
      const finish = (): void => {
        stream.off('drain', finish)
        resolve()
      }
      stream.on('drain', finish)
      ended.then(finish, finish)
    })
  }

  #keptIn(slot: CacheSlot, { args = [], repeats }: Request): Kept | undefined {
    const known = slot.prepared as Kept | undefined
    // A batch holds locks on its tables, so no type can change under its statements.
    if (known?.ready) return repeats || known.takes(args) ? known : undefined
    if (known !== undefined) this.discard(slot)
    const kept = new Kept()
    slot.prepared = kept
    return kept
  }
}
