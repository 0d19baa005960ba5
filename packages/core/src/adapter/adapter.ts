import type { Column, Row, Zone } from '@rowbind/mapper/internal'
import type { QueryErrorKind } from '../errors.ts'
import type { Traits } from '../lexer/traits.ts'
import type { Description } from './description.ts'
import type { Dialect } from './dialect.ts'
import type { Parameter } from './parameter.ts'

export type { Parameter }

/** What a statement did. */
export interface ExecResult {
  /** The rows inserted, updated or deleted, as the engine counts them. */
  readonly rowsAffected: number
  /** The id of the new row, if the call inserted exactly one and the engine reports it. PostgreSQL never does. */
  readonly lastInsertId: number | bigint | null
}

/** One statement to run. */
export interface Request {
  /** The text to send, with parameters in the dialect's `bindType`. */
  readonly sql: string
  /** `undefined` when the caller gave no arguments at all. */
  readonly args: readonly Parameter[] | undefined
  /** What its first words say about it. */
  readonly traits: Traits
  /** Whether the rows after the first are of no interest. */
  readonly firstOnly?: boolean
  /** Whether the statement is one of many like it in a batch. */
  readonly repeats?: boolean
  /** @internal Whether it must fail if the engine warns that it stored another value. It runs in a transaction. */
  readonly exact?: boolean
  /** Never set. An adapter sends every whole number as an integer. */
  readonly numbersAsFloats?: boolean
  /** The data of a `COPY … FROM STDIN`. */
  readonly copyData?: Iterable<string> | AsyncIterable<string>
  /** For an adapter with `checksWrites`: to call after the last row. If it throws, the write must not commit. */
  readonly check?: ((rowsAffected: number) => void) | undefined
  /** @internal For a connection that `leads`: a statement to run first, in the same transaction and round trip. */
  readonly lead?: Lead | undefined
  /** @internal Set while the engine has yet to show that it takes the types of the parameters. */
  readonly trial?: Trial | undefined
  /** Told the driver's own figures, for code that expects them as the driver gives them. */
  readonly onDetails?: ((details: DriverDetails) => void) | undefined
}

/** A statement of rowbind's own that travels in front of another. */
export interface Lead {
  readonly sql: string
  readonly args: readonly Parameter[]
}

/** Lets a connection that can undo a refusal try other types in the same turn, and so inside a transaction. */
export interface Trial {
  /** Says that the engine took the types. */
  pass(): void
  /** The request with other types, if types may have been the cause of this error. */
  retype(code: string, message: string): Retyped | undefined
}

/** A second way to send a request. */
export interface Retyped {
  readonly request: Request
  /** Says that it worked, so that it is sent that way from now on. */
  keep(): void
}

/** What a driver says about a write, with no judgement of rowbind's. */
export interface DriverDetails {
  /** The id that the driver reports, whether or not it is of a new row. */
  readonly insertId?: number | bigint | undefined
  /** Of the rows that an `UPDATE` found, those that it changed. */
  readonly changedRows?: number | undefined
  /** The count that the driver reports, whatever the statement. */
  readonly rowsAffected?: number
}

/** Takes a statement's rows as they arrive. Its methods never throw. */
export interface RowSink {
  /** Whether it wants every result set. `columns` is then called at the start of each. */
  readonly several?: boolean
  /** Called once, before any row. Passing the same array for the same columns saves looking up the plan. */
  columns(columns: readonly Column[]): void
  /** Takes the values of one row, in column order. It may keep the array. */
  row(row: Row): void
}

/** A place in a connection's statement cache. rowbind decides what is kept, and the adapter what it keeps there. */
export interface CacheSlot {
  /** The statement that the slot is for. */
  readonly sql: string
  /** Whatever the adapter keeps. It is `undefined` until the statement is prepared. */
  prepared: unknown
  /** Set for a connection with `shields`, when the transaction must survive if what is prepared proves stale. */
  readonly needsShield?: boolean
}

/** A result that is read page by page. The connection runs nothing else until it has ended or is closed. */
export interface Cursor {
  /** Gives the next rows to the sink. The result is `false` once the statement has ended and the connection is free. */
  read(): boolean | Promise<boolean>
  /** Ends the statement early. It may be called after the end or an error. It rejects if a write has failed. */
  close(): void | Promise<void>
}

/** The isolation levels of standard SQL. */
export type Isolation = 'read uncommitted' | 'read committed' | 'repeatable read' | 'serializable'

/** How a transaction runs. What is left out is as the connection has it. */
export interface TransactionMode {
  /** A level that the engine does not offer is an error. */
  readonly isolation?: Isolation | undefined
  /** Makes every write fail. */
  readonly readOnly?: boolean | undefined
  /** SQLite: when the transaction takes its lock. Default: `'deferred'`. Other engines ignore it. */
  readonly lock?: 'deferred' | 'immediate' | 'exclusive' | undefined
}

/**
 * How statements that are sent together stand to each other.
 *
 * - `transaction`: all are in one transaction, which is open or has its `BEGIN` deferred.
 * - `batch`: the same, and after any failure the caller rolls back.
 * - `alone`: no transaction is open, and each commits by itself.
 * - `reads`: no transaction is open, and none writes.
 */
export type Company = 'transaction' | 'batch' | 'alone' | 'reads'

/** A connection's way of sending statements without waiting for the answers to earlier ones. */
export interface Ahead {
  /** Whether a query or a change of rows can be sent so. */
  takes(request: Request): boolean
  /**
   * Sends in one go what `issue` passes to `run`. Those settle in order, and one that fails, or is the last, only once
   * the connection is ready. One that an earlier failure kept from taking effect rejects with `passedOver`.
   */
  together(company: Company, issue: () => void, passedOver: unknown): void
}

/** One connection of the driver. The adapter gives the same object for the same connection every time. */
export interface Connection {
  /** Whether it is lost or destroyed. */
  readonly broken: boolean
  /** The engine's own word on the transaction, as of the last statement. `'failed'` needs a rollback. */
  state(): 'idle' | 'open' | 'failed'
  /** Whether `state()` may be out of date, or other code's statement is running. `refresh` is then called. */
  readonly unsure?: boolean | undefined
  /** Whether a pooler may give the server's session to another client whenever no transaction is open. */
  readonly shared?: boolean
  /** Whether the open transaction was begun by nobody, but by a read with autocommit off. `begin` may end it. */
  readonly openedByReading?: boolean
  /** Whether `deferBegin` was called, and nothing has been sent since. */
  readonly beginIsDeferred?: boolean
  /** With the dialect's `staleStatementsAbort`: whether `run` now honours a slot's `needsShield`. */
  readonly shields?: boolean
  /** @internal Set while it can send ahead. */
  readonly ahead?: Ahead | undefined
  /** @internal Whether `run` and `open` now honour a request's `lead`. */
  readonly leads?: boolean
  /** @internal Whether other code's statement would wait, unseen, until an open cursor is read to its end. */
  readonly cursorsBlock?: boolean
  /** @internal Whether one statement that is sent now commits by itself, and all or nothing. */
  readonly commitsAlone?: boolean
  /** Keeps a `BEGIN` to send with the next statement, and from then on reports `'open'`. Gives `false` if it will not. */
  deferBegin?(sql: string): boolean
  /** @internal A connection that `leads` runs `lead` right behind it. */
  deferBegin?(sql: string, lead: Lead | undefined): boolean
  /** Has `listener` told of each statement of other code's when it has ended, with `undefined` for an unknown one. */
  listen?(listener: (sql: string | undefined) => void): void
  /** Whether what is prepared in a slot treats these values as a new statement would. */
  fits?(slot: CacheSlot, request: Request): boolean
  /** Never called. */
  anticipate?(request: Request): void
  /** Brings `state()` up to date after other code has used the connection. */
  refresh?(): Promise<void>
  /** Runs a statement. It settles only when the connection is ready for the next, with `state()` up to date. */
  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): ExecResult | Promise<ExecResult>
  /** Starts a statement whose rows are fetched on demand. */
  open(request: Request, sink: RowSink): Cursor
  /** Frees what `run` prepared in a slot. */
  discard(slot: CacheSlot): void
  /** Asks the server, by another route, to stop the running statement. Resolves once the server has the request. */
  cancel?(): Promise<void>
  /** @internal Fails the statement that was last asked for, if it still waits behind other code's. Tells whether it did. */
  withdraw?(): boolean
  /** The most bytes in one statement with its values, where the server sets a limit. */
  maxBytes?(): Promise<number>
  /** The statements that start a transaction, and any that must follow its end. Throws for a mode it cannot give. */
  begin(mode: TransactionMode): { readonly start: readonly string[]; readonly after?: readonly string[] }
  /** Called when rowbind starts to use the connection. From here to `release`, its loss must not end the process. */
  hold(): void
  /** Called when rowbind is done with it. A pooled connection goes back, or is dropped if it is broken. */
  release(): void
  /** Breaks the connection at once. A running statement then fails. */
  destroy(): void
}

/** A driver's pool. */
export interface ConnectionPool {
  /** The most connections that it opens. */
  readonly size: number
  /** Calls back once, with a connection or with the reason that there is none. */
  acquire(callback: (error: unknown, connection?: Connection) => void): void
  /** Has `listener` told of the connections that other code takes from the pool. One listener for a pool is enough. */
  watch?(listener: (connection: Connection) => void): void
}

/** What an adapter makes of an error of its driver. */
export interface ErrorFacts {
  /** The cause, in portable terms. */
  readonly kind: QueryErrorKind
  /** The driver's own code. */
  readonly code?: string | undefined
  /** The name of the violated constraint, where the engine gives it. */
  readonly constraint?: string | undefined
  /** Set only if the statement surely did not run, and may have failed because it, or all, were prepared earlier. */
  readonly stale?: 'statement' | 'all' | undefined
}

/** An engine's route for loading rows that is faster than `INSERT`. */
export interface CopyFormat {
  /** The statement that takes `copyData`. The names are quoted already. */
  statement(table: string, columns: readonly string[]): string
  /** One row of `copyData`. */
  line(values: readonly Parameter[]): string
  /** For a format that `forTable` gave: the one for some of its columns, by their positions. */
  only?(positions: readonly number[]): CopyFormat
  /** Where it matters what the table is: the format for it, or `undefined` for `INSERT`. `query` gives values as text. */
  forTable?(
    table: string,
    columns: readonly string[],
    query: (sql: string, args: readonly Parameter[]) => Promise<(string | null)[][]>,
  ): Promise<CopyFormat | undefined>
}

/** Joins rowbind to one handle of one driver. `createDB` makes a `DB` of it. */
export interface Adapter<Raw = unknown, RawConnection = unknown> {
  /** What `driverName` and `QueryEvent` give. The name to register with `bindDriver` too. */
  readonly driverName: string
  /** The rules of the engine's SQL. */
  readonly dialect: Dialect
  /** The handle that the user gave. */
  readonly raw: Raw
  /** The zone in which the driver takes a time that has none. */
  readonly zone: Zone
  /** Where connections come from: a pool, or the only one. */
  readonly source: ConnectionPool | Connection
  /** Left out, `bulkInsert` uses many-row `INSERT` statements. */
  readonly copy?: CopyFormat | undefined
  /** Whether `run` honours a request's `check`. Left out, a write whose rows are wanted runs in a transaction. */
  readonly checksWrites?: boolean
  /** The driver's own object for a connection. */
  rawOf(connection: Connection): RawConnection
  /**
   * For `rowbind/check`: asks about a statement without running it. Throws what the driver does if it is rejected.
   * `memo` may keep what is read of the catalog: it lasts for one check.
   */
  describe?(
    raw: RawConnection,
    sql: string,
    memo?: Map<string, unknown>,
  ): Description | undefined | Promise<Description | undefined>
  /** Reads an error that the driver threw. It must not throw. */
  classify(error: unknown): ErrorFacts
  /** Ends the driver's handle. */
  close(): void | Promise<void>
}
