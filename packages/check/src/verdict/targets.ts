// Reads from a statement's tokens which tables it writes, and what it puts in their columns.
import type { EngineName } from './drivers.ts'
import { closing, exactName, itemsOf, type Token } from './tokens.ts'

export interface Target {
  readonly verb: 'insert' | 'update'
  readonly table: readonly string[]
  /** The columns of an insert, if it lists them. */
  readonly filled: readonly string[] | undefined
  /** The columns whose value is one token, such as a parameter. */
  readonly assignments: readonly { readonly column: string; readonly value: Token }[]
  /** Whether it surely writes a row, and fails if it cannot. */
  readonly isCertain: boolean
}

const MODIFIERS = new Set(
  'INTO OR IGNORE REPLACE ABORT FAIL ROLLBACK LOW_PRIORITY HIGH_PRIORITY DELAYED ONLY'.split(' '),
)
const AFTER_SET = new Set('WHERE FROM RETURNING ORDER LIMIT ON ;'.split(' '))

function targetAt(start: number, tokens: readonly Token[], engine: EngineName | undefined): Target | undefined {
  const { keyword, depth } = tokens[start] as Token
  const nameOf = (token: Token | undefined): string => (token === undefined ? '' : exactName(token, engine))
  const is = (word: string): boolean => tokens[at]?.keyword === word
  // MySQL may name the table before a column. To PostgreSQL, what follows a dot is a part of the column.
  const columnOf = (item: readonly Token[]): string =>
    nameOf(item[engine === 'mysql' && item[1]?.keyword === '.' ? 2 : 0])
  let at = start + 1
  let isCertain = keyword !== 'UPDATE'
  for (; MODIFIERS.has(tokens[at]?.keyword ?? ''); at++) if (is('IGNORE') || is('REPLACE')) isCertain = false
  if (tokens[at]?.name === undefined) return undefined
  const table = [nameOf(tokens[at++])]
  for (; is('.'); at += 2) table.push(nameOf(tokens[at + 1]))
  if (is('AS')) at += 2
  else if (keyword === 'UPDATE' && !is('SET')) at++

  if (is('SET')) {
    const end = tokens.findIndex(
      (token, index) => index > at && (token.depth < depth || (token.depth === depth && AFTER_SET.has(token.keyword))),
    )
    const items = itemsOf(tokens.slice(at + 1, end < 0 ? undefined : end))
    const assignments = items.flatMap(([column, , value, more]) =>
      value && !more ? { column: nameOf(column), value } : [],
    )
    const verb = keyword === 'UPDATE' ? 'update' : 'insert'
    return {
      verb,
      table,
      assignments,
      isCertain,
      filled: verb === 'insert' ? items.map(columnOf) : undefined,
    }
  }
  if (keyword === 'UPDATE') return undefined
  if (is('DEFAULT')) return { verb: 'insert', table, assignments: [], isCertain, filled: [] }
  if (!is('(') || /^(?:SELECT|WITH|\()$/.test(tokens[at + 1]?.keyword ?? '')) return undefined
  const inside = (): Token[][] => {
    const from = at + 1
    at = closing(tokens, at) + 1
    return itemsOf(tokens.slice(from, at - 1))
  }
  const filled = inside().map(columnOf)
  const assignments: Target['assignments'][number][] = []
  if (!is('VALUES') && !is('VALUE')) return { verb: 'insert', table, filled, assignments, isCertain: false }
  do {
    at++
    for (const [index, [value, more]] of (is('(') ? inside() : []).entries())
      if (value && !more) assignments.push({ column: filled[index] ?? '', value })
  } while (is(','))
  return { verb: 'insert', table, filled, assignments, isCertain }
}

/** The inserts and the updates of one table each, also inside a `WITH`. */
export function targetsIn(tokens: readonly Token[], engine: EngineName | undefined): Target[] {
  return tokens.flatMap(({ keyword }, index) => {
    const starts = /^(?:INSERT|REPLACE|UPDATE)$/.test(keyword) && /^[()]$/.test(tokens[index - 1]?.keyword ?? '(')
    return (starts && targetAt(index, tokens, engine)) || []
  })
}
