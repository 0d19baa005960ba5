import type { CacheSlot, Cursor, ExecResult, Request, RowSink } from '@rowbind/core'
import { type Ahead, type Company, leavesMeanings, NOTHING_DONE, traitsOfEach } from '@rowbind/core/internal'
import {
  type Answer,
  type Driver,
  type DriverError,
  dialect,
  type Field,
  isFatal,
  lost,
  MysqlConnection,
  mayCompareDecimals,
  type Result,
  type Statement as Sent,
} from '@rowbind/engines/mysql'
import { copyOf } from './config.ts'
import { MysqlCursor } from './cursor.ts'
import { query } from './ordinary.ts'
import { Prepared } from './prepared.ts'
import { Ask, CloseStatement, type Command, Ping } from './protocol/command.ts'
import type { DriverConnection } from './protocol/driver.ts'
import { Execute } from './protocol/execute.ts'
import { looksRight, Trial } from './protocol/proof.ts'
import { Statement } from './protocol/statement.ts'
import { encode, encodingOf } from './protocol/text.ts'
import { Waves } from './protocol/waves.ts'
import { Queue } from './queue.ts'
import { Sender, type Step } from './sender.ts'

/** These ask about the statement before them, so nothing of rowbind's may come in between. */
const LOOKS_BACK = /FOUND_ROWS|ROW_COUNT|_count\b(?<=@@\S+)/i

/** A step that is sent with others, and its caller. */
interface Gathered extends Step {
  onEarly(answer: Answer): void
  reject(error: unknown): void
}

const connections = new WeakMap<DriverConnection, FastConnection>()

/** One mysql2 connection. It takes the fast route once that is proven to work on it, and else the ordinary one. */
export class FastConnection extends MysqlConnection<DriverConnection> implements Ahead {
  /** The open stream, which must make way for other code. */
  cursor: MysqlCursor | undefined
  readonly #sender = new Sender(this)
  /** Set unless the fast route is known not to work. */
  #queue: Queue | undefined
  #proven = false
  /** Whether the last transaction was begun by rowbind. */
  #began = false
  #resets = 0
  /** While statements are gathered: those, and the ids to close behind them. */
  #gathered: { readonly steps: Gathered[]; readonly closing: number[] } | undefined

  static of(driver: Driver<unknown, DriverConnection, Field>, link: DriverConnection): FastConnection {
    const connection = connections.get(link) ?? new FastConnection(driver, link)
    connections.set(link, connection)
    return connection
  }

  private constructor(driver: Driver<unknown, DriverConnection, Field>, link: DriverConnection) {
    super(driver, link)
    if (!looksRight(link)) return
    this.#queue = new Queue(link, {
      queued: () => this.cursor?.drain(),
      prepared: (id) => this.#sender.ids.overheard(id),
      ended: (sql, isReset) => this.#queue && this.#overhear(sql, isReset),
    })
  }

  override get unsure(): boolean | undefined {
    if (this.#queue === undefined) return super.unsure
    return !this.#proven || this.status.stale || this.#queue.foreign > 0
  }

  get awaitsRows(): boolean {
    return this.#sender.running?.ended === false && this.#queue?.foreign === 0
  }

  get beginIsDeferred(): boolean {
    return this.#sender.deferred !== undefined
  }

  /** A tracer should see each statement by itself. Autocommit is never turned off for a transaction of other code's. */
  get ahead(): Ahead | undefined {
    return this.#pipelines && (this.#began || !this.status.isOpen) && !this.#queue?.isTraced ? this : undefined
  }

  /** With compression, the server drops what it has read beyond a command. */
  get #pipelines(): boolean {
    return this.#proven && !this.link.config.compress
  }

  override state(): 'idle' | 'open' {
    return this.beginIsDeferred ? 'open' : super.state()
  }

  override async refresh(): Promise<void> {
    if (!this.#proven && this.#queue !== undefined) {
      const trial = new Trial()
      await this.#wait(trial)
      this.#proven = trial.works
      if (!trial.works) this.#queue = undefined
    }
    await super.refresh()
    await this.#unguard()
  }

  deferBegin(sql: string): boolean {
    if (this.ahead !== undefined) this.#sender.deferred = sql.split('; ')
    this.#began ||= this.beginIsDeferred
    return this.beginIsDeferred
  }

  /** Sends a deferred `BEGIN` by itself. If it fails, nothing that other code queues behind it may run. */
  beginNow(): void {
    if (!this.beginIsDeferred) return
    const begun = this.#begin(() => this.destroy())
    begun.catch(() => {})
  }

  takes(request: Request): boolean {
    const { sql, args } = request
    if (LOOKS_BACK.test(sql) || (args === undefined && sql.includes(';'))) return false
    // Statements are prepared before those ahead of them have run.
    if (!request.repeats && !leavesMeanings(sql, dialect)) return false
    return !this.isMariadb || !mayCompareDecimals(request)
  }

  together(company: Company, issue: () => void, passedOver: unknown): void {
    const gathered = { steps: [] as Gathered[], closing: [] as number[] }
    const { steps, closing } = gathered
    this.#gathered = gathered
    issue()
    this.#gathered = undefined
    const settle = (loss: unknown): void => {
      for (const { ending = { error: loss }, onEarly, reject } of steps) {
        if ('answer' in ending) onEarly(ending.answer)
        else reject(ending.error)
      }
    }
    if (steps.length > 0)
      this.#wait(new Waves(this.#sender.several(steps, company))).then(() => settle(passedOver), settle)
    for (const id of closing) this.link.addCommand(new CloseStatement(id))
  }

  fits({ prepared }: CacheSlot, request: Request): boolean {
    return (prepared as Prepared).fits(request)
  }

  override run(request: Request, sink: RowSink | undefined, slot?: CacheSlot): Promise<ExecResult> {
    if (request.traits.controlsTransaction) this.#began = 'own' in request && request.traits.verb === 'START'
    else if (this.state() === 'idle') this.#began = false
    if (!this.beginIsDeferred || !request.traits.controlsTransaction) return super.run(request, sink, slot)
    // A transaction that ends before its first statement need never have begun.
    this.#sender.deferred = undefined
    return Promise.resolve(NOTHING_DONE)
  }

  override open(request: Request, sink: RowSink): Cursor {
    return this.#proven ? new MysqlCursor(this, request, sink) : super.open(request, sink)
  }

  override discard({ prepared }: CacheSlot): void {
    this.#close((prepared as Prepared).statement, (prepared as Prepared).resets)
  }

  withdraw(): boolean {
    return this.#queue?.withdraw() === true
  }

  override release(): void {
    // Nobody else may find autocommit off.
    if (this.#sender.guarded && !this.status.isOpen) this.destroy()
    super.release()
  }

  override destroy(): void {
    const running = this.isBusy ? this.#queue?.last : undefined
    super.destroy()
    // This way a tracer hears of the end too.
    running?.onResult?.(lost())
  }

  override async send(statement: Sent): Promise<readonly Result<Field>[]> {
    const queue = this.#queue
    if (queue === undefined) return await super.send(statement)
    if (!this.#proven || statement.args !== undefined) return await queue.asOwn(() => super.send(statement))
    const { sql } = statement
    const encoding = encodingOf(this.link.config.charsetNumber)
    if (encoding !== 'utf8') encode(sql, encoding)
    // In older versions a pool's connections share one config, in which the driver notes a new character set.
    if (/\bNAMES\b|\bCHAR(?:ACTER|SET)/i.test(sql)) Object.assign(this.link, { config: copyOf(this.link.config) })
    return await this.until(() => queue.asOwn(() => query(this.link, sql)))
  }

  override async ask(sql: string): Promise<(readonly unknown[])[]> {
    if (!this.#proven || /[^\0-\x7f]/.test(sql)) return await super.ask(sql)
    const command = new Ask(sql)
    await this.#wait(command)
    return command.rows
  }

  protected override get hearsOthers(): boolean {
    return this.#queue !== undefined
  }

  protected override async askStatus(): Promise<number> {
    if (!this.#proven) return await super.askStatus()
    const ping = new Ping()
    await this.#wait(ping)
    return ping.status as number
  }

  /** Two statements show whether the server counts its ids up. */
  protected override async identify(): Promise<void> {
    await super.identify()
    for (let i = 0; i < 2 && this.#pipelines; i++) await this.#refusalOf('DO 0')
  }

  /** A text could not travel with others. */
  protected override isText(request: Request, sink: RowSink | undefined): boolean {
    const travels =
      this.#gathered !== undefined || (this.beginIsDeferred && request.traits.data && !request.sql.includes(';'))
    return !travels && super.isText(request, sink)
  }

  protected override async text(request: Request, sink: RowSink | undefined): Promise<Answer> {
    const { sql, traits } = request
    if (this.beginIsDeferred) await this.#begin(undefined)
    if (this.#sender.guarded && (sql === 'COMMIT' || sql === 'ROLLBACK')) {
      const last = new Ask(sql)
      await this.#wait(new Waves(this.#sender.end(last)))
      if (last.error !== undefined) throw last.error
      return { headers: [], rows: 0, warnings: 0 }
    }
    const answer = await super.text(request, sink)
    if (traits.verb === 'PREPARE' || traits.verb === 'CALL') this.#sender.ids.forget()
    await this.#unguard()
    return answer
  }

  protected override async execute(
    request: Request,
    sink: RowSink | undefined,
    slot: CacheSlot | undefined,
  ): Promise<Answer> {
    if (!this.#proven) return await super.execute(request, sink, slot)
    const { sql, args, traits } = request
    const sender = this.#sender
    const gathered = this.#gathered
    const prepared =
      (slot?.prepared as Prepared | undefined) ?? new Prepared(this.link, request, this.#resets, this.isMariadb)
    if (slot !== undefined) slot.prepared = prepared
    const step: Step = { request, sink, prepared }
    try {
      const learning = prepared.learn(request, this.#refusalOf)
      if (learning !== undefined) await learning
      let answer: Answer
      if (gathered !== undefined) {
        answer = await new Promise((onEarly, reject) => gathered.steps.push({ ...step, onEarly, reject }))
      } else {
        const isDirect = !this.#pipelines || (prepared.statement.id !== undefined && !this.beginIsDeferred)
        const command = isDirect ? sender.executionOf(step) : new Waves(sender.one(step))
        await this.wait((callback) => this.#queue?.addTraced(command, sql, args, callback))
        answer = (sender.running as Execute).answer
      }
      // The driver quotes and pipelines by this.
      if (this.link.serverStatus !== undefined) this.link.serverStatus = answer.status as number
      this.status.ran(sql, traits, answer.status)
      if (sender.guarded && !traits.data) await this.#unguard()
      return answer
    } finally {
      if (slot === undefined) this.#close(prepared.statement, prepared.resets)
    }
  }

  #overhear(sql: string | undefined, isReset: boolean): void {
    for (const traits of sql === undefined ? [] : traitsOfEach(sql, dialect.syntax))
      this.status.ran(sql as string, traits, undefined)
    if (!this.status.isOpen) this.#began = false
    if (sql === undefined) this.#sender.ids.forget()
    if (isReset) this.#resets++
    if (isReset) this.status.reset()
    else if (sql === undefined) this.status.stale = true
    this.warnings.note(sql)
    this.listener?.(sql)
  }

  async #begin(onRefusal: (() => void) | undefined): Promise<void> {
    const begin = this.#sender.begin()
    // Its first wave is taken now, so that the transaction counts as begun.
    const lead = begin.next().value as readonly Command[]
    for (const command of lead) command.onResult = (error) => error && onRefusal?.()
    function* waves(): Generator<readonly Command[], unknown> {
      yield lead
      return yield* begin
    }
    await this.#wait(new Waves(waves()))
  }

  /** Turns autocommit on again, if the transaction that it was off for has ended unasked. */
  async #unguard(): Promise<void> {
    if (this.#sender.guarded && !this.status.isOpen) await this.#wait(new Waves(this.#sender.undo()))
  }

  /** What the server says against preparing a statement, or `''`. */
  readonly #refusalOf = async (sql: string): Promise<string> => {
    const statement = new Statement(sql)
    try {
      await this.#wait(new Execute(statement, undefined, undefined))
      this.#sender.ids.given(statement.id as number)
      this.#close(statement, this.#resets)
      return ''
    } catch (error) {
      if (isFatal(error as DriverError)) throw error
      return (error as Error).message
    }
  }

  #close({ id }: Statement, resets: number): void {
    if (id === undefined || resets !== this.#resets || this.broken) return
    if (this.#gathered === undefined) this.link.addCommand(new CloseStatement(id))
    else this.#gathered.closing.push(id)
  }

  #wait(command: Command): Promise<unknown> {
    return this.wait((callback) => this.#queue?.add(command, callback))
  }
}
