import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { Call } from '../connections/call.ts'
import { execute } from '../connections/execute.ts'
import { Pacer } from '../connections/pacer.ts'
import { QueryError } from '../errors.ts'
import { complete } from '../transactions/managed.ts'
import { Transaction } from '../transactions/transaction.ts'
import type { Chunk } from './packer.ts'
import { HeldRows, type Returning } from './returning.ts'

/** Sends the statements of a batch, and adds up what they did. */
export class ChunkWriter {
  readonly #call: Call
  readonly #returning: Returning | undefined
  readonly #pacer = new Pacer()
  #rowsAffected = 0
  #lastInsertId: ExecResult['lastInsertId'] = null

  constructor(call: Call, returning: Returning | undefined) {
    this.#call = call
    this.#returning = returning
  }

  get result(): ExecResult {
    return { rowsAffected: this.#rowsAffected, lastInsertId: this.#rowsAffected === 1 ? this.#lastInsertId : null }
  }

  async write(transaction: Transaction, chunks: readonly Chunk[]): Promise<void> {
    for (const chunk of chunks) {
      await (chunk.split === undefined
        ? this.#send(transaction, chunk)
        : this.#sendOrSplit(transaction, chunk, chunk.split))
      const pause = this.#pacer.pause()
      if (pause !== undefined) await pause
    }
  }

  async #send(transaction: Transaction, { request, first, count }: Chunk): Promise<void> {
    const returning = this.#returning
    const held = returning && new HeldRows()
    try {
      const { rowsAffected, lastInsertId } = await execute(transaction, request, held, this.#call)
      if (held !== undefined) returning?.add(held, request.sql)
      this.#rowsAffected += rowsAffected
      this.#lastInsertId = lastInsertId ?? this.#lastInsertId
    } catch (error) {
      if (error instanceof RowbindError && error !== this.#call.watch?.reason) {
        error.itemRange = [first, first + count - 1]
        if (count === 1) error.item = first
      }
      throw error
    }
  }

  /** Tries an upsert under a savepoint. If it meets a key twice, it is undone and sent in smaller parts, in order. */
  async #sendOrSplit(transaction: Transaction, chunk: Chunk, split: () => Chunk[]): Promise<void> {
    const savepoint = await Transaction.begin(transaction, {}, this.#call)
    try {
      await complete(savepoint, this.#call, () => this.#send(savepoint, chunk))
    } catch (error) {
      if (!(error instanceof QueryError) || error.code !== transaction.session.adapter.dialect.repeatedKeyCode)
        throw error
      await this.write(transaction, split())
    }
  }
}
