import { ValueError } from '../base/value-error.ts'

/** Cuts at each separator that no backslash escapes, and leaves the escapes in. */
function cut(text: string, separator: ',' | '='): string[] {
  const pieces: string[] = []
  let start = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === separator) {
      pieces.push(text.slice(start, at))
      start = at + 1
    }
  }
  pieces.push(text.slice(start))
  return pieces
}

const unescaped = (text: string): string => text.replace(/\\([\\,=])/g, '$1')
const escaped = (text: string): string => text.replace(/[\\,]/g, '\\$&')

/** Reads `a,b`. */
export function splitList(text: string): string[] {
  return text === '' ? [] : cut(text, ',').map(unescaped)
}

/** Writes `a,b`. */
export function joinList(items: readonly string[]): string {
  if (items.length !== 1 || items[0] !== '') return items.map(escaped).join(',')
  throw new ValueError('a list of one empty element would read back as an empty list. Use t.json() for it')
}

/** Reads `k=v,k=v`. A value may hold `=`. */
export function splitPairs(text: string): [key: string, value: string][] {
  const pairs = new Map<string, string>()
  for (const pair of text === '' ? [] : cut(text, ',')) {
    const [first = '', ...rest] = cut(pair, '=')
    if (rest.length === 0) throw new ValueError('an entry has no "=". Write key=value, and \\, for a comma in a value')
    const key = unescaped(first)
    if (pairs.has(key)) throw new ValueError('two entries have the same key. Remove one')
    pairs.set(key, unescaped(rest.join('=')))
  }
  return [...pairs]
}

/** Writes `k=v,k=v`. */
export function joinPairs(pairs: readonly (readonly [string, string])[]): string {
  return pairs.map(([key, value]) => `${escaped(key).replaceAll('=', '\\=')}=${escaped(value)}`).join(',')
}
