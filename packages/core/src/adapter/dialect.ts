import type { Syntax } from '../lexer/syntax.ts'
import type { Parameter } from './parameter.ts'

/** How a driver writes a parameter: `?`, `$1`, `:arg1` or `@p1`. */
export type BindType = 'question' | 'dollar' | 'named' | 'at'

/** What rowbind must know about an engine's SQL. */
export interface Dialect {
  /** How it writes strings, quoted names and comments. */
  readonly syntax: Syntax
  /** How the driver wants parameters written. */
  readonly bindType: BindType
  /** The most parameters in one statement. */
  readonly maxParameters: number
  /** The rows in one statement of a batch: where more stops being faster. */
  readonly batchRows: number
  /** The character that quotes a name. */
  readonly nameQuote: string
  /** What stands inside `IN ( )` for no values, or `undefined` to write `= ANY('{}')`. */
  readonly emptyList: ((width: number) => string) | undefined
  /** Whether a parameter can be an array, and `= ANY(array)` can stand for `IN`. */
  readonly arrays?: boolean
  /** The cast for a parameter that is only tested for NULL, where the engine must know every parameter's type. */
  readonly nullTestCast?: string
  /** Has no effect. */
  readonly integerCast?: string
  /** Whether time text may carry an offset and a year outside 0 to 9999. */
  readonly timeOffsets?: boolean
  /** Whether a time has no type of its own, so that the option `timeFormat` decides how it is stored. */
  readonly untypedTimes?: boolean
  /** What the driver itself would bind for an object that converts itself, or `undefined` for any other. */
  readonly ownForm?: (value: object, toParameter: (inner: unknown) => Parameter) => unknown
  /** Whether `@name` is a variable of the session. Elsewhere it is taken for a misspelt `:name`. */
  readonly atVariables?: boolean
  /** Whether `ORDER BY ?` with a number may sort by the column at that position. */
  readonly sortsByPosition?: boolean
  /** @internal Whether each assignment of a `SET` sees those before it. */
  readonly assignsInTurn?: boolean
  /** The most tuples that the engine takes in one `IN ( )`. A longer list is written as `VALUES`. */
  readonly maxListTuples?: number
  /** How an `INSERT` says what to do about a row that exists. Left out, `bulkInsert` has no `onConflict`. */
  readonly upsert?: 'onConflict' | UpsertWriter
  /** What lets an `INSERT` give values to identity columns, as its `copy` does. It stands before `VALUES`. */
  readonly overridesIdentity?: string
  /** Where an error aborts a transaction: what a sandbox needs to make a savepoint act as a transaction. */
  readonly savepoints?: {
    /** Makes the rest of a savepoint read-only. */
    readonly readOnly: string
    /** Statements that fail where a commit would, and change nothing. */
    readonly commitChecks: readonly string[]
  }
  /** Whether integers end at 64 bits. */
  readonly integersOf64Bits?: boolean
  /** The bytes to which the engine cuts a longer name. */
  readonly maxNameBytes?: number
  /** Whether statements such as `CREATE` commit the open transaction. */
  readonly implicitCommits?: boolean
  /** The first words of the statements that surely do so. After any other, the outcome is reported as unknown. */
  readonly commitsFirst?: readonly string[]
  /** Whether no function that a query calls can write. */
  readonly functionsOnlyRead?: boolean
  /** @internal In upper case, the engine's functions that neither write nor change a setting, besides those of standard SQL. */
  readonly harmlessFunctions?: ReadonlySet<string>
  /** @internal Whether a statement that failed with this error may have left some of its writes, as a procedure can. */
  failsHalfway?(
    statement: { readonly sql: string; readonly verb: string },
    error: unknown,
    inTransaction: boolean,
  ): boolean
  /** Whether several statements in one text succeed or fail together. */
  readonly atomicTexts?: boolean
  /** Whether a stale prepared statement aborts a transaction. */
  readonly staleStatementsAbort?: boolean
  /** Matches queries and changes of rows after which prepared statements mean something else, as after `SET` or DDL. */
  readonly invalidatesStatements?: RegExp
  /** Matches statements for which the engine reads the clock as it prepares them. They are not kept. */
  readonly readsClockOnce?: RegExp
  /** A function whose value one statement of a batch changes for the next, with the SQL to read it and to put it back. */
  readonly lastId?: { readonly pattern: RegExp; readonly read: string; restore(id: string): string }
  /** The error code for an upsert that meets one key twice in a single statement. */
  readonly repeatedKeyCode?: string
  /** Left out, a script is only statements with semicolons between them. */
  readonly scripts?: ScriptRules
}

/** Writes an upsert for an engine that has no `ON CONFLICT`. The names are quoted. `query` gives values as text. */
export type UpsertWriter = (
  names: { readonly table: string; readonly keys: readonly string[]; readonly update: readonly string[] },
  query: (sql: string) => Promise<(string | null)[][]>,
) => Promise<UpsertClause>

/** What follows the rows of an upsert. */
export interface UpsertClause {
  /** The SQL. */
  readonly clause: string
  /** Matches the message of the error by which the clause reports a conflict on another unique index. */
  readonly otherKey?: RegExp
}

/** What an engine's scripts and dumps hold besides statements. */
export interface ScriptRules {
  /** The client whose commands they have: `\restrict` and the data of `COPY`, or `DELIMITER`. */
  readonly client?: 'psql' | 'mysql'
  /** Matches statements that must not run, as they describe the file's bytes and not the text that is sent. */
  readonly skips?: RegExp
  /** Matches the start of a dump whose strings may hold raw bytes. */
  readonly binaryDump?: RegExp
  /** Left out, what a script sets stays set on a connection that is not pooled. */
  readonly settings?: SessionSettings
  /** How a script keeps its settings to itself on a connection that is `shared`. */
  readonly pooler?: PoolerRules
  /** Makes what watches over one script. It calls `run` for each statement, or throws to refuse it. */
  guard?(query: (sql: string) => Promise<(string | null)[][]>): ScriptGuard
}

/** Watches over the statements of one script. */
export type ScriptGuard = (sql: string, inTransaction: boolean, run: () => Promise<number>) => Promise<number>

/** A pooler leaves a session with its client for as long as a transaction is open, so a script keeps one open. */
export interface PoolerRules {
  /** Matches the statements from the first of which on the session must be kept. */
  readonly changesSession: RegExp
  /** One text that commits and begins again. */
  readonly commit: string
  /** One text that rolls back and begins again. */
  readonly rollback: string
  /** What undoes those of a statement's settings that `SessionSettings` cannot list. */
  resetsOf(sql: string): string[]
}

/** How the settings of a connection are read before a script, and put back after it. */
export interface SessionSettings {
  /** Queries that give rows of a name and a value, or one value under its name. */
  readonly read: readonly string[]
  /** The statement that sets one, or `undefined` for one that should stay. */
  write(name: string, value: string | null): string | undefined
  /** What must follow a script that has a statement with this first word. */
  readonly undo?: Readonly<Record<string, string>>
}
