import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import type { Call } from '../connections/call.ts'
import { Frame } from '../connections/inside.ts'
import type { Scope } from '../connections/scope.ts'
import { atomically } from '../transactions/managed.ts'
import type { Transaction } from '../transactions/transaction.ts'
import { ChunkWriter } from './chunk-writer.ts'
import type { Chunk, Packer } from './packer.ts'
import type { Returning } from './returning.ts'
import { type Items, Source } from './source.ts'

/** How a batch commits and reports. */
export interface BatchControl {
  /** `false` commits group by group. After a failure, the error's `committed` says how many items are stored. */
  readonly atomic?: boolean | undefined
  /** Called after each group, with the number of items written so far. It is awaited, and may fail the batch. */
  readonly onProgress?: ((progress: { readonly items: number }) => void) | undefined
}

/** Takes items from a source, group by group, and writes them. */
export class Batch {
  readonly #scope: Scope
  readonly #source: Source
  readonly #call: Call
  readonly #control: BatchControl
  readonly #returning: Returning | undefined
  readonly #writer: ChunkWriter
  #maxBytes: number | undefined
  /** How many items have been taken from the packer. */
  #taken = 0
  #committed = 0

  constructor(
    scope: Scope,
    items: Items<unknown>,
    call: Call,
    control: BatchControl,
    returning: Returning | undefined,
  ) {
    this.#scope = scope
    this.#source = new Source(items)
    this.#call = call
    this.#control = control
    this.#returning = returning
    this.#writer = new ChunkWriter(call, returning)
  }

  /** `makePacker` is called here, so that the source is closed if it throws. */
  async run(makePacker: () => Packer | Promise<Packer>): Promise<ExecResult> {
    const { atomic = true } = this.#control
    try {
      this.#source.refuseIfSpent()
      const made = makePacker()
      const packer = made instanceof Promise ? await made : made
      // The first group is read before a connection is taken. A stream that feeds the batch then has its own already.
      const filling = this.#fill(packer, undefined)
      if (filling !== undefined) await filling
      if (!atomic) await this.#writeGroupByGroup(packer)
      else if (this.#source.count > 0) await this.#inTransaction((transaction) => this.#writeAll(packer, transaction))
      return this.#writer.result
    } catch (error) {
      await this.#source.close()
      if (atomic) this.#source.markSpent()
      else noteCommitted(error, this.#committed)
      throw error
    } finally {
      if (this.#source.isReadOnce) this.#scope.onUndo?.(this.#source.markSpent)
    }
  }

  async #inTransaction(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    await atomically(this.#scope, this.#call, async (transaction) => {
      const { adapter, connection } = transaction.session
      this.#maxBytes ??= await connection
        .maxBytes?.()
        .catch((error: unknown) => Promise.reject(toQueryError(adapter, error, undefined)))
      await work(transaction)
    })
  }

  /** Each group is bound while the server is busy with the one before it. */
  async #writeAll(packer: Packer, transaction: Transaction): Promise<void> {
    let chunks = this.#take(packer)
    while (chunks.length > 0) {
      const written = this.#taken
      const writing = this.#writer.write(transaction, chunks).then(() => this.#control.onProgress?.({ items: written }))
      const { sent } = chunks[0] as Chunk
      if (sent !== undefined) await Promise.race([sent, writing])
      const next = (async () => {
        await this.#fill(packer, transaction)
        const coming = this.#take(packer)
        for (const { request } of coming) transaction.session.connection.anticipate?.(request)
        return coming
      })()
      // A failed write is the earlier fault, and must not wait for a slow source.
      next.catch(() => {})
      await writing
      chunks = await next
    }
    this.#returning?.end()
  }

  async #writeGroupByGroup(packer: Packer): Promise<void> {
    while (this.#source.count > this.#taken) {
      await this.#inTransaction((transaction) => this.#writer.write(transaction, this.#take(packer)))
      this.#committed = this.#taken
      await this.#control.onProgress?.({ items: this.#committed })
      await this.#fill(packer, undefined)
    }
  }

  #take(packer: Packer): Chunk[] {
    const first = this.#taken
    this.#taken = this.#source.count
    return first === this.#taken ? [] : packer.take(first, this.#maxBytes ?? Infinity)
  }

  #fill(packer: Packer, transaction: Transaction | undefined): Promise<void> | undefined {
    const source = this.#source
    const { watch } = this.#call
    watch?.check()
    if (source.done) return undefined
    if (!source.isAsync) return void source.fill(packer)
    const frame = transaction === undefined || this.#scope.isPool ? undefined : new Frame(transaction, true)
    const fill = (into: Packer): Promise<void> => source.fillAsync(into)
    const filling = frame === undefined ? fill(packer) : frame.run(fill, packer).finally(() => frame.end())
    return watch === undefined ? filling : watch.race(filling)
  }
}

/** The source's own errors and a signal's reason keep their identity, and get the property alone. */
function noteCommitted(error: unknown, committed: number): void {
  if (typeof error !== 'object' || error === null) return
  Reflect.set(error, 'committed', committed)
  if (!(error instanceof RowbindError)) return
  error.message += ` (${committed} items were committed before this.)`
  if (committed > 0 && error.outcome !== 'unknown') Object.assign(error, { outcome: 'committed' })
}

/** Reports a single item, which needs no transaction, and so is stored even if the report fails. */
export async function reportOne({ onProgress }: BatchControl): Promise<void> {
  try {
    await onProgress?.({ items: 1 })
  } catch (error) {
    noteCommitted(error, 1)
    throw error
  }
}
