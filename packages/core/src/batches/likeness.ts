import type { Parameter } from '../adapter/adapter.ts'

const DECIMAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i

/** The same for values that an engine is likely to take for equal: by case, accents, padding or a number's spelling. */
export function likenessOf(value: Parameter | undefined): unknown {
  if (typeof value === 'number') return value
  if (typeof value === 'object') return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value)
  if (typeof value === 'string' && !DECIMAL.test(value))
    return value.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase().trimEnd()
  const number = Number(value)
  // Large ids that are close together would all be one number.
  const isLargeInteger = !Number.isSafeInteger(number) && /^\s*[+-]?\d+\s*$/.test(String(value))
  return isLargeInteger ? BigInt(value as string | bigint) : number
}
