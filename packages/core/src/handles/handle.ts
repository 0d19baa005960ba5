import { type AnyShape, RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import { type BoundSql, rebindFor } from '../binding/standalone.ts'
import { parseTemplate } from '../binding/template.ts'
import type { Scope } from '../connections/scope.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { TransactionError } from '../errors.ts'
import type { RowStream } from '../reading/row-stream.ts'
import { runScript } from '../scripts/run-script.ts'
import { fileText, scriptText } from '../scripts/text.ts'
import { runTransaction } from '../transactions/managed.ts'
import { Transaction } from '../transactions/transaction.ts'
import { bulkInsert, type Context, run, runNamed, stream, withCall } from './calls.ts'
import {
  BEGIN_RULES,
  type BeginOptions,
  type BulkOptions,
  type CallOptions,
  checkOptions,
  type FileOptions,
  type HandleOptions,
  TRANSACTION_RULES,
  type TransactionOptions,
} from './options.ts'
import { queryOf, requestOf } from './query.ts'
import { type Settings, settingsOf, startCall } from './settings.ts'
import { StmtHandle } from './stmt-handle.ts'

/** What `DB`, `Conn` and `Tx` share. It only delegates. The types that users see, and the docs, are in `queryer.ts`. */
export abstract class Handle<S extends Scope = Scope> {
  readonly #context: Context & { readonly scope: S }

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

  /** The same handle with other settings. */
  protected abstract view(settings: Settings): Handle<S>

  get driverName(): string {
    return this.settings.adapter.driverName
  }

  get(a: unknown, b?: unknown, c?: unknown, d?: unknown): Promise<unknown> {
    return run(this.#context, 'first', a, b, c, d)
  }

  getOrNull(a: unknown, b?: unknown, c?: unknown, d?: unknown): Promise<unknown> {
    return run(this.#context, 'firstOrNull', a, b, c, d)
  }

  select(a: unknown, b?: unknown, c?: unknown, d?: unknown): Promise<unknown> {
    return run(this.#context, 'all', a, b, c, d)
  }

  stream(a: unknown, b?: unknown, c?: unknown, d?: unknown): RowStream {
    return stream(this.#context, a, b, c, d)
  }

  exec(sql: unknown, args?: unknown, options?: unknown): Promise<unknown> {
    return run(this.#context, 'count', undefined, sql, args, options)
  }

  namedExec(sql: unknown, items: unknown, options?: unknown): Promise<unknown> {
    return runNamed(this.#context, 'count', undefined, sql, items, options)
  }

  namedSelect(a: unknown, b: unknown, c?: unknown, d?: unknown): Promise<unknown> {
    return runNamed(this.#context, 'all', a, b, c, d)
  }

  bulkInsert(
    table: string | readonly string[],
    shape: AnyShape,
    items: unknown,
    options?: BulkOptions,
  ): Promise<ExecResult> {
    return bulkInsert(this.#context, table, shape, items, options)
  }

  execScript(text: string, options?: AbortOptions): Promise<unknown> {
    return withCall(this.settings, options, (call) => runScript(this.scope, call, undefined, scriptText(text)))
  }

  execFile(path: string | URL, options?: FileOptions): Promise<unknown> {
    return withCall(this.settings, options, async (call) => {
      const text = await fileText(path, options?.encoding, this.settings.dialect.scripts?.binaryDump)
      return runScript(this.scope, call, String(path), text)
    })
  }

  async prepare(sql: string): Promise<StmtHandle> {
    const { statements, dialect } = this.settings
    parseTemplate(statements.of(sql).sql, dialect.syntax)
    return new StmtHandle(this.#context, sql, undefined)
  }

  async transaction<T>(work: (tx: TxHandle) => T | PromiseLike<T>, options: TransactionOptions = {}): Promise<T> {
    if (typeof work !== 'function')
      throw new RowbindError('transaction() needs a function. For a Tx that you end yourself, use begin().')
    checkOptions(options, TRANSACTION_RULES)
    const { settings } = this
    const call = startCall(settings, options)
    try {
      return await runTransaction(this.scope, options, options.retry ?? 0, call, (scope) =>
        work(new TxHandle(scope, settings)),
      )
    } finally {
      call.watch?.dispose()
    }
  }

  async begin(options: BeginOptions = {}): Promise<TxHandle> {
    checkOptions(options, BEGIN_RULES)
    const call = startCall(this.settings, options)
    const dispose = (): void => call.watch?.dispose()
    try {
      const transaction = await Transaction.begin(this.scope, options, call, dispose)
      if (transaction.finished) call.watch?.check()
      return new TxHandle(transaction, this.settings)
    } catch (error) {
      dispose()
      throw error
    }
  }

  bind(sql: string, args?: unknown, options?: Pick<CallOptions, 'shape'>): BoundSql {
    const request = requestOf(this.settings, queryOf(undefined, sql, args, options), false)
    return { sql: request.sql, args: [...(request.args ?? [])] }
  }

  rebind(sql: string): string {
    const { dialect } = this.settings
    return rebindFor(dialect.bindType, sql, dialect)
  }

  unsafe(): Handle<S> {
    return this.view({ ...this.settings, unsafe: true })
  }

  with(options: HandleOptions): Handle<S> {
    return this.view(settingsOf(this.settings.adapter, options, this.settings))
  }
}

/** The transactions that their user has ended, as opposed to those that failed or were aborted. */
const endedByUser = new WeakSet<Transaction>()

/** A `Tx`. It shares this file with `Handle` because each needs the other as it loads. */
export class TxHandle extends Handle<Transaction> {
  protected view(settings: Settings): TxHandle {
    return new TxHandle(this.scope, settings)
  }

  get raw(): unknown {
    this.scope.session.exposed = true
    return this.settings.adapter.rawOf(this.scope.session.connection)
  }

  stmt(stmt: StmtHandle): StmtHandle {
    return StmtHandle.within(stmt, this.scope)
  }

  async commit(): Promise<void> {
    if (this.scope.managed && !this.scope.finished) {
      throw new TransactionError(
        'Inside transaction(), return to commit. For a Tx that you commit yourself, use begin().',
      )
    }
    await this.scope.commit()
    endedByUser.add(this.scope)
  }

  async rollback(): Promise<void> {
    const { scope } = this
    if (endedByUser.has(scope) || (scope.managed && scope.finished)) {
      throw new TransactionError('The transaction has finished already, so it cannot be rolled back.')
    }
    // After a failed commit or an abort there is nothing left to do, and an error here would hide that one.
    if (scope.finished) return scope.abandon()
    endedByUser.add(scope)
    await scope.rollback()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.scope.finished) await this.rollback()
  }
}
