import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import type { Call } from '../connections/call.ts'
import { execute, lookUp } from '../connections/execute.ts'
import { Pacer } from '../connections/pacer.ts'
import { HeldRows } from '../connections/sinks.ts'
import { QueryError } from '../errors.ts'
import { atomically } from '../transactions/managed.ts'
import type { Transaction } from '../transactions/transaction.ts'
import type { Chunk } from './packer.ts'
import type { Returning } from './returning.ts'

/** Sends the statements of a batch, and adds up what they did. */
export class ChunkWriter {
  readonly #call: Call
  readonly #returning: Returning | undefined
  readonly #pacer = new Pacer()
  #rowsAffected = 0
  #items = 0
  /** Where the statement reads the connection's last id: what that was before the batch. */
  #idBefore: string | undefined
  #lastInsertId: ExecResult['lastInsertId'] = null

  constructor(call: Call, returning: Returning | undefined) {
    this.#call = call
    this.#returning = returning
  }

  get result(): ExecResult {
    const single = this.#rowsAffected === 1 || this.#items === 1
    return { rowsAffected: this.#rowsAffected, lastInsertId: single ? this.#lastInsertId : null }
  }

  async write(transaction: Transaction, chunks: readonly Chunk[]): Promise<void> {
    for (const chunk of chunks) {
      if (chunk.skips !== undefined) await this.#sendOrSkip(transaction, chunk, chunk.skips)
      else if (chunk.split !== undefined) await this.#sendOrSplit(transaction, chunk, chunk.split)
      else await this.#send(transaction, chunk)
      const pause = this.#pacer.pause()
      if (pause !== undefined) await pause
    }
  }

  async #send(transaction: Transaction, { request, first, count }: Chunk): Promise<void> {
    const returning = this.#returning
    const held = returning && new HeldRows()
    const { lastId } = transaction.session.adapter.dialect
    try {
      if (lastId !== undefined && (this.#idBefore !== undefined || (first === 0 && lastId.pattern.test(request.sql))))
        await this.#keepLastId(transaction, lastId)
      const { rowsAffected, lastInsertId } = await execute(transaction, request, held, this.#call)
      if (held !== undefined) returning?.add(held, request.sql)
      this.#rowsAffected += rowsAffected
      this.#items += count
      this.#lastInsertId = lastInsertId ?? this.#lastInsertId
    } catch (error) {
      if (error instanceof RowbindError && error !== this.#call.watch?.reason) {
        error.itemRange = [first, first + count - 1]
        if (count === 1) error.item = first
      }
      throw error
    }
  }

  /** Every statement of the batch must find the id that the first one did. */
  async #keepLastId(transaction: Transaction, { read, restore }: NonNullable<Dialect['lastId']>): Promise<void> {
    const sql = this.#idBefore === undefined ? read : restore(this.#idBefore)
    const rows = await lookUp(
      transaction,
      { sql, args: undefined },
      transaction.session.adapter.dialect.syntax,
      this.#call,
    )
    this.#idBefore ??= rows[0]?.[0] ?? '0'
  }

  /** The failure undoes its own statement only, so it needs no savepoint. */
  async #sendOrSkip(transaction: Transaction, chunk: Chunk, skips: RegExp): Promise<void> {
    try {
      await this.#send(transaction, chunk)
    } catch (error) {
      if (!(error instanceof QueryError) || !skips.test(error.message)) throw error
      await this.write(transaction, chunk.split?.() ?? [])
    }
  }

  /** Tries an upsert under a savepoint. If it meets a key twice, it is undone and sent in smaller parts, in order. */
  async #sendOrSplit(transaction: Transaction, chunk: Chunk, split: () => Chunk[]): Promise<void> {
    try {
      await atomically(transaction, this.#call, (savepoint) => this.#send(savepoint, chunk))
    } catch (error) {
      if (!(error instanceof QueryError) || error.code !== transaction.session.adapter.dialect.repeatedKeyCode)
        throw error
      await this.write(transaction, split())
    }
  }
}
