import type { Connection, Request, TransactionMode } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import type { Call } from '../connections/call.ts'
import { admit } from '../connections/execute.ts'
import { PinnedScope } from '../connections/pinned-scope.ts'
import { PoolScope } from '../connections/pool-scope.ts'
import { type Failure, type Holder, rootOf, type Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { TransactionError } from '../errors.ts'
import { controlVerbIn } from './control-verb.ts'
import { Fate } from './fate.ts'

const finishedError = (): Error =>
  new TransactionError('The transaction has finished, so it takes no more work. Await every call on it before it ends.')

let lastSavepoint = 0

/** A transaction or a savepoint: a scope that keeps its parent's connection until it commits or rolls back. */
export class Transaction extends PinnedScope implements Holder {
  declare readonly parent: Scope
  readonly fate: Fate
  /** Whether a function runs in it that will end it, as opposed to a user who must call `commit()`. */
  managed = false
  readonly #call: Call
  #savepoint: string | undefined
  /** What to run after the end, to undo a setting that the mode needed. */
  #after: readonly string[] = []
  #ending: Promise<void> | undefined
  #stopListening: (() => void) | undefined
  readonly #onEnd: (() => void) | undefined

  /** Starts a transaction, or a savepoint if the connection is in one. `onEnd` is called once it has ended. */
  static async begin(from: Scope, mode: TransactionMode, call: Call, onEnd?: () => void): Promise<Transaction> {
    const parent = from.route(true)
    const session = await parent.acquire(call)
    admit(parent, session, undefined)
    const transaction = new Transaction(parent, session, mode, call, onEnd)
    await transaction.#start(mode)
    return transaction
  }

  private constructor(
    parent: Scope,
    session: Session,
    mode: TransactionMode,
    call: Call,
    onEnd: (() => void) | undefined,
  ) {
    super(parent, session)
    this.fate = parent instanceof Transaction ? parent.fate : new Fate(session, mode)
    this.#call = call
    this.#onEnd = onEnd
  }

  /** Whether it is a savepoint in a transaction of rowbind's, or of the connection's owner. */
  get nested(): boolean {
    return this.#savepoint !== undefined
  }

  get finished(): boolean {
    return this.#ending !== undefined
  }

  override acquire(call: Call): Session | Promise<Session> {
    const turn = super.acquire(call)
    return this.session.exposed && this.session.connection.refresh !== undefined ? this.#refreshed(turn, call) : turn
  }

  override admit(request: Request | undefined): void {
    super.admit(request)
    this.#call.watch?.check()
    // On a lost connection the statement itself fails, with the driver's account of the loss.
    if (!this.session.connection.broken) this.fate.note(undefined, undefined)
    this.fate.refuseIfEnded()
    const verb = request && controlVerbIn(request, this.session.adapter.dialect.syntax)
    if (verb !== undefined) {
      throw new TransactionError(
        `${verb} would end or restart the transaction that it runs in. Use commit(), rollback() or a nested transaction().`,
      )
    }
    if (request?.traits.verb !== 'ROLLBACK') this.fate.refuseIfAborted()
  }

  override settle(_session: Session, request: Request, failure: Failure): void {
    this.fate.note(request, failure)
    // An error that came with a rollback speaks for itself.
    if (failure === undefined || this.fate.outcome !== 'rolledBack') this.fate.refuseIfEnded()
  }

  /** Commits after the statements already asked for. If it rejects, the transaction has ended all the same. */
  commit(): Promise<void> {
    this.#refuseIfFinished()
    this.route(true)
    this.#ending = this.#commit()
    return this.#ending
  }

  /** Rolls back, unless it has finished, and waits for the end. It never rejects, so that it hides no other error. */
  async abandon(refusal: () => Error = finishedError): Promise<void> {
    this.#ending ??= this.#rollback(refusal)
    await this.#ending.catch(() => {})
  }

  /** Rolls back at the user's request. Rejects if the engine had committed. */
  async rollback(): Promise<void> {
    await this.abandon()
    if (this.fate.outcome !== 'rolledBack') this.fate.refuseIfEnded()
  }

  evict(reason: () => Error): void {
    this.expel(reason)
    void this.abandon(reason)
  }

  #refuseIfFinished(): void {
    if (this.#ending === undefined) return
    // Throws the refusal that says why it has finished.
    super.acquire(this.#call)
  }

  async #refreshed(turn: Session | Promise<Session>, call: Call): Promise<Session> {
    const session = await turn
    // If this fails the connection is lost, and the statement reports that.
    await session.refresh(call).catch(() => {})
    return session
  }

  async #start(mode: TransactionMode): Promise<void> {
    const { session } = this
    const { watch } = this.#call
    // Holding its own turn makes an eviction wait until the start is over.
    super.acquire(this.#call)
    this.parent.lend(session, this)
    try {
      watch?.check()
      const inOurs = this.parent instanceof Transaction
      if (!inOurs && session.connection.state() !== 'idle') await session.refresh(this.#call)
      if (inOurs || session.connection.state() !== 'idle')
        await this.#startSavepoint(mode, inOurs ? this.fate.mode : {})
      else await this.#startTransaction(mode)
    } catch (error) {
      if (this.parent instanceof Transaction) this.fate.note(undefined, { error })
      this.#leave()
      throw watch?.aborted ? watch.reason : error
    }
    this.release()
    this.#stopListening = watch?.listen(() => {
      session.interrupt(watch.reason)
      this.evict(() => watch.reason as Error)
    })
  }

  async #startTransaction(mode: TransactionMode): Promise<void> {
    const { start, after = [] } = this.#statementsFor(mode)
    for (const [index, sql] of start.entries()) {
      try {
        await this.session.control(sql, this.#call)
      } catch (error) {
        // Half of a start leaves settings behind that would apply to the connection's next user.
        if (index > 0) this.session.connection.destroy()
        throw error
      }
    }
    this.#after = after
  }

  #statementsFor(mode: TransactionMode): ReturnType<Connection['begin']> {
    try {
      return this.session.connection.begin(mode)
    } catch (error) {
      throw toQueryError(this.session.adapter, error, undefined)
    }
  }

  async #startSavepoint(mode: TransactionMode, outer: TransactionMode): Promise<void> {
    const { isolation = outer.isolation, readOnly = outer.readOnly } = mode
    if (isolation !== outer.isolation || Boolean(readOnly) !== Boolean(outer.readOnly)) {
      throw new TransactionError(
        'A savepoint cannot change the isolation or readOnly of the transaction around it. Set them on the outermost one.',
      )
    }
    const name = `rowbind_${++lastSavepoint}`
    await this.session.control(`SAVEPOINT ${name}`, this.#call)
    this.#savepoint = name
  }

  async #commit(): Promise<void> {
    try {
      if (this.holder instanceof Transaction && !this.holder.managed && !this.holder.finished) {
        const message = 'A nested transaction from begin() was still open, so everything was rolled back. End it first.'
        throw new TransactionError(message, { outcome: 'rolledBack' })
      }
      await this.drain(this.#call, finishedError)
    } catch (error) {
      await this.#rollback(finishedError)
      throw this.fate.explain(error)
    }
    try {
      // Whoever wrapped a single connection has the driver's object without asking for it.
      if (this.session.exposed || !(rootOf(this) instanceof PoolScope))
        await this.session.refresh(this.#call).catch(() => {})
      this.admit(undefined)
      await this.#sendCommit()
    } catch (error) {
      await this.#undo()
      throw this.fate.explain(error)
    } finally {
      await this.#restore()
      this.#leave()
    }
  }

  async #sendCommit(): Promise<void> {
    const { session } = this
    const lostBefore = session.connection.broken
    session.cache.endBatch()
    try {
      await session.control(
        this.#savepoint === undefined ? 'COMMIT' : `RELEASE SAVEPOINT ${this.#savepoint}`,
        this.#call,
      )
    } catch (error) {
      if (this.nested || lostBefore || !session.connection.broken) throw error
      throw new TransactionError(
        'The connection was lost during COMMIT, so the outcome is unknown: the transaction may or may not have committed. Check the data before you run it again.',
        { outcome: 'unknown', cause: error },
      )
    }
  }

  async #rollback(refusal: () => Error): Promise<void> {
    await this.seize(refusal)
    if (this.session.exposed) await this.session.refresh(this.#call).catch(() => {})
    if (!this.session.connection.broken) this.fate.note(undefined, undefined)
    await this.#undo()
    await this.#restore()
    this.#leave()
  }

  /** Undoes the work. If that fails the connection is destroyed, which makes the server roll back everything. */
  async #undo(): Promise<void> {
    const { session } = this
    session.cache.endBatch()
    if (session.connection.broken || session.connection.state() === 'idle') return
    const name = this.#savepoint
    if (name === undefined) await this.#runOrDestroy(['ROLLBACK'])
    else if (this.fate.outcome === undefined)
      await this.#runOrDestroy([`ROLLBACK TO SAVEPOINT ${name}`, `RELEASE SAVEPOINT ${name}`])
  }

  async #restore(): Promise<void> {
    if (this.#after.length > 0 && !this.session.connection.broken) await this.#runOrDestroy(this.#after)
  }

  async #runOrDestroy(statements: readonly string[]): Promise<void> {
    try {
      for (const sql of statements) await this.session.control(sql, this.#call)
    } catch {
      this.session.connection.destroy()
    }
  }

  #leave(): void {
    this.#stopListening?.()
    this.parent.release(this.session)
    this.#onEnd?.()
  }
}
