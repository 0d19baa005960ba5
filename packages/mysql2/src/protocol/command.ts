import type { DriverError, Header } from '@rowbind/engines/mysql'
import type { Callback, DriverCommand, DriverConnection, Packet } from './driver.ts'
import { Reader } from './reader.ts'

const [QUERY, PING, CLOSE_STATEMENT] = [0x03, 0x0e, 0x19]
const [OK, NULL, EOF] = [0, 0xfb, 0xfe]
const ERROR = 0xff
/** MariaDB reports the progress of a statement as an error of this number, and then goes on. */
const PROGRESS = 0xffff
const SESSION_TRACK = 0x800000

const QUERY_ATTRIBUTES = 0x8000000

/** Whether the server expects query attributes with each statement, be it none. */
export const hasAttributes = ({ config, serverCapabilityFlags }: DriverConnection): boolean =>
  (config.clientFlags & serverCapabilityFlags & QUERY_ATTRIBUTES) !== 0

/** What `writePacket` needs. The driver then cuts, compresses and sends it. */
class Outgoing {
  readonly buffer: Buffer

  constructor(buffer: Buffer) {
    this.buffer = buffer
  }

  length(): number {
    return this.buffer.length
  }

  writeHeader(sequenceId: number): void {
    this.buffer.writeUInt32LE(this.buffer.length - 4 + sequenceId * 2 ** 24)
  }
}

/** Sends the first packet of a request. `bytes` start with four that are left for its header. */
export function send(connection: DriverConnection, bytes: Buffer): void {
  connection._resetSequenceId()
  connection.writePacket(new Outgoing(bytes))
}

/** Answers the server's request for a local file with none. */
export function sendNoFile(connection: DriverConnection): void {
  connection.writePacket(new Outgoing(Buffer.alloc(4)))
}

export function readHeader({ buffer, offset, end }: Packet, connection: DriverConnection): Header {
  const reader = new Reader(buffer, offset + 1)
  const affectedRows = Number(reader.count())
  const insertId = reader.count()
  const serverStatus = reader.uint16()
  const warningStatus = reader.uint16()
  if (reader.at >= end) return { affectedRows, insertId, serverStatus, warningStatus, info: '' }
  const tracked = connection.config.clientFlags & connection.serverCapabilityFlags & SESSION_TRACK
  const info = tracked ? reader.text('utf8') : buffer.toString('utf8', reader.at, end)
  return { affectedRows, insertId, serverStatus, warningStatus, info }
}

export const isEof = ({ buffer, offset, end }: Packet): boolean => buffer[offset] === EOF && end - offset < 9

/** A request of rowbind's own in the driver's queue. The driver frames the packets, and reports a lost connection. */
export abstract class Command implements DriverCommand {
  onResult: Callback | undefined
  /** The server's status, if it has answered with one. */
  status: number | undefined
  ended = false
  /** What it failed with. */
  error: DriverError | undefined

  /** Sends the request. Gives `true` if no answer is to come. */
  protected abstract start(connection: DriverConnection): boolean
  /** Takes a packet of the answer that is no error. Gives `true` for the last. */
  protected abstract take(packet: Packet, connection: DriverConnection): boolean

  execute(packet: Packet | undefined | null, connection: DriverConnection): boolean {
    if (!packet) return this.start(connection)
    if (packet.buffer[packet.offset] !== ERROR) return this.take(packet, connection)
    const isProgress = packet.buffer.readUInt16LE(packet.offset + 1) === PROGRESS
    return !isProgress && this.fail(packet.asError(connection.clientEncoding))
  }

  protected succeed(result?: unknown): true {
    this.ended = true
    this.onResult?.(null, result)
    return true
  }

  protected fail(error: unknown): true {
    this.ended = true
    this.error = error as Error
    this.onResult?.(error as Error)
    return true
  }

  /** For the driver's option `debug`. */
  stateName(): string {
    return 'rowbind'
  }
}

/** Asks for the server's status. Unlike a statement, it leaves warnings and `ROW_COUNT()` as they are. */
export class Ping extends Command {
  protected start(connection: DriverConnection): boolean {
    send(connection, Buffer.of(0, 0, 0, 0, PING))
    return false
  }

  protected take(packet: Packet, connection: DriverConnection): boolean {
    this.status = readHeader(packet, connection).serverStatus
    return this.succeed()
  }
}

/** Runs a text of rowbind's own, which is ASCII and has one result at most. */
export class Ask extends Command {
  readonly rows: (string | null)[][] = []
  readonly sql: string
  #eofs = -1

  constructor(sql: string) {
    super()
    this.sql = sql
  }

  protected start(connection: DriverConnection): boolean {
    const head = hasAttributes(connection) ? Buffer.of(0, 0, 0, 0, QUERY, 0, 1) : Buffer.of(0, 0, 0, 0, QUERY)
    send(connection, Buffer.concat([head, Buffer.from(this.sql)]))
    return false
  }

  protected take(packet: Packet, connection: DriverConnection): boolean {
    const { buffer, offset, end } = packet
    if (this.#eofs < 0 && buffer[offset] === OK) this.status = readHeader(packet, connection).serverStatus
    else if (this.#eofs < 0 || isEof(packet)) {
      if (++this.#eofs === 2) this.status = buffer.readUInt16LE(offset + 3)
    } else if (this.#eofs === 1) {
      const row: (string | null)[] = []
      for (const reader = new Reader(buffer, offset); reader.at < end; )
        row.push(buffer[reader.at] === NULL && reader.byte() ? null : reader.text('utf8'))
      this.rows.push(row)
    }
    return this.status !== undefined && this.succeed()
  }
}

export class CloseStatement extends Command {
  readonly #id: number

  constructor(id: number) {
    super()
    this.#id = id
    // With no callback, the driver would report a closed connection as an event.
    this.onResult = () => {}
  }

  protected start(connection: DriverConnection): boolean {
    const bytes = Buffer.alloc(9, CLOSE_STATEMENT)
    bytes.writeInt32LE(this.#id, 5)
    send(connection, bytes)
    return true
  }

  protected take(): boolean {
    return true
  }
}
