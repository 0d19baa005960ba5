import { RowbindError } from '@rowbind/mapper'
import { isShape, isStandardSchema } from '@rowbind/mapper/internal'
import { rootOf, type Scope } from '../connections/scope.ts'
import { RowStream } from '../reading/row-stream.ts'
import { type Context, run, runNamed, stream, type Wanted } from './calls.ts'

type Call<T> = (destination: unknown, sql: string, args: unknown, options: unknown) => T

const closedError = (): RowbindError => new RowbindError('The Stmt is closed. Prepare it again.')

/** A `Stmt`: a handle with its SQL filled in. Each connection prepares it on first use, in its statement cache. */
export class StmtHandle {
  readonly #context: Context
  readonly #sql: string
  /** The statement that this one runs in a transaction. Closing that closes this. */
  readonly #origin: StmtHandle | undefined
  #closed = false

  constructor(context: Context, sql: string, origin: StmtHandle | undefined) {
    this.#context = context
    this.#sql = sql
    this.#origin = origin
  }

  static within(stmt: StmtHandle, scope: Scope): StmtHandle {
    if (!(stmt instanceof StmtHandle))
      throw new RowbindError('tx.stmt() needs a Stmt from prepare(). Did you await it?')
    if (rootOf(stmt.#context.scope) !== rootOf(scope))
      throw new RowbindError('The Stmt belongs to another DB. Prepare it on this one.')
    return new StmtHandle({ scope, settings: stmt.#context.settings }, stmt.#sql, stmt)
  }

  get(a?: unknown, b?: unknown, c?: unknown): Promise<unknown> {
    return this.#run('first', a, b, c)
  }

  getOrNull(a?: unknown, b?: unknown, c?: unknown): Promise<unknown> {
    return this.#run('firstOrNull', a, b, c)
  }

  select(a?: unknown, b?: unknown, c?: unknown): Promise<unknown> {
    return this.#run('all', a, b, c)
  }

  exec(args?: unknown, options?: unknown): Promise<unknown> {
    return this.#run('count', args, options, undefined)
  }

  stream(a?: unknown, b?: unknown, c?: unknown): RowStream {
    const context = this.#context
    if (!this.#isClosed()) return this.#withSql(a, b, c, (...call) => stream(context, ...call))
    return new RowStream(context.scope, context.settings, () => {
      throw closedError()
    })
  }

  namedExec(items: unknown, options?: unknown): Promise<unknown> {
    return this.#isClosed()
      ? Promise.reject(closedError())
      : runNamed(this.#context, 'count', undefined, this.#sql, items, options)
  }

  namedSelect(a: unknown, b?: unknown, c?: unknown): Promise<unknown> {
    return this.#isClosed()
      ? Promise.reject(closedError())
      : this.#withSql(a, b, c, (...call) => runNamed(this.#context, 'all', ...call))
  }

  async close(): Promise<void> {
    this.#closed = true
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  #isClosed(): boolean {
    return this.#closed || (this.#origin === undefined ? false : this.#origin.#isClosed())
  }

  #run(wanted: Wanted, a: unknown, b: unknown, c: unknown): Promise<unknown> {
    return this.#isClosed()
      ? Promise.reject(closedError())
      : this.#withSql(a, b, c, (...call) => run(this.#context, wanted, ...call))
  }

  /** Puts the SQL into `(dest?, args?, opts?)`. A lone `undefined` before options stands for no arguments. */
  #withSql<T>(a: unknown, b: unknown, c: unknown, call: Call<T>): T {
    const hasDestination = isShape(a) || isStandardSchema(a) || c !== undefined
    return hasDestination ? call(a, this.#sql, b, c) : call(undefined, this.#sql, a, b)
  }
}
