import { describe, isPlainObject, stringifyJson, ValueError, wallClock, type Zone } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { asList } from './render.ts'

/** An object that knows how it is stored. */
export interface ToDatabase {
  /** Gives the value to bind in this object's place. */
  toDatabase(): unknown
}

/**
 * Binds any value as JSON text. A plain object needs no help, but an array or a string does.
 *
 * @example
 * ```ts
 * import { json } from 'rowbind'
 *
 * await db.exec('UPDATE post SET tags = :tags WHERE id = :id', { id: 1, tags: json(['a', 'b']) })
 * ```
 */
export function json(value: unknown): ToDatabase {
  return { toDatabase: () => stringifyJson(value) }
}

const MAX_NESTING = 32

const pad = (number: number, length = 2): string => String(number).padStart(length, '0')

function offsetText(milliseconds: number): string {
  const seconds = Math.abs(milliseconds) / 1000
  const text = `${milliseconds < 0 ? '-' : '+'}${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`
  return seconds % 60 === 0 ? text : `${text}:${pad(seconds % 60)}`
}

/**
 * Writes a time as `YYYY-MM-DD HH:MM:SS.mmm`. On SQLite this text is what is stored. Zero milliseconds are left out,
 * so that it equals, and sorts with, what SQLite's own functions write.
 */
function timeText(date: Date, dialect: Dialect, zone: Zone): string {
  const wall = wallClock(date, zone)
  const year = wall.getUTCFullYear()
  if (Number.isNaN(year)) throw new ValueError('it is an invalid Date. Pass a valid one, or null')
  const ms = wall.getUTCMilliseconds()
  const day = `${pad(wall.getUTCMonth() + 1)}-${pad(wall.getUTCDate())}`
  const rest = `${day} ${pad(wall.getUTCHours())}:${pad(wall.getUTCMinutes())}:${pad(wall.getUTCSeconds())}${ms === 0 ? '' : `.${pad(ms, 3)}`}`
  if (dialect.timeOffsets) {
    return `${pad(year < 1 ? 1 - year : year, 4)}-${rest}${offsetText(wall.getTime() - date.getTime())}${year < 1 ? ' BC' : ''}`
  }
  if (year < 0 || year > 9999) throw new ValueError('this engine stores only the years 0 to 9999')
  return `${pad(year, 4)}-${rest}`
}

function fromObject(value: object, dialect: Dialect, zone: Zone, depth: number): Parameter {
  if (depth > MAX_NESTING) throw new ValueError('it contains itself, or its toDatabase() never gives a plain value')
  if (typeof (value as Partial<ToDatabase>).toDatabase === 'function') {
    return toParameter((value as ToDatabase).toDatabase(), dialect, zone, depth + 1)
  }
  if (value instanceof Date) return timeText(value, dialect, zone)
  if (value instanceof Uint8Array) return value
  const list = asList(value)
  if (list !== undefined) {
    if (dialect.arrays) return Array.from(list, (element) => toParameter(element, dialect, zone, depth + 1))
    throw new ValueError(
      'a list expands only inside IN ( ), and this engine has no arrays. To store it, wrap it in json()',
    )
  }
  if (isPlainObject(value)) return stringifyJson(value)
  throw new ValueError(`${describe(value)} has no SQL form. Give it a toDatabase() method, or wrap it in json()`)
}

/** Turns a user's value into one that means the same on every engine, or throws a `ValueError`. */
export function toParameter(value: unknown, dialect: Dialect, zone: Zone, depth = 0): Parameter {
  switch (typeof value) {
    case 'string':
      if (value.isWellFormed()) return value
      throw new ValueError(
        'the text has half of a surrogate pair, which UTF-8 cannot hold. Mend it with toWellFormed()',
      )
    case 'number':
      if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
      if (Number.isFinite(value)) return Math.abs(value) < 2 ** 63 ? BigInt(value) : value
      throw new ValueError(
        'NaN and Infinity mean different things on each engine. Pass null, or text that the engine reads',
      )
    case 'boolean':
      return value
    case 'bigint':
      if (!dialect.integersOf64Bits || BigInt.asIntN(64, value) === value) return value
      throw new ValueError('this engine stores no integer beyond 64 bits. Pass it as a string')
    case 'object':
      return value === null ? null : fromObject(value, dialect, zone, depth)
    case 'undefined':
      throw new ValueError('it is or holds undefined. For NULL, pass null')
    default:
      throw new ValueError(`${describe(value)} is not a value. Pass the value itself`)
  }
}
