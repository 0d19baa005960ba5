import type { Client, Protocol } from '../client.ts'

type Status = 'I' | 'T' | 'E'

interface ForeignQuery {
  readonly text?: unknown
  readonly name?: string
  readonly cursor?: { readonly text?: unknown }
}

/** Marks the queries that are rowbind's own. */
export const OWN: unique symbol = Symbol('own')

/** The running query, under the name that this version of pg has for it. */
export const activeQueryOf = (client: Client): unknown =>
  '_activeQuery' in client ? client._activeQuery : client.activeQuery

/** The queries that wait behind it, likewise. */
export const queueOf = (client: Client): readonly unknown[] | undefined =>
  '_queryQueue' in client ? client._queryQueue : client.queryQueue

/** Follows all that passes on a client: the status of its transaction, and the statements of other code. */
export class Bystander {
  listener: ((sql: string | undefined) => void) | undefined
  /** As of the server's last answer. It is unknown until there has been one. */
  status: Status | undefined
  readonly #client: Client

  /** Gives `undefined` for a client whose protocol layer is not as expected. */
  static of(client: Client): Bystander | undefined {
    const { connection } = client
    return typeof connection?.prependListener === 'function' ? new Bystander(client, connection) : undefined
  }

  /** The listeners come before pg's own, which forget the query and call its owner. */
  private constructor(client: Client, protocol: Protocol) {
    this.#client = client
    let foreign: { readonly sql: string | undefined } | undefined
    const noteQuery = (): void => {
      const query = activeQueryOf(client) as ForeignQuery | null
      if (!query || OWN in query) return
      const text = query.text ?? query.cursor?.text ?? protocol.parsedStatements?.[query.name ?? '']
      foreign = { sql: typeof text === 'string' ? text : undefined }
    }
    protocol.prependListener('errorMessage', noteQuery)
    protocol.prependListener('readyForQuery', ({ status }: { status: Status }) => {
      this.status = status
      noteQuery()
      if (foreign !== undefined) this.listener?.(foreign.sql)
      foreign = undefined
    })
    // The server reports a new TimeZone or DateStyle, however it came about.
    protocol.on('parameterStatus', () => this.listener?.(undefined))
  }

  /** An error reaches its caller before the status that follows it, and the client counts as busy until then. */
  get busy(): boolean {
    return this.#client.readyForQuery !== true
  }

  /** Sets the status until the server's next answer. */
  expect(status: Status): void {
    this.status = status
  }
}
