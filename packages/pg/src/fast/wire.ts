import type { Connection } from '@rowbind/core'
import type { Client, Protocol } from '../client.ts'
import type { Messages } from './messages.ts'
import { type RowTaker, Tap } from './tap.ts'

/** What the fast route needs of its connection. */
export interface Line extends Pick<Connection, 'state' | 'destroy'> {
  readonly version: number
  /** A `BEGIN` is on its way, so the transaction counts as open until the server says otherwise. */
  expect(status: 'T'): void
  /** Stops a statement on the server. Resolves when no cancel can arrive any more. */
  stop(running: Promise<unknown>): Promise<void>
}

/** Statements on the wire, as far as they get the server's messages from here and not from pg. */
export interface InFlight {
  /** The one whose answer is coming. */
  readonly exchange: RowTaker & {
    handleBindComplete(): void
    handleParameterTypes(types: readonly number[]): void
    handleNotice(notice: object): void
  }
  /** The server is ready for the next statement. */
  handleIdle(): void
  lose(error: unknown): void
}

/** A client's socket: writes messages to it, and passes the running statement those that pg does not. */
export class Wire {
  readonly client: Client
  readonly line: Line
  /** Statements to close. They travel with the next one, and so cost no round trip. */
  readonly closing: string[] = []
  readonly #protocol: Protocol
  /** What the server is working on, if it is rowbind's. */
  current: InFlight | undefined
  #tap: boolean | undefined

  constructor(client: Client, line: Line) {
    const protocol = client.connection as Protocol
    this.client = client
    this.line = line
    this.#protocol = protocol
    protocol.on('bindComplete', () => this.current?.exchange.handleBindComplete())
    protocol.on('readyForQuery', () => this.current?.handleIdle())
    protocol.on('parameterDescription', ({ dataTypeIDs }: { dataTypeIDs: number[] }) =>
      this.current?.exchange.handleParameterTypes(dataTypeIDs),
    )
    client.on('notice', (notice: object) => this.current?.exchange.handleNotice(notice))
    protocol.stream.on('close', () => line.destroy())
  }

  /** Called when the turn of some statements has come. */
  start(flight: InFlight): void {
    // pg starts a queued statement before this hears that the server is ready.
    this.current?.handleIdle()
    this.current = flight
    this.#tap ??= Tap.install(this.#protocol, () => this.current?.exchange)
  }

  end(flight: InFlight): void {
    if (this.current === flight) this.current = undefined
  }

  get isClosed(): boolean {
    return !this.#protocol.stream.writable
  }

  /** Gives `false` if the socket's buffer is full. */
  send(messages: Messages): boolean {
    return this.isClosed || this.#protocol.stream.write(messages.bytes)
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
}
