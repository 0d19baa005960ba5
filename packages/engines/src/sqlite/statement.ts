import { type Column, type Parameter, QueryError, type Request } from '@rowbind/core'
import { Scanner, traitsOfEach } from '@rowbind/core/internal'
import { withDefaults } from './defaults.ts'
import { dialect } from './dialect.ts'
import type { Session, SqliteColumn } from './session.ts'

const NO_ARGS: readonly Parameter[] = []

/** Drivers bind every number as a float, and no boolean at all. */
export function toValues(args: readonly Parameter[] = NO_ARGS): Parameter[] {
  const values = new Array<Parameter>(args.length)
  for (let i = 0; i < args.length; i++) {
    const value = args[i] as Parameter
    if (typeof value === 'number') values[i] = Number.isSafeInteger(value) ? BigInt(value) : value
    else values[i] = typeof value === 'boolean' ? (value ? 1n : 0n) : value
  }
  return values
}

export const isOneStatement = (sql: string): boolean =>
  traitsOfEach(sql.includes(';') ? sql : `${sql}\n;`, dialect.syntax).length === 1

/** Some drivers would pass over the second statement of a text, and take a parameter with no value for NULL. */
function refuseSlips({ sql, args }: Request): void {
  const refusal = (message: string): QueryError => new QueryError(message, { kind: 'other', sql })
  if (sql.includes(';') && traitsOfEach(sql, dialect.syntax).length > 1)
    throw refusal('The SQL has more than one statement, which can take no values and give no rows. Run each by itself.')
  if (args?.length) return
  for (const scanner = new Scanner(sql, dialect.syntax); scanner.next() !== 'end'; ) {
    if (/^(?:question|numberedQuestion|dollar|named)$/.test(scanner.kind) || scanner.keyword === '@')
      throw refusal('Too few parameter values were given. Pass a value for each parameter.')
  }
}

/** What is known of one statement. It is also the slot in which the driver keeps it. */
export class Prepared {
  readonly sql: string
  prepared: unknown
  /** How many rows it gave the last time that it was read to the end. */
  lastCount = Infinity
  /** Whether its program sets `last_insert_rowid()`, once that has been looked up. */
  setsRowid: boolean | undefined
  #given: readonly SqliteColumn[] | undefined
  #columns: readonly Column[] = []

  constructor(session: Session, request: Request) {
    refuseSlips(request)
    this.sql = withDefaults(session, request.sql)
  }

  /** The same array, for as long as the driver gives the same. */
  columns(given: readonly SqliteColumn[]): readonly Column[] {
    if (given !== this.#given) this.#columns = given.map(({ name, parse }) => ({ name, native: parse }))
    this.#given = given
    return this.#columns
  }
}
