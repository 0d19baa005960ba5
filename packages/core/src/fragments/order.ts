import type { AnyShape, FieldInfo } from '@rowbind/mapper'
import { describe, isPlainObject } from '@rowbind/mapper/internal'
import type { EngineDialect, Sorting } from '../adapter/engine-dialect.ts'
import type { BindContext } from '../binding/context.ts'
import { Fragment } from '../binding/fragment.ts'
import { perShape } from '../binding/per-shape.ts'
import { structOf } from '../binding/shape-columns.ts'
import { BindError } from '../errors.ts'
import { isStruct, resultName, text } from './select-list.ts'

/** The options of `sql.orderBy`. */
export interface OrderOptions {
  /** Where NULLs go, whatever the direction. Default: where the engine puts them. */
  readonly nulls?: 'first' | 'last' | undefined
}

/** The fields that have a column of their own, by path. */
export const sortable: (shape: AnyShape, context: BindContext) => ReadonlyMap<string, FieldInfo> =
  /* @__PURE__ */ perShape((shape, { mapper }) => {
    const fields = mapper.typeMap(shape).index.filter((field) => !field.skipped && !isStruct(field))
    return new Map(fields.map((field) => [field.path, field]))
  })

/** The fields of an order, each with whether it descends. */
export function parseOrder(shape: AnyShape, order: unknown, context: BindContext): Map<FieldInfo, boolean> {
  const fields = sortable(shape, context)
  const refuse = (what: string): BindError =>
    new BindError(
      `Cannot sort by ${what}. Use one or more of these, with - before one to reverse it: ${[...fields.keys()].join(', ')}.`,
    )
  const items = new Map<FieldInfo, boolean>()
  for (const entry of Array.isArray(order) ? order : [order]) {
    if (typeof entry !== 'string') throw refuse(describe(entry))
    for (const item of entry.split(',')) {
      // A + in a URL arrives as a space.
      const name = item.trim()
      const field = fields.get(name.replace(/^[+-]/, ''))
      if (field === undefined) throw refuse(name === '' ? 'nothing' : JSON.stringify(name.slice(0, 60)))
      if (!items.has(field)) items.set(field, name.startsWith('-'))
    }
  }
  if (items.size === 0) throw refuse('nothing')
  return items
}

export function sortingOf({ sorting }: EngineDialect): Sorting {
  if (sorting !== undefined) return sorting
  throw new BindError('This adapter does not say how its engine sorts, so it has neither page() nor the option nulls.')
}

/** Whether the NULLs of a column come after its values. */
export function nullsComeLast(descending: boolean, nulls: unknown, dialect: EngineDialect): boolean {
  if (nulls === undefined) return sortingOf(dialect).nullsAreHigh !== descending
  if (nulls === 'first' || nulls === 'last') return nulls === 'last'
  throw new BindError(`The option "nulls" must be 'first' or 'last'.`)
}

/** One column in an `ORDER BY`. It says nothing of NULLs where the engine puts them right, so that an index serves. */
export function orderItem(column: string, descending: boolean, nulls: unknown, dialect: EngineDialect): string {
  const item = descending ? `${column} DESC` : column
  if (nulls === undefined) return item
  const last = nullsComeLast(descending, nulls, dialect)
  if (last === nullsComeLast(descending, undefined, dialect)) return item
  if (sortingOf(dialect).placesNulls) return `${item} NULLS ${last ? 'LAST' : 'FIRST'}`
  return `${column} IS ${last ? 'NULL' : 'NOT NULL'}, ${item}`
}

export function orderBy(shape: AnyShape, order: unknown, options: OrderOptions = {}): Fragment {
  structOf(shape, 'given to sql.orderBy()')
  if (!isPlainObject(options) || Object.keys(options).some((name) => name !== 'nulls'))
    throw new BindError(`The only option of sql.orderBy() is nulls, as in { nulls: 'last' }.`)
  const given: unknown[] = Array.isArray(order) ? [...order] : [order]
  const { nulls } = options
  return new Fragment((context) => {
    const items = Array.from(parseOrder(shape, given, context), ([field, descending]) =>
      orderItem(resultName(field, context), descending, nulls, context.dialect),
    )
    return text(items.join(', '))
  })
}
