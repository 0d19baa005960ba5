import { type Conn, type Queryer, TransactionError, type Tx, t } from '@rowbind/core'
import { Handle, type PinnedScope, runBuilt } from '@rowbind/core/internal'
import { CompiledQuery, type DatabaseConnection, type QueryResult, type TransactionSettings } from 'kysely'
import { engineOf } from './engines.ts'
import { type Built, withListsExpanded, withLiterals } from './interpolation.ts'
import { resultOf, rowOf } from './results.ts'

const steps = new WeakMap<CompiledQuery, () => Promise<void>>()

/** Every driver takes `undefined` for NULL, and code that was written for Kysely may rely on that. */
function builtOf({ sql, parameters }: CompiledQuery, handle: Queryer): Built {
  const built = { sql, parameters: parameters.map((value) => value ?? null) }
  return engineOf(handle).interpolates ? withListsExpanded(built, Handle.contextOf(handle).settings.dialect) : built
}

/** What Kysely takes for a connection: a handle, and the transaction that Kysely has open on it. */
export class Lease implements DatabaseConnection {
  readonly #handle: Queryer
  readonly #pinned: Conn | undefined
  #tx: Tx | undefined
  #running: AbortController | undefined

  /** `pinned` is the handle again, if it was taken from a pool for this lease. */
  constructor(handle: Queryer, pinned: Conn | undefined) {
    this.#handle = handle
    this.#pinned = pinned
  }

  async executeQuery<R>(query: CompiledQuery, options?: { readonly signal?: unknown }): Promise<QueryResult<R>> {
    const step = steps.get(query)
    if (step !== undefined) return step().then(() => ({ rows: [] }))
    // Kysely's signal does not stop the statement unless its caller asked for that, and then it calls cancelQuery().
    this.#running = options?.signal === undefined ? undefined : new AbortController()
    const handle = this.#tx ?? this.#handle
    const { dialect, statements } = Handle.contextOf(handle).settings
    const signal = this.#running?.signal
    const built = builtOf(query, handle)
    const result = await runBuilt(handle, { compile: () => built }, signal).catch((error: unknown) => {
      const { interpolates } = engineOf(handle)
      const plain = interpolates && withLiterals(built, dialect, statements.of(built.sql).traits.verb, error)
      return plain ? runBuilt(handle, { compile: () => plain }, signal) : Promise.reject(error)
    })
    return resultOf(result, engineOf(handle).name, built.sql, dialect)
  }

  async *streamQuery<R>(query: CompiledQuery, chunkSize = 1): AsyncIterableIterator<QueryResult<R>> {
    const handle = this.#tx ?? this.#handle
    const stream = handle.stream(t.slice(), { compile: () => builtOf(query, handle) })
    let names: string[] | undefined
    let rows: R[] = []
    for await (const values of stream) {
      names ??= await stream.columns()
      if (rows.push(rowOf(names, values)) < chunkSize) continue
      yield { rows }
      rows = []
    }
    if (rows.length > 0) yield { rows }
  }

  async cancelQuery(): Promise<void> {
    this.#running?.abort()
  }

  /** The statement is stopped as by `cancelQuery`, and then the session ends with all that it holds. */
  async killSession(): Promise<void> {
    // A handle that was not taken for this lease is someone else's to close.
    if (this.#pinned !== undefined) (Handle.contextOf(this.#pinned).scope as PinnedScope).session.reusable = false
    this.#running?.abort()
  }

  async begin(settings: TransactionSettings): Promise<void> {
    const { isolationLevel, accessMode } = settings
    if (isolationLevel === 'snapshot') {
      throw new TransactionError(`This engine has no 'snapshot' isolation. Use 'repeatable read' or 'serializable'.`)
    }
    const { beginnings, isSerializable } = engineOf(this.#handle)
    const isolation = isSerializable ? undefined : isolationLevel
    const readOnly = accessMode === undefined ? undefined : accessMode === 'read only'
    for (const sql of beginnings(settings)) {
      await this.#logged(sql, async () => {
        this.#tx ??= await this.#handle.begin({ isolation, readOnly })
      })
    }
  }

  /** After a failure the `Tx` stays until Kysely rolls back, so that no statement runs outside it in between. */
  commit(): Promise<void> {
    return this.#logged('commit', async () => {
      await this.#tx?.commit()
      this.#tx = undefined
    })
  }

  rollback(): Promise<void> {
    return this.#logged('rollback', () => this.#abandon())
  }

  async onSavepoint(command: string, name: string): Promise<void> {
    const quote = Handle.contextOf(this.#handle).settings.dialect.nameQuote
    await this.executeQuery(CompiledQuery.raw(`${command} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`))
  }

  async release(): Promise<void> {
    try {
      await this.#abandon()
    } finally {
      await this.#pinned?.release()
    }
  }

  async #abandon(): Promise<void> {
    const tx = this.#tx
    this.#tx = undefined
    await tx?.rollback()
  }

  /** Kysely logs by wrapping `executeQuery`. So what the handle does in place of a statement goes through that too. */
  async #logged(sql: string, step: () => Promise<void>): Promise<void> {
    const query = CompiledQuery.raw(sql)
    steps.set(query, step)
    await this.executeQuery(query)
  }
}
