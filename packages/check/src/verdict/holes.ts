import type { Unknown } from '../partial/values.ts'
import type { Token } from './tokens.ts'

/**
 * A value that is not known goes to the engine as a parameter. At run time it may be a fragment instead. How much that
 * can change depends on where it stands, from least to most:
 *
 * - `operand`: beside an operator, or among values. Only the types of expressions can change.
 * - `argument`: in a call. The number of arguments can.
 * - `clause`: anywhere else but a select list. It is a part of the SQL that is not checked.
 * - `columns`: a whole item of a select list. The columns of the result are not known.
 */
export const REACHES = ['operand', 'argument', 'clause', 'columns'] as const

export interface Hole {
  readonly unknown: Unknown
  readonly reach: (typeof REACHES)[number]
}

const OPERATORS = new Set('= < > + - / % | & ~ ! @ :: [ LIKE ILIKE BETWEEN IS IN'.split(' '))
const BEFORE_VALUE = new Set('LIMIT OFFSET THEN ELSE INTERVAL ZONE ESCAPE FIRST NEXT'.split(' '))
const LIST_STARTS = new Set(['SELECT', 'RETURNING'])
const CLAUSES = new Set([...LIST_STARTS, ...'FROM WHERE BY HAVING SET VALUES ON LIMIT'.split(' ')])

/** What a fragment could change in place of the parameter at `index`. */
export function reachAt(index: number, tokens: readonly Token[]): Hole['reach'] {
  const { depth } = tokens[index] as Token
  const keywordAt = (offset: number): string => tokens[index + offset]?.keyword ?? ';'
  const [before, after] = [keywordAt(-1), keywordAt(1)]
  const opening = tokens.findLastIndex((token, at) => at < index && token.depth < depth)
  const clauseOf = (end: number, level: number): string | undefined =>
    tokens.findLast(
      (token, at) => at < end && token.depth <= level && (token.depth < level || CLAUSES.has(token.keyword)),
    )?.keyword
  const clause = clauseOf(index, depth) ?? ''
  const multiplies = after === '*' || (before === '*' && !LIST_STARTS.has(clause))
  if (OPERATORS.has(before) || BEFORE_VALUE.has(before) || multiplies) return 'operand'
  if (before === 'AND' && keywordAt(-3) === 'BETWEEN') return 'operand'
  if (OPERATORS.has(after) || (after === 'NOT' && OPERATORS.has(keywordAt(2)))) return 'operand'
  if (LIST_STARTS.has(clause)) return after === 'AS' ? 'operand' : 'columns'
  if (clause === 'LIMIT' && before === ',') return 'operand'
  if (clause !== '(') return 'clause'
  const opener = tokens[opening - 1]
  const inList = before === ',' || after === ','
  if (['IN', 'ANY', 'ALL'].includes(opener?.keyword ?? '')) return 'operand'
  if (clauseOf(opening, depth - 1) === 'VALUES' && inList) return 'operand'
  const isCall =
    opener?.name !== undefined && !/^(?:WHERE|AND|OR|NOT|ON|HAVING|FROM|JOIN|AS|EXISTS|UNION)$/.test(opener.keyword)
  return isCall || inList ? 'argument' : 'clause'
}
