// A row is an array of exact values: numbers, a `bigint` where a number would round, bytes, and text for the rest.
import { utf8At } from '@rowbind/core/internal'
import type { Field } from '@rowbind/engines/mysql'
import { types } from '@rowbind/engines/mysql'
import { Reader } from './reader.ts'
import { encodingOf } from './text.ts'

const two = (number: number): string => String(number).padStart(2, '0')

/** How many digits a time's fraction has. A column that does not say has all six, where they are not zero. */
function fractionDigits(microseconds: number, decimals: number): number {
  return decimals <= 6 ? decimals : microseconds === 0 ? 0 : 6
}

function fraction(microseconds: number, decimals: number): string {
  const digits = fractionDigits(microseconds, decimals)
  return digits === 0 ? '' : `.${String(1_000_000 + microseconds).slice(1, 1 + digits)}`
}

/** Joining a time from its parts would make ten strings, so its digits are written here. */
const STAMP = Buffer.from('0000-00-00 00:00:00.000000')
const ZERO = 48

function putDigits(end: number, count: number, number: number): void {
  for (let at = end - 1, rest = number; at >= end - count; at--, rest = (rest / 10) | 0) STAMP[at] = ZERO + (rest % 10)
}

/** Parts that are zero are left off its end. The text is what the server would write. */
function readDate(reader: Reader, { columnType, decimals }: Field): string {
  const length = reader.byte()
  const end = reader.at + length
  putDigits(4, 4, length < 4 ? 0 : reader.uint16())
  for (let place = 7; place <= 19; place += 3) putDigits(place, 2, reader.at < end ? reader.byte() : 0)
  const microseconds = reader.at < end ? reader.int32() : 0
  putDigits(26, 6, microseconds)
  const digits = fractionDigits(microseconds, decimals)
  return utf8At(STAMP, 0, columnType === types.DATE ? 10 : digits === 0 ? 19 : 20 + digits)
}

function readTime(reader: Reader, { decimals }: Field): string {
  const length = reader.byte()
  if (length === 0) return `00:00:00${fraction(0, decimals)}`
  const sign = reader.byte() === 0 ? '' : '-'
  const clock = `${two(reader.int32() * 24 + reader.byte())}:${two(reader.byte())}:${two(reader.byte())}`
  return sign + clock + fraction(length > 8 ? reader.int32() : 0, decimals)
}

const [INT8, UINT8, INT16, UINT16, INT32, UINT32, INT64, UINT64] = [0, 1, 2, 3, 4, 5, 6, 7] as const
const [FLOAT, DOUBLE, DATE, TIME, UTF8, OTHER_TEXT, BYTES] = [8, 9, 10, 11, 12, 13, 14] as const

const FORMS = new Map<number, number>([
  [types.TINY, INT8],
  [types.SHORT, INT16],
  [types.YEAR, INT16],
  [types.INT24, INT32],
  [types.LONG, INT32],
  [types.LONGLONG, INT64],
  [types.FLOAT, FLOAT],
  [types.DOUBLE, DOUBLE],
  [types.DATE, DATE],
  [types.DATETIME, DATE],
  [types.TIMESTAMP, DATE],
  [types.TIME, TIME],
  [types.DECIMAL, UTF8],
  [types.NEWDECIMAL, UTF8],
  [types.JSON_TEXT, UTF8],
])

function formOf({ columnType, flags, characterSet, extendedFormat }: Field): number {
  const form = FORMS.get(columnType)
  if (form !== undefined) return form <= INT64 && flags & types.UNSIGNED ? form + 1 : form
  if (characterSet === types.BINARY) return extendedFormat === 'json' ? UTF8 : BYTES
  return encodingOf(characterSet) === 'utf8' ? UTF8 : OTHER_TEXT
}

/** Reads the rows of one result. */
export class RowReader {
  readonly #fields: readonly Field[]
  readonly #forms: readonly number[]

  constructor(fields: readonly Field[]) {
    this.#fields = fields
    this.#forms = fields.map(formOf)
  }

  /** A row of a prepared statement. A bitmap of its NULLs comes first, in which two bits are unused. */
  binary(bytes: Buffer, start: number): unknown[] {
    const forms = this.#forms
    const row = new Array<unknown>(forms.length)
    const reader = new Reader(bytes, start + 1 + ((forms.length + 9) >> 3))
    for (let index = 0; index < forms.length; index++) {
      const isNull = (bytes[start + 1 + ((index + 2) >> 3)] as number) & (1 << ((index + 2) & 7))
      row[index] = isNull ? null : this.#value(reader, forms[index] as number, index)
    }
    return row
  }

  #encodingOf(index: number): string {
    return encodingOf((this.#fields[index] as Field).characterSet)
  }

  #value(reader: Reader, form: number, index: number): unknown {
    if (form === UTF8) return utf8At(reader.bytes, reader.skipValue(), reader.at)
    if (form === INT32) return reader.int32()
    switch (form) {
      case INT8:
        return (reader.byte() << 24) >> 24
      case UINT8:
        return reader.byte()
      case INT16:
        return (reader.uint16() << 16) >> 16
      case UINT16:
        return reader.uint16()
      case UINT32:
        return reader.int32() >>> 0
      case INT64:
      case UINT64:
        return reader.int64(form === UINT64)
      case FLOAT:
        reader.at += 4
        return reader.bytes.readFloatLE(reader.at - 4)
      case DOUBLE:
        return reader.double()
      case DATE:
        return readDate(reader, this.#fields[index] as Field)
      case TIME:
        return readTime(reader, this.#fields[index] as Field)
      case OTHER_TEXT:
        return reader.text(this.#encodingOf(index))
      default:
        return Buffer.from(reader.bytes.subarray(reader.skipValue(), reader.at))
    }
  }
}
