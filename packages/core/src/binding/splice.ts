import { BindError } from '../errors.ts'
import { isNamePart, Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'
import type { BindContext } from './context.ts'
import { CONTENT, type Fragment, isFragment, MAX_FRAGMENT_DEPTH, nestedTooDeep, type Origin } from './fragment.ts'
import { closedStrings } from './fragment-text.ts'
import { MAX_SQL_BYTES, statementTooLong } from './sql-text.ts'

/** A fragment as one text, with its values numbered `$1`, `$2` and so on whatever the dialect. */
export interface Spliced {
  readonly sql: string
  readonly values: readonly unknown[]
  /** By the index of the value. Most have none. */
  readonly origins: readonly (Origin | undefined)[]
}

const isSeparator = (code: number): boolean => code <= 32 || code === 40 || code === 41 || code === 44 || code === 59
const DOT = 46
/** Stands for the first and last character of a parameter, which nothing may touch. */
const PARAMETER = 36

/** Text that is built from pieces. It knows its ends, as asking a joined string for a character would copy it. */
class Text {
  sql = ''
  first = 0
  last = 0

  /** Two pieces must not make a token between them, as `-` and `-` would. Only a name may be put together. */
  add(sql: string, first = sql.charCodeAt(0), last = sql.charCodeAt(sql.length - 1)): void {
    if (sql.length === 0) return
    const before = this.last
    const isName = (isNamePart(before) || before === DOT) && (isNamePart(first) || first === DOT)
    if (this.sql.length === 0) this.first = first
    else if (!isName && !isSeparator(before) && !isSeparator(first) && !joinsQuotedName(before, first)) this.sql += ' '
    this.sql += sql
    this.last = last
    if (this.sql.length > MAX_SQL_BYTES) throw statementTooLong()
  }
}

const isNameQuote = (code: number): boolean => code === 34 || code === 96
const joinsQuotedName = (a: number, b: number): boolean =>
  (a === DOT && isNameQuote(b)) || (isNameQuote(a) && b === DOT)

/** Whether the statement, or a part of its `WITH`, changes rows that a condition chooses. */
function updatesOrDeletes(sql: string, syntax: Syntax): boolean {
  const scanner = new Scanner(sql, syntax)
  for (let previous = ''; scanner.next() !== 'end'; previous = scanner.keyword) {
    const isVerb = scanner.keyword === 'UPDATE' || scanner.keyword === 'DELETE'
    if (isVerb && !['FOR', 'KEY', 'DO', 'ON', '.', 'AS'].includes(previous)) return true
  }
  return false
}

/** Writes a fragment out, in time that is linear in its size. One that is used twice keeps its numbers. */
export function splice(root: Fragment, context: BindContext): Spliced {
  const { syntax } = context.dialect
  const values: unknown[] = []
  const origins: (Origin | undefined)[] = []
  const written = new Map<Fragment, Text>()
  let matchesAll = false

  function write(fragment: Fragment, depth: number): Text {
    // A helper's values are known only now, so the check on making a fragment has not seen them.
    if (depth > MAX_FRAGMENT_DEPTH) throw nestedTooDeep()
    const { content } = fragment[CONTENT]
    const parts = typeof content === 'function' ? content(context) : content
    const strings = parts.trusted ? parts.strings : closedStrings(parts.strings, syntax)
    const text = new Text()
    text.add(strings[0] as string)
    for (let index = 0; index < parts.values.length; index++) {
      const value = parts.values[index]
      if (isFragment(value)) {
        const inner = written.get(value) ?? write(value, depth + 1)
        text.add(inner.sql, inner.first, inner.last)
      } else {
        origins.push(parts.origins?.[index])
        text.add(`$${values.push(value)}`, PARAMETER, PARAMETER)
      }
      text.add(strings[index + 1] as string)
    }
    matchesAll ||= parts.matchesAll === true
    written.set(fragment, text)
    return text
  }

  const { sql } = write(root, 1)
  if (matchesAll && updatesOrDeletes(sql, syntax)) {
    throw new BindError(
      'sql.and() has no condition left, so this UPDATE or DELETE would change every row. If that is meant, add sql`1 = 1` to its list.',
    )
  }
  return { sql, values, origins }
}
