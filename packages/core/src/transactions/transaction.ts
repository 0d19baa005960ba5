import type { Connection, Lead, Request, TransactionMode } from '../adapter/adapter.ts'
import { toQueryError } from '../adapter/query-error.ts'
import type { Call, Failure } from '../connections/call.ts'
import { EngineTransaction } from '../connections/engine-transaction.ts'
import { admit } from '../connections/execute.ts'
import { type Local, lacking } from '../connections/local.ts'
import { undone } from '../connections/outcome.ts'
import { PinnedScope } from '../connections/pinned-scope.ts'
import { type Holder, rootOf, type Scope } from '../connections/scope.ts'
import { lookupOf, type Session } from '../connections/session.ts'
import { HeldRows } from '../connections/sinks.ts'
import { TransactionError } from '../errors.ts'
import { traitsOfEach } from '../lexer/effects.ts'
import { Followers } from './followers.ts'
import { Life } from './life.ts'

const finishedError = (): Error =>
  new TransactionError('The transaction has finished, so it takes no more work. Await every call on it before it ends.')

/** Who ends a transaction: a function by returning, or a user by `commit()`. */
export type Ender = 'function' | 'user'

let lastSavepoint = 0

/**
 * A transaction or a savepoint: a scope that keeps its parent's connection until it commits or rolls back.
 *
 * It awaits only what is a promise. With a synchronous driver, each further `await` would show in a short transaction.
 */
export class Transaction extends PinnedScope implements Holder {
  declare readonly parent: Scope
  override readonly engineTransaction: EngineTransaction
  readonly life: Life = new Life()
  readonly local: Local | undefined
  readonly #call: Call
  /** The statement that gives the transaction around a savepoint its own settings back. */
  #restoring: Lead | undefined
  #followers: Followers | undefined
  #savepoint: string | undefined
  /** What to run after the end, to undo a setting that the mode needed. */
  #after: readonly string[] | undefined
  /** The statements that end it, once they are under way. */
  #closing: Promise<void> | undefined
  #stopListening: (() => void) | undefined
  #undoListeners: (() => void)[] | undefined
  readonly #onEnd: (() => void) | undefined

  /**
   * Starts a transaction, or a savepoint if the connection is in one. `onEnd` is called once it has ended.
   * `acquired` is the connection, if the caller has taken it from `from` already.
   */
  static async begin(
    from: Scope,
    mode: TransactionMode,
    call: Call,
    ender: Ender,
    onEnd?: () => void,
    acquired?: Session,
  ): Promise<Transaction> {
    const parent = acquired === undefined ? from.route(true) : from
    const turn = acquired ?? parent.acquire(call)
    const session = turn instanceof Promise ? await turn : turn
    admit(parent, session, undefined)
    const transaction = new Transaction(parent, session, mode, call, onEnd)
    try {
      const starting = transaction.#start(mode, ender)
      if (starting !== undefined) await starting
    } catch (error) {
      parent.engineTransaction?.note(undefined, { error })
      transaction.life.take('fail')
      transaction.#leave()
      throw call.watch?.aborted ? call.watch.reason : error
    }
    transaction.#open(ender)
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
    this.engineTransaction = parent.engineTransaction ?? new EngineTransaction(session, mode)
    this.local = lacking(parent, call.policy)?.over(parent.local) ?? parent.local
    this.#call = call
    this.#onEnd = onEnd
  }

  /** Whether it is a savepoint in a transaction of rowbind's, or of the connection's owner. */
  get nested(): boolean {
    return this.#savepoint !== undefined
  }

  get waitsForUser(): boolean {
    return this.life.phase === 'open'
  }

  override admit(request: Request | undefined): void {
    super.admit(request)
    this.#call.watch?.check()
    const engine = this.engineTransaction
    // On a lost connection the statement itself fails, with the driver's account of the loss.
    if (!this.session.connection.broken) engine.note(undefined, undefined)
    engine.refuseIfEnded()
    if (request !== undefined) this.#refuseControl(request)
    if (request?.traits.verb !== 'ROLLBACK') engine.refuseIfAborted()
  }

  override settle(_session: Session, request: Request, failure: Failure): void {
    const engine = this.engineTransaction
    engine.note(request, failure)
    if (failure !== undefined) this.inDoubt(failure.error)
    // An error that came with a rollback speaks for itself.
    if (failure === undefined || engine.outcome !== 'rolledBack') engine.refuseIfEnded()
  }

  inDoubt(error: unknown): void {
    if ((error as TransactionError | undefined)?.outcome !== 'unknown') return
    this.onUndo(() => (this.engineTransaction.outcome ?? 'rolledBack') === 'rolledBack' && undone(error))
  }

  onUndo(listener: () => void): void {
    this.#undoListeners ??= []
    this.#undoListeners.push(listener)
  }

  /** Has `work` run after the outermost commit, unless what has been done in this one so far is rolled back. */
  afterCommit(work: () => unknown): void {
    this.refuseIfClosed()
    // This refuses a call from inside a savepoint's function, which would outlive that savepoint's rollback.
    this.route(false)
    let outermost: Transaction = this
    while (outermost.parent instanceof Transaction) outermost = outermost.parent
    if (outermost.nested) throw ownersTransaction()
    outermost.#followers ??= new Followers()
    this.onUndo(outermost.#followers.add(work))
  }

  discardLater(): void {
    this.session.reusable = false
  }

  /** Commits after the statements already asked for. If it rejects, the transaction has ended all the same. */
  commit(): Promise<void> {
    if (this.life.finished) this.refuseIfClosed()
    this.route(true)
    this.life.take('commit')
    this.#closing = this.#commit()
    return this.#closing
  }

  /** Rolls back at the user's request. Rejects if the engine had committed. */
  async rollback(): Promise<void> {
    if (this.life.phase === 'ended')
      throw new TransactionError('The transaction has finished already, so it cannot be rolled back.')
    const { finished } = this.life
    this.life.take('rollback')
    await this.abandon()
    if (!finished && this.engineTransaction.outcome !== 'rolledBack') this.engineTransaction.refuseIfEnded()
  }

  /** Rolls back, unless it has finished, and waits for the end. It never rejects, so that it hides no other error. */
  async abandon(refusal: () => Error = finishedError): Promise<void> {
    if (!this.life.finished) this.life.take('fail')
    this.#closing ??= this.#rollback(refusal)
    await this.#closing.catch(() => {})
  }

  evict(reason: () => Error): void {
    this.expel(reason)
    void this.abandon(reason)
  }

  /** A text may hold several statements, and after `…; ROLLBACK; BEGIN` the engine's state would show no loss. */
  #refuseControl({ sql, args, traits }: Request): void {
    const several = args === undefined && sql.includes(';')
    const found = several
      ? traitsOfEach(sql, this.session.adapter.dialect.syntax).find((each) => each.controlsTransaction)
      : traits
    if (!found?.controlsTransaction) return
    throw new TransactionError(
      `${found.verb} would end or restart the transaction that it runs in. Use commit(), rollback() or a nested transaction().`,
    )
  }

  #start(mode: TransactionMode, ender: Ender): Promise<unknown> | undefined {
    const { session, parent } = this
    const call = this.#call
    // Holding its own turn makes an eviction wait until the start is over.
    this.takeTurn(undefined)
    parent.lend(session, this)
    call.watch?.check()
    if (parent.engineTransaction !== undefined) return this.#startSavepoint(mode, parent.engineTransaction.mode)
    // Other code that has the connection expects to find the transaction open.
    const mayDefer = ender === 'function' && !session.rawIsOut && rootOf(parent).isPool
    if (!this.#ownersIsOpen()) return this.#startTransaction(mode, mayDefer)
    // An adapter that cannot tell when its state is out of date may be wrong about this.
    const refreshing = session.connection.unsure === undefined ? session.refresh(call) : Promise.resolve()
    return refreshing.then(() =>
      this.#ownersIsOpen() ? this.#startSavepoint(mode, {}) : this.#startTransaction(mode, false),
    )
  }

  #ownersIsOpen(): boolean {
    const { connection } = this.session
    return connection.state() !== 'idle' && !connection.openedByReading
  }

  #open(ender: Ender): void {
    const { watch } = this.#call
    this.life.take(ender === 'function' ? 'manage' : 'handOver')
    this.release()
    this.#stopListening = watch?.listen(() => {
      this.session.interrupt(watch.reason)
      this.evict(() => watch.reason as Error)
    })
  }

  #startTransaction(mode: TransactionMode, mayDefer: boolean): Promise<unknown> | undefined {
    const { session } = this
    const { start, after } = this.#statementsFor(mode)
    session.askedReadOnly = mode.readOnly === true
    if (mayDefer && after === undefined && session.deferBegin(start, this.#call, this.local)) return undefined
    if (this.local !== undefined) return this.#startWith(this.local, start, after)
    if (start.length > 1 || after !== undefined) return this.#startInSteps(start, after)
    const started = session.control(start[0] as string, this.#call)
    return started instanceof Promise ? started : undefined
  }

  async #startWith(local: Local, start: readonly string[], after: readonly string[] | undefined): Promise<void> {
    if (after !== undefined || !this.session.deferBegin(start, this.#call)) await this.#startInSteps(start, after)
    await this.#setOrUndo(local)
  }

  async #set(statement: Lead): Promise<(string | null)[]> {
    const held = new HeldRows()
    await this.session.run(lookupOf(statement, this.session.adapter.dialect.syntax), held, this.#call)
    return held.texts[0] ?? []
  }

  #setOrUndo(statement: Lead): Promise<(string | null)[]> {
    return this.#set(statement).catch(async (error: unknown) => {
      await this.#undo()
      throw error
    })
  }

  async #startInSteps(start: readonly string[], after: readonly string[] | undefined): Promise<void> {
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
    const { lock = this.#call.policy.lock } = mode
    try {
      return this.session.connection.begin(lock === mode.lock ? mode : { ...mode, lock })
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
    // A release keeps what the savepoint has set.
    const local = lacking(this.parent, this.#call.policy)
    if (local !== undefined) this.#restoring = local.restoring(await this.#setOrUndo(local.swapping))
  }

  async #commit(): Promise<void> {
    const { session } = this
    try {
      if (this.holder?.waitsForUser) {
        const message = 'A nested transaction from begin() was still open, so everything was rolled back. End it first.'
        throw new TransactionError(message, { outcome: 'rolledBack' })
      }
      const turn = this.drain(this.#call, finishedError)
      if (turn instanceof Promise) await turn
    } catch (error) {
      this.life.take('fail')
      await this.#rollback(finishedError)
      throw this.engineTransaction.explain(error)
    }
    // Once COMMIT may have been sent, the loss of the connection no longer means a rollback.
    let sent = false
    try {
      // Whoever wrapped a single connection has the driver's object without asking for it.
      const inDoubt = session.connection.unsure === undefined && session.connection.refresh && !rootOf(this).isPool
      if (session.needsRefresh || inDoubt) await session.refresh(this.#call)
      this.admit(undefined)
      if (this.#restoring !== undefined) await this.#set(this.#restoring)
      session.cache.beforeEnd()
      sent = !this.nested && !session.connection.broken
      const done = session.control(this.nested ? `RELEASE SAVEPOINT ${this.#savepoint}` : 'COMMIT', this.#call)
      if (done instanceof Promise) await done
      this.life.take('confirm')
      for (const listener of this.#undoListeners ?? []) this.parent.onUndo?.(listener)
    } catch (cause) {
      const inDoubt = sent && (session.connection.broken || (cause as TransactionError).outcome === 'unknown')
      const error = inDoubt ? unconfirmed(cause) : cause
      if (inDoubt) this.engineTransaction.noteReplaced({ error: cause })
      this.life.take('fail')
      await this.#undo()
      throw this.engineTransaction.explain(error)
    } finally {
      if (this.#after !== undefined) await this.#runOrDestroy(this.#after)
      this.#leave()
    }
    if (this.#followers !== undefined) await this.#followers.run()
  }

  async #rollback(refusal: () => Error): Promise<void> {
    const { session } = this
    await this.seize(refusal)
    if (session.needsRefresh) await session.refresh(this.#call)
    if (!session.connection.broken) this.engineTransaction.note(undefined, undefined)
    await this.#undo()
    await this.#runOrDestroy(this.#after ?? [])
    this.#leave()
  }

  async #undo(): Promise<void> {
    const { session } = this
    for (const listener of this.#undoListeners ?? []) listener()
    session.cache.beforeEnd()
    if (session.connection.state() === 'idle') return
    const name = this.#savepoint
    if (name === undefined) await this.#runOrDestroy(['ROLLBACK'])
    else if (this.engineTransaction.outcome === undefined)
      await this.#runOrDestroy([`ROLLBACK TO SAVEPOINT ${name}`, `RELEASE SAVEPOINT ${name}`])
  }

  /** If a statement fails the connection is destroyed, which makes the server roll back everything. */
  async #runOrDestroy(statements: readonly string[]): Promise<void> {
    const { session } = this
    try {
      for (const sql of statements) if (!session.connection.broken) await session.control(sql, this.#call)
    } catch {
      session.connection.destroy()
    }
  }

  #leave(): void {
    this.#stopListening?.()
    if (this.parent.engineTransaction === undefined) {
      this.session.askedReadOnly = false
      this.session.cache.local = undefined
    }
    this.parent.release(this.session)
    this.#onEnd?.()
  }
}

export function ownersTransaction(): TransactionError {
  return new TransactionError(
    'afterCommit() cannot see the end of a transaction that other code began. Begin it with transaction() or begin().',
  )
}

function unconfirmed(cause: unknown): TransactionError {
  return new TransactionError(
    'The connection was lost during COMMIT, or the server did not confirm it, so the outcome is unknown: the transaction may or may not have committed. Check the data before you run it again.',
    { outcome: 'unknown', cause },
  )
}
