import { BoundedCache } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import { callsFunction, traitsOfEach } from '../lexer/effects.ts'
import type { Traits } from '../lexer/traits.ts'

/** How far the meaning of other statements may change through one: not at all, on its connection, or on every one. */
const [NOWHERE, SESSION, SCHEMA] = [0, 1, 2]

const CHANGE_SCHEMA = new Set(['ALTER', 'CREATE', 'DROP', 'RENAME', 'DO', 'IMPORT'])
const CHANGE_NOTHING = new Set('SHOW DESCRIBE SAVEPOINT RELEASE ROLLBACK COPY LOCK NOTIFY FETCH MOVE CLOSE'.split(' '))

/** Counted for the whole process, as any two handles may be on one database. */
let schemaChanges = 0

/** For each dialect, whether the texts that were seen last leave every meaning as it is. */
const verdicts = new WeakMap<Dialect, BoundedCache<boolean>>()

/** Whether a query or a change of rows leaves the meaning of every statement as it is. */
export function leavesMeanings(sql: string, dialect: Dialect): boolean {
  if (!verdicts.has(dialect)) verdicts.set(dialect, new BoundedCache(1000, 1 << 21))
  const known = verdicts.get(dialect) as BoundedCache<boolean>
  let leaves = known.get(sql)
  if (leaves === undefined) {
    leaves = !dialect.invalidatesStatements?.test(sql) && !callsFunction(sql, dialect)
    known.add(sql, leaves)
  }
  return leaves
}

/** Grows whenever DDL has run on any connection that rowbind knows. */
export const schemaVersion = (): number => schemaChanges

/** Follows the statements that have run on one connection, whoever sent them, for the statement cache. */
export class History {
  /** Grows whenever a transaction or a savepoint may have given up its locks. */
  transaction = 0
  /** Grows whenever other code has ended a transaction, which it may have followed with a new one. */
  foreignEndings = 0
  readonly #dialect: Dialect
  #sessionChanges = 0
  /** The reach of the changes that the end of the transaction would undo, or show to other connections. */
  #unsettled = NOWHERE
  #lastReach = NOWHERE

  constructor(dialect: Dialect) {
    this.#dialect = dialect
  }

  /** Grows whenever statements may have come to mean something else. */
  get changes(): number {
    return this.#sessionChanges + schemaChanges
  }

  /** Takes note of a text of other code's. `undefined` is anything at all. */
  noteForeign(sql: string | undefined): void {
    if (sql === undefined) this.#change(SESSION)
    else
      for (const each of traitsOfEach(sql, this.#dialect.syntax)) {
        this.#noteOne(sql, each)
        // Where BEGIN does not commit first, it does nothing inside a transaction.
        const begins = each.verb === 'BEGIN' || each.verb === 'START'
        if (each.controlsTransaction && (!begins || this.#dialect.implicitCommits)) this.foreignEndings++
      }
  }

  /** Takes note of a text that has run or failed. */
  note(sql: string, traits: Traits): void {
    this.#lastReach = NOWHERE
    if (!sql.includes(';')) this.#noteOne(sql, traits)
    else for (const each of traitsOfEach(sql, this.#dialect.syntax)) this.#noteOne(sql, each)
  }

  /** Repeats the change that was just noted, once its statement has ended. */
  noteAgainAfter<T>(running: Promise<T>): Promise<T> {
    return this.#lastReach === SCHEMA ? running.finally(() => schemaChanges++) : running
  }

  #noteOne(sql: string, { verb, data, controlsTransaction }: Traits): void {
    if (controlsTransaction || verb === 'ROLLBACK') {
      this.transaction++
      this.#change(this.#unsettled)
      if (controlsTransaction && verb !== 'BEGIN') this.#unsettled = NOWHERE
    } else if (
      data ? !leavesMeanings(sql, this.#dialect) : !CHANGE_NOTHING.has(verb) && !/^SET TRANSACTION\b/i.test(sql)
    ) {
      this.#change(CHANGE_SCHEMA.has(verb) ? SCHEMA : SESSION)
    }
  }

  #change(reach: number): void {
    if (reach === SCHEMA) schemaChanges++
    if (reach === SESSION) this.#sessionChanges++
    this.#lastReach = Math.max(this.#lastReach, reach)
    this.#unsettled = Math.max(this.#unsettled, reach)
  }
}
