import { randomUUID } from 'node:crypto'

const LONG_DIGITS = /\d{16}/
const TOKEN = /\\.|"|[\d.eE+-]+/g

/** Parses JSON that holds integers which `JSON.parse` would round, with those as `bigint`. Else gives `undefined`. */
export function parseJsonWithLargeIntegers(text: string): unknown {
  if (!LONG_DIGITS.test(text)) return undefined
  const mark = randomUUID()
  let inString = false
  const marked = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString
    return !inString && /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token
  })
  if (marked.length === text.length) return undefined
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  )
}
