import type { ColumnType } from '@rowbind/mapper/internal'
import type { Syntax } from '../lexer/syntax.ts'
import type { Request, Retyped } from './adapter.ts'
import type { Dialect, UpsertClause } from './dialect.ts'
import type { Parameter } from './parameter.ts'
import type { Replication } from './replication.ts'

/** What rowbind's own engines add to a dialect. It is not public. */
export interface EngineDialect extends Dialect {
  /** Which engine it is, whatever the driver. */
  readonly engine?: 'postgres' | 'mysql' | 'sqlite'
  /** For an engine that does not take a parameter's type from its value. */
  readonly typing?: (sql: string, syntax: Syntax) => Typing
  /** For an engine whose commit does more than release a savepoint. It replaces `savepoints.commitChecks`. */
  readonly ending?: (query: TextQuery, syntax: Syntax) => Ending
  readonly generatedColumns?: GeneratedColumns
  /** Left out, there are no marks, and no error counts as that of a read-only server. */
  readonly replication?: Replication
  /** Left out, there is no `page`, and no option `nulls`. */
  readonly sorting?: Sorting
  /** Left out, `bulkUpdate` sends a statement for each item. */
  readonly updates?: Updates
  /** Left out, the option `settings` is refused. */
  readonly localSettings?: LocalSettings
}

/** How an engine changes settings until the end of a transaction. */
export interface LocalSettings {
  /** Why a setting cannot be changed so, if it cannot. Names are in lower case. */
  refusal(name: string): string | undefined
  /** The setting that may take away the right to change the others. It is changed last, and put back first. */
  readonly last: string
  /** A query that takes names and values in turn, and sets them. With `reads`, its row starts with their old values. */
  statement(count: number, reads: boolean): string
}

/** How an engine sorts, and how it finds a place in an order. */
export interface Sorting {
  /** Whether NULL comes after every value in an ascending order. */
  readonly nullsAreHigh: boolean
  /** Whether `ORDER BY` has `NULLS FIRST` and `NULLS LAST`. */
  readonly placesNulls: boolean
  /** Whether an index serves conditions that are joined by `OR`, in its order. If not, each needs a query of its own. */
  readonly joinsRanges: boolean
  /** Whether an index finds the place of `(a, b) > (?, ?)` by all of its columns. */
  readonly comparesRows: boolean
  /** What to select of a column, so that as a parameter it compares as the column sorts. The type may be unknown. */
  exact(column: string, type: ColumnType | undefined): string
}

/** An `UPDATE` of several rows. The names are quoted. */
export interface UpdateOfRows {
  readonly table: string
  readonly keys: readonly string[]
  readonly columns: readonly string[]
  /** The indexes of the rows. */
  readonly rows: readonly number[]
  /** The columns that only some of the rows have. */
  readonly gaps: readonly string[]
  /** The parameter for a row's value. These two are to be called in the order of the text. */
  value(row: number, column: string): string
  /** The parameter that is 1 if a row has a column of `gaps`, and else 0. */
  has(row: number, column: string): string
}

/** How an engine updates many rows, each with values of its own. */
export interface Updates {
  /** The rows in one statement: where more stops being faster. */
  readonly rows: number
  /** Whether `write` takes `gaps`, and both bytes and other values for one column. */
  readonly takesGaps: boolean
  /** If two rows may have keys that are equal to the engine, the later must win, or it must fail by `repeatedKeyCode`. */
  write(update: UpdateOfRows): string
}

/** Runs a statement of rowbind's own, and gives its values as text. */
export type TextQuery = (sql: string, args?: readonly Parameter[]) => Promise<(string | null)[][]>

/** Gives the test for the columns of a quoted table that the engine computes, or whose default identifies a row. */
export type GeneratedColumns = (table: string, query: TextQuery) => Promise<(column: string) => boolean>

/** What rowbind's own engines add to the clause of an upsert. */
export interface EngineClause extends UpsertClause {
  /** The same for some of its columns, at least one. */
  only?(update: readonly string[]): EngineClause
  /** Matches the message of the error by which the clause reports a row that is to be left alone. */
  readonly skips?: RegExp
}

/** Gives the parameters of one statement their types, in its text. */
export interface Typing {
  /** The request as it is to be sent. */
  apply(request: Request): Request
  /** After the engine has refused the text `sent`: the request with other types, if types may have been the cause. */
  retype(request: Request, sent: string, code: string, message: string): Retyped | undefined
  /** Unless the engine is sure to take the types of such values: what to call once it has. */
  doubt(request: Request): (() => void) | undefined
}

/** Makes the release of a savepoint do what the commit of a transaction would. One serves a whole sandbox. */
export interface Ending {
  /** Called before each statement. Throws for one that only a transaction can take. */
  before(request: Request, inTransaction: boolean): Promise<void>
  /** Called after each statement that has succeeded. */
  after(request: Request): Promise<void>
  /** Runs what was deferred, and ends what lasts for one transaction. Throws where a commit would. */
  commit(): Promise<void>
  /** Called when the savepoint is gone, either way. */
  ended(): void
}
