// The path of a single statement: bind, run, read.
import { type Destination, RowbindError } from '@rowbind/mapper'
import type { Request } from '../adapter/adapter.ts'
import type { Call } from '../connections/call.ts'
import { execute } from '../connections/execute.ts'
import { afterRunning } from '../connections/outcome.ts'
import type { Scope } from '../connections/scope.ts'
import type { CountingSink } from '../connections/sinks.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { NoRowsError, TooManyRowsError, withCallerStack } from '../errors.ts'
import { mayWrite } from '../lexer/effects.ts'
import { ResultSets } from '../reading/result-sets.ts'
import { ResultSink } from '../reading/result-sink.ts'
import { RowStream } from '../reading/row-stream.ts'
import { atomically } from '../transactions/managed.ts'
import { executeWithSettings, streamWithSettings } from '../transactions/with-settings.ts'
import { CALL_RULES, checkOptions } from './options.ts'
import { isCompilable, type Query, queryOf, type ReadArguments, readQuery, type SqlArguments } from './query.ts'
import { requestOf, withOptionsInPlace } from './request.ts'
import { type Settings, startCall } from './settings.ts'

/** What a handle is: where it gets connections, and its options. */
export interface Context<S extends Scope = Scope> {
  readonly scope: S
  readonly settings: Settings
}

/** What a call wants of its statement. */
export type Wanted = 'all' | 'first' | 'firstOrNull' | 'count'

/** Sorts out the arguments and runs the query. What is wrong with them is a rejection, as any other failure is. */
export function call<R>(context: Context, wanted: Wanted, given: ReadArguments): Promise<R> {
  try {
    return run(context, wanted, withOptionsInPlace(context.settings, readQuery(given)))
  } catch (error) {
    return Promise.reject(error)
  }
}

/**
 * `R` is what the public overloads make of the destination, which the mapper checks at run time.
 *
 * It is the only `async` function on this path, as each further one would add a tenth to a SQLite read.
 */
export async function run<R>(context: Context, wanted: Wanted, query: Query, again?: Again): Promise<R> {
  const { scope, settings } = context
  let call: Call | undefined
  let request: Request | undefined
  try {
    const first = wanted === 'first' || wanted === 'firstOrNull'
    const exactlyOne = first && query.options?.exactlyOne === true
    request = again?.request ?? requestOf(settings, query, first && !exactlyOne && !query.target.mayFold)
    call = again?.call ?? startCall(settings, query.options)
    if (wanted === 'count') return (await executeWithSettings(scope, request, undefined, call)) as R
    const sink =
      query.sinkFor?.(request.sql) ?? new ResultSink(query.target, first ? 'first' : 'all', request.sql, settings)
    if (request.traits.writes && request.traits.data)
      return (await write(context, request, sink, call, exactlyOne, () => resultOf(sink, wanted, exactlyOne))) as R
    const pending = executeWithSettings(scope, request, sink, call)
    if (pending instanceof Promise) await pending
    try {
      return resultOf(sink, wanted, exactlyOne) as R
    } catch (error) {
      throw afterReading(error, request, context)
    }
  } catch (error) {
    // In a transaction, the refusal has aborted it.
    if (again || !request || !call || scope.engineTransaction || isCompilable(query.sql)) throw withCallerStack(error)
    const started = call
    return await settings.statements.typings.retry(request, withCallerStack(error), (retyped) =>
      run<R>(context, wanted, query, { request: retyped, call: started }),
    )
  } finally {
    if (again === undefined) call?.watch?.dispose()
  }
}

/** A call's second try, with other types for its parameters. */
interface Again {
  readonly request: Request
  readonly call: Call
}

function resultOf(sink: ResultSink, wanted: Wanted, exactlyOne: boolean): unknown {
  const results = sink.end()
  if (wanted === 'all') return results
  if (exactlyOne && sink.reader?.more)
    throw new TooManyRowsError('The query gave more than one result, and exactlyOne is set. Narrow the query.')
  if (results.length > 0) return results[0]
  if (wanted === 'firstOrNull') return null
  throw new NoRowsError('The query gave no row. If that is expected, use getOrNull().')
}

/** A procedure, or a function in a query, may have written before its rows were refused. */
function afterReading(error: unknown, { sql, traits }: Request, { scope, settings }: Context): unknown {
  if (!(error instanceof RowbindError) || !mayWrite(sql, traits, settings.dialect)) return error
  afterRunning(error)
  scope.inDoubt?.(error)
  return error
}

/** Runs a write whose rows are wanted, so that it commits only if `read` accepts them. */
async function write<T>(
  { scope, settings }: Context,
  request: Request,
  sink: CountingSink,
  call: Call,
  exactlyOne: boolean,
  read: () => T,
): Promise<T> {
  // The count of a statement that starts with WITH may leave out what its parts wrote.
  const counts = !/^\W*WITH\b/i.test(request.sql)
  let outcome: (() => T) | undefined
  function check(rowsAffected: number): void {
    try {
      const result = read()
      outcome = () => result
    } catch (error) {
      // With nothing to undo, a transaction around it should go on.
      if (!(error instanceof NoRowsError) || rowsAffected > 0 || !counts) throw error
      outcome = read
    }
  }
  // An adapter's own way may abort the transaction around it, so errors that callers expect get a savepoint.
  const expected = scope.engineTransaction !== undefined && (exactlyOne || !counts)
  if (settings.adapter.checksWrites && !expected) await executeWithSettings(scope, { ...request, check }, sink, call)
  else await atomically(scope, call, async (inner) => check((await execute(inner, request, sink, call)).rowsAffected))
  return (outcome ?? read)()
}

export function stream<R>({ scope, settings }: Context, given: () => ReadArguments): RowStream<R> {
  return new RowStream(scope, settings, () => {
    const query = withOptionsInPlace(settings, readQuery(given()))
    const request = requestOf(settings, query, false)
    const sink = new ResultSink(query.target, 'grouped', request.sql, settings)
    return { request, sink, options: query.options, surround: settings.local && streamWithSettings }
  })
}

export async function selectMultiple<R>(
  { scope, settings }: Context,
  destinations: readonly Destination[],
  [sql, args, options]: SqlArguments,
): Promise<R> {
  const query = withOptionsInPlace(settings, queryOf(undefined, sql, args, options))
  return await withCall(settings, query.options, async (call) => {
    const request = requestOf(settings, query, false)
    const sink = new ResultSets(destinations, request.sql, settings)
    const read = (): R => sink.end() as R
    if (request.traits.writes && request.traits.data)
      return write({ scope, settings }, request, sink, call, false, read)
    await executeWithSettings(scope, request, sink, call)
    try {
      return read()
    } catch (error) {
      throw afterReading(error, request, { scope, settings })
    }
  })
}

/** Runs the part of a public method that may wait, under the call's signal and time limit. */
export async function withCall<T>(
  settings: Settings,
  options: AbortOptions | undefined,
  work: (call: Call) => Promise<T>,
  rules: Parameters<typeof checkOptions>[1] = CALL_RULES,
): Promise<T> {
  let call: Call | undefined
  try {
    checkOptions(options, rules)
    call = startCall(settings, options)
    return await work(call)
  } catch (error) {
    throw withCallerStack(error)
  } finally {
    call?.watch?.dispose()
  }
}
