import { isBytes, isDate, isMap, isSet, isThenable } from '../base/built-ins.ts'
import { describe, expected, ValueError } from '../base/value-error.ts'
import { parseJsonWithDigits, withPlainNumbers } from './json-numbers.ts'

function parseJson(text: string, spelling: boolean): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new ValueError('expected JSON, found text that does not parse. Use t.string() for plain text', { cause })
  }
  return parseJsonWithDigits(text, spelling) ?? value
}

/**
 * Takes JSON text, or what a source has parsed already. SQLite stores the text of a bare number as a number. The result
 * may hold `JsonNumber`s.
 */
export function toExactJson(value: unknown, spelling: boolean): unknown {
  if (typeof value === 'string' || typeof value === 'bigint') return parseJson(String(value), spelling)
  if (isBytes(value) || isDate(value)) throw expected('JSON text', value)
  return value
}

export const toJson = (value: unknown): unknown => withPlainNumbers(toExactJson(value, false))

const JSON_CONTENT = Symbol.for('rowbind.json')

/** Marks a value as one to store as JSON. */
export function markJson(value: unknown): { toDatabase(): string } {
  const marked = { [JSON_CONTENT]: value, toDatabase: (): string => stringifyJson(value) }
  return Object.defineProperty(marked, 'toJSON', { value: (): unknown => JSON.parse(stringifyJson(value)) })
}

export function unmarkJson(value: unknown): unknown {
  return typeof value === 'object' && value !== null && JSON_CONTENT in value ? value[JSON_CONTENT] : value
}

/** Whether `JSON.stringify` would write `{}` for something that has content, as a `RegExp` or a generator has. */
function hidesContent(value: object): boolean {
  const isData = /^\[object (?:Object|Array|String|Number|Boolean)\]$/.test(Object.prototype.toString.call(value))
  return !isData && Object.keys(value).length === 0
}

export function refusePromise(value: unknown): void {
  if (isThenable(value)) throw new ValueError('it is or holds a promise. Put await before it')
}

function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key]
  refusePromise(value)
  const isInstance =
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.getPrototypeOf(value) !== Object.prototype
  const lost =
    typeof value === 'bigint' ||
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    (isInstance && (isMap(value) || isSet(value) || hidesContent(value))) ||
    (value === undefined && Array.isArray(this))
  if (lost) throw new ValueError(`JSON cannot hold ${describe(value)}. Convert it first`)
  if ((typeof value === 'number' && !Number.isFinite(value)) || (value === null && isDate(original))) {
    throw new ValueError('JSON cannot hold NaN, Infinity or an invalid Date. Use null')
  }
  return value
}

/** `JSON.stringify`, but what that would turn into `null` or `{}` is refused. */
export function stringifyJson(value: unknown): string {
  let text: string | undefined
  try {
    text = JSON.stringify(value, refuseLoss)
  } catch (cause) {
    if (cause instanceof ValueError) throw cause
    throw new ValueError('the value cannot be written as JSON; it may contain itself. See `cause`', { cause })
  }
  if (text === undefined) throw new ValueError('JSON cannot hold undefined. Use null')
  return text
}
