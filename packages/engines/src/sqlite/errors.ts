import type { ErrorFacts, QueryErrorKind } from '@rowbind/core'

const KINDS: readonly (readonly [RegExp, QueryErrorKind])[] = [
  [/^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY|ROWID)/, 'unique'],
  // ON DELETE RESTRICT is reported as a trigger's failure.
  [/^SQLITE_CONSTRAINT_(?:FOREIGNKEY|TRIGGER FOREIGN KEY constraint failed)/, 'foreignKey'],
  [/^SQLITE_CONSTRAINT_NOTNULL/, 'notNull'],
  [/^SQLITE_CONSTRAINT_CHECK/, 'check'],
  [/^SQLITE_(?:BUSY|LOCKED)/, 'busy'],
  [/^SQLITE_(?:CANTOPEN|NOTADB)| (?:The )?database (?:connection )?is not open$/, 'connection'],
  [/^SQLITE_ERROR (?:.*: syntax error$|incomplete input|unrecognized token)/s, 'syntax'],
]

/** Of an unnamed check, SQLite gives the expression in the name's place. */
const CONSTRAINT = /^(?:CHECK constraint failed: ([\p{L}_][\p{L}\d_]*)|UNIQUE constraint failed: index '(.*)')$/u

const CODES =
  `OK ERROR INTERNAL PERM ABORT BUSY LOCKED NOMEM READONLY INTERRUPT IOERR CORRUPT NOTFOUND FULL CANTOPEN PROTOCOL
  EMPTY SCHEMA TOOBIG CONSTRAINT MISMATCH MISUSE NOLFS AUTH FORMAT RANGE NOTADB`.split(/\s+/)
const DETAILS: Readonly<Record<string, readonly string[]>> = {
  BUSY: ['RECOVERY', 'SNAPSHOT', 'TIMEOUT'],
  CONSTRAINT: 'CHECK COMMITHOOK FOREIGNKEY FUNCTION NOTNULL PRIMARYKEY TRIGGER UNIQUE VTAB ROWID PINNED DATATYPE'.split(
    ' ',
  ),
}

/** The name of an extended result code, for drivers that give only its number. */
function nameOf(number: number): string {
  const primary = CODES[number & 0xff] ?? 'ERROR'
  return ['SQLITE', primary, DETAILS[primary]?.[(number >> 8) - 1]].filter(Boolean).join('_')
}

export function classify(error: unknown): ErrorFacts {
  const { errcode, errno = errcode, code: given, message = '' } = error as Record<string, never>
  const code = /^SQLITE_/.test(given ?? '') || typeof errno !== 'number' ? given : nameOf(errno)
  const kind = KINDS.find(([pattern]) => pattern.test(`${code ?? ''} ${message}`))?.[1] ?? 'other'
  const names = CONSTRAINT.exec(message)
  return { kind, code, constraint: names?.[1] ?? names?.[2] }
}
