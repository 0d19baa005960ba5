// All that a driver gives rowbind. A driver moves statements and values, and knows no SQL.
import type { Parameter, Row, Zone } from '@rowbind/core'

/** One statement for a driver to run. */
export interface Statement {
  /** The text, with `$1` for a parameter on PostgreSQL and `?` on the other engines. */
  readonly sql: string
  /** With `undefined`, the text takes no parameters and may hold several statements. */
  readonly args: readonly Parameter[] | undefined
  /**
   * A hint: the rows that will be read. A synchronous driver may give an iterator for `'each'`, which is a stream, and for
   * `'many'`, which is all of a result that may be large.
   */
  readonly wants?: 'none' | 'first' | 'all' | 'many' | 'each' | undefined
  /** Where a synchronous driver may keep the statement once it is prepared. rowbind empties it when that is stale. */
  readonly slot?: { prepared: unknown } | undefined
  /** For a driver that `copies`: the data of a `COPY … FROM STDIN`. */
  readonly copyData?: Iterable<string> | AsyncIterable<string> | undefined
}

/** What one statement gave. `Column` is the engine's kind of column. */
export interface Result<Column> {
  /** `undefined` for a statement that has no result set. Give the same array for the same columns where you can. */
  readonly columns: readonly Column[] | undefined
  /** Each is an array of values in the engine's exact form. */
  readonly rows: Iterable<Row>
  /** The rows changed, as the engine reports them. */
  readonly count: number
  /** PostgreSQL: the first word of the command tag. */
  readonly command?: string | undefined
  /** MySQL and SQLite: the last id that the engine reports. */
  readonly insertId?: number | bigint | string | undefined
  /** MySQL: the status flags of an answer that has no rows. */
  readonly status?: number | undefined
  /** MySQL: the text of such an answer, such as `Rows matched: 1`. */
  readonly info?: string | undefined
  /** MySQL: how many warnings it reports. */
  readonly warnings?: number | undefined
  /** PostgreSQL: the notices that came with it. */
  readonly notices?: readonly object[] | undefined
}

/** One result, or one for each statement of a text. */
export type Results<Column> = Result<Column> | readonly Result<Column>[]

/** A driver's pool. `Link` is the driver's own object for one connection. */
export interface LinkPool<Link> {
  /** The most connections that it opens. */
  readonly size: number
  /** Whether other code can never leave a transaction open on what `acquire` gives. That saves asking the server. */
  readonly clean?: boolean | undefined
  /** Takes a connection for rowbind's use alone. */
  acquire(): Promise<Link>
  /** Gives it back. One that is `broken` must be closed, and never lent again. */
  release(link: Link, broken: boolean): void
}

/** Joins one handle of a driver to an engine. `fromDriver` makes a `DB` of it. */
export interface Driver<Raw, Link extends object, Column> {
  /** What `driverName` gives. */
  readonly name: string
  /** The handle that the user gave. */
  readonly raw: Raw
  /** The one connection, on which callers take turns, or a pool. */
  readonly source: { readonly link: Link } | LinkPool<Link>
  /** Runs a statement, and throws the engine's error as it is. On SQLite it must answer synchronously. */
  run(link: Link, statement: Statement): Results<Column> | Promise<Results<Column>>
  /** Ends the handle. */
  close(): void | Promise<void>
  /** The engine's word on the transaction, as of its last answer. SQLite needs it. Left out, rowbind asks a server. */
  state?(link: Link): 'idle' | 'open' | 'failed' | 'closed'
  /** Gives the rows of a query page by page. Left out, a stream on a server gets them all at once. */
  pages?(link: Link, statement: Statement): AsyncIterator<Result<Column>>
  /** Asks the server, by another route, to stop the running statement. Resolves once the server has the request. */
  cancel?(link: Link): Promise<void>
  /** MySQL: opens another connection to the same address, outside the pool. With `processId`, it stands for `cancel`. */
  twin?(link: Link): { readonly link: Link; close(): void }
  /** SQLite: has `listener` told of each text that other code runs, plain queries and changes of rows aside. */
  listen?(link: Link, listener: (sql: string) => void): void
  /** SQLite: the path of the database, unless it is in memory. Two handles on one file then take turns without blocking. */
  file?(link: Link): string | null | undefined
  /** Breaks the connection at once. */
  destroy?(link: Link): void
  /** For `rowbind check`: prepares a statement, and does not run it. */
  describe?(link: Link, sql: string): Described<Column> | undefined | Promise<Described<Column> | undefined>
  /** The id that the server gave the connection at login. On PostgreSQL it tells rowbind of a pooler in between. */
  processId?(link: Link): number | undefined
  /** PostgreSQL: whether `run` takes `copyData`. */
  readonly copies?: boolean | undefined
  /** Whether `run` may be called again before it has settled, and sends the statements in that order. */
  readonly sendsAhead?: boolean | undefined
  /** The most parameters in one statement, where the driver takes fewer than the engine. */
  readonly maxParameters?: number | undefined
  /** The zone in which the driver takes a time that has none. Default: `'utc'`. */
  readonly zone?: Zone | undefined
}

/** What the engine says about a statement that it has prepared. */
export interface Described<Column> {
  /** Empty if the statement gives no rows. */
  readonly columns: readonly Column[]
  /** How many values it needs. */
  readonly parameters: number
  /** MySQL: the type that the server derived for each. */
  readonly parameterTypes?: readonly number[] | undefined
}
