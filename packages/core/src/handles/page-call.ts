import type { AnyShape } from '@rowbind/mapper'
import { type Fragment, isFragment } from '../binding/fragment.ts'
import { BindError } from '../errors.ts'
import { sortingOf } from '../fragments/order.ts'
import { cursorOf, placeOf } from '../paging/cursor.ts'
import { pageQuery, sortKeysOf } from '../paging/keyset.ts'
import { PageSink } from '../paging/page-sink.ts'
import { targetOf } from '../reading/result-sink.ts'
import { type Context, run } from './calls.ts'
import { type AnyCallOptions, checkOptions, PAGE_RULES, type PageOptions } from './options.ts'
import type { Args, Compilable } from './query.ts'
import type { Page } from './rows.ts'
import type { Settings } from './settings.ts'

/** `(shape, sql, args?, options)`. */
export type PageArguments = [
  shape: AnyShape,
  sql: string | Fragment,
  args: Args | undefined,
  options?: object | undefined,
]

/** Runs the statement of a page on one server. */
export type PageReader = (context: Context, sql: Fragment | Compilable, options: AnyCallOptions) => Promise<unknown[]>

/** `send` chooses where `read` runs. */
export async function page(
  settings: Settings,
  [shape, sql, third, fourth]: PageArguments,
  send: (statement: Fragment, options: AnyCallOptions, read: PageReader) => Promise<unknown[]>,
): Promise<Page<unknown>> {
  const [args, options = {}] = fourth === undefined ? [undefined, third] : [third, fourth]
  checkOptions(options, PAGE_RULES)
  const { order, limit, after, nulls, signal, timeoutMs, shape: through } = options as PageOptions
  const keys = sortKeysOf(shape, order, nulls, settings)
  if (!Number.isSafeInteger(limit) || limit < 1)
    throw new BindError('The option "limit" of page() must be a whole number, 1 or more.')
  if (isFragment(sql) && (args ?? through) !== undefined)
    throw new BindError('A fragment brings its own arguments. Pass only options after it.')
  const query = isFragment(sql) ? sql : settings.statements.of(withoutEnd(sql)).asFragment(args, settings, through)
  const name = keys.map(({ item }) => item).join()
  const place = after === undefined || after === null ? undefined : placeOf(name, keys.length, after)
  const { exact } = sortingOf(settings.dialect)
  const target = targetOf(shape)

  async function fetch(marks: readonly string[], typesAreKnown: boolean): Promise<Page<unknown>> {
    let sink: PageSink | undefined
    const statement = pageQuery(query, keys, marks, place, limit + 1, settings)
    const items = await send(statement, { signal, timeoutMs }, (context, sql, options) => {
      const sinkFor = (text: string): PageSink => {
        sink = new PageSink(target, text, context.settings, keys.length, limit)
        return sink
      }
      return run(context, 'all', { target, sql, args: undefined, options, sinkFor })
    })
    // Only the result tells of a type whose plain value does not compare as it sorts.
    const needed = typesAreKnown ? marks : keys.map(({ column }, at) => exact(column, sink?.markColumns[at]?.type))
    const [last, following] = sink?.edge?.map((edge) => cursorOf(name, edge)) ?? []
    if (last === undefined) return { items, next: null }
    if (needed.some((mark, at) => mark !== marks[at])) return await fetch(needed, true)
    if (last !== following) return { items, next: last }
    throw new BindError(
      'Two rows of the query have the same key, so page() would miss one. Put .key() on fields that tell all rows apart.',
    )
  }

  return await fetch(
    keys.map(({ column }) => exact(column, undefined)),
    false,
  )
}

function withoutEnd(sql: string): string {
  return typeof sql === 'string' && sql.trimEnd().endsWith(';') ? sql.trimEnd().slice(0, -1) : sql
}
