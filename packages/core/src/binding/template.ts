import { Scanner, type TokenKind } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'

/** A part of the SQL, from `start` up to `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** A token that is a parameter under one style of arguments or another. */
export interface Placeholder extends Span {
  readonly kind: 'question' | 'doubleQuestion' | 'numberedQuestion' | 'dollar' | 'named'
  /** The list of which it is a whole element. */
  list: InList | undefined
  /** In a list: where the comma or parenthesis before it is, and the one after. */
  before: number
  after: number
  /** Whether it is the whole operand of `IS NULL` or `IS NOT NULL`. */
  nullTest: boolean
}

/** From `IN` or `NOT IN` to its closing parenthesis. */
export interface InList extends Span {
  end: number
  readonly negated: boolean
  /** How many values the left side has. */
  readonly width: number
  /** Whether a comparison stands to the left, as in `a = b IN (…)`. */
  readonly afterComparison: boolean
  /** The number of elements, and those that are placeholders. */
  size: number
  readonly members: Placeholder[]
}

/** Where a statement's values go. */
export interface Template {
  readonly sql: string
  readonly placeholders: readonly Placeholder[]
}

/** One level of parentheses. */
interface Level {
  readonly list: InList | undefined
  /** A call's arguments are one value, however many they are. */
  readonly isCall: boolean
  /** The values so far. In a subquery, counting stops at the end of the select list. */
  width: number
  counting: boolean
  comparison: boolean
}

const PLACEHOLDERS: ReadonlySet<TokenKind> = new Set([
  'question',
  'doubleQuestion',
  'numberedQuestion',
  'dollar',
  'named',
])
/** Keywords after which a new expression starts. */
const STARTERS = new Set('( , AND OR NOT WHERE HAVING ON WHEN THEN ELSE CASE SELECT DISTINCT BY RETURNING'.split(' '))
const AFTER_SELECT_LIST = new Set(['FROM', 'WHERE', 'UNION', 'ORDER', 'GROUP', 'LIMIT'])

const newLevel = (list: InList | undefined, isCall: boolean): Level => ({
  list,
  isCall,
  width: 1,
  counting: true,
  comparison: false,
})

function isNullTest(sql: string, syntax: Syntax, from: number): boolean {
  const ahead = new Scanner(sql, syntax, from)
  const next = (): string => (ahead.next() === 'word' ? ahead.keyword : '')
  if (next() !== 'IS') return false
  const word = next()
  return (word === 'NOT' ? next() : word) === 'NULL'
}

/** Finds the placeholders and what surrounds them. Throws a `BindError` for an unclosed quote or comment. */
export function parseTemplate(sql: string, syntax: Syntax): Template {
  const scanner = new Scanner(sql, syntax)
  const placeholders: Placeholder[] = []
  const outer: Level[] = []
  let level = newLevel(undefined, false)
  let previous = { keyword: '(', start: 0, isWord: false }
  /** The width of the operand that ended last, and the state before a pending `IN`. */
  let width = 1
  let pendingIn = { start: 0, negated: false }
  /** A placeholder at the start of a list element. The next token shows whether it is all of the element. */
  let candidate: Placeholder | undefined

  while (scanner.next() !== 'end') {
    const { kind, keyword, start, end } = scanner
    if (kind === 'unclosed') throw scanner.unclosedError()
    if (kind === 'marker') continue
    if (candidate !== undefined && level.list !== undefined && (keyword === ',' || keyword === ')')) {
      candidate.list = level.list
      candidate.after = start
      level.list.members.push(candidate)
    }
    candidate = undefined

    if (PLACEHOLDERS.has(kind)) {
      const nullTest = STARTERS.has(previous.keyword) && isNullTest(sql, syntax, end)
      const placeholder: Placeholder = {
        kind: kind as Placeholder['kind'],
        start,
        end,
        list: undefined,
        before: previous.start,
        after: end,
        nullTest,
      }
      placeholders.push(placeholder)
      if (previous.keyword === '(' || (previous.keyword === ',' && level.counting)) candidate = placeholder
    } else if (keyword === 'IN') {
      pendingIn = previous.keyword === 'NOT' ? { start: previous.start, negated: true } : { start, negated: false }
    } else if (keyword === '(' || keyword === '[') {
      const isList = keyword === '(' && previous.keyword === 'IN'
      const list = isList
        ? { ...pendingIn, end, width, afterComparison: level.comparison, size: 0, members: [] }
        : undefined
      outer.push(level)
      level = newLevel(list, previous.isWord && previous.keyword !== 'ROW' && !STARTERS.has(previous.keyword))
    } else if (keyword === ')' || keyword === ']') {
      if (level.list !== undefined) Object.assign(level.list, { end, size: level.width })
      width = level.isCall ? 1 : level.width
      level = outer.pop() ?? level
    } else if (keyword === ',') {
      if (level.counting) level.width++
    } else if (AFTER_SELECT_LIST.has(keyword)) {
      level.counting = false
    }

    if (keyword === '=' || keyword === '<' || keyword === '>') level.comparison = true
    else if (keyword !== 'NOT' && STARTERS.has(keyword)) level.comparison = false
    if (keyword !== ')' && keyword !== 'NOT' && keyword !== 'IN') width = 1
    previous = { keyword, start, isWord: kind === 'word' || kind === 'quotedName' }
  }
  return { sql, placeholders }
}
