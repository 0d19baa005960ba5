import type { Row } from '../plan/column.ts'
import { narrowInteger } from '../values/numbers.ts'

/** A value that a `Map` compares by content. */
export type Key = string | number | bigint | boolean | null

/** Spells a value so that no two values, and no two runs of values, are spelled alike: each part states its length. */
function spell(value: unknown): string {
  if (value === null || value === undefined) return '~'
  if (typeof value === 'string') return `s${value.length}:${value}`
  if (typeof value !== 'object') return `n${String(value)};`
  if (value instanceof Date) return `d${value.getTime()};`
  if (value instanceof Uint8Array) {
    return `b${value.length}:${Buffer.from(value.buffer, value.byteOffset, value.length).toString('latin1')}`
  }
  const isList = Array.isArray(value)
  const parts: unknown[] = isList ? value : [String(value), ...Object.entries(value)]
  return `${isList ? 'a' : 'o'}${parts.length}:${parts.map(spell).join('')}`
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
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') return narrowInteger(value)
  // Text stands for itself, unless it starts with the NUL that marks a spelled key.
  if (typeof value === 'string' && !value.startsWith('\0')) return value
  return `\0${spell(value)}`
}
