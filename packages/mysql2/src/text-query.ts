// A statement with no values goes through the driver's own `query` where it gives no rows, or cannot be prepared. The
// driver then sees to local files and to changes of the character set.
import type { RowSink } from '@rowbind/core'
import type { Answer, Field, Header } from '@rowbind/engines/mysql'
import type { Callback, Config } from './protocol/driver.ts'
import { ResultFormat } from './protocol/statement.ts'

const asBytes = (field: { buffer(): Buffer | null }): Buffer | null => field.buffer()

/** These give no rows, and the driver takes a bare text much faster than options. */
const BARE = new Set(['START TRANSACTION', 'COMMIT', 'ROLLBACK'])

/** Whatever the connection is set up with, rows come as arrays of bytes. */
export function textOptions(sql: string): string | object {
  if (BARE.has(sql)) return sql
  return { sql, rowsAsArray: true, nestTables: false, namedPlaceholders: false, typeCast: asBytes }
}

/** Gives the rows of the driver's answer to the sink. The status is known only if the last result had no rows. */
export function readAnswer(
  result: unknown,
  fields: Parameters<Callback>[2],
  config: Config,
  sink: RowSink | undefined,
): Answer & { status: number | undefined } {
  // `CALL` and a text of several statements answer in several parts, which the driver gives as arrays.
  const several = fields !== undefined && (fields[0] === undefined || Array.isArray(fields[0]))
  const answer: Answer & { status: number | undefined } = { headers: [], rows: 0, status: undefined }
  let wanted = sink
  for (const [index, part] of (several ? (result as unknown[]) : [result]).entries()) {
    const described = (several ? fields[index] : fields) as readonly Field[] | undefined
    answer.status = described === undefined ? (part as Header).serverStatus : undefined
    if (described === undefined) {
      answer.headers.push(part as Header)
      continue
    }
    const rows = part as (Buffer | null)[][]
    answer.rows += rows.length
    if (wanted === undefined) continue
    const format = new ResultFormat(described, config)
    wanted.columns(format.columns)
    for (const row of rows) wanted.row(format.rows.text(row))
    if (!wanted.several) wanted = undefined
  }
  return answer
}
