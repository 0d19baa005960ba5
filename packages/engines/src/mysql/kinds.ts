// MySQL derives a type for each parameter from the SQL around it. For a value of another kind it prepares the statement
// again, with the types of all the values at hand, and converts later values to those. MariaDB remembers nothing.

import * as types from './types.ts'
import { Digits, hasExponent, type Value } from './values.ts'

const TEXT_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\d{1,18}$/, 'text of a count'],
  [/^-\d{1,18}$/, 'text of an integer'],
  [/^-?\d{1,35}\.\d{1,30}$/, 'text of a decimal'],
  [/^\d{4}-\d\d-\d\d$/, 'text of a date'],
  [/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d{1,6})?$/, 'text of a timestamp'],
  [/^-?\d{1,3}:\d\d:\d\d(?:\.\d{1,6})?$/, 'text of a time'],
]

const EXACT = ['count', 'integer', 'decimal', 'text of a count', 'text of an integer', 'text of a decimal']
const MOMENTS = ['text of a date', 'text of a timestamp']

/** The kinds that a parameter of each derived type takes as it is. A parameter for text takes any text or bytes. */
const TAKES = new Map<number, readonly string[]>([
  [types.LONGLONG, ['count', 'integer', 'text of a count', 'text of an integer']],
  [types.NEWDECIMAL, EXACT],
  [types.DOUBLE, [...EXACT, 'float']],
  [types.DATETIME, MOMENTS],
  [types.TIMESTAMP, MOMENTS],
  [types.DATE, ['text of a date']],
  [types.TIME, ['text of a time']],
  [types.YEAR, ['count']],
  [types.BIT, ['count', 'bytes']],
  [types.VECTOR, ['bytes']],
])

const holdsText = (type: number): boolean => type >= types.JSON_TEXT && type !== types.NEWDECIMAL

function kindOf(value: NonNullable<Value>, derived: number): string {
  if (typeof value === 'string') {
    if (holdsText(derived)) return 'text'
    // What the server makes of any other text in such a place is its own affair, so it is a kind by itself.
    return TEXT_KINDS.find(([pattern]) => pattern.test(value))?.[1] ?? `text ${value}`
  }
  if (typeof value === 'object') return value instanceof Digits ? 'decimal' : 'bytes'
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return hasExponent(value) ? 'float' : 'decimal'
  const number = value as number
  if (number >= 2 ** 64 || number < -(2 ** 63)) return 'decimal'
  return number >= 2 ** 63 ? 'large count' : number >= 0 ? 'count' : 'integer'
}

function isTakenAsItIs(value: Value, derived: number, unsigned: boolean, sentUnsigned: boolean): boolean {
  if (value === null) return true
  if (holdsText(derived)) return typeof value === 'string' || value instanceof Uint8Array
  if (derived === types.DOUBLE && typeof value === 'number') return true
  if (derived === types.LONGLONG && !unsigned && Number.isSafeInteger(value)) return true
  const kind = kindOf(value, derived)
  if (!unsigned) return TAKES.get(derived)?.includes(kind) === true
  return kind === 'text of a count' || kind === 'large count' || (kind === 'count' && sentUnsigned)
}

/**
 * What running with these values leaves on a statement: `''` if nothing, else their kinds. A statement treats values as
 * a new one would if they leave what its first did. With `sentUnsigned`, counts go as unsigned where that is derived.
 */
export function imprintOf(
  { types: derived, unsigned }: { readonly types: readonly number[]; readonly unsigned: readonly boolean[] },
  values: readonly Value[],
  sentUnsigned: boolean,
): string {
  let at = 0
  while (
    at < values.length &&
    isTakenAsItIs(values[at] as Value, derived[at] as number, unsigned[at] as boolean, sentUnsigned)
  )
    at++
  if (at === values.length) return ''
  const kinds = values.map((value, index) => (value === null ? 'null' : kindOf(value, derived[index] as number)))
  return JSON.stringify(kinds.map((kind) => (kind === 'count' ? 'integer' : kind)))
}
