import type { ExecResult, Request } from '@rowbind/core'
import { NOTHING_DONE, narrowInteger } from '@rowbind/core/internal'
import type { Answer } from './answers.ts'

const SETS_ID = /\bLAST_INSERT_ID\s*\(\s*[^)\s]/i

const idOf = (given: number | bigint | string): number | bigint => narrowInteger(BigInt(given))

export function outcomeOf({ headers, rows }: Answer, { sql, traits, onDetails }: Request): ExecResult {
  const [first] = headers
  // MariaDB answers RETURNING with rows and no count.
  let rowsAffected = traits.writes && traits.data ? rows : 0
  for (const header of headers) rowsAffected += Number(header.affectedRows)
  if (onDetails !== undefined && first !== undefined) {
    const changedRows = Number(/\schanged:\s*(\d+)/i.exec(first.info)?.[1] ?? 0)
    onDetails({ rowsAffected, insertId: idOf(first.insertId), changedRows })
  }
  // The count of ALTER TABLE is that of the rows it copied.
  if (rowsAffected === 0 || traits.verb === 'ALTER') return NOTHING_DONE
  if (first === undefined || headers.length > 1 || (traits.verb !== 'INSERT' && traits.verb !== 'REPLACE'))
    return { rowsAffected, lastInsertId: null }
  // One row that replaces or updates another counts as more. The server comments only on a statement of several rows.
  const ofOneRow = rowsAffected === 1 || (first.info === '' && (traits.verb === 'REPLACE' || SETS_ID.test(sql)))
  const id = ofOneRow ? idOf(first.insertId) : 0
  return { rowsAffected, lastInsertId: id > 0 ? id : null }
}
