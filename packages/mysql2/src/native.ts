// Rows are always fetched in their exact form. For unchecked destinations, these functions then give what the
// connection's own settings would have: but no integer rounded, and times in the handle's zone.
import { BoundedCache, parseJsonWithLargeIntegers, parseTime, type Zone } from '@rowbind/core/internal'
import type { Field } from '@rowbind/engines/mysql'
import { readGeometry, readVector, shortestFloat, types } from '@rowbind/engines/mysql'
import mysql from 'mysql2'
import type { Config } from './protocol/driver.ts'

type Native = (raw: never, zone: Zone) => unknown
type TypeCast = Exclude<Config['typeCast'], boolean | undefined>

const typeName = (field: Field): string =>
  (mysql.Types as unknown as Record<number, string>)[field.columnType] as string
/** A zero date stays text, as no `Date` can hold it. */
const toDate = (text: string, zone: Zone): unknown => parseTime(text, zone) ?? text
const toJson = (text: string): unknown => parseJsonWithLargeIntegers(text) ?? JSON.parse(text)
const toText = (value: unknown): string => String(value)
const largeAsText = (value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)
const toBuffer = (value: unknown): Buffer => (Buffer.isBuffer(value) ? value : Buffer.from(String(value)))
const floatToBuffer = (value: number): Buffer => toBuffer(shortestFloat(value))
const rounds = (value: unknown, raw: unknown): boolean =>
  typeof value === 'number' && !Number.isSafeInteger(value) && typeof raw === 'string' && /^-?\d+$/.test(raw)
const toNumber = (text: string): unknown => (rounds(Number(text), text) ? text : Number(text))

function byOptions(field: Field, config: Config): Native | undefined {
  if (field.extendedFormat === 'json' || field.columnType === types.JSON_TEXT)
    return config.jsonStrings ? undefined : toJson
  switch (field.columnType) {
    case types.FLOAT:
      return shortestFloat
    case types.LONGLONG:
      return config.supportBigNumbers && config.bigNumberStrings ? toText : largeAsText
    case types.GEOMETRY:
      return readGeometry
    case types.VECTOR:
      return readVector
    case types.DECIMAL:
    case types.NEWDECIMAL:
      return config.decimalNumbers ? toNumber : undefined
    case types.DATE:
    case types.DATETIME:
    case types.TIMESTAMP: {
      const { dateStrings } = config
      return (Array.isArray(dateStrings) ? dateStrings.includes(typeName(field)) : dateStrings) ? undefined : toDate
    }
    default:
      return undefined
  }
}

/** Calls the user's `typeCast` as `query` would. Under `execute`, the driver's own `field.string()` misreads numbers. */
function byTypeCast(typeCast: TypeCast, field: Field, next: Native | undefined): Native {
  const { name, table, schema: db, columnLength: length, extendedFormat, extendedTypeName } = field
  const facts = { type: typeName(field), name, table, db, length, extendedFormat, extendedTypeName }
  const isFloat = field.columnType === types.FLOAT
  return (given, zone) => {
    const raw: unknown = isFloat ? shortestFloat(given) : largeAsText(given)
    const string = (encoding?: BufferEncoding): string => (Buffer.isBuffer(raw) ? raw.toString(encoding) : String(raw))
    const value = typeCast(
      { ...facts, string, buffer: () => toBuffer(raw), geometry: () => readGeometry(given) },
      () => (next === undefined ? raw : next(given, zone)),
    )
    return facts.type === 'LONGLONG' && rounds(value, raw) ? raw : value
  }
}

/** Plans are cached by the identity of these functions. */
const casts = new WeakMap<TypeCast, BoundedCache<Native>>()

export function nativeOf(field: Field, config: Config): Native | undefined {
  const { typeCast } = config
  if (typeCast === false) return field.columnType === types.FLOAT ? floatToBuffer : toBuffer
  const next = byOptions(field, config)
  if (typeof typeCast !== 'function') return next
  const known = casts.get(typeCast) ?? new BoundedCache<Native>(2000, 1 << 19)
  casts.set(typeCast, known)
  const key = JSON.stringify([
    field.schema,
    field.table,
    field.name,
    field.columnType,
    field.columnLength,
    field.extendedFormat,
    next?.name,
  ])
  let native = known.get(key)
  if (native === undefined) {
    native = byTypeCast(typeCast, field, next)
    known.add(key, native)
  }
  return native
}
