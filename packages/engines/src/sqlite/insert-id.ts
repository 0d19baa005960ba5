import type { Parameter } from '@rowbind/core'
import { narrowInteger } from '@rowbind/core/internal'
import type { Session } from './session.ts'
import type { Prepared } from './statement.ts'

interface Instruction {
  readonly opcode: string
  readonly p1: number
  readonly p5: number
}

/** The flag of the `Insert` instruction that sets `last_insert_rowid()`. */
const SETS_ROWID = 0x20

/**
 * The id of the one row that a statement has just written, given the last id before it. SQLite keeps the previous id
 * after an upsert that updated, and after an insert into a view or a table `WITHOUT ROWID`.
 */
export function newId(
  session: Session,
  prepared: Prepared,
  values: Parameter[],
  before: unknown,
): number | bigint | null {
  const [after] = session.often('SELECT last_insert_rowid()')
  // The same id again can be a new row too, in another table or after a delete.
  if (after === before) prepared.setsRowid ??= alwaysSetsRowid(session, prepared.sql, values)
  return after !== before || prepared.setsRowid ? narrowInteger(BigInt(after as bigint)) : null
}

function alwaysSetsRowid(session: Session, sql: string, values: Parameter[]): boolean {
  if (/\bDO\s+UPDATE\b/i.test(sql)) return false
  const program = session.all<Instruction>(`EXPLAIN ${sql}`, values)
  // The programs of triggers follow the statement's own, each from an `Init`.
  const triggers = program.findIndex(({ opcode }, index) => opcode === 'Init' && index > 0)
  return program
    .slice(0, triggers < 0 ? undefined : triggers)
    .some(
      ({ opcode, p1, p5 }) => (opcode === 'Insert' && (p5 & SETS_ROWID) !== 0) || (opcode === 'VUpdate' && p1 !== 0),
    )
}
