import { narrowInteger } from '@rowbind/core/internal'
import type Database from 'better-sqlite3'
import type { Prepared } from './statement.ts'

interface Instruction {
  readonly opcode: string
  readonly p1: number
  readonly p5: number
}

/** The flag of the `Insert` instruction that sets `last_insert_rowid()`. */
const SETS_ROWID = 0x20

/**
 * Tells the id of a new row from a stale one. SQLite keeps the previous id after an upsert that updated, and after an
 * insert into a view or a table `WITHOUT ROWID`.
 */
export class InsertIds {
  readonly #prepare: Database.Database['prepare']
  #last: Database.Statement<[], bigint> | undefined

  constructor(prepare: Database.Database['prepare']) {
    this.#prepare = prepare
  }

  last(): bigint {
    this.#last ??= this.#prepare<[], bigint>('SELECT last_insert_rowid()').pluck().safeIntegers(true)
    return this.#last.get() as bigint
  }

  /** The id of the one row that a statement has just written, given the last id before it and after. */
  of(prepared: Prepared, values: unknown[], before: bigint, after: bigint): number | bigint | null {
    // The same id again can be a new row too, in another table or after a delete.
    if (after === before) prepared.setsRowid ??= this.#alwaysSetsRowid(prepared.statement.source, values)
    return after !== before || prepared.setsRowid ? narrowInteger(after) : null
  }

  #alwaysSetsRowid(sql: string, values: unknown[]): boolean {
    if (/\bDO\s+UPDATE\b/i.test(sql)) return false
    const program = this.#prepare<unknown[], Instruction>(`EXPLAIN ${sql}`)
      .safeIntegers(false)
      .all(...values)
    // The programs of triggers follow the statement's own, each from an `Init`.
    const triggers = program.findIndex(({ opcode }, index) => opcode === 'Init' && index > 0)
    return program
      .slice(0, triggers < 0 ? undefined : triggers)
      .some(
        ({ opcode, p1, p5 }) => (opcode === 'Insert' && (p5 & SETS_ROWID) !== 0) || (opcode === 'VUpdate' && p1 !== 0),
      )
  }
}
