// mysql2 through its documented interface alone.
import { BindError } from '@rowbind/core'
import { narrowInteger } from '@rowbind/core/internal'
import type { Described, Field, Header, Result, Statement } from '@rowbind/engines/mysql'
import mysql from 'mysql2'
import { nativeOf } from './native.ts'
import type { Callback, DriverConnection } from './protocol/driver.ts'

/** What a `typeCast` is given. */
interface Cell {
  readonly type: string
  readonly extendedFormat?: string
  string(encoding: string): string | null
  buffer(): Buffer | null
}

const AS_BYTES = new Set(['GEOMETRY', 'VECTOR', 'BIT'])
const AS_TEXT = new Set(['JSON', 'DECIMAL', 'NEWDECIMAL'])
/** These give no rows, and the driver takes a bare text much faster than options. */
const BARE = new Set(['START TRANSACTION', 'COMMIT', 'ROLLBACK'])
/** What a second connection needs to reach the same address and log in. */
const LOGIN = `host port localAddress socketPath stream ssl user password password1 password2 password3 passwordSha1
  authPlugins authSwitchHandler insecureAuth enableCleartextPlugin connectTimeout`.split(/\s+/)

function exact(cell: Cell, next: () => unknown): unknown {
  if (AS_BYTES.has(cell.type)) return cell.buffer()
  if (AS_TEXT.has(cell.type) || cell.extendedFormat === 'json') return cell.string('utf8')
  const value = next()
  return cell.type === 'LONGLONG' && typeof value === 'string' ? narrowInteger(BigInt(value)) : value
}

/** The driver's own reading of a float's digits can be off in the last place. */
function exactOfText(cell: Cell, next: () => unknown): unknown {
  if (cell.type !== 'DOUBLE' && cell.type !== 'FLOAT') return exact(cell, next)
  const digits = cell.string('ascii')
  return digits === null ? null : Number(digits)
}

/** Whatever the connection is set up with, rows come as arrays of exact values. */
const EXACT = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
}

/** `CALL` and a text of several statements answer in several parts, which the driver gives as arrays. */
function resultsOf(link: DriverConnection, answer: unknown, fields: Parameters<Callback>[2]): Result<Field>[] {
  const several = fields !== undefined && (fields[0] === undefined || Array.isArray(fields[0]))
  return (several ? (answer as unknown[]) : [answer]).map((part, index) => {
    const described = (several ? fields[index] : fields) as readonly Field[] | undefined
    const columns = described?.map((field) => Object.create(field, { parse: { value: nativeOf(field, link.config) } }))
    if (columns !== undefined) return { columns, rows: part as unknown[][], count: 0 }
    const { affectedRows, insertId, serverStatus: status, info, warningStatus: warnings } = part as Header
    return { columns, rows: [], count: Number(affectedRows), insertId, status, info, warnings }
  })
}

/** The driver would put another character in the place of one that the connection's character set lacks. */
function checkEncoding({ config }: DriverConnection, { sql, args = [] }: Statement): void {
  const { CharsetToEncoding = [] } = mysql as { CharsetToEncoding?: string[] }
  const encoding = CharsetToEncoding[config.charsetNumber] ?? 'utf8'
  if (encoding === 'utf8') return
  const lacks = encoding === 'latin1' ? /[^\0-\x7f\xa0-\xff]/ : /[^\0-\x7f]/
  if (![sql, ...args].some((value) => typeof value === 'string' && lacks.test(value))) return
  throw new BindError(`On this route, such text needs the character set utf8mb4. Connect with charset: 'utf8mb4'.`)
}

export function query(link: DriverConnection, sql: string): Promise<Result<Field>[]> {
  return new Promise((resolve, reject) => {
    link.query(BARE.has(sql) ? sql : { sql, ...EXACT, typeCast: exactOfText }, (error, answer, fields) =>
      error ? reject(error) : resolve(resultsOf(link, answer, fields)),
    )
  })
}

export function run(link: DriverConnection, statement: Statement): Promise<Result<Field>[]> {
  const { sql, args } = statement
  checkEncoding(link, statement)
  if (args === undefined) return query(link, sql)
  // The driver keeps what it prepares by its text. The comment keeps ours apart from the owner's.
  const options = { sql: `/* rowbind */ ${sql}`, ...EXACT, typeCast: exact }
  const values = args.map((value) => (value instanceof Uint8Array ? Buffer.from(value) : value))
  return new Promise((resolve, reject) => {
    link.execute({ ...options, values }, (error, answer, fields) => {
      if (!error?.fatal) link.unprepare(options)
      if (error) reject(error)
      else resolve(resultsOf(link, answer, fields))
    })
  })
}

export function describe(link: DriverConnection, sql: string): Promise<Described<Field>> {
  // Older drivers keep what they prepare, by its text and options. This option keeps ours apart from their owner's.
  const options = { sql, nestTables: 'rowbind' }
  return new Promise((resolve, reject) =>
    link.prepare(options, (error, statement) => {
      if (error) return reject(error)
      if (link.unprepare(options) === undefined) statement.close()
      const parameterTypes = statement.parameters.map(({ columnType }) => columnType)
      resolve({ columns: statement.columns, parameters: parameterTypes.length, parameterTypes })
    }),
  )
}

export function twin({ config }: DriverConnection): { link: DriverConnection; close(): void } {
  if (typeof config.stream === 'object') throw new Error('A connection over a given stream cannot be opened again.')
  const given = LOGIN.map((name) => [name, Reflect.get(config, name)]).filter(([, value]) => value)
  const link = mysql.createConnection(Object.fromEntries(given)).on('error', () => {}) as object as DriverConnection
  return { link, close: () => link.end(() => {}) }
}

export function destroy(link: DriverConnection): void {
  link.destroy()
  link.stream?.destroy()
}
