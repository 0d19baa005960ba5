import { Digits, hasExponent, types, type Value, valueBytes } from '@rowbind/engines/mysql'
import { encode } from './text.ts'

const [EXECUTE, HAS_COUNT, UNSIGNED] = [0x17, 8, 0x80]
/** Up to this length, copying ASCII by hand is faster than a call into the runtime, and the length takes one byte. */
const SHORT_TEXT = 48

const roomFor = (text: string): number => (text.length < 4096 ? text.length * 3 : Buffer.byteLength(text))
const roomInAnyEncoding = (text: string): number => text.length * 4

/** What a connection's execute packets depend on. */
export interface Wording {
  readonly encoding: string
  /** Whether the server expects query attributes, with which each parameter has a name. */
  readonly named: boolean
}

/**
 * Writes the packet that runs a prepared statement. Each value has the type that the same literal would: a whole number
 * is an integer, and a fraction a decimal unless JavaScript writes it with an exponent. The driver would send every
 * number as a float, and only its newest versions can be told otherwise.
 */
export class ExecutePacket {
  readonly #bytes: Buffer
  readonly #encoding: string
  #at = 4

  /** `unsigned` says which whole numbers, unless they are negative, go as unsigned. */
  static write(
    id: number,
    values: readonly Value[],
    wording: Wording,
    unsigned: readonly boolean[] | undefined,
  ): Buffer {
    return new ExecutePacket(values, wording.encoding).#write(id, values, wording.named, unsigned)
  }

  private constructor(values: readonly Value[], encoding: string) {
    this.#bytes = Buffer.allocUnsafe(32 + valueBytes(values, encoding === 'utf8' ? roomFor : roomInAnyEncoding))
    this.#encoding = encoding
  }

  #write(id: number, values: readonly Value[], named: boolean, unsigned: readonly boolean[] | undefined): Buffer {
    const bytes = this.#bytes
    const count = values.length
    bytes[this.#at++] = EXECUTE
    this.#int32(id)
    bytes[this.#at++] = named ? HAS_COUNT : 0
    this.#int32(1)
    if (named) this.#length(count)
    if (count === 0) return bytes.subarray(0, this.#at)
    const nulls = this.#at
    for (let left = (count + 7) >> 3; left > 0; left--) bytes[this.#at++] = 0
    bytes[this.#at++] = 1
    const step = named ? 3 : 2
    let typeAt = this.#at
    this.#at += count * step
    for (let i = 0; i < count; i++, typeAt += step) {
      const value = values[i] as Value
      const type = this.#value(value)
      if (value === null) bytes[nulls + (i >> 3)] = (bytes[nulls + (i >> 3)] as number) | (1 << (i & 7))
      const isUnsigned =
        type === types.LONGLONG && (unsigned?.[i] ? (value as number) >= 0 : (value as number) >= 2 ** 63)
      bytes[typeAt] = type
      bytes[typeAt + 1] = isUnsigned ? UNSIGNED : 0
      if (named) bytes[typeAt + 2] = 0
    }
    return bytes.subarray(0, this.#at)
  }

  /** Writes a value, and gives its type. */
  #value(value: Value): number {
    if (typeof value === 'string') return this.#text(value, types.VAR_STRING)
    if (typeof value === 'number') return this.#number(value)
    if (typeof value === 'boolean') return this.#number(Number(value))
    if (value === null) return types.NULL
    if (typeof value === 'bigint') {
      if (value < -(2n ** 63n) || value >= 2n ** 64n) return this.#text(String(value), types.NEWDECIMAL)
      this.#at = this.#bytes.writeBigUInt64LE(BigInt.asUintN(64, value), this.#at)
      return types.LONGLONG
    }
    return value instanceof Digits
      ? this.#text(value.text, types.NEWDECIMAL)
      : this.#raw(value as Uint8Array, types.BLOB)
  }

  #number(value: number): number {
    if (Number.isSafeInteger(value)) {
      this.#int32(value)
      this.#int32(Math.floor(value / 2 ** 32))
      return types.LONGLONG
    }
    if (!hasExponent(value)) return this.#text(`${value}`, types.NEWDECIMAL)
    this.#at = this.#bytes.writeDoubleLE(value, this.#at)
    return types.DOUBLE
  }

  #text(text: string, type: number): number {
    const bytes = this.#bytes
    const { length } = text
    if (length <= SHORT_TEXT) {
      const start = this.#at + 1
      let copied = 0
      for (; copied < length && text.charCodeAt(copied) < 128; copied++) bytes[start + copied] = text.charCodeAt(copied)
      if (copied === length || this.#encoding === 'utf8') {
        const written = copied === length ? length : bytes.write(text, start)
        bytes[start - 1] = written
        this.#at = start + written
        return type
      }
    }
    if (this.#encoding !== 'utf8') return this.#raw(encode(text, this.#encoding), type)
    this.#length(Buffer.byteLength(text))
    this.#at += bytes.write(text, this.#at)
    return type
  }

  #raw(value: Uint8Array, type: number): number {
    this.#length(value.length)
    this.#bytes.set(value, this.#at)
    this.#at += value.length
    return type
  }

  #length(length: number): void {
    const bytes = this.#bytes
    if (length < 251) {
      bytes[this.#at++] = length
    } else if (length < 2 ** 24) {
      const size = length < 2 ** 16 ? 2 : 3
      bytes[this.#at++] = 250 + size
      this.#at = bytes.writeUIntLE(length, this.#at, size)
    } else {
      bytes[this.#at++] = 254
      this.#number(length)
    }
  }

  #int32(value: number): void {
    const bytes = this.#bytes
    const at = this.#at
    bytes[at] = value
    bytes[at + 1] = value >> 8
    bytes[at + 2] = value >> 16
    bytes[at + 3] = value >> 24
    this.#at = at + 4
  }
}
