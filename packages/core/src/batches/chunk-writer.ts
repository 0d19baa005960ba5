import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import type { Call, Failure } from '../connections/call.ts'
import { runInOrder } from '../connections/convoy.ts'
import { execute, lookUp } from '../connections/execute.ts'
import { Member } from '../connections/member.ts'
import { Pacer } from '../connections/pacer.ts'
import type { Session } from '../connections/session.ts'
import { HeldRows } from '../connections/sinks.ts'
import { QueryError } from '../errors.ts'
import { atomically } from '../transactions/managed.ts'
import type { Transaction } from '../transactions/transaction.ts'
import type { Chunk } from './packer.ts'
import type { Returning } from './returning.ts'

/** A chunk that has been written. */
interface Sent {
  readonly chunk: Chunk
  readonly result: ExecResult
  readonly held: HeldRows | undefined
}

/** Whether the chunks may work in smaller parts. */
function isRepeatedKey(error: unknown, { adapter }: Session, chunks: readonly Chunk[]): boolean {
  if (!(error instanceof QueryError)) return false
  if (error.kind === 'unique') return chunks.some(({ unordered }) => unordered)
  return error.code !== undefined && error.code === adapter.dialect.repeatedKeyCode
}

/** Sends the statements of a batch, and adds up what they did. */
export class ChunkWriter {
  readonly #call: Call
  readonly #returning: Returning | undefined
  readonly #pacer = new Pacer()
  #rowsAffected = 0
  #items = 0
  #readsLastId = false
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

  /** Writes chunks in order. Where the connection can, they do not wait for one another's answers. */
  async write(transaction: Transaction, chunks: readonly Chunk[]): Promise<void> {
    const { adapter, connection } = transaction.session
    const { lastId } = adapter.dialect
    const [first] = chunks
    this.#readsLastId ||= first?.first === 0 && lastId?.pattern.test(first.request.sql) === true
    if (chunks.length < 2 || !connection.ahead || this.#readsLastId || chunks.some(({ skips }) => skips))
      return await this.#writeInTurn(transaction, chunks)
    if (!chunks.some(({ split }) => split)) return this.#account(await this.#sendTogether(transaction, chunks))
    // One savepoint serves for all, as many would overflow the server's cache of them.
    const sent = await this.#unlessRepeated(transaction, chunks, (savepoint) => this.#sendTogether(savepoint, chunks))
    if (sent === undefined) await this.#writeInTurn(transaction, chunks)
    else this.#account(sent)
  }

  /** Writes a batch that is one statement, on a connection where that commits by itself. Gives what is left to write. */
  async writeAlone(session: Session, chunk: Chunk): Promise<readonly Chunk[]> {
    try {
      this.#account([{ chunk, result: await session.run(chunk.request, undefined, this.#call), held: undefined }])
      return []
    } catch (error) {
      if (chunk.split !== undefined && isRepeatedKey(error, session, [chunk])) return chunk.split()
      throw this.#locate(error, chunk)
    }
  }

  async #writeInTurn(transaction: Transaction, chunks: readonly Chunk[]): Promise<void> {
    for (const chunk of chunks) {
      if (chunk.skips !== undefined) await this.#sendOrSkip(transaction, chunk, chunk.skips)
      else if (chunk.split !== undefined) await this.#sendOrSplit(transaction, chunk, chunk.split)
      else await this.#send(transaction, chunk)
      const pause = this.#pacer.pause()
      if (pause !== undefined) await pause
    }
  }

  async #sendTogether(transaction: Transaction, chunks: readonly Chunk[]): Promise<Sent[]> {
    const sent: Sent[] = []
    let failure: Failure
    const members = chunks.map((chunk) => {
      const held = this.#returning && new HeldRows()
      return new Member(chunk.request, held, this.#call, (result, failed) => {
        if (failed === undefined) sent.push({ chunk, result: result as ExecResult, held })
        else failure = { error: this.#locate(failed.error, chunk) }
      })
    })
    const turn = transaction.acquire(this.#call)
    const session = turn instanceof Promise ? await turn : turn
    await runInOrder(transaction, session, members, 'batch', () => transaction.release())
    if (failure !== undefined) throw failure.error
    return sent
  }

  async #send(transaction: Transaction, chunk: Chunk): Promise<void> {
    const held = this.#returning && new HeldRows()
    const { lastId } = transaction.session.adapter.dialect
    let result: ExecResult
    try {
      if (lastId !== undefined && this.#readsLastId) await this.#keepLastId(transaction, lastId)
      result = await execute(transaction, chunk.request, held, this.#call)
    } catch (error) {
      throw this.#locate(error, chunk)
    }
    this.#account([{ chunk, result, held }])
  }

  #account(sent: readonly Sent[]): void {
    for (const { chunk, result, held } of sent) {
      try {
        if (held !== undefined) this.#returning?.add(held, chunk.request.sql)
      } catch (error) {
        throw this.#locate(error, chunk)
      }
      this.#rowsAffected += result.rowsAffected
      this.#items += chunk.count
      this.#lastInsertId = result.lastInsertId ?? this.#lastInsertId
    }
  }

  #locate(error: unknown, { first, count }: Chunk): unknown {
    if (!(error instanceof RowbindError) || error === this.#call.watch?.reason) return error
    error.itemRange = [first, first + count - 1]
    if (count === 1) error.item = first
    return error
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
      await this.#writeInTurn(transaction, chunk.split?.() ?? [])
    }
  }

  /** If an upsert meets a key twice, it is sent in smaller parts, in order. */
  async #sendOrSplit(transaction: Transaction, chunk: Chunk, split: () => Chunk[]): Promise<void> {
    const done = await this.#unlessRepeated(transaction, [chunk], (savepoint) =>
      this.#send(savepoint, chunk).then(() => true),
    )
    if (done === undefined) await this.#writeInTurn(transaction, split())
  }

  /** Tries upserts under a savepoint. If one meets a key twice, all are undone, and this gives `undefined`. */
  #unlessRepeated<T>(
    transaction: Transaction,
    chunks: readonly Chunk[],
    work: (savepoint: Transaction) => Promise<T>,
  ): Promise<T | undefined> {
    return atomically(transaction, this.#call, work).catch((error: unknown) =>
      isRepeatedKey(error, transaction.session, chunks) ? undefined : Promise.reject(error),
    )
  }
}
