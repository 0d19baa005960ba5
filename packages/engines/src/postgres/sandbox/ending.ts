import { type Dialect, QueryError, type Request } from '@rowbind/core'
import type { Ending, TextQuery } from '@rowbind/core/internal'
import { ANY, customNames, settersIn } from './setters.ts'

/** The functions and policies that set or read a setting, or make a table for one transaction. */
const SOURCES = `SELECT source FROM (
  SELECT CASE prosrc WHEN '' THEN pg_get_functiondef(oid) ELSE prosrc END FROM pg_catalog.pg_proc WHERE oid >= 16384
  UNION ALL
  SELECT concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)) FROM pg_catalog.pg_policy
) AS sources (source) WHERE source ~* 'set_config|current_setting|SET[[:space:]]+LOCAL|ON[[:space:]]+COMMIT'`

/** No statement gives constraints their first modes back. So all are deferred, and these statements undo that for some. */
const LEFT_OVER = `SELECT format('SET CONSTRAINTS %s.%I IMMEDIATE', connamespace::regnamespace, conname)
FROM pg_catalog.pg_constraint WHERE condeferrable AND NOT condeferred
  AND has_schema_privilege(connamespace, 'USAGE') AND NOT pg_is_other_temp_schema(connamespace)
UNION SELECT format('CLOSE %I', name) FROM pg_catalog.pg_cursors WHERE NOT is_holdable AND name <> ''`

const READ = 'SELECT name, pg_catalog.current_setting(name, true) FROM unnest($1::text[]) AS name'
const WRITE = 'SELECT pg_catalog.set_config($1, $2, true)'
/** Putting these back restores the right to change the others, so they come first. */
const IDENTITY = ['session_authorization', 'role']

const TEMPORARY =
  /\bCREATE\s+(?:\w+\s+)?TEMP(?:ORARY)?\s+TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?(?:pg_temp\.)?("[^"]+"|\w+)(?:[^;]*?\bON\s+COMMIT\s+(DROP|DELETE))?/gi
const NEEDS_TRANSACTION = /^(?:LOCK|SAVEPOINT|DECLARE(?!.*\bWITH\s+HOLD\b))\b/is
const KEEPS_SOURCES = ['SET', 'RESET', 'SHOW', 'SAVEPOINT', 'RELEASE', 'TRUNCATE', 'LOCK']

class PostgresEnding implements Ending {
  readonly #query: TextQuery
  readonly #syntax: Dialect['syntax']
  /** What the catalog's functions may set for a transaction, and the names that they and its policies mention. */
  #catalog: { readonly local: readonly string[]; readonly mentioned: readonly string[] } | undefined
  /** The values that settings are to have after the transaction. */
  readonly #settings = new Map<string, string | null>()
  /** What a commit does to each temporary table. */
  readonly #tables = new Map<string, string | undefined>()

  constructor(query: TextQuery, syntax: Dialect['syntax']) {
    this.#query = query
    this.#syntax = syntax
  }

  async before({ sql, args = [], traits }: Request, inTransaction: boolean): Promise<void> {
    if (!inTransaction && NEEDS_TRANSACTION.test(`${traits.verb} ${sql}`) && !/;\s*\S/.test(sql)) {
      const message = `${traits.verb} can only be used in transaction blocks.`
      throw new QueryError(message, { kind: 'other', code: '25P01', sql })
    }
    this.#catalog ??= await this.#readCatalog()
    const own = settersIn(sql, args, this.#syntax).local
    const names = new Set([...this.#catalog.local, ...own])
    if (names.delete(ANY)) {
      const given = own.includes(ANY) ? customNames([sql, ...args]) : []
      for (const name of [...IDENTITY, 'search_path', ...this.#catalog.mentioned, ...given]) names.add(name)
    }
    if (names.has('session_authorization')) names.add('role')
    await this.#note([...names].filter((name) => !this.#settings.has(name) && !name.startsWith('transaction')))
  }

  async after({ sql, args = [], traits }: Request): Promise<void> {
    if ((!traits.data && !KEEPS_SOURCES.includes(traits.verb)) || /;\s*\S/.test(sql)) this.#catalog = undefined
    this.#noteTables(sql, true)
    const { local, lasting } = settersIn(sql, args, this.#syntax)
    const lasts = (name: string): boolean =>
      lasting.includes(name) || (lasting.includes(ANY) && !IDENTITY.includes(name))
    await this.#note([...this.#settings.keys()].filter((name) => lasts(name) && !local.includes(name)))
  }

  async commit(): Promise<void> {
    await this.#query('SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED')
    await this.#restoreSettings()
    const statements = (await this.#query(LEFT_OVER, [])).flat()
    const tables = [...this.#tables].filter(([, action]) => action !== undefined)
    for (const [name, action] of tables) {
      const [[found] = []] = await this.#query('SELECT pg_catalog.to_regclass($1)::text', [`pg_temp.${name}`])
      if (found) statements.push(action === 'DROP' ? `DROP TABLE ${found} CASCADE` : `DELETE FROM ${found}`)
    }
    if (statements.length > 0) await this.#query(statements.join('; '))
  }

  ended(): void {
    this.#settings.clear()
  }

  async #readCatalog(): Promise<{ local: string[]; mentioned: string[] }> {
    const sources = (await this.#query(SOURCES, [])).flat() as string[]
    for (const source of sources) this.#noteTables(source, false)
    return {
      local: sources.flatMap((source) => settersIn(source, [], this.#syntax).local),
      mentioned: customNames(sources),
    }
  }

  /** What a statement that ran says of a table counts for more than what a function would. */
  #noteTables(sql: string, ran: boolean): void {
    for (const [, given = '', action] of sql.matchAll(TEMPORARY)) {
      const name = given.startsWith('"') ? given : given.toLowerCase()
      if (ran || !this.#tables.has(name)) this.#tables.set(name, action?.toUpperCase())
    }
  }

  async #note(names: readonly string[]): Promise<void> {
    if (names.length === 0) return
    for (const [name, value = null] of await this.#query(READ, [names])) this.#settings.set(name as string, value)
  }

  async #restoreSettings(): Promise<void> {
    const settings = this.#settings
    if (settings.size === 0) return
    const names = [...new Set([...IDENTITY.filter((name) => settings.has(name)), ...settings.keys()])]
    let userChanged = false
    for (const [name, value] of (await this.#query(READ, [names])) as [string, string | null][]) {
      if (value === settings.get(name) && !(userChanged && name === 'role')) continue
      userChanged = name === 'session_authorization'
      await this.#query(WRITE, [name, settings.get(name) ?? null])
    }
  }
}

export const endingOf = (query: TextQuery, syntax: Dialect['syntax']): Ending => new PostgresEnding(query, syntax)
