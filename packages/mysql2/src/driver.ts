// The parts of mysql2's callback API that the adapter uses, some of which its own types leave out.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'

/** A column as the server describes it. */
export interface Field {
  readonly name: string
  readonly schema: string
  readonly table: string
  readonly columnType: number
  readonly columnLength: number
  readonly extendedFormat?: string
  readonly extendedTypeName?: string
}

/** What a statement with no rows gives. */
export interface Header {
  readonly affectedRows: number
  readonly insertId: number | string
}

export interface Config {
  readonly timezone: string
  readonly dateStrings?: boolean | readonly string[]
  readonly decimalNumbers?: boolean
  readonly jsonStrings?: boolean
  readonly supportBigNumbers?: boolean
  readonly bigNumberStrings?: boolean
  readonly nestTables?: boolean | string
  readonly namedPlaceholders?: boolean
  readonly typeCast?: boolean | ((field: object, next: () => unknown) => unknown)
  readonly stream?: unknown
}

export interface DriverError extends Error {
  readonly code?: string
  readonly errno?: number
  readonly sqlState?: string
  readonly fatal?: boolean
}

export type Callback = (
  error: DriverError | null,
  result?: unknown,
  fields?: readonly Field[] | readonly (readonly Field[] | undefined)[],
) => void

export interface DriverConnection extends EventEmitter {
  readonly config: Config
  readonly stream: Socket
  readonly threadId: number
  readonly serverStatus: number
  query(options: object, callback?: Callback): EventEmitter
  execute(options: object, callback?: Callback): EventEmitter
  unprepare(options: object): void
  pause(): void
  resume(): void
  destroy(): void
  end(callback: (error?: Error) => void): void
  promise(): unknown
  release?(): void
}

export interface DriverPool {
  readonly config: { readonly connectionLimit: number; readonly connectionConfig: Config }
  getConnection(callback: (error: Error | null, connection: DriverConnection) => void): void
  end(callback: (error?: Error) => void): void
}
