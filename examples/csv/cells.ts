import { type AnyShape, Mapper } from 'rowbind'
import { unguarded } from './formulas.ts'
import type { CsvRecord } from './records.ts'

/** The sign before the fraction of a number, if the user has said. */
export type DecimalSign = 'point' | 'comma' | undefined

const NUMBERS = ['int', 'bigint', 'number', 'decimal']
/** A thousand and more in one country, and a little over one in another. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

/** Writes a number with a decimal point and no thousands separator. What it does not know is left for `parse`. */
function plainNumber(cell: string, sign: DecimalSign, separator: string): string {
  if (sign === undefined) {
    // Spreadsheets separate with semicolons where a comma is the decimal sign.
    if (EITHER.test(cell) && (separator === ';' || cell.includes(','))) {
      throw new Error(`${cell} is ambiguous. Pass --decimal point or --decimal comma.`)
    }
    return /^[+-]?\d+,\d+$/.test(cell) ? cell.replace(',', '.') : cell
  }
  const [decimal, group] = sign === 'comma' ? [',', '.'] : ['.', ',']
  const [whole = '', ...fraction] = cell.split(decimal)
  if (/^[+-]?[1-9]\d{0,2}(?:[.,' \u00a0\u202f]\d{3})+$/.test(whole))
    return [whole.replace(/[^\d+-]/g, ''), ...fraction].join('.')
  if (cell.includes(group)) throw new Error(`${cell} does not fit --decimal ${sign}.`)
  return [whole, ...fraction].join('.')
}

/** Makes the function that tidies a record for `parse`. It drops the columns that the shape lacks, and reports each once. */
export function tidier(
  shape: AnyShape,
  sign: DecimalSign,
  onSpare: (name: string) => void,
): (record: CsvRecord) => Record<string, string> {
  const mapper = new Mapper()
  const kinds = new Map<string, string | undefined>()
  function kindOf(name: string): string | undefined {
    if (!kinds.has(name)) {
      const [traversal = []] = mapper.traversalsByName(shape, [name.replace(/[\s-]+/g, '_')])
      kinds.set(name, mapper.typeMap(shape).getByTraversal(traversal)?.kind)
      if (traversal.length === 0) onSpare(name)
    }
    return kinds.get(name)
  }
  return ({ cells, separator }) =>
    Object.fromEntries(
      Object.entries(cells).flatMap(([name, cell]) => {
        const kind = kindOf(name)
        if (kind === undefined) return []
        return [[name, NUMBERS.includes(kind) ? plainNumber(cell, sign, separator) : unguarded(cell)]]
      }),
    )
}
