import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import { rootOf, type Scope } from '../connections/scope.ts'
import { current } from './ambient.ts'
import { runNamed } from './batch-calls.ts'
import { type Context, call, stream, type Wanted } from './calls.ts'
import type { BatchOptions, CallOptions } from './options.ts'
import { type Args, type ReadArguments, type SqlSource, type StmtArguments, withSql } from './query.ts'
import type { Rows } from './rows.ts'
import type { Stmt } from './stmt.ts'

/** A handle with its SQL filled in. Each connection prepares it on first use, in its statement cache. */
export class StmtHandle implements Stmt {
  readonly #context: Context
  readonly #sql: SqlSource
  /** The statement that this one is a view of. Closing that closes this. */
  readonly #origin: StmtHandle | undefined
  #closed = false

  constructor(context: Context, sql: SqlSource, origin: StmtHandle | undefined) {
    this.#context = context
    this.#sql = sql
    this.#origin = origin
  }

  static within(stmt: Stmt, scope: Scope): Stmt {
    if (!(stmt instanceof StmtHandle))
      throw new RowbindError('tx.stmt() needs a Stmt from prepare(). Did you await it?')
    if (rootOf(stmt.#context.scope) !== rootOf(scope))
      throw new RowbindError('The Stmt belongs to another DB. Prepare it on this one.')
    return new StmtHandle({ scope, settings: stmt.#context.settings }, stmt.#sql, stmt)
  }

  get<R>(...given: StmtArguments): Promise<R> {
    return this.#call('first', given)
  }

  getOrNull<R>(...given: StmtArguments): Promise<R> {
    return this.#call('firstOrNull', given)
  }

  select<R>(...given: StmtArguments): Promise<R> {
    return this.#call('all', given)
  }

  exec(args?: Args, options?: CallOptions): Promise<ExecResult> {
    return this.#call('count', [args, options])
  }

  stream<R>(...given: StmtArguments): Rows<R> {
    return stream(current(this.#context), () => this.#withSql(given))
  }

  async namedExec(items: object, options?: BatchOptions): Promise<ExecResult> {
    return await runNamed(current(this.#context), 'count', this.#withSql([items, options]))
  }

  async namedSelect<R>(...given: StmtArguments): Promise<R> {
    return await runNamed(current(this.#context), 'all', this.#withSql(given))
  }

  unsafe(): Stmt {
    const { scope, settings } = this.#context
    return new StmtHandle({ scope, settings: { ...settings, unsafe: true } }, this.#sql, this)
  }

  async close(): Promise<void> {
    this.#closed = true
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  #call<R>(wanted: Wanted, given: StmtArguments): Promise<R> {
    try {
      return call(current(this.#context), wanted, this.#withSql(given))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  #withSql(given: StmtArguments): ReadArguments {
    for (let stmt: StmtHandle | undefined = this; stmt !== undefined; stmt = stmt.#origin)
      if (stmt.#closed) throw new RowbindError('The Stmt is closed. Prepare it again.')
    return withSql(this.#sql, given)
  }
}
