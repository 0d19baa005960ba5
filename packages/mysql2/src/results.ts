import type { ExecResult, Request } from '@rowbind/core'
import { NOTHING_DONE, narrowInteger } from '@rowbind/core/internal'
import type { Callback, Field, Header } from './driver.ts'

/** One part of an answer: rows with their fields, or a header alone. */
export interface Part {
  readonly result: unknown
  readonly fields: readonly Field[] | undefined
}

/** `CALL` and a text of several statements answer in several parts, which the driver gives as arrays. */
export function partsOf(result: unknown, fields: Parameters<Callback>[2]): Part[] {
  if (fields === undefined || (fields[0] !== undefined && !Array.isArray(fields[0])))
    return [{ result, fields: fields as Part['fields'] }]
  return (result as unknown[]).map((part, index) => ({ result: part, fields: fields[index] as Part['fields'] }))
}

export function outcomeOf(parts: readonly Part[], { traits }: Request): ExecResult {
  let rowsAffected = 0
  for (const { result, fields } of parts) {
    // MariaDB answers RETURNING with rows and no count.
    if (fields === undefined) rowsAffected += (result as Header).affectedRows
    else if (traits.writes && traits.data) rowsAffected += (result as unknown[]).length
  }
  // The count of ALTER TABLE is that of the rows it copied.
  if (rowsAffected === 0 || traits.verb === 'ALTER') return NOTHING_DONE
  const inserted = rowsAffected === 1 && parts.length === 1 && (traits.verb === 'INSERT' || traits.verb === 'REPLACE')
  const id = inserted ? BigInt((parts[0]?.result as Partial<Header> | undefined)?.insertId ?? 0) : 0n
  return { rowsAffected, lastInsertId: id > 0n ? narrowInteger(id) : null }
}
