// The fast route leans on names that mysql2 does not document. So they are looked for on each connection, and then tried
// with a ping, whose answer is one packet whatever it is made of.
import { Command, send } from './command.ts'
import type { DriverConnection, Packet } from './driver.ts'
import { hasEncodings, learnPacketClass } from './text.ts'

const PING = 0x0e
const DEPRECATE_EOF = 0x1000000

const has = (object: unknown, type: string, names: string): boolean =>
  names.split(' ').every((name) => typeof Object(object)[name] === type)

/** What can be seen before the connection has logged in. */
export function looksRight(link: DriverConnection): boolean {
  const { createQuery } = link.constructor as { createQuery?(...given: unknown[]): unknown }
  return (
    has(link, 'function', 'addCommand writePacket _resetSequenceId') &&
    has(link, 'number', 'sequenceId serverCapabilityFlags') &&
    has(link, 'string', 'clientEncoding') &&
    has(link.config, 'number', 'clientFlags charsetNumber') &&
    (link.config.clientFlags & DEPRECATE_EOF) === 0 &&
    has(link.stream, 'function', 'cork') &&
    hasEncodings() &&
    has(
      createQuery?.({ sql: '' }, undefined, () => {}, link.config),
      'function',
      'execute onResult once',
    )
  )
}

export class Trial extends Command {
  works = false

  protected start(connection: DriverConnection): boolean {
    send(connection, Buffer.of(0, 0, 0, 0, PING))
    return false
  }

  override execute(packet: Packet | undefined | null, connection: DriverConnection): boolean {
    return packet ? this.take(packet, connection) : this.start(connection)
  }

  protected take(packet: Packet, connection: DriverConnection): boolean {
    this.works =
      Buffer.isBuffer(packet.buffer) &&
      has(packet, 'number', 'offset end') &&
      has(packet, 'function', 'asError readString writeString') &&
      connection.sequenceId === 2
    if (this.works) learnPacketClass(packet)
    return this.succeed()
  }
}
