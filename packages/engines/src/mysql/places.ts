// Where a parameter stands in the SQL, for the values that the server would otherwise not take as it takes a literal.
import { BoundedCache, Scanner } from '@rowbind/core/internal'
import { dialect } from './dialect.ts'

/** The places of a statement's parameters, by their index. */
export interface Places {
  /** Where each stands in the text. */
  readonly offsets: readonly number[]
  /** Those beside `+`, `-`, `*`, `/` or `%`. */
  readonly operands: readonly number[]
  /** Those of one `BETWEEN`, of one column of an `IN` list, and of one `COALESCE` or the like, which all come to one type. */
  readonly groups: readonly (readonly number[])[]
}

const ARITHMETIC = new Set(['+', '-', '*', '/', '%', 'DIV', 'MOD'])
const LISTS = new Set(['IN', 'COALESCE', 'IFNULL', 'LEAST', 'GREATEST'])

/** One level of parentheses. A tuple in a list adds to the list's groups. */
interface Level {
  readonly groups: number[][] | undefined
  readonly isTuple: boolean
  column: number
}

function findPlaces(sql: string): Places {
  const scanner = new Scanner(sql, dialect.syntax)
  const words: string[] = []
  const offsets: number[] = []
  while (scanner.next() !== 'end') {
    if (scanner.kind === 'question') offsets.push(scanner.start)
    if (scanner.kind !== 'marker') words.push(scanner.kind === 'question' ? '?' : scanner.keyword)
  }
  const operands: number[] = []
  const lists: number[][][] = []
  const levels: Level[] = []
  let index = 0
  for (const [at, word] of words.entries()) {
    const level = levels.at(-1)
    const [before = '', after = ''] = [words[at - 1], words[at + 1]]
    if (word === '(') {
      const isTuple = level?.groups !== undefined && !level.isTuple && (before === '(' || before === ',')
      if (LISTS.has(before)) lists.push([])
      levels.push({ groups: LISTS.has(before) ? lists.at(-1) : isTuple ? level.groups : undefined, isTuple, column: 0 })
    } else if (word === ')') {
      levels.pop()
    } else if (word === ',' && level?.isTuple) {
      level.column++
    } else if (word === '?') {
      const around =
        before === '(' && after === ')' && !/^\w/.test(words[at - 2] ?? '') ? [words[at - 2], words[at + 2]] : []
      if ([before, after, ...around].some((other) => ARITHMETIC.has(other ?? ''))) operands.push(index)
      else if (before === 'BETWEEN') lists.push([words[at + 2] === '?' ? [index, index + 1] : [index]])
      else if (before === 'AND' && words[at - 3] === 'BETWEEN' && words[at - 2] !== '?') lists.push([[index]])
      else if (level?.groups !== undefined && '(,'.includes(before) && '),'.includes(after)) {
        level.groups[level.column] ??= []
        level.groups[level.column]?.push(index)
      }
      index++
    }
  }
  return { offsets, operands, groups: lists.flat() }
}

const known = new BoundedCache<Places>(500, 1 << 21)

export function placesIn(sql: string): Places {
  const found = known.get(sql)
  if (found !== undefined) return found
  const places = findPlaces(sql)
  known.add(sql, places)
  return places
}

/** The SQL with the parameters of these indexes, which are in order, replaced by texts. */
export function replacing(sql: string, indexes: readonly number[], textOf: (index: number) => string): string {
  const { offsets } = placesIn(sql)
  let result = ''
  let from = 0
  for (const index of indexes) {
    const offset = offsets[index]
    if (offset === undefined) break
    result += sql.slice(from, offset) + textOf(index)
    from = offset + 1
  }
  return result + sql.slice(from)
}
