import type { Dialect } from '@rowbind/core'
import { Scanner } from '@rowbind/core/internal'

/** A token as PostgreSQL's expressions have them. */
export interface Token {
  readonly kind: 'word' | 'number' | 'parameter' | 'operator' | 'punctuation' | 'other'
  /** A word is in upper case. */
  readonly text: string
  readonly start: number
  readonly end: number
}

const OPERATOR = /(?:[+*<>=~!@#%^&|`?]|-(?!-)|\/(?!\*))+/y
const NUMBER = /(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy

function matchAt(pattern: RegExp, sql: string, at: number): string | undefined {
  pattern.lastIndex = at
  return pattern.exec(sql)?.[0]
}

export function tokensOf(sql: string, syntax: Dialect['syntax']): Token[] {
  const scanner = new Scanner(sql, syntax)
  const tokens: Token[] = []
  while (scanner.next() !== 'end') {
    const { kind, start, keyword } = scanner
    const add = (as: Token['kind'], text: string): void => {
      if (as !== 'other' && as !== 'word') scanner.end = start + text.length
      tokens.push({ kind: as, text, start, end: scanner.end })
    }
    const number = matchAt(NUMBER, sql, start)
    const signs = matchAt(OPERATOR, sql, start)
    if (number !== undefined) add('number', number)
    // `*-` is two operators, and `@-` one.
    else if (signs !== undefined) add('operator', /[~!@#%^&|`?]/.test(signs) ? signs : signs.replace(/(?!^)[+-]+$/, ''))
    else if (kind === 'dollar') add('parameter', scanner.text)
    else add(kind === 'word' ? 'word' : kind === 'symbol' ? 'punctuation' : 'other', keyword)
  }
  return tokens
}
