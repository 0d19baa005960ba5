// Text in a connection's character set. UTF-8 is handled here, and every other by the driver.
import { BindError } from '@rowbind/core'
import { utf8At } from '@rowbind/core/internal'
import mysql from 'mysql2'
import type { Packet } from './driver.ts'

type PacketClass = new (id: number, buffer: Buffer, start: number, end: number) => Packet

/** The driver exports neither its converters nor this class, which has them. It is known from the first answer on. */
let PacketOfDriver: PacketClass

export function learnPacketClass(packet: Packet): void {
  PacketOfDriver ??= packet.constructor as PacketClass
}

function packetOf(bytes: Buffer, start = 0): Packet {
  return Object.assign(new PacketOfDriver(0, bytes, 0, bytes.length), { offset: start })
}

let encodings: readonly string[] | undefined

export const hasEncodings = (): boolean => 'CharsetToEncoding' in mysql

/** The driver's name for the encoding of a character set. The table is the same in every copy of it. */
export function encodingOf(characterSet: number): string {
  encodings ??= (mysql as unknown as { CharsetToEncoding: string[] }).CharsetToEncoding
  return encodings[characterSet] ?? 'utf8'
}

export function decode(bytes: Buffer, start: number, end: number, encoding: string): string {
  return encoding === 'utf8' ? utf8At(bytes, start, end) : packetOf(bytes, start).readString(end - start, encoding)
}

/** The driver would put another character in the place of one that the encoding lacks. */
export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf8') return Buffer.from(text)
  const packet = packetOf(Buffer.allocUnsafe(text.length * 4 + 1))
  packet.writeString(text, encoding)
  const bytes = packet.buffer.subarray(0, packet.offset)
  if (decode(bytes, 0, bytes.length, encoding) === text) return bytes
  throw new BindError(
    `The statement has text that the connection's character set (${encoding}) cannot hold. Connect with charset: 'utf8mb4'.`,
  )
}
