import type { Header } from '@rowbind/engines/mysql'
import type { Callback, DriverCommand, DriverConnection, Packet } from './driver.ts'
import { Reader } from './reader.ts'
import { learnPacketClass } from './text.ts'

const [PING, CLOSE_STATEMENT] = [0x0e, 0x19]
const ERROR = 0xff
const SESSION_TRACK = 0x800000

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

/** A request of rowbind's own in the driver's queue. The driver frames the packets, and reports a lost connection. */
export abstract class Command implements DriverCommand {
  onResult: Callback | undefined
  /** The server's status, if it has answered with one. */
  status: number | undefined
  ended = false

  /** Sends the request. Gives `true` if no answer is to come. */
  protected abstract start(connection: DriverConnection): boolean
  /** Takes a packet of the answer that is no error. Gives `true` for the last. */
  protected abstract take(packet: Packet, connection: DriverConnection): boolean

  execute(packet: Packet | undefined | null, connection: DriverConnection): boolean {
    if (packet?.buffer[packet.offset] === ERROR) return this.fail(packet.asError(connection.clientEncoding))
    return packet ? this.take(packet, connection) : this.start(connection)
  }

  protected succeed(result?: unknown): true {
    this.ended = true
    this.onResult?.(null, result)
    return true
  }

  protected fail(error: unknown): true {
    this.ended = true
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
    learnPacketClass(packet)
    this.status = readHeader(packet, connection).serverStatus
    return this.succeed()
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
