import { type AnyShape, type Destination, RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { Items } from '../batches/source.ts'
import type { Fragment } from '../binding/fragment.ts'
import { type BoundSql, rebindFor } from '../binding/standalone.ts'
import { parseTemplate } from '../binding/template.ts'
import type { Scope } from '../connections/scope.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { TransactionError } from '../errors.ts'
import { runScript, type ScriptResult } from '../scripts/run-script.ts'
import { fileText, scriptText } from '../scripts/text.ts'
import { runTransaction } from '../transactions/managed.ts'
import { Transaction } from '../transactions/transaction.ts'
import { runWithSettings } from '../transactions/with-settings.ts'
import { afterCommit } from './after-commit.ts'
import { current, runAmbient } from './ambient.ts'
import { bulkInsert, bulkUpdate, runNamed } from './batch-calls.ts'
import { type Context, call, selectMultiple, stream, withCall } from './calls.ts'
import {
  BEGIN_RULES,
  type BeginOptions,
  type BulkOptions,
  type BulkUpdateOptions,
  checkOptions,
  type FileOptions,
  type HandleOptions,
  TRANSACTION_RULES,
  type TransactionOptions,
} from './options.ts'
import { type PageArguments, page } from './page-call.ts'
import { queryOf, type ReadArguments, type SqlArguments } from './query.ts'
import type { Queryer, Tx } from './queryer.ts'
import { requestOf, scriptOf, statementOf } from './request.ts'
import type { Rows } from './rows.ts'
import { type Settings, settingsOf, settingsWithin, startCall } from './settings.ts'
import type { Stmt } from './stmt.ts'
import { StmtHandle } from './stmt-handle.ts'

/** What `DB`, `Conn` and `Tx` share. It only delegates. The overloads that users see, and the docs, are `Queryer`'s. */
export abstract class Handle<Raw = unknown, RawConnection = unknown, S extends Scope = Scope>
  implements Queryer<Raw, RawConnection>
{
  /** Only a type. Whether users see this mark is for the public signatures to say. */
  declare readonly '~customMapper'?: true
  readonly #context: Context<S>

  constructor(scope: S, settings: Settings) {
    this.#context = { scope, settings }
  }

  /** For rowbind's own packages. */
  static contextOf(handle: unknown): Context {
    if (typeof handle === 'object' && handle !== null && #context in handle) return handle.#context
    throw new RowbindError('Expected a rowbind DB, Conn or Tx. Make one with wrap() or connect().')
  }

  protected get scope(): S {
    return this.#context.scope
  }

  protected get settings(): Settings {
    return this.#context.settings
  }

  abstract get raw(): Raw

  get driverName(): string {
    return this.settings.adapter.driverName
  }

  get<R>(...given: ReadArguments): Promise<R> {
    return call(current(this.#context), 'first', given)
  }

  getOrNull<R>(...given: ReadArguments): Promise<R> {
    return call(current(this.#context), 'firstOrNull', given)
  }

  select<R>(...given: ReadArguments): Promise<R> {
    return call(current(this.#context), 'all', given)
  }

  selectMultiple<R>(destinations: readonly Destination[], ...given: SqlArguments): Promise<R> {
    return selectMultiple(current(this.#context), destinations, given)
  }

  page<R>(...given: PageArguments): Promise<R> {
    const context = current(this.#context)
    return page(context.settings, given, (statement, options, read) => read(context, statement, options)) as Promise<R>
  }

  stream<R>(...given: ReadArguments): Rows<R> {
    return stream(current(this.#context), () => given)
  }

  exec(...given: SqlArguments): Promise<ExecResult> {
    return call(current(this.#context), 'count', given)
  }

  namedExec(...given: SqlArguments): Promise<ExecResult> {
    return runNamed(current(this.#context), 'count', given)
  }

  namedSelect<R>(...given: ReadArguments): Promise<R> {
    return runNamed(current(this.#context), 'all', given)
  }

  bulkInsert(
    table: string | readonly string[],
    shape: AnyShape,
    items: Items<unknown>,
    options?: BulkOptions,
  ): Promise<ExecResult> {
    return bulkInsert(current(this.#context), table, shape, items, options)
  }

  bulkUpdate(
    table: string | readonly string[],
    shape: AnyShape,
    items: Items<unknown>,
    options?: BulkUpdateOptions,
  ): Promise<ExecResult> {
    return bulkUpdate(current(this.#context), table, shape, items, options)
  }

  execScript(text: string | Fragment, options?: AbortOptions): Promise<ScriptResult> {
    const { scope, settings } = current(this.#context)
    return withCall(settings, options, (call) => {
      const script = scriptText(scriptOf(text, settings))
      return runWithSettings(scope, call, (inner) => runScript(inner, call, undefined, script))
    })
  }

  execFile(path: string | URL, options?: FileOptions): Promise<ScriptResult> {
    return withCall(this.settings, options, async (call) => {
      const text = await fileText(path, options?.encoding, this.settings.dialect.scripts?.binaryDump)
      return runWithSettings(current(this.#context).scope, call, (inner) => runScript(inner, call, String(path), text))
    })
  }

  async prepare(sql: string | Fragment): Promise<Stmt> {
    const statement = statementOf(sql, this.settings)
    parseTemplate(statement.sql, this.settings.dialect.syntax)
    return new StmtHandle(this.#context, typeof sql === 'string' ? sql : statement, undefined)
  }

  /** It is not `async`, as each such function on the way adds a twentieth to a short transaction on SQLite. */
  transaction<T>(work: (tx: TxHandle<RawConnection>) => T | PromiseLike<T>, options?: TransactionOptions): Promise<T> {
    try {
      if (typeof work !== 'function')
        throw new RowbindError('transaction() needs a function. For a Tx that you end yourself, use begin().')
      checkOptions(options, TRANSACTION_RULES)
      const settings = settingsWithin(this.settings, options)
      return runTransaction(
        current(this.#context).scope,
        options ?? {},
        settings.dialect,
        startCall(settings, options),
        (scope) =>
          settings.ambient
            ? runAmbient({ scope, settings }, work, new TxHandle(scope, settings))
            : work(new TxHandle(scope, settings)),
      )
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async begin(options: BeginOptions = {}): Promise<TxHandle<RawConnection>> {
    checkOptions(options, BEGIN_RULES)
    const settings = settingsWithin(this.settings, options)
    const call = startCall(settings, options)
    const dispose = (): void => call.watch?.dispose()
    try {
      const transaction = await Transaction.begin(current(this.#context).scope, options, call, 'user', dispose)
      if (transaction.life.finished) call.watch?.check()
      return new TxHandle(transaction, settings)
    } catch (error) {
      dispose()
      throw error
    }
  }

  afterCommit(work: () => unknown): Promise<void> {
    return afterCommit(current(this.#context), work)
  }

  bind(...[sql, args, options]: SqlArguments): BoundSql {
    const request = requestOf(this.settings, queryOf(undefined, sql, args, options), false)
    return { sql: request.sql, args: [...(request.args ?? [])] }
  }

  rebind(sql: string): string {
    const { dialect } = this.settings
    return rebindFor(dialect.bindType, sql, dialect)
  }

  unsafe(): this {
    return this.#view({ ...this.settings, unsafe: true })
  }

  with(options: HandleOptions): this {
    return this.#view(settingsOf(this.settings.adapter, options, this.settings))
  }

  /** A handle of the same class, with other settings. */
  #view(settings: Settings): this {
    return Reflect.construct(this.constructor, [this.scope, settings])
  }
}

/** It shares this file with `Handle` because each needs the other as it loads. */
class TxHandle<RawConnection> extends Handle<RawConnection, RawConnection, Transaction> implements Tx<RawConnection> {
  get raw(): RawConnection {
    return this.scope.session.raw(this.settings.adapter)
  }

  stmt(stmt: Stmt): Stmt {
    return StmtHandle.within(stmt, this.scope)
  }

  async commit(): Promise<void> {
    if (this.scope.life.phase === 'managed') {
      throw new TransactionError(
        'Inside transaction(), return to commit. For a Tx that you commit yourself, use begin().',
      )
    }
    await this.scope.commit()
  }

  rollback(): Promise<void> {
    return this.scope.rollback()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.scope.life.finished) await this.rollback()
  }
}
