import { BindError } from '../errors.ts'
import { position } from './position.ts'
import type { Syntax } from './syntax.ts'

export type TokenKind =
  | 'word'
  | 'number'
  | 'string'
  | 'quotedName'
  /** One character of punctuation, or `::`. */
  | 'symbol'
  /** `?` */
  | 'question'
  /** `??` */
  | 'doubleQuestion'
  /** `?1` */
  | 'numberedQuestion'
  /** `$1` */
  | 'dollar'
  /** `:name` or `:a.b` */
  | 'named'
  /** The start or end of an executable comment. */
  | 'marker'
  /** A quote or comment that the text does not close. It runs to the end. */
  | 'unclosed'
  | 'end'

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128
export const isNamePart = (code: number): boolean => isLetter(code) || isDigit(code)

/** Whether a character can continue an unquoted identifier. */
export const isWordPart = (code: number): boolean => isNamePart(code) || code === 36

const EXECUTABLE_COMMENT = /\/\*M?!\d{0,6}/y

/** Reads SQL token by token, in linear time and constant space. White space and comments are passed over. */
export class Scanner {
  kind: TokenKind = 'end'
  start: number
  end: number
  readonly #sql: string
  readonly #syntax: Syntax
  #inExecutableComment = false

  constructor(sql: string, syntax: Syntax, from = 0) {
    this.#sql = sql
    this.#syntax = syntax
    this.start = from
    this.end = from
  }

  get text(): string {
    return this.#sql.slice(this.start, this.end)
  }

  /** A word in upper case, a symbol as it is, and `''` for any other token. */
  get keyword(): string {
    return this.kind === 'word' ? this.text.toUpperCase() : this.kind === 'symbol' ? this.text : ''
  }

  /** Moves to the next token and gives its kind. */
  next(): TokenKind {
    const sql = this.#sql
    let at = this.end
    while (at < sql.length) {
      const after = sql.charCodeAt(at) <= 32 ? at + 1 : this.#afterComment(at)
      if (after === at) return this.#token(at)
      if (after < 0) return this.#emit('unclosed', at, sql.length)
      at = after
    }
    return this.#emit('end', sql.length, sql.length)
  }

  /** The error for the current token, which is of the kind `'unclosed'`. */
  unclosedError(where: string = position(this.#sql, this.start)): BindError {
    const opener = /^(?:\/\*|\$[^$]*\$|[eE]?.)/.exec(this.#sql.slice(this.start, this.start + 80))?.[0]
    return new BindError(
      opener === '/*'
        ? `The comment that opens at ${where} is never closed. End it with */.`
        : `The quote ${opener} that opens at ${where} is never closed. Close it, and write a quote inside it twice.`,
    )
  }

  #emit(kind: TokenKind, start: number, end: number): TokenKind {
    this.kind = end < 0 ? 'unclosed' : kind
    this.start = start
    this.end = end < 0 ? this.#sql.length : end
    return this.kind
  }

  #skip(from: number, test: (code: number) => boolean): number {
    let at = from
    while (test(this.#sql.charCodeAt(at))) at++
    return at
  }

  /** The offset after the comment that starts here: `at` itself if none does, and -1 if it is not closed. */
  #afterComment(at: number): number {
    const sql = this.#sql
    const syntax = this.#syntax
    const char = sql[at]
    const dashes = char === '-' && sql[at + 1] === '-' && !(syntax.dashCommentNeedsSpace && sql.charCodeAt(at + 2) > 32)
    if (dashes || (char === '#' && syntax.hashComments)) {
      const other = syntax.returnEndsComment ? 13 : 10
      return this.#skip(at, (code) => code >= 0 && code !== 10 && code !== other)
    }
    if (char !== '/' || sql[at + 1] !== '*' || this.#afterExecutableOpener(at) > at) return at
    let depth = 1
    for (let i = at + 2; i < sql.length; i++) {
      if (sql[i] === '*' && sql[i + 1] === '/') {
        if (--depth === 0) return i + 2
        i++
      } else if (syntax.nestedComments && sql[i] === '/' && sql[i + 1] === '*') {
        depth++
        i++
      }
    }
    return -1
  }

  #afterExecutableOpener(at: number): number {
    EXECUTABLE_COMMENT.lastIndex = at
    return this.#syntax.executableComments && EXECUTABLE_COMMENT.test(this.#sql) ? EXECUTABLE_COMMENT.lastIndex : at
  }

  #token(at: number): TokenKind {
    const sql = this.#sql
    const syntax = this.#syntax
    const char = sql[at]
    const code = sql.charCodeAt(at)
    if (isLetter(code)) {
      const escaped = syntax.escapeStrings && (char === 'E' || char === 'e') && sql[at + 1] === "'"
      return escaped
        ? this.#emit('string', at, this.#afterEscapeString(at + 1))
        : this.#emit('word', at, this.#skip(at, isWordPart))
    }
    if (isDigit(code)) return this.#emit('number', at, this.#skip(at, syntax.dollarQuotes ? isNamePart : isWordPart))
    switch (char) {
      case "'":
        return this.#emit('string', at, this.#afterQuote(at, syntax.backslashEscapes))
      case '"':
        return this.#emit('quotedName', at, this.#afterQuote(at, syntax.backslashEscapes))
      case '`':
        if (syntax.backtickNames) return this.#emit('quotedName', at, this.#afterQuote(at, false))
        break
      case '[':
        if (syntax.bracketNames) return this.#emit('quotedName', at, this.#after(']', at))
        break
      case '?':
        if (sql[at + 1] === '?') return this.#emit('doubleQuestion', at, at + 2)
        return this.#emit(
          isDigit(sql.charCodeAt(at + 1)) ? 'numberedQuestion' : 'question',
          at,
          this.#skip(at + 1, isDigit),
        )
      case '$':
        return this.#dollar(at)
      case ':':
        return this.#colon(at)
      case '/':
        if (sql[at + 1] !== '*') break
        this.#inExecutableComment = true
        return this.#emit('marker', at, this.#afterExecutableOpener(at))
      case '*':
        if (!this.#inExecutableComment || sql[at + 1] !== '/') break
        this.#inExecutableComment = false
        return this.#emit('marker', at, at + 2)
    }
    return this.#emit('symbol', at, at + 1)
  }

  #after(text: string, from: number): number {
    const found = this.#sql.indexOf(text, from)
    return found < 0 ? -1 : found + text.length
  }

  #afterQuote(open: number, backslashes: boolean | undefined): number {
    const sql = this.#sql
    const quote = sql.charCodeAt(open)
    for (let at = open + 1; at < sql.length; at++) {
      const code = sql.charCodeAt(at)
      if (code === quote && sql.charCodeAt(at + 1) !== quote) return at + 1
      if (code === quote || (code === 92 && backslashes)) at++
    }
    return -1
  }

  /** A string that goes on after a line break keeps its `E`. */
  #afterEscapeString(open: number): number {
    let end = this.#afterQuote(open, true)
    while (end >= 0) {
      const next = this.#skip(end, (code) => code <= 32)
      if (this.#sql[next] !== "'" || !/[\r\n]/.test(this.#sql.slice(end, next))) break
      end = this.#afterQuote(next, true)
    }
    return end
  }

  #dollar(at: number): TokenKind {
    const sql = this.#sql
    if (isDigit(sql.charCodeAt(at + 1))) return this.#emit('dollar', at, this.#skip(at + 1, isDigit))
    const tagEnd = this.#skip(at + 1, isNamePart)
    if (!this.#syntax.dollarQuotes || sql[tagEnd] !== '$') return this.#emit('symbol', at, at + 1)
    return this.#emit('string', at, this.#after(sql.slice(at, tagEnd + 1), tagEnd + 1))
  }

  /** A colon that touches the operand before it belongs to a slice or a label, as in `xs[lo:hi]` and `again:LOOP`. */
  #colon(at: number): TokenKind {
    const sql = this.#sql
    if (sql[at + 1] === ':') return this.#emit('symbol', at, at + 2)
    const touches = at > 0 && (isWordPart(sql.charCodeAt(at - 1)) || ')]\'"`'.includes(sql[at - 1] as string))
    if (touches || !isLetter(sql.charCodeAt(at + 1))) return this.#emit('symbol', at, at + 1)
    let end = this.#skip(at + 1, isNamePart)
    while (sql[end] === '.' && isLetter(sql.charCodeAt(end + 1))) end = this.#skip(end + 1, isNamePart)
    return this.#emit('named', at, end)
  }
}
