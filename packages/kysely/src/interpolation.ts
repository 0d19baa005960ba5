// Kysely's MySQL dialect has the driver write each value into the SQL, and rowbind sends parameters. This closes the gap.
import { type Dialect, QueryError } from '@rowbind/core'
import { Scanner } from '@rowbind/core/internal'

export interface Built {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

/** A syntax error, a statement that cannot be prepared, and two `?` that are not seen to be equal in a GROUP BY. */
const NEEDS_LITERALS = new Set([1064, 1295, 1055, 3065])

/** Rewrites each `?`. `write` gives its text, and hands the values that stay parameters to `keep`. */
function rewritten(
  { sql, parameters }: Built,
  { syntax }: Dialect,
  write: (value: unknown, keep: (value: unknown) => string) => string,
): Built {
  const kept: unknown[] = []
  const keep = (value: unknown): string => {
    kept.push(value)
    return '?'
  }
  const scanner = new Scanner(sql, syntax)
  let [text, at, used] = ['', 0, 0]
  while (scanner.next() !== 'end') {
    if (scanner.kind !== 'question' || used === parameters.length) continue
    text += sql.slice(at, scanner.start) + write(parameters[used++], keep)
    at = scanner.end
  }
  return { sql: text + sql.slice(at), parameters: [...kept, ...parameters.slice(used)] }
}

/** An array becomes a list of parameters, and an array inside it a tuple. */
export function withListsExpanded(built: Built, dialect: Dialect): Built {
  if (!built.parameters.some(Array.isArray)) return built
  return rewritten(built, dialect, (value, keep) => {
    const list = (items: unknown[]): string =>
      items.map((item) => (Array.isArray(item) ? `(${list(item)})` : keep(item ?? null))).join(', ')
    return Array.isArray(value) ? list(value) : keep(value)
  })
}

/** A literal that means the same under every `sql_mode`, which text with a backslash would not. */
function literalOf(value: unknown): string | undefined {
  if (typeof value === 'string')
    return /[\\\0]/.test(value) || !value.isWellFormed() ? undefined : `'${value.replaceAll("'", "''")}'`
  const isPlain = value === null || typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value)
  return isPlain ? String(value) : undefined
}

/** The statement with literals, if the server has just refused to prepare it in a way that those may mend. */
export function withLiterals(built: Built, dialect: Dialect, verb: string, error: unknown): Built | undefined {
  const errno = error instanceof QueryError ? (error.cause as { errno?: number } | undefined)?.errno : undefined
  // A procedure or a block may fail so after it has run in part.
  const runsWhole = /^(?:SELECT|INSERT|REPLACE|UPDATE|DELETE|SHOW|CREATE|ALTER|SET|GRANT|EXPLAIN|KILL)$/.test(verb)
  if (!runsWhole || !NEEDS_LITERALS.has(errno ?? 0)) return undefined
  const plain = rewritten(built, dialect, (value, keep) => ` ${literalOf(value) ?? keep(value)} `)
  return plain.parameters.length < built.parameters.length ? plain : undefined
}
