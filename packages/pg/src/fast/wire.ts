import type { Client, Protocol } from '../client.ts'
import type { Line } from '../route.ts'
import { Messages } from './messages.ts'
import { type RowTaker, Tap } from './tap.ts'

/** A statement on the wire, as far as it gets the server's messages from here and not from pg. */
export interface InFlight extends RowTaker {
  handleBindComplete(): void
  handleParameterTypes(types: readonly number[]): void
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
  /** The statement that the server is working on, if it is one of rowbind's. */
  current: InFlight | undefined
  #tapped = false

  constructor(client: Client, protocol: Protocol, line: Line) {
    this.client = client
    this.line = line
    this.#protocol = protocol
    protocol.on('bindComplete', () => this.current?.handleBindComplete())
    protocol.on('readyForQuery', () => this.current?.handleIdle())
    protocol.on('parameterDescription', ({ dataTypeIDs }: { dataTypeIDs: number[] }) =>
      this.current?.handleParameterTypes(dataTypeIDs),
    )
    protocol.on('end', () => {
      line.destroy()
      this.current?.lose(new Error('Connection terminated'))
    })
  }

  /** Begins the messages of a statement whose turn has come. */
  start(statement: InFlight): Messages {
    // pg starts a queued statement before this hears that the server is ready.
    this.current?.handleIdle()
    this.current = statement
    // Only now is the socket final: TLS replaces it as the client connects.
    if (!this.#tapped) Tap.install(this.#protocol, () => this.current)
    this.#tapped = true
    const messages = new Messages()
    if (this.closing.length > 0) for (const name of this.closing.splice(0)) messages.closeStatement(name)
    return messages
  }

  end(statement: InFlight): void {
    if (this.current === statement) this.current = undefined
  }

  /** Gives up a statement. If it was sent, or the client refuses all work, the connection is of no more use. */
  abandon(statement: InFlight): void {
    if (this.current === statement || !this.#protocol.stream.writable) this.line.destroy()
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
}
