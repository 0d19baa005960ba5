import { isDate } from '../base/built-ins.ts'
import { bytesOf, textOf } from '../base/contents.ts'
import { ScanError } from '../base/errors.ts'
import { isPlainObject } from '../base/objects.ts'
import { describe } from '../base/value-error.ts'
import type { Row } from '../plan/column.ts'
import { narrowInteger } from '../values/numbers.ts'

/** A value that `===` and a `Map` compare by content. */
export type Key = string | number | bigint | boolean | null

/** Spells a value so that no two values, and no two runs of values, are spelled alike: each part states its length. */
function spell(value: unknown): string {
  if (value === null || value === undefined) return '~'
  if (typeof value === 'string') return `s${value.length}:${value}`
  if (typeof value !== 'object') return `n${String(value)};`
  if (isDate(value)) return `d${value.getTime()};`
  const bytes = bytesOf(value)
  if (bytes !== undefined) return `b${bytes.length}:${bytes.toString('latin1')}`
  const parts = partsOf(value)
  return `${Array.isArray(value) ? 'a' : 'o'}${parts.length}:${parts.map(spell).join('')}`
}

function partsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)]
  const entries = Object.entries(value)
  if (isPlainObject(value)) return entries
  const text = textOf(value)
  if (text !== undefined || entries.length > 0) return [text, ...entries]
  throw new ScanError(
    `A column that identifies an object holds ${describe(value)}, which has no properties or toString() to compare. Convert it, or put .key() on another field.`,
  )
}

/**
 * The key of some columns of a row. It is made of the raw values: decoding may drop what tells two keys apart, as a
 * `Date` drops microseconds.
 */
export function keyOf(row: Row, columns: readonly number[]): Key {
  if (columns.length !== 1) {
    let key = ''
    for (const column of columns) key += spell(row[column])
    return key
  }
  const value = row[columns[0] as number]
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  if (typeof value === 'bigint') return narrowInteger(value)
  // Text stands for itself, unless it starts with the NUL that marks a spelled key.
  if (typeof value === 'string' && value.charCodeAt(0) !== 0) return value
  return `\0${spell(value)}`
}
