import type { AnyShape, FieldInfo } from '@rowbind/mapper'
import { lineOf } from '@rowbind/mapper/internal'
import type { Sorting } from '../adapter/engine-dialect.ts'
import type { BindContext } from '../binding/context.ts'
import { Fragment } from '../binding/fragment.ts'
import { structOf } from '../binding/shape-columns.ts'
import { BindError } from '../errors.ts'
import { join } from '../fragments/lists.ts'
import { nullsComeLast, orderItem, parseOrder, sortable, sortingOf } from '../fragments/order.ts'
import { resultName } from '../fragments/select-list.ts'
import type { Mark } from './cursor.ts'

/** One column of an order in which no two rows tie. */
export interface SortKey {
  readonly column: string
  readonly descending: boolean
  /** Whether there may be NULLs after its values. */
  readonly endsInNulls: boolean
  /** As it stands in `ORDER BY`. */
  readonly item: string
}

const own = (strings: readonly string[], ...values: unknown[]): Fragment =>
  new Fragment({ strings, values, trusted: true })
const raw = (sql: string): Fragment => own([sql])

const takesNull = ({ nullable, hasDefault, kind }: FieldInfo): boolean =>
  nullable || hasDefault || kind === 'custom' || kind === 'unknown'

/** The order that was asked for, and then the keys. Those go the way of the last field, so that one index serves. */
export function sortKeysOf(shape: AnyShape, order: unknown, nulls: unknown, context: BindContext): SortKey[] {
  structOf(shape, 'given to page()')
  const { dialect, mapper } = context
  const list = mapper.typeMap(shape).index.find((field) => field.kind === 'many' && !field.skipped)
  if (list !== undefined) {
    throw new BindError(
      `page() counts rows, so it cannot fill the list "${list.path}". Leave it out with .omit(), and load it for the page's keys.`,
    )
  }
  const keys = [...sortable(shape, context).values()].filter((field) => lineOf(field)[0]?.isKey)
  if (keys.length === 0) throw new BindError('page() needs a field with .key(), to tell apart the rows that tie.')
  const fields = parseOrder(shape, order, context)
  const lastDescends = [...fields.values()].at(-1) === true
  for (const key of keys) if (!fields.has(key)) fields.set(key, lastDescends)
  return Array.from(fields, ([field, descending]) => {
    const column = `page.${resultName(field, context)}`
    const mayBeNull = lineOf(field).some(takesNull)
    const endsInNulls = nullsComeLast(descending, nulls, dialect) && mayBeNull
    return {
      column,
      descending,
      endsInNulls,
      item: orderItem(column, descending, mayBeNull ? nulls : undefined, dialect),
    }
  })
}

/** The rows after a place, as conditions that exclude each other. Each is one range of an index on the order. */
function rangesAfter(
  keys: readonly SortKey[],
  place: readonly Mark[],
  { comparesRows, joinsRanges }: Sorting,
): Fragment[] {
  const ranges: Fragment[] = []
  const ties: Fragment[] = []
  const add = (condition: Fragment): number => ranges.push(join([...ties, condition], 'AND'))
  let compared = 0
  for (const [at, { column, descending, endsInNulls }] of keys.entries()) {
    const mark = place[at]
    if (mark === null) {
      if (!endsInNulls) add(raw(`${column} IS NOT NULL`))
      // This range is empty. Without it, MySQL looks the NULLs up as one value, and reads them from their first.
      else if (joinsRanges) add(raw(`${column} < NULL`))
      ties.push(raw(`${column} IS NULL`))
      continue
    }
    if (at >= compared) {
      compared = at + 1
      while (comparesRows && keys[compared]?.descending === descending && place[compared] !== null) compared++
      const columns = keys.slice(at, compared).map((key) => key.column)
      add(own`(${raw(columns.join(', '))}) ${raw(descending ? '<' : '>')} (${join(place.slice(at, compared))})`)
    }
    if (endsInNulls) add(raw(`${column} IS NULL`))
    ties.push(own`${raw(column)} = ${mark}`)
  }
  return ranges.length > 0 ? ranges : [raw('1 = 0')]
}

/** The first `count` rows of a query after a place. Each has the query's columns, and then those of `marks`. */
export function pageQuery(
  query: Fragment,
  keys: readonly SortKey[],
  marks: readonly string[],
  place: readonly Mark[] | undefined,
  count: number,
  { dialect }: BindContext,
): Fragment {
  const sorting = sortingOf(dialect)
  const end = raw(`ORDER BY ${keys.map(({ item }) => item).join(', ')} LIMIT ${count}`)
  const select = raw(`SELECT page.*, ${marks.map((mark, at) => `${mark} AS rowbind_mark_${at}`).join(', ')}`)
  const from = own`FROM (${query}\n) AS page`
  if (place === undefined) return own`${select} ${from} ${end}`
  const ranges = rangesAfter(keys, place, sorting)
  if (sorting.joinsRanges || ranges.length === 1) return own`${select} ${from} WHERE ${join(ranges, 'OR')} ${end}`
  const parts = ranges.map((range) => own`SELECT * FROM (SELECT * ${from} WHERE ${range} ${end}) AS part`)
  return own`${select} FROM (${join(parts, 'UNION ALL')}) AS page ${end}`
}
