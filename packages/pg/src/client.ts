// The parts of pg that the adapter uses and @types/pg leaves out.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { TypeParsers } from '@rowbind/engines/postgres'

/** The protocol layer of a JavaScript client, which pg hands to every `Submittable`. */
export interface Protocol extends EventEmitter {
  readonly stream: Socket
  readonly parsedStatements: Readonly<Record<string, string | undefined>>
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: number): void
}

/** The libpq layer of a pg-native client. */
export interface Native {
  readonly pq: {
    getvalue(row: number, column: number): string
    getisnull(row: number, column: number): boolean
    emit(event: 'readable' | 'writable'): void
  }
  cancel(callback: (error?: Error) => void): void
}

export interface Client extends EventEmitter, TypeParsers {
  readonly connection?: Protocol
  readonly native?: Native
  readonly pipeline?: boolean
  readonly host: string
  readonly port: number
  readonly ssl?: unknown
  readonly sslNegotiation?: string
  readonly processID: number
  readonly secretKey: number
  readonly _connecting?: boolean
  readonly _connected?: boolean
  readonly readyForQuery?: boolean
  /** The running query, under the name that this version of pg has for it. */
  readonly _activeQuery?: unknown
  readonly activeQuery?: unknown
  /** The queries that wait, likewise. */
  readonly _queryQueue?: readonly unknown[]
  readonly queryQueue?: readonly unknown[]
  readonly connectionParameters?: { readonly query_timeout?: number | false }
  getTransactionStatus?(): 'I' | 'T' | 'E' | null
  query(query: object, callback?: (error: Error | null | undefined, result: unknown) => void): unknown
  end(): Promise<void>
  release?(destroy?: boolean): void
}

export interface ClientClass {
  new (config: object): Client
  readonly prototype: object
  readonly Query: new (config: object) => { submit(connection: object): unknown }
}

export interface Pool extends EventEmitter {
  readonly Client: ClientClass
  readonly options: {
    readonly max: number
    readonly types?: TypeParsers
    readonly pipeline?: boolean
    readonly stream?: unknown
  }
  readonly ending?: boolean
  connect(): Promise<Client>
  connect(
    callback: (error: Error | undefined, client: Client | undefined, release: (destroy: boolean) => void) => void,
  ): void
  end(): Promise<void>
}
