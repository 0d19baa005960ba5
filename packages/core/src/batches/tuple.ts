import type { Binder } from '../binding/binder.ts'
import type { Span } from '../binding/template.ts'
import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'

/** The part of a statement that a batch repeats. */
export interface Tuple extends Span {
  /** Whether it is the row of an `INSERT` or `REPLACE`, which can be cut anywhere. */
  readonly inserts: boolean
  /** Whether `DO UPDATE` follows it. */
  readonly upserts: boolean
}

/** A token, with the number of parentheses around it. */
interface Token extends Span {
  readonly keyword: string
  readonly depth: number
}

function tokensOf(sql: string, syntax: Syntax): Token[] {
  const scanner = new Scanner(sql, syntax)
  const tokens: Token[] = []
  let depth = 0
  while (scanner.next() !== 'end') {
    const { keyword, start, end } = scanner
    if (keyword === ')') depth--
    if (scanner.kind !== 'marker') tokens.push({ keyword, depth, start, end })
    if (keyword === '(') depth++
  }
  return tokens
}

/** The rows that follow a keyword: `(…), (…)`, each perhaps with `ROW` before it. */
function rowsAfter(tokens: readonly Token[], keyword: number): Span | undefined {
  const { depth } = tokens[keyword] as Token
  let end: number | undefined
  let at = keyword
  do {
    at += tokens[at + 1]?.keyword === 'ROW' ? 2 : 1
    if (tokens[at]?.keyword !== '(') break
    do at++
    while ((tokens[at]?.depth ?? depth) > depth)
    end = tokens[at++]?.end
  } while (tokens[at]?.keyword === ',')
  return end === undefined ? undefined : { start: (tokens[keyword + 1] as Token).start, end }
}

/** The index of the keyword that starts the innermost statement around a token. */
function verbAround(tokens: readonly Token[], index: number): number {
  const { depth } = tokens[index] as Token
  let first = index
  while ((tokens[first - 1]?.depth ?? -1) >= depth) first--
  if (tokens[first]?.keyword !== 'WITH') return first
  const verbs = ['INSERT', 'REPLACE', 'UPDATE', 'DELETE', 'MERGE', 'SELECT', 'VALUES']
  return tokens.findIndex((token, at) => at > first && token.depth === depth && verbs.includes(token.keyword))
}

/**
 * Finds the `VALUES` tuple that holds all of a statement's parameters. With none, the statement runs once for each
 * item. So does an `INSERT` with a subquery, which would see the rows of earlier chunks and not those of its own.
 */
export function findTuple(binder: Binder, syntax: Syntax): Tuple | undefined {
  const { template, uses } = binder.uses
  const first = uses[0]?.placeholder
  const last = uses.at(-1)?.placeholder
  if (first === undefined || last === undefined || binder.hasLists) return undefined

  const tokens = tokensOf(template.sql, syntax)
  const opens = ({ keyword, start }: Token, at: number): boolean =>
    start < first.start &&
    (keyword === 'VALUES' || keyword === 'VALUE') &&
    ['(', 'ROW'].includes(tokens[at + 1]?.keyword ?? '')
  const values = tokens.findLastIndex(opens)
  const span = values < 0 ? undefined : rowsAfter(tokens, values)
  if (span === undefined || first.start < span.start || last.end > span.end) return undefined

  const verb = tokens[verbAround(tokens, values)]
  // A MERGE inserts one row at a time.
  if (verb === undefined || verb.keyword === 'MERGE') return undefined
  const isRow = (verb.keyword === 'INSERT' || verb.keyword === 'REPLACE') && verb.depth === 0
  if (isRow && tokens.some(({ keyword }) => keyword === 'SELECT' || keyword === 'WITH')) return undefined
  const upserts = tokens.some(({ keyword }, at) => keyword === 'DO' && tokens[at + 1]?.keyword === 'UPDATE')
  return { ...span, inserts: isRow, upserts }
}
