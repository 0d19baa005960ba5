import type { Parameter } from '@rowbind/core'
import { toText } from '@rowbind/engines/postgres'

/** Up to this length, copying ASCII by hand is faster than a call into the runtime. */
const SHORT_TEXT = 48

/**
 * Writes messages of PostgreSQL's protocol into one buffer, so that a statement is one write to the socket. pg's own
 * serializer makes a buffer for each message, and measures each value before it writes it.
 */
export class Messages {
  #buffer = Buffer.allocUnsafe(256)
  #at = 0

  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#at)
  }

  get length(): number {
    return this.#at
  }

  /** Drops all that was written beyond a length. */
  truncate(length: number): void {
    this.#at = length
  }

  /** A whole statement of the adapter's own. */
  aside(sql: string, args: readonly Parameter[] = []): this {
    return this.parse('', sql).bind('', args).execute(0)
  }

  query(sql: string): this {
    return this.#end(this.#start('Q'), this.#string(sql))
  }

  parse(name: string, sql: string): this {
    return this.#end(this.#start('P'), this.#string(name).#string(sql).#int16(0))
  }

  /** Asks for a statement's columns and the types of its parameters. */
  describeStatement(name: string): this {
    return this.#end(this.#start('D'), this.#string(`S${name}`))
  }

  /** Asks for the columns alone. */
  describePortal(): this {
    return this.#end(this.#start('D'), this.#string('P'))
  }

  /** Bytes go in the binary format, and everything else, results too, as text. */
  bind(name: string, args: readonly Parameter[], portal = ''): this {
    const start = this.#start('B')
    this.#string(portal).#string(name)
    const formats = args.some((value) => value instanceof Uint8Array) ? args : []
    this.#int16(formats.length)
    for (const value of formats) this.#int16(value instanceof Uint8Array ? 1 : 0)
    this.#int16(args.length)
    for (let i = 0; i < args.length; i++) this.#value(args[i] as Parameter)
    return this.#end(start, this.#int16(0))
  }

  /** With 0, all rows. */
  execute(rows: number, portal = ''): this {
    return this.#end(this.#start('E'), this.#string(portal).#int32(rows))
  }

  closeStatement(name: string): this {
    return this.#end(this.#start('C'), this.#string(`S${name}`))
  }

  closePortal(portal = ''): this {
    return this.#end(this.#start('C'), this.#string(`P${portal}`))
  }

  flush(): this {
    return this.#end(this.#start('H'), this)
  }

  sync(): this {
    return this.#end(this.#start('S'), this)
  }

  copyData(text: string): this {
    return this.#end(this.#start('d'), this.#text(text))
  }

  copyDone(): this {
    return this.#end(this.#start('c'), this)
  }

  copyFail(reason: string): this {
    return this.#end(this.#start('f'), this.#string(reason))
  }

  /** Writes a message's type, and gives the place of its length. */
  #start(type: string): number {
    this.#reserve(5)
    this.#buffer[this.#at] = type.charCodeAt(0)
    this.#at += 5
    return this.#at - 4
  }

  #end(start: number, written: this): this {
    this.#put32(start, this.#at - start)
    return written
  }

  #value(value: Parameter): void {
    this.#int32(-1)
    if (value === null) return
    const start = this.#at
    if (value instanceof Uint8Array) {
      this.#reserve(value.length)
      this.#buffer.set(value, start)
      this.#at += value.length
    } else {
      this.#text(toText(value))
    }
    this.#put32(start - 4, this.#at - start)
  }

  #text(text: string): this {
    const { length } = text
    this.#reserve(length <= SHORT_TEXT ? length * 3 : Buffer.byteLength(text))
    const buffer = this.#buffer
    const at = this.#at
    let copied = 0
    if (length <= SHORT_TEXT) {
      for (; copied < length && text.charCodeAt(copied) < 128; copied++) buffer[at + copied] = text.charCodeAt(copied)
    }
    this.#at += copied === length ? length : buffer.write(text, at)
    return this
  }

  #string(text: string): this {
    this.#text(text).#reserve(1)
    this.#buffer[this.#at++] = 0
    return this
  }

  #int16(value: number): this {
    this.#reserve(2)
    this.#buffer[this.#at++] = value >>> 8
    this.#buffer[this.#at++] = value
    return this
  }

  #int32(value: number): this {
    this.#reserve(4)
    this.#put32(this.#at, value)
    this.#at += 4
    return this
  }

  #put32(at: number, value: number): void {
    const buffer = this.#buffer
    buffer[at] = value >>> 24
    buffer[at + 1] = value >>> 16
    buffer[at + 2] = value >>> 8
    buffer[at + 3] = value
  }

  #reserve(bytes: number): void {
    if (this.#at + bytes <= this.#buffer.length) return
    const larger = Buffer.allocUnsafe(Math.max(this.#buffer.length * 4, this.#at + bytes + 64))
    this.#buffer.copy(larger, 0, 0, this.#at)
    this.#buffer = larger
  }
}
