import type { AnyShape, Destination, Infer } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { Items } from '../batches/source.ts'
import type { Fragment } from '../binding/fragment.ts'
import type { BoundSql } from '../binding/standalone.ts'
import type { AbortOptions } from '../connections/watch.ts'
import type { ScriptResult } from '../scripts/run-script.ts'
import type { Checked, Hint, ItemOf, MarkFor, MarkOf, Seen, Shaped, Text } from '../types/checked.ts'
import type { Insertable, KnownFields, KnownPaths, Order, Updatable } from '../types/fields.ts'
import type { Fitting } from '../types/fitting.ts'
import type {
  BatchOptions,
  BeginOptions,
  BulkOptions,
  BulkUpdateOptions,
  CallOptions,
  FileOptions,
  GetOptions,
  Mapped,
  PageOptions,
  ReleaseOptions,
  StreamOptions,
  TransactionOptions,
} from './options.ts'
import type { Args, Compilable } from './query.ts'
import type { AnyRow, Page, Rows } from './rows.ts'
import type { Stmt } from './stmt.ts'

/** The compiler explains a wrong item of an array in a line or two, and one of an iterable in ten. */
type Listed<T> = T[] | readonly T[] | Items<T>

// Of overloads that fail, the compiler may explain only the last. So the one for SQL and arguments alone stands there,
// and its `Hint` speaks for a call that has a destination.

/** What `DB`, `Conn` and `Tx` share. Take a `Queryer` in code that should work in a transaction and outside one. */
export interface Queryer<Raw = unknown, RawConnection = unknown> {
  /** The driver's own object. In a `Conn` or `Tx`, it is that one connection. */
  readonly raw: Raw
  /** `'pg'`, `'mysql2'`, `'better-sqlite3'`, `'postgres'`, `'pglite'` or `'node-sqlite'`. */
  readonly driverName: string

  /**
   * Gives the first result. Rejects with a `NoRowsError` if there is none.
   *
   * @example
   * ```ts
   * import { t } from 'rowbind'
   *
   * const count = await db.get(t.int(), 'SELECT COUNT(*) FROM post WHERE author_id = :id', { id: 7 })
   * ```
   */
  get<
    D extends Destination,
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dest: D,
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<GetOptions, Through> | Untyped,
  ): Promise<Infer<D>>
  get<D extends Destination>(dest: D, query: Fragment | Compilable, options?: GetOptions): Promise<Infer<D>>
  get(query: Fragment | Compilable, options?: GetOptions): Promise<AnyRow>
  get<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
    const Second = unknown,
    Third = unknown,
  >(
    sql: Checked<S, A, this, Through | Untyped> & Hint<Second, Third, this>,
    args?: A | Seen<Second>,
    options?: Shaped<GetOptions, Through> | Untyped | Seen<Third>,
  ): Promise<AnyRow>

  /** Gives the first result, or `null` if there is none. */
  getOrNull<
    D extends Destination,
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dest: D,
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<GetOptions, Through> | Untyped,
  ): Promise<Infer<D> | null>
  getOrNull<D extends Destination>(
    dest: D,
    query: Fragment | Compilable,
    options?: GetOptions,
  ): Promise<Infer<D> | null>
  getOrNull(query: Fragment | Compilable, options?: GetOptions): Promise<AnyRow | null>
  getOrNull<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
    const Second = unknown,
    Third = unknown,
  >(
    sql: Checked<S, A, this, Through | Untyped> & Hint<Second, Third, this>,
    args?: A | Seen<Second>,
    options?: Shaped<GetOptions, Through> | Untyped | Seen<Third>,
  ): Promise<AnyRow | null>

  /**
   * Gives all results. Rejects with a `ScanError` if a column or a value does not fit the destination.
   *
   * @example
   * ```ts
   * import { t } from 'rowbind'
   *
   * const Post = t.struct({ id: t.int(), title: t.string() })
   * const posts = await db.select(Post, 'SELECT id, title FROM post WHERE id IN (:ids)', { ids: [1, 2] })
   * ```
   */
  select<
    D extends Destination,
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dest: D,
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<CallOptions, Through> | Untyped,
  ): Promise<Infer<D>[]>
  select<D extends Destination>(dest: D, query: Fragment | Compilable, options?: CallOptions): Promise<Infer<D>[]>
  select(query: Fragment | Compilable, options?: CallOptions): Promise<AnyRow[]>
  select<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
    const Second = unknown,
    Third = unknown,
  >(
    sql: Checked<S, A, this, Through | Untyped> & Hint<Second, Third, this>,
    args?: A | Seen<Second>,
    options?: Shaped<CallOptions, Through> | Untyped | Seen<Third>,
  ): Promise<AnyRow[]>

  /**
   * Gives a list for each result set, as a MySQL procedure has them. A different number of sets is a `ScanError`.
   *
   * @example
   * ```ts
   * import { t } from 'rowbind'
   *
   * const [titles, [total]] = await db.selectMultiple([t.string(), t.int()], 'CALL posts_page(:page)', { page: 1 })
   * ```
   */
  selectMultiple<const D extends readonly Destination[]>(
    dests: D,
    query: Fragment,
    options?: CallOptions,
  ): Promise<{ -readonly [K in keyof D]: Infer<D[K]>[] }>
  selectMultiple<
    const D extends readonly Destination[],
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dests: D,
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<CallOptions, Through> | Untyped,
  ): Promise<{ -readonly [K in keyof D]: Infer<D[K]>[] }>

  /**
   * Gives one page of a query's results, and the cursor of the next. The query needs no `ORDER BY` or `LIMIT`.
   *
   * @example
   * ```ts
   * import { sql, t } from 'rowbind'
   *
   * const Post = t.struct({ id: t.int().key(), title: t.string() })
   * const query = sql`SELECT id, title FROM post`
   * const first = await db.page(Post, query, { order: 'title', limit: 20 })
   * if (first.next !== null) await db.page(Post, query, { order: 'title', limit: 20, after: first.next })
   * ```
   */
  page<D extends AnyShape, const O>(
    shape: D,
    query: Fragment | string,
    options: PageOptions<Order<D, O>>,
  ): Promise<Page<Infer<D>>>
  page<
    D extends AnyShape,
    const O,
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
  >(
    shape: D,
    sql: Checked<S, A, this, Through>,
    args: A | undefined,
    options: Shaped<PageOptions<Order<D, O>>, Through>,
  ): Promise<Page<Infer<D>>>

  /**
   * Gives the results one by one, fetching more only as the loop asks for them. Errors come from the loop.
   *
   * @example
   * ```ts
   * import { t } from 'rowbind'
   *
   * for await (const title of db.stream(t.string(), 'SELECT title FROM post')) console.log(title)
   * ```
   */
  stream<
    D extends Destination,
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dest: D,
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<StreamOptions, Through> | Untyped,
  ): Rows<Infer<D>>
  stream<D extends Destination>(dest: D, query: Fragment | Compilable, options?: StreamOptions): Rows<Infer<D>>
  stream(query: Fragment | Compilable, options?: StreamOptions): Rows<AnyRow>
  stream<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
    const Second = unknown,
    Third = unknown,
  >(
    sql: Checked<S, A, this, Through | Untyped> & Hint<Second, Third, this>,
    args?: A | Seen<Second>,
    options?: Shaped<StreamOptions, Through> | Untyped | Seen<Third>,
  ): Rows<AnyRow>

  /** Runs a statement whose rows, if it has any, are not wanted. */
  exec(query: Fragment | Compilable, options?: CallOptions): Promise<ExecResult>
  exec<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<CallOptions, Through> | Untyped,
  ): Promise<ExecResult>

  /**
   * Runs a statement with `:name` parameters for one object, or for a batch of any size. A batch is all or nothing.
   *
   * @example
   * ```ts
   * await db.namedExec('INSERT INTO tag (name) VALUES (:name)', [{ name: 'sql' }, { name: 'node' }])
   * ```
   */
  namedExec(query: Fragment, items: object, options?: BatchOptions): Promise<ExecResult>
  namedExec<
    S extends Text = string,
    const A extends object & Fitting<S, ItemOf<A>, Through> = object,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    sql: Checked<S, ItemOf<A>, this, Through | Untyped>,
    items: A,
    options?: Shaped<BatchOptions, Through> | Untyped,
  ): Promise<ExecResult>

  /** As `namedExec`, and gives the rows that the statements return. */
  namedSelect<
    D extends Destination,
    S extends Text = string,
    const A extends object & Fitting<S, ItemOf<A>, Through> = object,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    dest: D,
    sql: Checked<S, ItemOf<A>, this, Through | Untyped>,
    items: A,
    options?: Shaped<BatchOptions, Through> | Untyped,
  ): Promise<Infer<D>[]>
  namedSelect<D extends Destination>(
    dest: D,
    query: Fragment,
    items: object,
    options?: BatchOptions,
  ): Promise<Infer<D>[]>
  namedSelect(query: Fragment, items: object, options?: BatchOptions): Promise<AnyRow[]>
  namedSelect<
    S extends Text = string,
    const A extends object & Fitting<S, ItemOf<A>, Through> = object,
    Through = undefined,
    Untyped extends undefined = undefined,
    const Second = unknown,
    Third = unknown,
  >(
    sql: Checked<S, ItemOf<A>, this, Through | Untyped> & Hint<Second, ItemOf<Third>, this>,
    items: A | Seen<Second>,
    options?: Shaped<BatchOptions, Through> | Untyped | Seen<Third>,
  ): Promise<AnyRow[]>

  /**
   * Checks items against a struct and inserts them by the engine's fastest route. Fields go to their `.column()` or
   * `snake_case` names. `table` is `'name'`, `'schema.name'` or an array of such parts, and is always quoted.
   * An `.optional()` field that an item lacks gets the table's default. With `onConflict` it is an upsert.
   */
  bulkInsert<S extends AnyShape, Path extends string = string>(
    table: string | readonly string[],
    shape: S,
    items: Listed<Insertable<S>>,
    options?: BulkOptions<Path> & KnownPaths<S, Path>,
  ): Promise<ExecResult>

  /**
   * Updates the row of each item, found by its key, many to a statement. Items apply in order, and all or none.
   * An `.optional()` field that an item lacks leaves its column alone. `rowsAffected` counts the rows found.
   */
  bulkUpdate<S extends AnyShape, Path extends string = string>(
    table: string | readonly string[],
    shape: S,
    items: Listed<NoInfer<Updatable<S, Path>>>,
    options?: BulkUpdateOptions<Path> & KnownFields<S, Path>,
  ): Promise<ExecResult>

  /** Runs the statements of a script in order, on one connection, and stops at the first that fails. */
  execScript(text: string | Fragment, options?: AbortOptions): Promise<ScriptResult>

  /** As `execScript`, for a file of any size, such as the output of `pg_dump`, `mysqldump` or `sqlite3 .dump`. */
  execFile(path: string | URL, options?: FileOptions): Promise<ScriptResult>

  /** Lexes a statement for repeated use. The engine sees it when it first runs. */
  prepare(sql: string | Fragment): Promise<Stmt>

  /**
   * Runs `work` in a transaction, which commits when it returns and rolls back when it throws. If the promise
   * resolves, the transaction has committed. Inside another transaction it is a savepoint.
   *
   * @example
   * ```ts
   * await db.transaction(async (tx) => {
   *   await tx.exec('UPDATE account SET cents = cents - 500 WHERE id = ?', [1])
   *   await tx.exec('UPDATE account SET cents = cents + 500 WHERE id = ?', [2])
   * }, { retry: 3 })
   * ```
   */
  transaction<T>(
    work: (tx: Tx<RawConnection> & MarkOf<this>) => T | PromiseLike<T>,
    options?: TransactionOptions,
  ): Promise<T>

  /** Starts a transaction that you end with `commit()` or `rollback()`. */
  begin(options?: BeginOptions): Promise<Tx<RawConnection> & MarkOf<this>>

  /**
   * In a transaction, has `work` run after the outermost commit, and never after a rollback. Elsewhere it runs now.
   *
   * @example
   * ```ts
   * await db.transaction(async (tx) => {
   *   await tx.exec('DELETE FROM post')
   *   await tx.afterCommit(() => console.log('They are gone.'))
   * })
   * ```
   */
  afterCommit(work: () => unknown): Promise<void>

  /** Gives the SQL and the arguments as they would be sent. Throws a `BindError` where a call would. */
  bind(query: Fragment): BoundSql
  bind<
    S extends Text = string,
    const A extends Args & Fitting<S, A, Through> = Args,
    Through = undefined,
    Untyped extends undefined = undefined,
  >(
    sql: Checked<S, A, this, Through | Untyped>,
    args?: A,
    options?: Shaped<Pick<CallOptions, 'shape'>, Through> | Untyped,
  ): BoundSql

  /** Rewrites positional parameters for this engine. */
  rebind(sql: string): string

  /** A view of this handle that ignores columns with no field. */
  unsafe(): this

  /** A view of this handle with some options changed. */
  with<M = undefined>(options: Mapped<M>): this & MarkFor<M>
}

/** A wrapped pool or connection. */
export interface DB<Raw = unknown, RawConnection = unknown> extends Queryer<Raw, RawConnection>, AsyncDisposable {
  /** Takes one connection for your use alone, until its `release()`. */
  conn(options?: AbortOptions): Promise<Conn<RawConnection> & MarkOf<this>>
  /** Resolves if the database answers. */
  ping(options?: AbortOptions): Promise<void>
  /** Waits for the calls under way, for `acquireTimeoutMs` at most, and then ends the driver's handle. */
  close(): Promise<void>
}

/** One connection, for work that depends on its state, such as temporary tables and locks. */
export interface Conn<RawConnection = unknown> extends Queryer<RawConnection, RawConnection>, AsyncDisposable {
  /** Gives the connection back. An open stream is closed and an open `Tx` rolled back. A second call does nothing. */
  release(options?: ReleaseOptions): Promise<void>
}

/** A transaction or a savepoint. Disposing of it rolls it back, unless it has finished. */
export interface Tx<RawConnection = unknown> extends Queryer<RawConnection, RawConnection>, AsyncDisposable {
  /** Commits a `Tx` from `begin()`. If it resolves, it has committed; either way the `Tx` has finished. */
  commit(): Promise<void>
  /** Rolls back. Rejects if the `Tx` was committed or rolled back before, but not after a failed `commit()`. */
  rollback(): Promise<void>
  /** Gives a `Stmt` that runs in this transaction. */
  stmt(stmt: Stmt): Stmt
}
