// The parts of mysql2's callback API that the adapter uses, some of which its own types leave out.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { DriverError, Field } from '@rowbind/engines/mysql'

export interface Config {
  readonly timezone: string
  readonly charsetNumber: number
  readonly clientFlags: number
  readonly dateStrings?: boolean | readonly string[]
  readonly decimalNumbers?: boolean
  readonly jsonStrings?: boolean
  readonly supportBigNumbers?: boolean
  readonly bigNumberStrings?: boolean
  readonly typeCast?: boolean | ((field: object, next: () => unknown) => unknown)
  readonly stream?: unknown
  readonly compress?: boolean
}

export type Callback = (
  error: DriverError | null,
  result?: unknown,
  fields?: readonly Field[] | readonly (readonly Field[] | undefined)[],
) => void

/** One message, from `offset` up to `end`. The driver reuses the object for the next. */
export interface Packet {
  readonly buffer: Buffer
  offset: number
  readonly end: number
  asError(encoding: string): DriverError
  readString(length: number, encoding: string): string
  writeString(text: string, encoding: string): void
}

/** An entry of a connection's queue. */
export interface DriverCommand {
  onResult?: Callback | undefined
  /** Called with no packet when its turn comes, and then with each of the answer. Gives `true` when it is done. */
  execute(packet: Packet | undefined, connection: DriverConnection): boolean
}

export interface DriverConnection extends EventEmitter {
  readonly config: Config
  readonly stream: Socket
  readonly threadId: number
  readonly clientEncoding: string
  readonly serverCapabilityFlags: number
  /** Only newer versions keep it. */
  serverStatus?: number
  /** The number that the next packet should have. */
  sequenceId: number
  _resetSequenceId(): void
  writePacket(packet: { buffer: Buffer; length(): number; writeHeader(sequenceId: number): void }): void
  addCommand(command: DriverCommand): unknown
  query(options: string | object, callback?: Callback): EventEmitter
  execute(options: object, callback?: Callback): EventEmitter
  prepare(options: object, callback: (error: DriverError | null, statement: DriverStatement) => void): void
  unprepare(options: object): unknown
  pause(): void
  resume(): void
  destroy(): void
  end(callback: (error?: Error) => void): void
  promise(): unknown
  release?(): void
}

export interface DriverStatement {
  readonly columns: readonly Field[]
  readonly parameters: readonly Field[]
  close(): void
}

/** A pool, a cluster of pools, or a part of a cluster. */
export interface Lender {
  getConnection(callback: (error: Error | null, connection: DriverConnection) => void): void
  end?(callback: (error?: Error) => void): void
}

export interface DriverPool extends Lender, EventEmitter {
  readonly config: { readonly connectionLimit: number; readonly connectionConfig: Config }
}

export interface Cluster extends Lender {
  readonly _nodes?: Readonly<Record<string, { readonly pool: DriverPool } | undefined>>
  _findNodeIds?(pattern: unknown, includeOffline: boolean): string[]
}

export interface ClusterPart extends Lender {
  readonly _cluster: Cluster
  readonly _pattern: unknown
}
