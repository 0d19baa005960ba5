import { type AnyShape, Mapper } from 'rowbind'
import { unguarded } from './formulas.ts'
import type { CsvRecord } from './records.ts'

/** The sign before the fraction of a number, if the user has said. */
export type DecimalSign = 'point' | 'comma' | undefined

const NUMBERS = ['int', 'bigint', 'number', 'decimal']
/** A thousand and more in one country, and a little over one in another. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

/** Spaces and apostrophes only ever separate thousands. */
const SPACED = /^[+-]?[1-9]\d{0,2}(?:['’\s]\d{3})+(?:[.,]\d+)?$/

/** Writes a number with a decimal point and no thousands separator. What it does not know is left for `parse`. */
function plainNumber(given: string, sign: DecimalSign, separator: string): string {
  const spelled = given.replace(/^\u2212/, '-')
  const cell = SPACED.test(spelled) ? spelled.replace(/['’\s]/g, '') : spelled
  // With both signs, the last is the decimal one. One that comes twice is not.
  const [, first, last] = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*([.,])\d+$/.exec(cell) ?? []
  if (sign === undefined && first !== undefined && (first !== last || /\D\d{3}$/.test(cell)))
    return plainNumber(cell, first === ',' ? 'point' : 'comma', separator)
  if (sign === undefined) {
    // Spreadsheets separate with semicolons where a comma is the decimal sign.
    if (EITHER.test(cell) && (separator === ';' || cell.includes(','))) {
      throw new Error(`${cell} is ambiguous. Pass --decimal point or --decimal comma.`)
    }
    return /^[+-]?\d+,\d+$/.test(cell) ? cell.replace(',', '.') : cell
  }
  const [decimal, group] = sign === 'comma' ? [',', '.'] : ['.', ',']
  const [whole = '', ...fraction] = cell.split(decimal)
  if (/^[+-]?[1-9]\d{0,2}(?:[.,]\d{3})+$/.test(whole)) return [whole.replace(/[^\d+-]/g, ''), ...fraction].join('.')
  if (cell.includes(group)) throw new Error(`${cell} does not fit --decimal ${sign}.`)
  return [whole, ...fraction].join('.')
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const DAY_FIRST = /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(?<month>[a-z]{3,})\.?,?[ /-]?(?<year>\d{4})\b/i
const MONTH_FIRST = /^(?<month>[a-z]{3,})\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?,?[ /-](?<year>\d{4})\b/i

/** Puts the year first in a date whose month has its English name. */
function plainDate(cell: string): string {
  const found = DAY_FIRST.exec(cell) ?? MONTH_FIRST.exec(cell)
  const { day, month: name = '?', year } = found?.groups ?? {}
  const month = MONTHS.findIndex((known) => known.startsWith(name.toLowerCase())) + 1
  return found === null || month === 0 ? cell : `${year}-${month}-${day}${cell.slice(found[0].length)}`
}

const mapper = new Mapper()

/** The kind of the field that a column's name stands for, if there is one. */
export function kindOfColumn(shape: AnyShape, name: string): string | undefined {
  const [traversal = []] = mapper.traversalsByName(shape, [name.replace(/[\s-]+/g, '_')])
  return traversal.length === 0 ? undefined : mapper.typeMap(shape).getByTraversal(traversal)?.kind
}

/** Makes the function that tidies a record for `parse`. It drops the columns that the shape lacks, and reports each once. */
export function tidier(
  shape: AnyShape,
  sign: DecimalSign,
  onSpare: (name: string) => void,
): (record: CsvRecord) => Record<string, string> {
  const kinds = new Map<string, string | undefined>()
  function kindOf(name: string): string | undefined {
    if (!kinds.has(name)) {
      kinds.set(name, kindOfColumn(shape, name))
      if (kinds.get(name) === undefined) onSpare(name)
    }
    return kinds.get(name)
  }
  return ({ cells, separator }) =>
    Object.fromEntries(
      Object.entries(cells).flatMap(([name, cell]) => {
        const kind = kindOf(name)
        if (kind === undefined) return []
        if (kind === 'date' || kind === 'timestamp') return [[name, plainDate(cell)]]
        return [[name, NUMBERS.includes(kind) ? plainNumber(cell, sign, separator) : unguarded(cell)]]
      }),
    )
}
