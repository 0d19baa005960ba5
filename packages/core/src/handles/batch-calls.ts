import type { AnyShape } from '@rowbind/mapper'
import type { CopyFormat, ExecResult } from '../adapter/adapter.ts'
import { Batch, reportOne } from '../batches/batch.ts'
import { bulkPacker, bulkTarget, namedPacker } from '../batches/packers.ts'
import { Returning } from '../batches/returning.ts'
import { type Items, isBatch } from '../batches/source.ts'
import { checkNamedSource } from '../binding/statement.ts'
import type { Call } from '../connections/call.ts'
import { lookUp } from '../connections/execute.ts'
import { BindError } from '../errors.ts'
import { type Context, run, withCall } from './calls.ts'
import type { BulkOptions } from './options.ts'
import { type ReadArguments, readQuery } from './query.ts'

/** `namedExec` and `namedSelect`, where the items stand in the place of the arguments. */
export async function runNamed<R>(context: Context, wanted: 'all' | 'count', given: ReadArguments): Promise<R> {
  const { scope, settings } = context
  const query = readQuery(given)
  const { target, sql, args: items, options = {} } = query
  if (!isBatch(items)) {
    checkNamedSource(items, 'The item', 'Pass an object of named values, or an array or iterable of them')
    const result = await run<R>(context, wanted, query)
    await reportOne(options)
    return result
  }
  return await withCall(settings, options, async (call) => {
    const returning = wanted === 'all' ? new Returning(target, settings) : undefined
    const result = await new Batch(scope, items, call, options, returning).run(() =>
      namedPacker(settings.statements.of(sql as string), settings, options.shape, options.split === true),
    )
    return (returning === undefined ? result : returning.end()) as R
  })
}

export function bulkInsert(
  context: Context,
  table: string | readonly string[],
  shape: AnyShape,
  items: Items<unknown>,
  options: BulkOptions = {},
): Promise<ExecResult> {
  const { scope, settings } = context
  return withCall(settings, options, (call) => {
    if (!isBatch(items)) throw new BindError('bulkInsert needs an array, an iterable or an async iterable of items.')
    return new Batch(scope, items, call, options, undefined).run(async () => {
      const target = bulkTarget(table, shape, settings)
      return bulkPacker(target, settings, await copyFormatFor(context, target.table, target.row.names, call))
    })
  })
}

async function copyFormatFor(
  { scope, settings: { adapter, dialect } }: Context,
  table: string,
  columns: readonly string[],
  call: Call,
): Promise<CopyFormat | undefined> {
  const { copy } = adapter
  if (copy?.forTable === undefined) return copy
  return await copy.forTable(table, columns, (sql, args) => lookUp(scope, { sql, args }, dialect.syntax, call))
}
