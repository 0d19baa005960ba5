import type { ColumnType, DescribedColumn, Description, Parameter, TypeFamily } from '@rowbind/core'
import { Scanner } from '@rowbind/core/internal'
import type { Described } from '../seam/driver.ts'
import { type Memo, remembered } from '../seam/memo.ts'
import type { SqliteConnection } from './connection.ts'
import { withDefaults } from './defaults.ts'
import { dialect } from './dialect.ts'
import { type Instruction, nullsByProgram } from './program-nulls.ts'
import type { SqliteColumn } from './session.ts'

interface TableColumn {
  readonly name: string
  readonly nullable: number
  readonly pk: number
  readonly strict: number
}

/** By a part of the declared type. The first four follow SQLite's own rules of affinity. */
const FAMILIES: readonly (readonly [RegExp, TypeFamily])[] = [
  [/INT|^BOOL/i, 'integer'],
  [/CHAR|CLOB|TEXT/i, 'text'],
  [/BLOB/i, 'bytes'],
  [/REAL|FLOA|DOUB/i, 'float'],
  [/^(?:NUMERIC|DECIMAL)/i, 'decimal'],
  [/^(?:DATETIME|TIMESTAMP)/i, 'timestamp'],
  [/^DATE$/i, 'date'],
  [/^JSON$/i, 'json'],
]

// The one INTEGER PRIMARY KEY of a table is its row id, which is never NULL.
const COLUMNS = `SELECT name, pk, NOT ("notnull" OR (pk = 1 AND upper(type) = 'INTEGER' AND max(pk) OVER () = 1)) AS nullable,
    (SELECT strict FROM pragma_table_list(?) WHERE schema = ?) AS strict
  FROM pragma_table_xinfo(?, ?)`
const TREE = `SELECT name, tbl_name AS "table" FROM sqlite_schema WHERE rootpage = ?`

function typeOf(name: string | null): ColumnType | undefined {
  const family = FAMILIES.find(([pattern]) => pattern.test(name ?? ''))?.[1]
  return name === null || family === undefined ? undefined : { family, name }
}

function instructionOf([addr, opcode, p1, p2, p3, p4]: readonly unknown[]): Instruction {
  return { addr: Number(addr), opcode: String(opcode), p1: Number(p1), p2: Number(p2), p3: Number(p3), p4 }
}

function outline(sql: string): { words: Set<string>; parameters: number } {
  const scanner = new Scanner(sql, dialect.syntax)
  const words = new Set<string>()
  let parameters = 0
  while (scanner.next() !== 'end') {
    // SQLite takes a byte order mark for white space.
    words.add(scanner.keyword.replaceAll('\uFEFF', ''))
    if (scanner.kind === 'question' || scanner.kind === 'named' || scanner.kind === 'dollar') parameters++
  }
  return { words, parameters }
}

/** Compiles a statement, and never steps it. */
export function describe({ session }: SqliteConnection<object>, sql: string, memo: Memo): Description | undefined {
  const { words, parameters } = outline(sql)
  // Many pragmas take effect as they are compiled.
  if (words.has('PRAGMA')) return undefined
  const compiled = withDefaults(session, sql)
  const statement = session.driver.describe?.(session.link, compiled) as Described<SqliteColumn> | undefined
  if (!statement?.columns.length) return statement && { columns: [], parameters }

  const all = <T>(text: string, ...values: Parameter[]): T[] =>
    remembered(memo, JSON.stringify([text, values]), () => session.all<T>(text, values))
  const columnsOf = (table: string, schema: string): TableColumn[] => all(COLUMNS, table, schema, table, schema)

  /** Whether each column of a table or an index of the main database allows NULL, in the order in which it is stored. */
  function storedAt(page: number): (boolean | undefined)[] {
    const [tree] = all<{ name: string; table: string }>(TREE, page)
    if (tree === undefined) return []
    const columns = columnsOf(tree.table, 'main').map(({ nullable }) => nullable === 1)
    const indexed = all<{ cid: number }>(`SELECT cid FROM pragma_index_xinfo(?, 'main')`, tree.name)
    return indexed.length === 0 ? columns : indexed.map(({ cid }) => columns[cid])
  }

  let program: Instruction[] = []
  try {
    const { rows } = session.run({ sql: `EXPLAIN ${compiled}`, args: Array(parameters).fill(null), wants: 'all' })
    program = Array.from(rows, instructionOf)
  } catch {
    // It has parameters that only the driver binds, or is an EXPLAIN itself. The tables alone then say what can be NULL.
  }
  const found = nullsByProgram(program, storedAt, words.has('RIGHT') || words.has('FULL'))

  const columns = statement.columns.map((field, index): DescribedColumn => {
    const { name, type = null, database: schema, table = null, column } = field
    const declared =
      table === null ? undefined : columnsOf(table, schema ?? 'main').find((each) => each.name === column)
    const { nullable, outerJoin = false } = found[index] ?? {}
    const [, precision, scale] =
      /\((\d+)(?:,\s*(\d+))?\)/.exec(typeOf(type)?.family === 'decimal' ? (type ?? '') : '') ?? []
    return {
      name,
      type: typeOf(type),
      typeIsAdvisory: declared?.strict !== 1 || words.has('UNION'),
      ...(precision !== undefined && { precision: Number(precision), scale: Number(scale ?? 0) }),
      nullable:
        declared === undefined ? nullable : declared.nullable === 1 || (words.has('UNION') && nullable === true),
      outerJoin,
      source: declared && { table: table as string, column: declared.name, primaryKey: declared.pk > 0 },
    }
  })
  return { columns, parameters }
}
