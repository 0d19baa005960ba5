import type { Dialect } from '@rowbind/core'
import { Scanner } from '@rowbind/core/internal'
import type { Mark } from './verdict.ts'

export interface Token {
  readonly kind: Scanner['kind']
  readonly text: string
  /** A word in upper case, a symbol as it is, and `''` for any other token. */
  readonly keyword: string
  /** For a word or a quoted name: the name, in lower case. */
  readonly name: string | undefined
  readonly start: number
  /** How many brackets are open around it. */
  readonly depth: number
}

export function tokensOf(sql: string, { syntax }: Pick<Dialect, 'syntax'>): Token[] {
  const scanner = new Scanner(sql, syntax)
  const tokens: Token[] = []
  let depth = 0
  while (scanner.next() !== 'end') {
    const { kind, text, keyword, start } = scanner
    const name = kind === 'word' ? text : kind === 'quotedName' ? text.slice(1, -1) : undefined
    if (keyword === ')') depth--
    tokens.push({ kind, text, keyword, name: name?.toLowerCase(), start, depth })
    if (keyword === '(') depth++
  }
  return tokens
}

/** Where a text stands in another, but not as a part of a longer word. */
export function occurrences(text: string, within: string): number[] {
  const escaped = text.replace(/[^\w\s]/g, '\\$&')
  const pattern = `${/^\w/.test(text) ? '(?<![\\w:])' : ''}${escaped}${/\w$/.test(text) ? '\\b' : ''}`
  return Array.from(within.matchAll(new RegExp(pattern, 'g')), ({ index }) => index)
}

export function markOf(token: Token | undefined, sql: string): Mark | undefined {
  if (token === undefined) return undefined
  const text = token.name === undefined || token.kind === 'word' ? token.text : token.text.slice(1, -1)
  return { text, earlier: occurrences(text, sql.slice(0, token.start)).length }
}

/** The first token for a name such as `a.title`: its last part, after the same qualifier if there is such a place. */
export function tokenNamed(name: string, tokens: readonly Token[]): Token | undefined {
  const [last, qualifier] = name.toLowerCase().split('.').reverse()
  const before = (index: number): string | undefined =>
    tokens[index - 1]?.keyword === '.' ? tokens[index - 2]?.name : undefined
  return (
    tokens.find((token, index) => token.name === last && before(index) === qualifier) ??
    tokens.find((token) => token.name === last)
  )
}

/** The token that names a column of the result: the last one of an item of the outermost select list. */
export function tokenOfColumn(name: string, tokens: readonly Token[]): Token | undefined {
  const start = tokens.findLastIndex(({ keyword, depth }) => keyword === 'RETURNING' && depth === 0)
  const endsItem = (token: Token, index: number): boolean =>
    index > start && token.depth === 0 && [',', 'FROM', ';'].includes(tokens[index + 1]?.keyword ?? ';')
  return (
    tokens.find((token, index) => token.name === name.toLowerCase() && endsItem(token, index)) ??
    tokens.find((token, index) => token.keyword === '*' && endsItem(token, index)) ??
    tokenNamed(name, tokens)
  )
}

/** The name as the catalog has it. PostgreSQL puts one with no quotes in lower case. */
export function exactName(
  { kind, text }: { readonly kind: string; readonly text: string },
  engine: string | undefined,
): string {
  // SQLite takes a string where it needs a name.
  if (kind !== 'quotedName' && kind !== 'string') return engine === 'postgres' ? text.toLowerCase() : text
  const quote = text.at(-1) as string
  return text.slice(1, -1).replaceAll(quote + quote, quote)
}

/** Where the bracket at `open` is closed. */
export function closing(tokens: readonly Token[], open: number): number {
  const depth = tokens[open]?.depth ?? 0
  let at = open + 1
  while ((tokens[at]?.depth ?? depth) > depth) at++
  return at
}

/** The items of a list with commas. */
export function itemsOf(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = tokens.length === 0 ? [] : [[]]
  let squares = 0
  for (const token of tokens) {
    squares += Number(token.keyword === '[') - Number(token.keyword === ']')
    if (token.keyword === ',' && token.depth === tokens[0]?.depth && squares === 0) items.push([])
    else items.at(-1)?.push(token)
  }
  return items
}
