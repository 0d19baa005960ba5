import { describe } from '@rowbind/mapper/internal'
import { BindError } from '../errors.ts'

/** The longest statement, in bytes. */
export const MAX_SQL_BYTES: number = 64 * 1024 * 1024

export function statementTooLong(): BindError {
  return new BindError('The statement is over the limit of 64 MiB. Send its values as parameters, or as a batch.')
}

export function checkSql(sql: unknown): asserts sql is string {
  if (typeof sql !== 'string') throw new BindError(`The SQL must be a string; found ${describe(sql)}.`)
  if (sql.length > MAX_SQL_BYTES || (sql.length * 3 > MAX_SQL_BYTES && Buffer.byteLength(sql) > MAX_SQL_BYTES)) {
    throw statementTooLong()
  }
}
