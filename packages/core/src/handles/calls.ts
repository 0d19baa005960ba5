import type { AnyShape } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import { Batch } from '../batches/batch.ts'
import { bulkPacker, namedPacker } from '../batches/packers.ts'
import { Returning } from '../batches/returning.ts'
import { isBatch } from '../batches/source.ts'
import { checkNamedSource } from '../binding/statement.ts'
import type { Call } from '../connections/call.ts'
import { execute } from '../connections/execute.ts'
import type { Scope } from '../connections/scope.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { BindError, NoRowsError, TooManyRowsError, withCallerStack } from '../errors.ts'
import { ResultSink } from '../reading/result-sink.ts'
import { RowStream } from '../reading/row-stream.ts'
import {
  type BatchOptions,
  type BulkOptions,
  CALL_RULES,
  checkOptions,
  type GetOptions,
  type StreamOptions,
} from './options.ts'
import { parseCall, requestOf } from './query.ts'
import { type Settings, startCall } from './settings.ts'

/** What a handle is: where it gets connections, and its options. */
export interface Context {
  readonly scope: Scope
  readonly settings: Settings
}

/** What a call wants of its statement. */
export type Wanted = 'all' | 'first' | 'firstOrNull' | 'count' | 'both'

/**
 * The path of every single statement: bind, run, read. The arguments are `(dest?, sql, args?, opts?)`.
 *
 * It is the only `async` function on that path, as each further one would add a tenth to a SQLite read.
 */
export async function run(
  { scope, settings }: Context,
  wanted: Wanted,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
): Promise<unknown> {
  let call: Call | undefined
  try {
    const query = parseCall<GetOptions>(a, b, c, d)
    const first = wanted === 'first' || wanted === 'firstOrNull'
    const exactlyOne = query.options?.exactlyOne === true
    const request = requestOf(settings, query, first && !exactlyOne && !query.target.mayFold)
    const sink =
      wanted === 'count' ? undefined : new ResultSink(query.target, first ? 'first' : 'all', request.sql, settings)
    call = startCall(settings, query.options)
    const pending = execute(scope, request, sink, call)
    const done = pending instanceof Promise ? await pending : pending
    if (sink === undefined) return done
    const results = sink.end()
    if (!first) return wanted === 'all' ? results : { ...done, rows: results }
    if (exactlyOne && sink.reader?.more)
      throw new TooManyRowsError('The query gave more than one result, and exactlyOne is set. Narrow the query.')
    if (results.length > 0) return results[0]
    if (wanted === 'firstOrNull') return null
    throw new NoRowsError('The query gave no row. If that is expected, use getOrNull().')
  } catch (error) {
    throw withCallerStack(error)
  } finally {
    call?.watch?.dispose()
  }
}

export function stream({ scope, settings }: Context, a: unknown, b: unknown, c: unknown, d: unknown): RowStream {
  return new RowStream(scope, settings, () => {
    const query = parseCall<StreamOptions>(a, b, c, d)
    const request = requestOf(settings, query, false)
    return { request, sink: new ResultSink(query.target, 'grouped', request.sql, settings), options: query.options }
  })
}

/** Runs the part of a public method that may wait, under the call's signal and time limit. */
export async function withCall<T>(
  settings: Settings,
  options: AbortOptions | undefined,
  work: (call: Call) => Promise<T>,
): Promise<T> {
  let call: Call | undefined
  try {
    checkOptions(options, CALL_RULES)
    call = startCall(settings, options)
    return await work(call)
  } catch (error) {
    throw withCallerStack(error)
  } finally {
    call?.watch?.dispose()
  }
}

/** `namedExec` and `namedSelect`. The arguments are `(dest?, sql, itemOrItems, opts?)`. */
export async function runNamed(
  context: Context,
  wanted: 'all' | 'count',
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
): Promise<unknown> {
  const { scope, settings } = context
  const { target, sql, args: items, options = {} } = parseCall<BatchOptions>(a, b, c, d)
  if (!isBatch(items)) {
    checkNamedSource(items, 'The item', 'Pass an object of named values, or an array or iterable of them')
    const result = await run(context, wanted, a, b, c, d)
    options.onProgress?.({ items: 1 })
    return result
  }
  return await withCall(settings, options, async (call) => {
    const returning = wanted === 'all' ? new Returning(target, settings) : undefined
    const batch = new Batch(scope, items, call, options, returning)
    const result = await batch.run(() =>
      namedPacker(settings.statements.of(sql as string), settings, options.shape, options.split === true),
    )
    return returning === undefined ? result : returning.end()
  })
}

export function bulkInsert(
  { scope, settings }: Context,
  table: string | readonly string[],
  shape: AnyShape,
  items: unknown,
  options: BulkOptions = {},
): Promise<ExecResult> {
  return withCall(settings, options, (call) => {
    if (!isBatch(items)) throw new BindError('bulkInsert needs an array, an iterable or an async iterable of items.')
    return new Batch(scope, items, call, options, undefined).run(() =>
      bulkPacker(table, shape, settings, settings.adapter.copy),
    )
  })
}
