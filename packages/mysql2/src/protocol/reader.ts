import { keepHiddenClass } from '@rowbind/core/internal'
import { decode } from './text.ts'

/** Views of eight bytes, which make a `bigint` or a float in one step. `LOW` is the half that this processor has first. */
const AS_SIGNED = BigInt64Array.of(1n)
const AS_UNSIGNED = new BigUint64Array(AS_SIGNED.buffer)
const AS_DOUBLE = new Float64Array(AS_SIGNED.buffer)
const HALVES = new Int32Array(AS_SIGNED.buffer)
const LOW = HALVES.indexOf(1)

/** Reads the values of a message in turn. */
export class Reader {
  bytes: Buffer
  at: number

  constructor(bytes: Buffer, at: number) {
    this.bytes = bytes
    this.at = at
  }

  byte(): number {
    return this.bytes[this.at++] as number
  }

  uint16(): number {
    return this.byte() | (this.byte() << 8)
  }

  int32(): number {
    return this.uint16() | (this.uint16() << 16)
  }

  /** A `number` where that is exact. */
  int64(unsigned: boolean): number | bigint {
    const low = this.int32() >>> 0
    const high = unsigned ? this.int32() >>> 0 : this.int32()
    const value = high * 2 ** 32 + low
    if (Number.isSafeInteger(value)) return high === 0 ? low : value
    HALVES[LOW] = low
    HALVES[1 - LOW] = high
    return (unsigned ? AS_UNSIGNED[0] : AS_SIGNED[0]) as bigint
  }

  double(): number {
    HALVES[LOW] = this.int32()
    HALVES[1 - LOW] = this.int32()
    return AS_DOUBLE[0] as number
  }

  /** A number that says how long it is. */
  count(): number | bigint {
    const first = this.byte()
    if (first < 251) return first
    return first === 252 ? this.uint16() : first === 253 ? this.uint16() | (this.byte() << 16) : this.int64(true)
  }

  /** Passes over a value that starts with its length, and gives the offset of its first byte. */
  skipValue(): number {
    const length = this.count() as number
    this.at += length
    return this.at - length
  }

  text(encoding: string): string {
    const start = this.skipValue()
    return decode(this.bytes, start, this.at, encoding)
  }
}

keepHiddenClass(new Reader(Buffer.alloc(0), 0))
