// `JSON.parse` rounds a number without a word. Where that could matter, the text is parsed with each number that it
// would change as a `JsonNumber`, which the shape at that place then reads as it would a decimal column.
import { randomUUID } from 'node:crypto'
import { ValueError } from '../base/value-error.ts'
import { plainDigits, survivesAsNumber } from './numbers.ts'

const LONG_INTEGER = /\d{16}/
/** Matches wherever a number has more digits than a `number` surely keeps. V8 runs it far faster with no `{16}`. */
const MAY_ROUND = /* @__PURE__ */ new RegExp('[\\d.]'.repeat(16))
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g
const SCIENTIFIC = /^(-?)(\d+)\.?(\d*)[eE]([+-]?\d{1,4})$/

/** The text of a number with no exponent. */
function withoutExponent(token: string): string {
  const [, sign, whole, fraction, power] = SCIENTIFIC.exec(token) ?? []
  if (whole === undefined) return token
  const point = whole.length + Number(power)
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0')
  const cut = Math.max(1, point)
  return `${sign}${digits.slice(0, cut).replace(/^0+(?=\d)/, '')}.${digits.slice(cut)}`.replace(/\.$/, '')
}

/** A number in JSON, as it was written. */
export class JsonNumber {
  readonly token: string

  constructor(token: string) {
    this.token = token
  }

  get digits(): string {
    return withoutExponent(this.token)
  }

  /** Whether a `number` has the same value, if not the same trailing zeros. */
  get fitsNumber(): boolean {
    const { digits } = this
    return digits.replace(/(?:\.0*|(\.\d*[1-9])0*)$/, '$1') === plainDigits(Number(digits)) || survivesAsNumber(digits)
  }

  /** What `JSON.parse` gives, unless that is another integer or infinite. */
  toNumber(): number {
    const number = Number(this.token)
    if (Number.isFinite(number) && (!/^-?\d+(?:\.0+)?$/.test(this.token) || this.fitsNumber)) return number
    throw new ValueError('the JSON holds an integer too large for a number. Store it as a string, or use t.string()')
  }
}

/** The arrays and objects that hold a `JsonNumber` at some depth. */
const holders = new WeakSet<object>()

/** Parses JSON with what `make` gives in the place of each number that is `wanted`. With none, gives `undefined`. */
function parseWith(text: string, wanted: (token: string) => boolean, make: (token: string) => unknown): unknown {
  let mark = ''
  let inString = false
  const marked = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString
    if (inString || token === '"' || !wanted(token)) return token
    mark ||= randomUUID()
    return `"${mark}${token}"`
  })
  if (mark === '') return undefined
  return JSON.parse(marked, function (this: object, _, value: unknown) {
    const isMarked = typeof value === 'string' && value.startsWith(mark)
    if (isMarked || holders.has(value as object)) holders.add(this)
    return isMarked ? make(value.slice(mark.length)) : value
  })
}

/** Parses JSON that holds integers which `JSON.parse` would round, with those as `bigint`. Else gives `undefined`. */
export function parseJsonWithLargeIntegers(text: string): unknown {
  if (!LONG_INTEGER.test(text)) return undefined
  return parseWith(text, (token) => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)), BigInt)
}

const isChanged = (token: string): boolean => String(Number(token)) !== token
const isRounded = (token: string): boolean =>
  isChanged(token) && (Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER || !new JsonNumber(token).fitsNumber)

/** Parses valid JSON with `JsonNumber`s, or gives `undefined` if it needs none. `spelling`: whether `1.50` needs one. */
export function parseJsonWithDigits(text: string, spelling: boolean): unknown {
  if (!spelling && !MAY_ROUND.test(text)) return undefined
  return parseWith(text, spelling ? isChanged : isRounded, (token) => new JsonNumber(token))
}

/** For a part that no shape checks: the same with a `number` for each `JsonNumber`. */
export function withPlainNumbers(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof JsonNumber) return value.toNumber()
  if (!holders.has(value)) return value
  if (Array.isArray(value)) return value.map(withPlainNumbers)
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withPlainNumbers(inner)]))
}
