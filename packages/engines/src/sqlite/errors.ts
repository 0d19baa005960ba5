import type { ErrorFacts, QueryErrorKind } from '@rowbind/core'

const KINDS: readonly (readonly [RegExp, QueryErrorKind])[] = [
  [/^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY|ROWID)/, 'unique'],
  // ON DELETE RESTRICT is reported as a trigger's failure.
  [/^SQLITE_CONSTRAINT_(?:FOREIGNKEY|TRIGGER FOREIGN KEY constraint failed)/, 'foreignKey'],
  [/^SQLITE_CONSTRAINT_NOTNULL/, 'notNull'],
  [/^SQLITE_CONSTRAINT_CHECK/, 'check'],
  [/^SQLITE_(?:BUSY|LOCKED)/, 'busy'],
  [/^SQLITE_(?:CANTOPEN|NOTADB)|^ The database connection is not open/, 'connection'],
  [/^SQLITE_ERROR (?:.*: syntax error$|incomplete input|unrecognized token)/s, 'syntax'],
]

/** Of an unnamed check, SQLite gives the expression in the name's place. */
const CONSTRAINT = /^(?:CHECK constraint failed: ([\p{L}_][\p{L}\d_]*)|UNIQUE constraint failed: index '(.*)')$/u

export function classify(error: unknown): ErrorFacts {
  const { code, message = '' } = error as { code?: string; message?: string }
  const kind = KINDS.find(([pattern]) => pattern.test(`${code ?? ''} ${message}`))?.[1] ?? 'other'
  const names = CONSTRAINT.exec(message)
  return { kind, code, constraint: names?.[1] ?? names?.[2] }
}
