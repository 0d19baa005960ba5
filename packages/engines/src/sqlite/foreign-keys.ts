// Inside a transaction, `PRAGMA foreign_keys = OFF` does nothing. A script that relies on it, as one that rebuilds a
// table does, would then have its statements empty or alter the rows that refer to that table.
import { TransactionError } from '@rowbind/core'
import { Scanner, type ScriptGuard } from '@rowbind/core/internal'

type Query = (sql: string) => Promise<(string | null)[][]>

const SETS_KEYS = /^PRAGMA\s+(?:\w+\.)?foreign_keys\s*[=(]\s*['"]?(\w+)/i
const CHANGES_ROWS = /^(?:DROP\s+TABLE|DELETE|UPDATE|REPLACE|INSERT\s+OR\s+REPLACE)\b/i
const BEFORE_TABLE = new Set(
  'DROP TABLE IF EXISTS DELETE FROM UPDATE REPLACE INSERT INTO OR ABORT FAIL IGNORE ROLLBACK'.split(' '),
)

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`
const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

function tableOf(sql: string): string {
  const scanner = new Scanner(sql, { backtickNames: true, bracketNames: true })
  while (scanner.next() === 'word' && BEFORE_TABLE.has(scanner.keyword));
  const name = (): string =>
    scanner.kind === 'word' ? scanner.text : scanner.text.slice(1, -1).replace(/(["`'])\1/g, '$1')
  const first = name()
  if (scanner.next() !== 'symbol' || scanner.text !== '.') return first
  scanner.next()
  return name()
}

/** The other tables that have rows which follow a table's, by `CASCADE`, `SET NULL` or `SET DEFAULT`. */
async function followersOf(table: string, query: Query): Promise<string[]> {
  const keys = await query(`SELECT t.name, k."from" FROM sqlite_master t, pragma_foreign_key_list(t.name) k
    WHERE t.type = 'table' AND k."table" = ${literal(table)} COLLATE NOCASE AND t.name <> k."table" COLLATE NOCASE
    AND (k.on_delete NOT IN ('NO ACTION', 'RESTRICT') OR k.on_update NOT IN ('NO ACTION', 'RESTRICT'))`)
  const followers = new Set<string>()
  for (const [name, column] of keys as string[][]) {
    const rows = await query(
      `SELECT 1 FROM ${quoted(name as string)} WHERE ${quoted(column as string)} IS NOT NULL LIMIT 1`,
    )
    if (rows.length > 0) followers.add(name as string)
  }
  return [...followers]
}

export function guardForeignKeys(query: Query): ScriptGuard {
  let meantOff = false
  const value = async (sql: string): Promise<number> => Number((await query(sql))[0]?.[0])
  return async (sql, inTransaction, run) => {
    const setting = SETS_KEYS.exec(sql)?.[1]
    if (setting !== undefined)
      meantOff = inTransaction && /^(?:0|off|no|false)$/i.test(setting) && (await value('PRAGMA foreign_keys')) === 1
    const table = meantOff && CHANGES_ROWS.test(sql) ? tableOf(sql) : undefined
    const followers = table === undefined ? [] : await followersOf(table, query)
    if (followers.length === 0) return await run()
    if (!/^DROP/i.test(sql)) {
      // Whether these rows have followers shows only when the statement has run.
      const before = await value('SELECT total_changes()')
      await query('SAVEPOINT rowbind_keys')
      const changed = await run()
      const harmless = (await value('SELECT total_changes()')) - before <= changed
      if (!harmless) await query('ROLLBACK TO rowbind_keys')
      await query('RELEASE rowbind_keys')
      if (harmless) return changed
    }
    throw new TransactionError(
      `PRAGMA foreign_keys = OFF does nothing inside a transaction, so this statement would delete or change rows of ${followers.join(', ')}. Run the script outside one, with the pragma before its BEGIN.`,
    )
  }
}
