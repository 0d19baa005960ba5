import type { Client, Protocol } from './client.ts'

type Status = 'I' | 'T' | 'E'

interface ForeignQuery {
  readonly text?: string
  readonly name?: string
  readonly cursor?: { readonly text?: string }
}

/** Follows all that passes on a client: the status of its transaction, and the statements of other code. */
export class Bystander {
  listener: ((sql: string | undefined) => void) | undefined
  readonly #client: Client
  #status: Status | undefined

  constructor(client: Client, owns: (query: unknown) => boolean) {
    this.#client = client
    this.#status = client.getTransactionStatus?.() ?? undefined
    if (client.connection !== undefined) this.#follow(client.connection, owns)
  }

  /** As of the server's last answer. Before pg 8.23, it is unknown until there has been one. */
  get status(): Status | undefined {
    // libpq gives no status once its connection is lost, and the last one says whether a write could have committed.
    if (this.#client.connection === undefined)
      this.#status = this.#client.getTransactionStatus?.() ?? this.#status ?? 'I'
    return this.#status
  }

  /** An error reaches its caller before the status that follows it, and the client counts as busy until then. */
  get busy(): boolean {
    return this.#client.connection !== undefined && this.#client.readyForQuery !== true
  }

  /** Sets the status until the server's next answer. */
  expect(status: Status): void {
    this.#status = status
  }

  /** The listeners come before pg's own, which forget the query and call its owner. */
  #follow(protocol: Protocol, owns: (query: unknown) => boolean): void {
    const client = this.#client
    let foreign: { readonly sql: string | undefined } | undefined
    const noteQuery = (): void => {
      const query = ('_activeQuery' in client ? client._activeQuery : client.activeQuery) as ForeignQuery | null
      if (!query || owns(query)) return
      foreign = { sql: query.text ?? query.cursor?.text ?? protocol.parsedStatements[query.name ?? ''] }
    }
    protocol.prependListener('errorMessage', noteQuery)
    protocol.prependListener('readyForQuery', ({ status }: { status: Status }) => {
      this.#status = status
      noteQuery()
      if (foreign !== undefined) this.listener?.(foreign.sql)
      foreign = undefined
    })
    // The server reports a new TimeZone or DateStyle, however it came about.
    protocol.on('parameterStatus', () => this.listener?.(undefined))
  }
}
