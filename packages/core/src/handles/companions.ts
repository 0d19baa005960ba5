// What rowbind's Kysely dialect and its checker need of a handle, beyond the public methods.
import { t } from '@rowbind/mapper'
import type { DriverDetails } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import { admit } from '../connections/execute.ts'
import { ResultSink } from '../reading/result-sink.ts'
import { executeWithSettings } from '../transactions/with-settings.ts'
import { current } from './ambient.ts'
import { withCall } from './calls.ts'
import { Handle } from './handle.ts'
import { type Compilable, queryOf } from './query.ts'
import { requestOf } from './request.ts'

/** All that a statement gave. */
export interface BuiltResult extends DriverDetails {
  /** The names of the columns, which may repeat, or `undefined` if there was no result set. */
  readonly names: readonly string[] | undefined
  readonly rows: readonly (readonly unknown[])[]
  readonly rowsAffected: number
}

/** Runs a built query. Its rows come as arrays, so that nothing about them can fail it once it has run. */
export function runBuilt(handle: unknown, built: Compilable, signal: AbortSignal | undefined): Promise<BuiltResult> {
  const { scope, settings } = current(Handle.contextOf(handle))
  return withCall(settings, { signal }, async (call) => {
    const query = queryOf(t.slice(), built, undefined, undefined)
    let details: DriverDetails | undefined
    const onDetails = (given: DriverDetails): void => {
      details = given
    }
    const request = { ...requestOf(settings, query, false), onDetails }
    const sink = new ResultSink(query.target, 'all', request.sql, settings)
    const { rowsAffected } = await executeWithSettings(scope, request, sink, call)
    return { names: sink.names?.map(({ name }) => name), rows: sink.end() as unknown[][], rowsAffected, ...details }
  })
}

/** Lends the driver's own connection to `work`, in its turn. What the driver throws becomes a `QueryError`. */
export function borrow<T>(handle: unknown, work: (raw: never) => T | Promise<T>): Promise<T> {
  const { scope: from, settings } = current(Handle.contextOf(handle))
  return withCall(settings, undefined, async (call) => {
    const scope = from.route(false)
    const session = await scope.acquire(call)
    admit(scope, session, undefined)
    try {
      return await work(session.raw(settings.adapter))
    } catch (error) {
      throw toQueryError(settings.adapter, error, undefined)
    } finally {
      scope.release(session)
    }
  })
}
