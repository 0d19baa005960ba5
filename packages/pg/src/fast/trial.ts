import type { Request } from '@rowbind/core'
import { classify } from '@rowbind/engines/postgres'
import type { Exchange } from './exchange.ts'

/**
 * Follows a statement whose types are on trial. If the server refuses it before it runs, and other types may mend that,
 * `again` sends it with those. A refusal of them leaves the first error.
 */
export async function tried<T>(
  exchange: Exchange,
  first: Promise<T>,
  again: (request: Request) => Promise<T>,
): Promise<T> {
  const { trial, ...request } = exchange.request
  try {
    const result = await first
    trial?.pass()
    return result
  } catch (error) {
    // A stale statement is first sent again as it is.
    const { code = '', stale } = classify(error)
    const other = exchange.wasRefused && !stale ? trial?.retype(code, (error as Error).message) : undefined
    if (other === undefined) throw error
    const { sql, args } = other.request
    const result = await again({ ...request, sql, args }).catch((second: unknown) =>
      Promise.reject(classify(second).code?.startsWith('42') ? error : second),
    )
    other.keep()
    return result
  }
}
