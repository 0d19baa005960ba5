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

/** From the keyword `VALUES`, reads its rows: `(…), (…)`, each perhaps with `ROW` before it. */
function rowsAfter(sql: string, syntax: Syntax, from: number): Span | undefined {
  const scanner = new Scanner(sql, syntax, from)
  let span: Span | undefined
  do {
    scanner.next()
    const start = span?.start ?? scanner.start
    if (scanner.keyword === 'ROW') scanner.next()
    if (scanner.keyword !== '(') break
    for (let depth = 1; depth > 0; depth += scanner.keyword === '(' ? 1 : scanner.keyword === ')' ? -1 : 0) {
      if (scanner.next() === 'end') return undefined
    }
    span = { start, end: scanner.end }
    scanner.next()
  } while (scanner.keyword === ',')
  return span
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

  const scanner = new Scanner(template.sql, syntax)
  const seen = new Set<string>()
  let values: { readonly end: number; readonly inserts: boolean } | undefined
  let upserts = false
  let depth = 0
  let previous = ''
  let verb = ''
  while (scanner.next() !== 'end') {
    const { keyword } = scanner
    if (keyword === '(') depth++
    else if (keyword === ')') depth--
    else if (depth === 0 && (keyword === 'INSERT' || keyword === 'REPLACE' || keyword === 'SELECT' || keyword === 'MERGE')) verb = verb === 'MERGE' ? verb : keyword
    else if (keyword === 'UPDATE' && previous === 'DO') upserts = true
    else if (scanner.start < first.start && (keyword === 'VALUES' || (keyword === 'VALUE' && depth === 0 && verb !== '' && values === undefined))) {
      // The VALUES of a MERGE's INSERT takes one row only, and VALUES after an operator is MySQL's function.
      const isList = depth === 0 ? verb !== 'MERGE' && !seen.has('DUPLICATE') : true
      if (isList) values = { end: scanner.end, inserts: depth === 0 && (verb === 'INSERT' || verb === 'REPLACE') }
    }
    if (keyword === 'SELECT' || keyword === 'WITH' || keyword === 'DUPLICATE') seen.add(keyword === 'WITH' && previous !== '' ? '' : keyword)
    previous = keyword
  }

  const span = values && rowsAfter(template.sql, syntax, values.end)
  if (values === undefined || span === undefined || first.start < span.start || last.end > span.end) return undefined
  if (values.inserts && (seen.has('SELECT') || seen.has('WITH'))) return undefined
  return { ...span, inserts: values.inserts, upserts }
}
