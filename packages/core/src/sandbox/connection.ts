import type {
  CacheSlot,
  Connection,
  Cursor,
  ExecResult,
  Request,
  RowSink,
  TransactionMode,
} from '../adapter/adapter.ts'
import type { Ending, EngineDialect, TextQuery } from '../adapter/engine-dialect.ts'
import { NOTHING_DONE } from '../connections/session.ts'
import { HeldRows } from '../connections/sinks.ts'
import { QueryError, TransactionError } from '../errors.ts'
import { traitsOf } from '../lexer/traits.ts'
import type { Transaction } from '../transactions/transaction.ts'
import { refuseEscapes } from './escapes.ts'

const SETS_MODE = /^\s*SET\s+TRANSACTION\s+(?:ISOLATION|READ)\b/i

let lastSandbox = 0

/**
 * A connection that looks idle while the real one is in a transaction. What it is told to begin, commit or roll back
 * is a savepoint. Where an error would abort the real transaction, so is each statement that seems to run by itself.
 */
export class SandboxConnection implements Connection {
  readonly #outer: Transaction
  readonly #real: Connection
  readonly #dialect: EngineDialect
  readonly #ending: Ending | undefined
  readonly #savepoint = `rowbind_sandbox_${++lastSandbox}`
  #inTransaction = false
  #refusesWrites = false
  /** Whether the running statement is the user's. A cancel request that hit one of ours would end the sandbox. */
  #cancellable = false
  #cancelling: Promise<unknown> | undefined

  constructor(outer: Transaction) {
    this.#outer = outer
    this.#real = outer.session.connection
    this.#dialect = outer.session.adapter.dialect
    this.#ending = this.#dialect.ending?.(this.#send, this.#dialect.syntax)
  }

  get broken(): boolean {
    return this.#real.broken
  }

  get unsure(): boolean {
    return !this.#outer.life.finished && this.#outer.session.needsRefresh
  }

  state(): 'idle' | 'open' | 'failed' {
    return this.#inTransaction ? this.#real.state() : 'idle'
  }

  async refresh(): Promise<void> {
    await this.#real.refresh?.()
  }

  async run(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    const { sql, traits } = request
    this.#admit(request)
    if (traits.controlsTransaction) {
      if (traits.verb === 'BEGIN' || traits.verb === 'START') await this.#begin(sql)
      else await this.#end(traits.verb === 'COMMIT' || traits.verb === 'END')
      return NOTHING_DONE
    }
    if (SETS_MODE.test(sql)) {
      if (this.#inTransaction) await this.#setMode(sql)
      return NOTHING_DONE
    }
    const finish = await this.#guard()
    let result: ExecResult
    try {
      await this.#announce(request)
      result = await this.#asUser(() => this.#real.run(request, sink, undefined))
      await this.#ending?.after(request)
    } catch (error) {
      await finish(false)
      throw error
    } finally {
      this.#outer.session.cache.history.note(sql, traits)
    }
    await finish(true)
    this.#refuseIfLost()
    return result
  }

  open(request: Request, sink: RowSink): Cursor {
    this.#admit(request)
    let cursor: Cursor | undefined
    let finish: ((succeeded: boolean) => Promise<void>) | undefined
    const close = async (): Promise<void> => {
      const finishing = finish
      finish = undefined
      try {
        await cursor?.close()
      } finally {
        await finishing?.(true)
      }
    }
    const read = async (): Promise<boolean> => {
      try {
        if (cursor === undefined) {
          finish = await this.#guard()
          await this.#announce(request)
        }
        cursor ??= this.#real.open(request, sink)
        const { read } = cursor
        if (await this.#asUser(() => read.call(cursor))) return true
      } catch (error) {
        await close().catch(() => {})
        throw error
      }
      await close()
      return false
    }
    return { read, close }
  }

  get cancel(): (() => Promise<void>) | undefined {
    if (this.#real.cancel === undefined) return undefined
    return async () => {
      const cancelling = this.#cancellable ? this.#real.cancel?.() : undefined
      this.#cancelling = cancelling?.catch(() => {})
      await cancelling
    }
  }

  async maxBytes(): Promise<number> {
    return (await this.#real.maxBytes?.()) ?? Infinity
  }

  begin(mode: TransactionMode): ReturnType<Connection['begin']> {
    return this.#real.begin(mode)
  }

  /** Nothing is kept prepared, and the outer transaction holds the real connection. */
  discard(_slot: CacheSlot): void {}
  hold(): void {}
  release(): void {}

  destroy(): void {
    if (!this.#outer.life.finished) this.#real.destroy()
  }

  /** Undoes everything. Rejects if the engine may have committed some of it. */
  async close(): Promise<void> {
    if (!this.#outer.life.finished) await this.#outer.rollback()
  }

  #admit(request: Request): void {
    this.#refuseIfLost()
    refuseEscapes(request, this.#dialect)
    if (this.#refusesWrites && request.traits.writes && request.traits.data) {
      throw new QueryError('Cannot write in a read-only transaction.', { kind: 'other', sql: request.sql })
    }
  }

  /** Without the outer transaction, the next write would be committed. */
  #refuseIfLost(): void {
    if (!this.#outer.life.finished && (this.#real.broken || this.#real.state() !== 'idle')) return
    throw new TransactionError(
      'The transaction that holds the sandbox has ended, so nothing more can be undone. Close it, and open another.',
    )
  }

  async #announce(request: Request): Promise<void> {
    if (this.#real.state() !== 'failed') await this.#ending?.before(request, this.#inTransaction)
  }

  async #asUser<T>(work: () => T | Promise<T>): Promise<T> {
    this.#cancellable = true
    try {
      return await work()
    } finally {
      this.#cancellable = false
      await this.#cancelling
    }
  }

  /** Makes a statement outside a transaction stand or fall alone. Gives what to call when it has ended. */
  async #guard(): Promise<(succeeded: boolean) => Promise<void>> {
    if (this.#inTransaction || this.#dialect.savepoints === undefined) return async () => {}
    await this.#send(`SAVEPOINT ${this.#savepoint}`)
    return (succeeded) => this.#leaveSavepoint(succeeded)
  }

  async #begin(sql: string): Promise<void> {
    if (this.#inTransaction) throw new TransactionError('A transaction is open already. End it first.')
    await this.#send(`SAVEPOINT ${this.#savepoint}`)
    this.#inTransaction = true
    await this.#setMode(sql)
  }

  /** The sandbox sees one snapshot whatever the isolation, so only `READ ONLY` has an effect. */
  async #setMode(sql: string): Promise<void> {
    if (!/\bREAD\s+ONLY\b/i.test(sql)) return
    const { savepoints } = this.#dialect
    if (savepoints === undefined) this.#refusesWrites = true
    else await this.#send(savepoints.readOnly)
  }

  async #end(commits: boolean): Promise<void> {
    if (!this.#inTransaction) return
    this.#inTransaction = false
    this.#refusesWrites = false
    await this.#leaveSavepoint(commits)
  }

  async #leaveSavepoint(keep: boolean): Promise<void> {
    if (this.#real.broken || this.#real.state() === 'idle') return
    const name = this.#savepoint
    let kept = false
    try {
      if (keep && this.#real.state() !== 'failed') {
        for (const sql of this.#dialect.savepoints?.commitChecks ?? []) await this.#send(sql)
        await this.#ending?.commit()
        kept = true
      }
    } finally {
      this.#ending?.ended()
      if (!kept) await this.#send(`ROLLBACK TO SAVEPOINT ${name}`)
      await this.#send(`RELEASE SAVEPOINT ${name}`)
    }
  }

  /** With no `args`, no rows are wanted, and the text may hold several statements. */
  readonly #send: TextQuery = async (sql, args) => {
    const held = args && new HeldRows()
    await this.#real.run({ sql, args, traits: traitsOf(sql, this.#dialect.syntax) }, held, undefined)
    return held?.texts ?? []
  }
}
