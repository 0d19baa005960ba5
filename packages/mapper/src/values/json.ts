import { randomUUID } from 'node:crypto'
import { isBytes, isDate, isMap, isSet, isThenable } from '../base/built-ins.ts'
import { describe, expected, ValueError } from '../base/value-error.ts'
import { narrowInteger, plainDigits, survivesAsNumber } from './numbers.ts'

const LONG_DIGITS = /\d{16}/
const LONG_FRACTION = /[\d.]{17}/
const TOKEN = /\\.|"|[\d.eE+-]+/g

/** Calls `visit` for each number in JSON text, and puts what it gives in the number's place. */
function eachNumber(text: string, visit: (token: string) => string | undefined): string {
  let inString = false
  return text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString
    return (inString || token === '"' ? undefined : visit(token)) ?? token
  })
}

/** Parses JSON that holds integers which `JSON.parse` would round, with those as `bigint`. Else gives `undefined`. */
export function parseJsonWithLargeIntegers(text: string): unknown {
  if (!LONG_DIGITS.test(text)) return undefined
  const mark = randomUUID()
  const marked = eachNumber(text, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : undefined,
  )
  if (marked.length === text.length) return undefined
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  )
}

/** `JSON.parse` rounds a large integer without a word, so text that may hold one is searched for it. */
function refuseRoundedIntegers(text: string): void {
  eachNumber(text, (token): undefined => {
    if (/^-?\d{16,}(?:\.0+)?$/.test(token) && !survivesAsNumber(token)) {
      throw new ValueError('the JSON holds an integer too large for a number. Store it as a string, or use t.string()')
    }
  })
}

/** For JSON that a `t.decimal()` reads from: by the time it gets a number, the lost digits have left no trace. */
export function refuseRoundedFractions(text: string): void {
  if (!LONG_FRACTION.test(text)) return
  eachNumber(text, (token): undefined => {
    const fraction = /^-?(\d+\.\d*[1-9])0*$/.exec(token)?.[1]
    if (fraction !== undefined && fraction !== plainDigits(Number(fraction))) {
      throw new ValueError(
        'the JSON holds a decimal with more digits than a number keeps. Put it into the JSON as text',
      )
    }
  })
}

function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new ValueError('expected JSON, found text that does not parse. Use t.string() for plain text', { cause })
  }
  if (LONG_DIGITS.test(text)) refuseRoundedIntegers(text)
  return value
}

/** Takes JSON text, or what a source has parsed already. SQLite stores the text of a bare number as a number. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'string') return parseJson(value)
  if (typeof value === 'bigint')
    return typeof narrowInteger(value) === 'number' ? Number(value) : parseJson(String(value))
  if (isBytes(value) || isDate(value)) throw expected('JSON text', value)
  return value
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
