import { setImmediate } from 'node:timers/promises'
import { RowbindError } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import type { Call } from '../connections/call.ts'
import { admit } from '../connections/execute.ts'
import { Frame } from '../connections/inside.ts'
import { lacking } from '../connections/local.ts'
import type { Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { atomically } from '../transactions/managed.ts'
import type { Transaction } from '../transactions/transaction.ts'
import { ChunkWriter } from './chunk-writer.ts'
import type { Chunk, Packer } from './packer.ts'
import type { Returning } from './returning.ts'
import { type Items, Source } from './source.ts'
import { Window } from './window.ts'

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
      else if (this.#source.count > 0) await this.#writeAtomically(packer)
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

  async #writeAtomically(packer: Packer): Promise<void> {
    const call = this.#call
    const scope = this.#scope.route(true)
    const turn = scope.acquire(call)
    const session = turn instanceof Promise ? await turn : turn
    let chunks: readonly Chunk[]
    admit(scope, session, undefined)
    try {
      await this.#learnLimit(session)
      const { commitsAlone } = session.connection
      const isWhole = this.#source.done && commitsAlone !== undefined
      chunks = this.#take(packer, isWhole)
      // One statement is all or nothing by itself, unless something after it could still fail the batch.
      const [only] = chunks
      const isSimple = !this.#returning && !this.#control.onProgress && !only?.skips && !only?.request.copyData
      if (isWhole && commitsAlone && isSimple && only !== undefined && chunks.length === 1) {
        const local = lacking(scope, call.policy)
        const request = local === undefined ? only.request : local.leading(only.request, session.connection)
        if (request !== undefined) chunks = await this.#writer.writeAlone(session, { ...only, request })
      }
    } catch (error) {
      scope.release(session)
      throw error
    }
    if (chunks.length === 0) scope.release(session)
    else await atomically(scope, call, (transaction) => this.#writeAll(packer, transaction, chunks), session)
  }

  async #learnLimit({ adapter, connection }: Session): Promise<void> {
    this.#maxBytes ??= await connection
      .maxBytes?.()
      .catch((error: unknown) => Promise.reject(toQueryError(adapter, error, undefined)))
  }

  /** Each window is bound while the server is busy with the one before it. */
  async #writeAll(packer: Packer, transaction: Transaction, first: readonly Chunk[]): Promise<void> {
    const source = this.#source
    let window = new Window()
    window.add(first)
    /** The binding of the next group, while that is under way. */
    let binding: Promise<void> | undefined
    const bindGroup = async (): Promise<void> => {
      await this.#fill(packer, transaction)
      window.add(this.#take(packer))
      binding = undefined
    }
    while (window.chunks.length > 0) {
      let busy = true
      const writing = this.#write(transaction, window).finally(() => {
        busy = false
      })
      window = window.next(transaction.session.connection.ahead !== undefined && !this.#control.onProgress)
      // A failed write is the earlier fault, and must not wait for a slow source. Nor must groups that are ready.
      while (!window.isFull && (!source.done || binding !== undefined)) {
        binding ??= bindGroup()
        binding.catch(() => {})
        const isReady = source.isAsync && window.chunks.length > 0
        await Promise.race([binding, isReady ? writing : writing.then(() => binding)]).catch((error: unknown) =>
          writing.then(() => Promise.reject(error)),
        )
        if (source.isAsync && !busy && window.chunks.length > 0) break
        // The socket is served only between turns of the event loop.
        if (!window.isFull && busy) await setImmediate()
      }
      await writing
    }
    this.#returning?.end()
  }

  async #write(transaction: Transaction, { chunks, ends }: Window): Promise<void> {
    await this.#writer.write(transaction, chunks)
    for (const items of ends) await this.#control.onProgress?.({ items })
  }

  async #writeGroupByGroup(packer: Packer): Promise<void> {
    while (this.#source.count > this.#taken) {
      await atomically(this.#scope, this.#call, async (transaction) => {
        await this.#learnLimit(transaction.session)
        await this.#writer.write(transaction, this.#take(packer))
      })
      this.#committed = this.#taken
      await this.#control.onProgress?.({ items: this.#committed })
      await this.#fill(packer, undefined)
    }
  }

  #take(packer: Packer, fewest = false): Chunk[] {
    const first = this.#taken
    this.#taken = this.#source.count
    return first === this.#taken ? [] : packer.take(first, this.#maxBytes ?? Infinity, fewest)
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
