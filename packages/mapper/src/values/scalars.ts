import { gunzipSync } from 'node:zlib'
import { isBytes } from '../base/built-ins.ts'
import { expected, ValueError } from '../base/value-error.ts'
import type { Type } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { toJson } from './json.ts'
import { narrowInteger, toBigInt, toDecimal, toInt, toNumber } from './numbers.ts'
import { toDay } from './time.ts'
import { type TimeRules, timeReader } from './time-format.ts'

const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, 1n, '1', 't', 'true'].map((value) => [value, true] as const),
  ...[false, 0, 0n, '0', 'f', 'false'].map((value) => [value, false] as const),
])

function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number' || typeof value === 'bigint') return String(value)
  throw expected('text', value)
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Text keeps its case, so that it still finds the row that it came from. */
function toUuid(value: unknown): string {
  if (isBytes(value) && value.length === 16)
    return Buffer.from(value)
      .toString('hex')
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  const text = isBytes(value) ? Buffer.from(value).toString('latin1') : value
  if (typeof text === 'string' && UUID.test(text)) return text
  throw expected('a UUID, as 32 hex digits with four hyphens', value)
}

export const isUuid = (type: Type): boolean => type.kind === 'string' && type.uuid === true

function toBoolean(value: unknown): boolean {
  const boolean = BOOLEANS.get(isBytes(value) && value.length === 1 ? value[0] : value)
  if (boolean === undefined) throw expected('a boolean, 0 or 1', value)
  return boolean
}

function toBytes(value: unknown): Uint8Array {
  if (isBytes(value)) return value
  throw expected('bytes', value)
}

function gunzipText(value: unknown): string {
  const bytes = toBytes(value)
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(gunzipSync(bytes))
  } catch (cause) {
    throw new ValueError('expected gzipped UTF-8, found other bytes. Use t.bytes()', { cause })
  }
}

/** Whether a shape is a `t.int()` with no range. */
export function isAnyInt(type: Type): boolean {
  return type.kind === 'int' && type.min === Number.MIN_SAFE_INTEGER && type.max === Number.MAX_SAFE_INTEGER
}

function intWithin(min: number, max: number): Converter {
  return (value) => {
    const int = toInt(value)
    if (int < min) throw new ValueError(`the integer is below the minimum of ${min}. Correct it, or widen the range`)
    if (int > max) throw new ValueError(`the integer is above the maximum of ${max}. Correct it, or widen the range`)
    return int
  }
}

function oneOf(values: readonly string[]): Converter {
  const allowed = new Set(values)
  return (value) => {
    const text = toText(value)
    if (allowed.has(text)) return text
    throw new ValueError(
      `expected one of ${values.map((v) => `'${v}'`).join(', ')}. Correct the value, or add it to t.enum()`,
    )
  }
}

/** Gives the converter of a shape that holds one value, or `undefined` for a shape that holds other shapes. */
export function scalarConverter(type: Type, rules: TimeRules): Converter | undefined {
  switch (type.kind) {
    case 'string':
      return type.uuid ? toUuid : toText
    case 'enum':
      return oneOf(type.values)
    case 'int':
      return isAnyInt(type) ? toInt : intWithin(type.min, type.max)
    case 'bigint':
      return toBigInt
    case 'number':
      return toNumber
    case 'decimal':
      return toDecimal
    case 'boolean':
      return toBoolean
    case 'timestamp':
      return timeReader(type.as, rules)
    case 'date':
      return (value) => toDay(value, rules.zone)
    case 'bytes':
      return toBytes
    case 'gzipText':
      return gunzipText
    case 'json':
      return toJson
    case 'unknown':
      return (value) => value
    case 'custom':
      return (value) => type.decode(typeof value === 'bigint' ? narrowInteger(value) : value)
    default:
      return undefined
  }
}
