// SQLite has no DEFAULT inside VALUES. `sql.values` and `bulkInsert` write one, so here it becomes the column's own.
import { Scanner } from '@rowbind/core/internal'
import { dialect } from './dialect.ts'
import type { Session } from './session.ts'

interface ColumnInfo {
  readonly name: string
  readonly type: string
  readonly dflt_value: string | null
  readonly pk: number
}

const AS_VALUE = /[(,]\s*DEFAULT\s*[,)]/
const NAME = /^(?:[\p{L}_][\p{L}\d_$]*|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\])$/u
const KEYWORD = /^(?:NULL|TRUE|FALSE|CURRENT_(?:TIME|DATE|TIMESTAMP))$/i

function unquoted(name: string): string {
  const quote = name[0] as string
  if (quote === '[') return name.slice(1, -1)
  return `"'\``.includes(quote) ? name.slice(1, -1).replaceAll(quote + quote, quote) : name
}

/** The default of each column as an expression, by its name in lower case. */
function defaultsOf(session: Session, [table, schema]: readonly string[]): Map<string, string> {
  const columns = session.all<ColumnInfo>('SELECT * FROM pragma_table_info(?, ?)', [table ?? '', schema ?? null])
  const keys = columns.filter((column) => column.pk > 0)
  return new Map(
    columns.map((column) => {
      const isRowid = keys.length === 1 && column === keys[0] && column.type.toUpperCase() === 'INTEGER'
      const text = isRowid ? 'NULL' : (column.dflt_value ?? 'NULL')
      // As a default, a name stands for its text. An expression may end in a comment.
      const isText = NAME.test(text) && !KEYWORD.test(text)
      return [column.name.toLowerCase(), isText ? `'${unquoted(text).replaceAll(`'`, `''`)}'` : `(${text}\n)`]
    }),
  )
}

/** Replaces each `DEFAULT` in the rows of `INSERT INTO table (columns) VALUES …`. Other SQL comes back as it is. */
export function withDefaults(session: Session, sql: string): string {
  if (!AS_VALUE.test(sql)) return sql
  const scanner = new Scanner(sql, dialect.syntax)
  const next = (): string => (scanner.next() === 'end' ? ';' : scanner.keyword)
  const names = (separator: string): string[] => {
    const found: string[] = []
    do found.push(scanner.next() === 'end' ? '' : unquoted(scanner.text))
    while (next() === separator)
    return found
  }
  while (next() !== 'INTO') if (scanner.kind === 'end') return sql
  const table = names('.').reverse()
  if (scanner.keyword === 'AS') names('.')
  const columns = scanner.keyword === '(' ? names(',') : undefined
  if (columns === undefined || next() !== 'VALUES') return sql

  const defaults = defaultsOf(session, table)
  let [result, copied, depth, position] = ['', 0, 0, 0]
  for (let word = next(); word !== ';' && (depth > 0 || word === '(' || word === ','); word = next()) {
    if (word === '(' && depth++ === 0) position = 0
    else if (word === ')') depth--
    else if (word === ',' && depth === 1) position++
    else if (word === 'DEFAULT' && depth === 1) {
      // The engine reports a table or a column that is not there.
      result += sql.slice(copied, scanner.start) + (defaults.get(columns[position]?.toLowerCase() ?? '') ?? 'NULL')
      copied = scanner.end
    }
  }
  return result + sql.slice(copied)
}
