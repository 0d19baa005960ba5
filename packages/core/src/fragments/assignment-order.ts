import type { BindContext } from '../binding/context.ts'
import { isFragment } from '../binding/fragment.ts'
import type { ShapeColumn } from '../binding/shape-columns.ts'
import { splice } from '../binding/splice.ts'
import { BindError } from '../errors.ts'
import { Scanner } from '../lexer/scanner.ts'

/** The names in a value that may be columns of the row, in lower case. */
function namesIn(value: unknown, context: BindContext): Set<string> {
  if (!isFragment(value)) return new Set()
  const scanner = new Scanner(splice(value, context).sql, context.dialect.syntax)
  const tokens: { readonly keyword: string; readonly name: string }[] = []
  while (scanner.next() !== 'end') {
    const { kind, keyword, text } = scanner
    const quote = text.charAt(0)
    const name =
      kind === 'word' ? text : kind === 'quotedName' ? text.slice(1, -1).replaceAll(quote + quote, quote) : ''
    tokens.push({ keyword, name: name.toLowerCase() })
  }
  // Not a function, a table, a variable, or the value that an upsert would have inserted.
  const isColumn = (_: unknown, at: number): boolean =>
    !['(', '.'].includes(tokens[at + 1]?.keyword ?? '') &&
    tokens[at - 1]?.keyword !== '@' &&
    !(tokens[at - 2]?.keyword === 'VALUES' && tokens[at - 1]?.keyword === '(')
  return new Set(tokens.filter(isColumn).map(({ name }) => name))
}

/** Where each assignment of a `SET` sees those before it: an order in which no column is read after it is written. */
export function readersFirst(
  fields: readonly ShapeColumn[],
  valueFor: (field: ShapeColumn) => unknown,
  context: BindContext,
): ShapeColumn[] {
  const waiting = fields.map((field) => ({ field, reads: namesIn(valueFor(field), context) }))
  const ordered: ShapeColumn[] = []
  while (waiting.length > 0) {
    const next = waiting.findIndex(({ field }) =>
      waiting.every((other) => other.field === field || !other.reads.has(field.column.toLowerCase())),
    )
    if (next < 0) {
      const paths = waiting.map(({ field }) => `"${field.path}"`).join(', ')
      throw new BindError(
        `The new values of ${paths} read one another's columns, and this engine assigns them one after another. Read the row first, and set the values.`,
      )
    }
    ordered.push(...waiting.splice(next, 1).map(({ field }) => field))
  }
  return ordered
}
