import { expected, ValueError } from '../base/value-error.ts'

const WHOLE = /^([+-]?\d+)(?:\.0*)?$/
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/
const SCIENTIFIC = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]?\d+$/

/** A `number` where that is exact, else the `bigint` itself. */
export function narrowInteger(value: bigint): number | bigint {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : value
}

export function toBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value)
    if (Number.isInteger(value)) {
      throw new ValueError('found a floating-point number too large to be exact. Use t.number(), or store an integer')
    }
  } else if (typeof value === 'string') {
    const digits = WHOLE.exec(value)?.[1]
    if (digits !== undefined) return BigInt(digits)
    if (!DECIMAL.test(value)) throw expected('an integer', value)
  } else {
    throw expected('an integer', value)
  }
  throw new ValueError('expected an integer, found a fraction. Use t.number() or t.decimal()')
}

export function toInt(value: unknown): number {
  if (Number.isSafeInteger(value)) return value as number
  const number = Number(typeof value === 'bigint' ? value : toBigInt(value))
  if (Number.isSafeInteger(number)) return number
  throw new ValueError('the integer is too large for a number to hold exactly. Use t.bigint()')
}

export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value
  const exact = typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value))
  if (!exact && !(typeof value === 'string' && SCIENTIFIC.test(value))) throw expected('a number', value)
  const number = Number(value)
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number
  if (exact ? survivesAsNumber(String(value)) : Number.isFinite(number)) return number
  throw new ValueError('the value is too large for a number to hold exactly. Use t.bigint() or t.decimal()')
}

export function toDecimal(value: unknown): string {
  if (typeof value === 'string' && DECIMAL.test(value)) return value
  if (typeof value === 'bigint') return String(value)
  if (Number.isFinite(value)) return plainDigits(value as number)
  throw expected('a finite decimal number', value)
}

/** Whether a large whole number, written out, is one that a `number` holds or prints as. */
export function survivesAsNumber(text: string): boolean {
  const digits = WHOLE.exec(text)?.[1]
  const number = Number(text)
  if (digits === undefined || !Number.isFinite(number)) return false
  const exact = BigInt(digits)
  return exact === BigInt(number) || exact === BigInt(plainDigits(number))
}

/** The shortest digits that identify a number, with no exponent. */
export function plainDigits(value: number): string {
  const text = String(value)
  const parts = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(text)
  if (parts === null) return text
  const [, sign, first, rest = '', power] = parts
  const exponent = Number(power)
  return exponent < 0
    ? `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(exponent, '0')}`
}
