import { loosen } from '@rowbind/mapper/internal'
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
  /** Whether it is a whole item of an `ORDER BY`. */
  sortKey: boolean
}

/** Values in parentheses, such as `(a, b + 1)`. */
export interface RowOperand {
  readonly start: number
  readonly parts: readonly Span[]
}

/** From `IN` or `NOT IN` to its closing parenthesis. */
export interface InList extends Span {
  end: number
  readonly negated: boolean
  /** How many values the left side has. */
  readonly width: number
  /** The left side, if it is a row in parentheses. */
  readonly row: RowOperand | undefined
  /** Whether a comparison stands to the left, as in `a = b IN (…)`. */
  readonly afterComparison: boolean
  /** The number of elements, and those that are placeholders. */
  size: number
  readonly members: Placeholder[]
}

/** A parameter as other libraries write it: `@name` or `$name`. */
export interface Lookalike {
  readonly mark: string
  readonly name: string
  /** Whether it is compared with a column of the same name, as in `id = @id`. */
  readonly afterOwnName: boolean
}

/** Where a statement's values go. */
export interface Template {
  readonly sql: string
  readonly placeholders: readonly Placeholder[]
  readonly lookalikes: readonly Lookalike[]
}

/** One level of parentheses. */
interface Level {
  readonly start: number
  /** Where its parenthesis and its commas are. Empty for a subquery. */
  cuts: number[]
  readonly list: InList | undefined
  /** A call's arguments are one value, however many they are. */
  readonly isCall: boolean
  /** The values so far. In a subquery, counting stops at the end of the select list. */
  width: number
  counting: boolean
  comparison: boolean
  /** Whether it has reached its `ORDER BY`, and not yet left it. */
  sorting: boolean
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
const AFTER_ORDER = new Set('; LIMIT OFFSET FETCH FOR UNION ON RETURNING ROWS RANGE GROUPS SEPARATOR'.split(' '))
const AFTER_SORT_KEY = new Set([...AFTER_ORDER, ',', ')', 'ASC', 'DESC', 'NULLS', 'COLLATE'])

const newLevel = (start: number, opener: number, list: InList | undefined, isCall: boolean): Level => ({
  start,
  cuts: [opener],
  list,
  isCall,
  width: 1,
  counting: true,
  comparison: false,
  sorting: false,
})

function isNullTest(sql: string, syntax: Syntax, from: number): boolean {
  const ahead = new Scanner(sql, syntax, from)
  const next = (): string => (ahead.next() === 'word' ? ahead.keyword : '')
  if (next() !== 'IS') return false
  const word = next()
  return (word === 'NOT' ? next() : word) === 'NULL'
}

function rowOf({ start, cuts }: Level, end: number): RowOperand {
  return { start, parts: cuts.map((cut, index) => ({ start: cut + 1, end: cuts[index + 1] ?? end })) }
}

function endsSortKey(sql: string, syntax: Syntax, from: number): boolean {
  const ahead = new Scanner(sql, syntax, from)
  const kind = ahead.next()
  return kind === 'end' || PLACEHOLDERS.has(kind) || AFTER_SORT_KEY.has(ahead.keyword)
}

/** `word` is at `start`, and follows a mark. The marks of `<@` and `@@` belong to other operators. */
function lookalikeAt(sql: string, start: number, word: string): Lookalike | undefined {
  const before = sql.slice(Math.max(0, start - 100), start - 1)
  if (/[<@^-]$/.test(before)) return undefined
  const column = /(\w+)["`]?\s*(?:[<>!]?=|<>|[<>])\s*$/.exec(before)?.[1] ?? ''
  return { mark: sql[start - 1] as string, name: word, afterOwnName: loosen(column) === loosen(word) }
}

/** Finds the placeholders and what surrounds them. Throws a `BindError` for an unclosed quote or comment. */
export function parseTemplate(sql: string, syntax: Syntax): Template {
  const scanner = new Scanner(sql, syntax)
  const placeholders: Placeholder[] = []
  const lookalikes: Lookalike[] = []
  const outer: Level[] = []
  let level = newLevel(0, 0, undefined, false)
  let previous = { keyword: '(', start: 0, isWord: false }
  /** The width of the operand that ended last, and the state before a pending `IN`. */
  let width = 1
  let row: RowOperand | undefined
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
        sortKey: level.sorting && [',', 'BY'].includes(previous.keyword) && endsSortKey(sql, syntax, end),
      }
      placeholders.push(placeholder)
      if (previous.keyword === '(' || (previous.keyword === ',' && level.counting)) candidate = placeholder
    } else if (keyword === 'IN') {
      pendingIn = previous.keyword === 'NOT' ? { start: previous.start, negated: true } : { start, negated: false }
    } else if (keyword === '(' || keyword === '[') {
      const isList = keyword === '(' && previous.keyword === 'IN'
      const list = isList
        ? { ...pendingIn, end, width, row, afterComparison: level.comparison, size: 0, members: [] }
        : undefined
      outer.push(level)
      level = newLevel(
        previous.keyword === 'ROW' ? previous.start : start,
        start,
        list,
        previous.isWord && previous.keyword !== 'ROW' && !STARTERS.has(previous.keyword),
      )
    } else if (keyword === ')' || keyword === ']') {
      if (level.list !== undefined) Object.assign(level.list, { end, size: level.width })
      width = level.isCall ? 1 : level.width
      row = width > 1 && level.cuts.length === width ? rowOf(level, start) : undefined
      level = outer.pop() ?? level
    } else if (keyword === ',') {
      if (level.counting) level.width++
      if (level.cuts.length > 0) level.cuts.push(start)
    } else if (keyword === 'SELECT' || keyword === 'VALUES') {
      level.cuts = []
    } else if (AFTER_SELECT_LIST.has(keyword)) {
      level.counting = false
    }

    if (keyword === 'BY') level.sorting = previous.keyword === 'ORDER'
    else if (AFTER_ORDER.has(keyword)) level.sorting = false
    if (kind === 'word' && previous.start === start - 1 && (previous.keyword === '@' || previous.keyword === '$')) {
      const lookalike = lookalikeAt(sql, start, scanner.text)
      if (lookalike !== undefined) lookalikes.push(lookalike)
    }
    if (keyword === '=' || keyword === '<' || keyword === '>') level.comparison = true
    else if (keyword !== 'NOT' && STARTERS.has(keyword)) level.comparison = false
    if (keyword !== ')' && keyword !== 'NOT' && keyword !== 'IN') width = 1
    previous = { keyword, start, isWord: kind === 'word' || kind === 'quotedName' }
  }
  return { sql, placeholders, lookalikes }
}
