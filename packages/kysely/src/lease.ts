import { type Conn, type Queryer, TransactionError, type Tx } from '@rowbind/core'
import { Handle, runBuilt } from '@rowbind/core/internal'
import { CompiledQuery, type DatabaseConnection, type QueryResult, type TransactionSettings } from 'kysely'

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
    // Kysely's signal does not stop the statement unless its caller asked for that, and then it calls cancelQuery().
    this.#running = options?.signal === undefined ? undefined : new AbortController()
    const context = Handle.contextOf(this.#tx ?? this.#handle)
    const result = await runBuilt(this.#tx ?? this.#handle, { compile: () => query }, this.#running?.signal)
    const { names = [], rowsAffected, insertId } = result
    const rows = result.rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])) as R)
    const lastInsertId = insertId || null
    const { writes, data } = context.settings.statements.of(query.sql).traits
    if (!writes || !data) return { rows }
    const numAffectedRows = BigInt(rowsAffected)
    return lastInsertId === null ? { rows, numAffectedRows } : { rows, numAffectedRows, insertId: BigInt(lastInsertId) }
  }

  async *streamQuery<R>(query: CompiledQuery, chunkSize = 1): AsyncIterableIterator<QueryResult<R>> {
    let rows: R[] = []
    for await (const row of (this.#tx ?? this.#handle).stream({ compile: () => query })) {
      if (rows.push(row as R) < chunkSize) continue
      yield { rows }
      rows = []
    }
    if (rows.length > 0) yield { rows }
  }

  async cancelQuery(): Promise<void> {
    this.#running?.abort()
  }

  async begin({ isolationLevel: isolation, accessMode }: TransactionSettings): Promise<void> {
    if (isolation === 'snapshot') {
      throw new TransactionError(`This engine has no 'snapshot' isolation. Use 'repeatable read' or 'serializable'.`)
    }
    const readOnly = accessMode === undefined ? undefined : accessMode === 'read only'
    this.#tx = await this.#handle.begin({ isolation, readOnly })
  }

  /** After a failure the `Tx` stays until Kysely rolls back, so that no statement runs outside it in between. */
  async commit(): Promise<void> {
    await this.#tx?.commit()
    this.#tx = undefined
  }

  async rollback(): Promise<void> {
    const tx = this.#tx
    this.#tx = undefined
    await tx?.rollback()
  }

  async onSavepoint(command: string, name: string): Promise<void> {
    const quote = Handle.contextOf(this.#handle).settings.dialect.nameQuote
    await this.executeQuery(CompiledQuery.raw(`${command} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`))
  }

  async release(): Promise<void> {
    try {
      await this.rollback()
    } finally {
      await this.#pinned?.release()
    }
  }
}
