import { describe, expected, Misfit } from './misfit.ts'
import { narrowInteger, plainDigits, survivesAsNumber } from './numbers.ts'

const LONG_DIGITS = /\d{16}/
const LONG_FRACTION = /[\d.]{17}/
const TOKEN = /\\.|"|[\d.eE+-]+/g

function* numbersIn(text: string): Generator<string> {
  let inString = false
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '"') inString = !inString
    else if (!inString) yield token
  }
}

/** `JSON.parse` rounds a large integer without a word, so text that may hold one is searched for it. */
function refuseRoundedIntegers(text: string): void {
  for (const token of numbersIn(text)) {
    if (/^-?\d{16,}(?:\.0+)?$/.test(token) && !survivesAsNumber(token) && String(Number(token)) !== token) {
      throw new Misfit('the JSON holds an integer too large for a number. Store it as a string, or use t.string()')
    }
  }
}

/** For JSON that a `t.decimal()` reads from: by the time it gets a number, the lost digits have left no trace. */
export function refuseRoundedFractions(text: string): void {
  if (!LONG_FRACTION.test(text)) return
  for (const token of numbersIn(text)) {
    const fraction = /^-?(\d+\.\d*[1-9])0*$/.exec(token)?.[1]
    if (fraction !== undefined && fraction !== plainDigits(Number(fraction))) {
      throw new Misfit('the JSON holds a decimal with more digits than a number keeps. Put it into the JSON as text')
    }
  }
}

function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new Misfit('expected JSON, found text that does not parse. Use t.string() for plain text', { cause })
  }
  if (LONG_DIGITS.test(text)) refuseRoundedIntegers(text)
  return value
}

/** Takes JSON text, or what a source has parsed already. SQLite stores the text of a bare number as a number. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'string') return parseJson(value)
  if (typeof value === 'bigint')
    return typeof narrowInteger(value) === 'number' ? Number(value) : parseJson(String(value))
  if (value instanceof Uint8Array || value instanceof Date) throw expected('JSON text', value)
  return value
}

function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key]
  const lost =
    typeof value === 'bigint' ||
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    value instanceof Map ||
    value instanceof Set ||
    (value === undefined && Array.isArray(this))
  if (lost) throw new Misfit(`JSON cannot hold ${describe(value)}. Convert it first`)
  if ((typeof value === 'number' && !Number.isFinite(value)) || (value === null && original instanceof Date)) {
    throw new Misfit('JSON cannot hold NaN, Infinity or an invalid Date. Use null')
  }
  return value
}

/** `JSON.stringify`, but what that would turn into `null` or `{}` is refused. */
export function stringifyJson(value: unknown): string {
  let text: string | undefined
  try {
    text = JSON.stringify(value, refuseLoss)
  } catch (cause) {
    if (cause instanceof Misfit) throw cause
    throw new Misfit('the value cannot be written as JSON; it may contain itself. See `cause`', { cause })
  }
  if (text === undefined) throw new Misfit('JSON cannot hold undefined. Use null')
  return text
}
