import type { AnyShape } from '@rowbind/mapper'
import type { ExecResult, Parameter } from '../adapter/adapter.ts'
import { Batch, reportOne } from '../batches/batch.ts'
import { bulkRowOf } from '../batches/bulk-row.ts'
import { changing, exactly } from '../batches/changing-packer.ts'
import type { Packer } from '../batches/packer.ts'
import { bulkPacker, namedPacker } from '../batches/packers.ts'
import { Returning } from '../batches/returning.ts'
import { type Items, isBatch } from '../batches/source.ts'
import { UpdatePacker } from '../batches/update-packer.ts'
import { explainUpsert, type OnConflict, type Upsert, upsertClause } from '../batches/upsert.ts'
import { quoteTable } from '../binding/quoting.ts'
import { splice } from '../binding/splice.ts'
import { checkNamedSource } from '../binding/statement.ts'
import type { Call } from '../connections/call.ts'
import { lookUp } from '../connections/execute.ts'
import { BindError } from '../errors.ts'
import { executeWithSettings } from '../transactions/with-settings.ts'
import { type Context, run, withCall } from './calls.ts'
import { BULK_RULES, type BulkOptions, type BulkUpdateOptions, UPDATE_RULES } from './options.ts'
import { type ReadArguments, readQuery } from './query.ts'
import { statementOf, withStatement } from './request.ts'
import type { Settings } from './settings.ts'

/** Up to here one `INSERT` is faster than `COPY`, which needs a look at the table and a transaction. */
const FEW_ITEMS = 128

/** `namedExec` and `namedSelect`, where the items stand in the place of the arguments. */
export async function runNamed<R>(context: Context, wanted: 'all' | 'count', given: ReadArguments): Promise<R> {
  const { scope, settings } = context
  const query = readQuery(withStatement(given, settings))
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
      changing(namedPacker(statementOf(sql, settings), settings, options.shape, options.split === true), (request) =>
        settings.statements.typings.apply(options.shape === undefined ? request : exactly(request)),
      ),
    )
    return (returning === undefined ? result : returning.end()) as R
  })
}

/** The engine must see the very text of the index, so a parameter could never match. */
function targetText({ target }: OnConflict, settings: Settings): string | undefined {
  if (target === undefined) return undefined
  const { sql, values } = splice(target, settings)
  if (values.length === 0) return sql
  throw new BindError('onConflict.target cannot take values. Write them as literals, as the index has them.')
}

export function bulkInsert(
  { scope, settings }: Context,
  name: string | readonly string[],
  shape: AnyShape,
  items: Items<unknown>,
  options: BulkOptions = {},
): Promise<ExecResult> {
  const { adapter, dialect } = settings
  let upsert: Upsert | undefined

  async function makePacker(call: Call): Promise<Packer> {
    const query = (sql: string, args?: readonly Parameter[]): Promise<(string | null)[][]> =>
      lookUp(scope, { sql, args }, dialect.syntax, call, executeWithSettings)
    const row = bulkRowOf(shape, settings)
    const table = quoteTable(name, dialect)
    upsert =
      options.onConflict &&
      (await upsertClause(
        table,
        row.fields,
        options.onConflict,
        targetText(options.onConflict, settings),
        dialect,
        query,
      ))
    const isFew = (Array.isArray(items) ? items.length : items instanceof Set ? items.size : Infinity) <= FEW_ITEMS
    let copy = upsert === undefined && options.copy !== false && !isFew ? adapter.copy : undefined
    if (copy?.forTable !== undefined)
      copy = await copy.forTable(
        table,
        row.fields.map(({ column }) => column),
        query,
      )
    return changing(bulkPacker({ table, row, upsert, copy }, dialect), exactly)
  }

  async function work(call: Call): Promise<ExecResult> {
    if (!isBatch(items)) throw new BindError('bulkInsert needs an array, an iterable or an async iterable of items.')
    try {
      return await new Batch(scope, items, call, options, undefined).run(() => makePacker(call))
    } catch (error) {
      throw upsert === undefined ? error : explainUpsert(error, upsert)
    }
  }

  return withCall(settings, options, work, BULK_RULES)
}

export function bulkUpdate(
  { scope, settings }: Context,
  name: string | readonly string[],
  shape: AnyShape,
  items: Items<unknown>,
  options: BulkUpdateOptions = {},
): Promise<ExecResult> {
  async function work(call: Call): Promise<ExecResult> {
    if (!isBatch(items)) throw new BindError('bulkUpdate needs an array, an iterable or an async iterable of items.')
    return await new Batch(scope, items, call, options, undefined).run(
      () => new UpdatePacker(quoteTable(name, settings.dialect), shape, options, settings),
    )
  }
  return withCall(settings, options, work, UPDATE_RULES)
}
