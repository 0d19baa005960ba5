import type { DescribedColumn, Description } from '@rowbind/core'
import { Scanner } from '@rowbind/core/internal'
import type { Described } from '../seam/driver.ts'
import { type Memo, remembered } from '../seam/memo.ts'
import type { DriverError, Field as Origin } from './answers.ts'
import { columnOf } from './columns.ts'
import type { MysqlConnection } from './connection.ts'
import { dialect } from './dialect.ts'
import { isFatal } from './errors.ts'
import * as types from './types.ts'

type Preparer = MysqlConnection<object>

const NOT_NULL = 1
const PRIMARY_KEY = 2
const UNKNOWN_COLUMN = 1054
const COLUMN_LIST = /^[^(]*\bINTO\s+[^\s(]+\s*\(([\w\s,`]+)\)[\s(]*SELECT$/i
/** The commonest words before a bracket that cannot call a stored function. */
const BUILT_IN = /^(?:IN|AS|ON|OR|AND|NOT|FROM|JOIN|WHERE|SELECT|VALUES|EXISTS|USING|OVER|COALESCE)$/

const prepare = async ({ driver, link }: Preparer, sql: string): Promise<Described<Origin>> =>
  (await driver.describe?.(link, sql)) as Described<Origin>

/** The columns of a query that only helps with a description, or none if the server refuses it. */
const columnsOf = (connection: Preparer, sql: string): Promise<readonly Origin[] | undefined> =>
  prepare(connection, sql).then(
    ({ columns }) => columns,
    (error: DriverError) => (isFatal(error) ? Promise.reject(error) : undefined),
  )

interface Outline {
  readonly words: ReadonlySet<string>
  /** The names that stand before a bracket, and may be those of stored functions. */
  readonly called: readonly string[]
  /** A query for what its `RETURNING` gives, which MariaDB does not describe. */
  readonly returning: string | undefined
  /** A query for the columns that an `INSERT … SELECT` fills, which MariaDB does not look up until it runs. */
  readonly filled: string | undefined
}

function outline(sql: string): Outline {
  const scanner = new Scanner(sql, dialect.syntax)
  const words = new Set<string>()
  const called: string[] = []
  let table: string | undefined
  let returning: string | undefined
  let filled: string | undefined
  let name: string | undefined
  for (let previous = ''; scanner.next() !== 'end'; previous = scanner.keyword) {
    const { keyword, kind, text, end } = scanner
    // LEFT( and RIGHT( are functions.
    words.add(kind === 'question' ? '?' : keyword === 'JOIN' ? `${previous} JOIN` : keyword)
    if (keyword === '(' && name !== undefined) called.push(name)
    const isName = kind === 'word' && previous !== 'INTO' && (previous === '.' || !BUILT_IN.test(keyword))
    name = isName ? text : kind === 'quotedName' ? text.slice(1, -1).replaceAll('``', '`') : undefined
    const list = keyword === 'SELECT' && words.has('INTO') ? COLUMN_LIST.exec(sql.slice(0, end))?.[1] : undefined
    if (list !== undefined) filled = `SELECT ${list}\nFROM ${table}`
    if (keyword === 'RETURNING') returning = sql.slice(end).replace(/;\s*$/, '')
    if (previous === 'INTO' || previous === 'FROM')
      table ??= text + (/^\.(?:`[^`]*`|[\w$]*)/.exec(sql.slice(end)) ?? '')
  }
  return { words, called, filled, returning: returning && `SELECT ${returning}\nFROM ${table}` }
}

const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``
const tableOf = ({ schema, orgTable = '' }: Origin): string => `${quoted(schema)}.${quoted(orgTable)}`
const isStored = ({ schema, orgTable = '' }: Origin): boolean => schema !== '' && orgTable !== ''
const takesNull = ({ flags }: Origin): boolean => (flags & NOT_NULL) === 0

async function describeReply(
  connection: Preparer,
  sql: string,
  { words, returning, filled }: Outline,
  memo: Memo,
): Promise<Description> {
  const prepared = await prepare(connection, sql)
  if (filled !== undefined) {
    await prepare(connection, filled).catch((error: DriverError) => {
      if (error.errno === UNKNOWN_COLUMN || isFatal(error)) throw error
    })
  }
  const fields = prepared.columns.length === 0 && returning ? await columnsOf(connection, returning) : prepared.columns
  const joinsOuter = ['LEFT', 'RIGHT', 'OUTER'].some((side) => words.has(`${side} JOIN`))

  // One flag stands for both reasons to be NULL. The table's own flag tells them apart.
  const tables = new Map<string, readonly Origin[] | undefined>()
  for (const field of fields?.filter((each) => joinsOuter && isStored(each) && takesNull(each)) ?? []) {
    const table = tableOf(field)
    const query = `SELECT * FROM ${table}`
    tables.set(table, await remembered(memo, query, () => columnsOf(connection, query)))
  }

  function described(field: Origin): DescribedColumn {
    const { name, type } = columnOf(field)
    const { orgTable: table = '', orgName: column = '', flags, decimals, columnLength } = field
    const declared = tables.get(tableOf(field))?.find((each) => each.name === column)
    const stored = isStored(field)
    const outerJoin = takesNull(field) && joinsOuter && !(declared !== undefined && takesNull(declared))
    // The server takes nearly every function to be nullable, so of those its flag says nothing.
    const isTelling = stored || words.has('UNION') || words.has('ROLLUP')
    const digits = columnLength - Number(decimals > 0) - Number((flags & types.UNSIGNED) === 0)
    return {
      name,
      // What is computed from a parameter or a variable takes its type from the value.
      type:
        !stored && (words.has('?') || words.has('@')) && !['integer', 'decimal'].includes(type?.family ?? '')
          ? undefined
          : type,
      ...(type?.family === 'decimal' && { precision: digits, scale: decimals }),
      nullable:
        !takesNull(field) || (outerJoin && declared !== undefined) ? false : isTelling && !outerJoin ? true : undefined,
      outerJoin,
      source: stored ? { table, column, primaryKey: (flags & PRIMARY_KEY) !== 0 } : undefined,
    }
  }

  return { columns: fields?.map(described), parameters: prepared.parameters }
}

/**
 * Has the server prepare a statement, and reads its reply. To size a column, MariaDB may call a stored function as it
 * prepares. So a statement that has one is prepared where nothing can be written, or not at all.
 */
export async function describe(connection: Preparer, sql: string, memo: Memo): Promise<Description | undefined> {
  if (connection.driver.describe === undefined) return undefined
  const parts = outline(sql)
  const names = parts.called.map((name) => `_utf8mb4 X'${Buffer.from(name).toString('hex')}'`)
  const stored = `SELECT 1 FROM information_schema.routines WHERE routine_type = 'FUNCTION'
    AND CONVERT(routine_name USING utf8mb4) COLLATE utf8mb4_general_ci IN (${names})`
  if (names.length === 0 || (await remembered(memo, stored, () => connection.ask(stored))).length === 0)
    return describeReply(connection, sql, parts, memo)
  if (connection.state() !== 'idle') return undefined
  await connection.ask('START TRANSACTION READ ONLY')
  return describeReply(connection, sql, parts, memo).finally(() => connection.ask('ROLLBACK'))
}
