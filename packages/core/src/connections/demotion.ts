import type { EngineDialect } from '../adapter/engine-dialect.ts'
import { QueryError } from '../errors.ts'

/** Whether an error says that the server has stopped taking work, as after a failover. A pool then connects anew. */
export function isDemoted(
  {
    adapter,
    askedReadOnly,
  }: { readonly adapter: { readonly dialect: EngineDialect }; readonly askedReadOnly: boolean },
  error: unknown,
): boolean {
  const refusal = error instanceof QueryError ? adapter.dialect.replication?.refusal(error) : undefined
  return refusal === 'notReady' || (refusal === 'readOnly' && !askedReadOnly)
}
