import {
  BindError,
  type CacheSlot,
  type Connection,
  type Cursor,
  type ExecResult,
  type Request,
  type RowSink,
  type TransactionMode,
} from '@rowbind/core'
import { ErrorGuard, traitsOfEach } from '@rowbind/core/internal'
import type { DriverError, Field } from '@rowbind/engines/mysql'
import {
  type Answer,
  dialect,
  isFatal,
  isReadOnly,
  isSeveral,
  lost,
  outcomeOf,
  rereadsOf,
  Status,
  Warnings,
} from '@rowbind/engines/mysql'
import { copyOf } from './config.ts'
import { MysqlCursor } from './cursor.ts'
import { killQuery } from './kill.ts'
import { Prepared } from './prepared.ts'
import { CloseStatement, Ping } from './protocol/command.ts'
import type { Callback, DriverCommand, DriverConnection } from './protocol/driver.ts'
import { Execute } from './protocol/execute.ts'
import { packetBytes } from './protocol/parameters.ts'
import { Statement } from './protocol/statement.ts'
import { encode, encodingOf } from './protocol/text.ts'
import { Queue } from './queue.ts'
import { readAnswer, textOptions } from './text-query.ts'

const CANNOT_BE_PREPARED = 1295
/** No server that works has a lower `max_allowed_packet`, so a smaller statement needs no check. */
const SMALL_PACKET_BYTES = 16 * 1024
/** The driver must see these itself, to follow the character set and to send files. */
const FOR_THE_DRIVER = new Set(['SET', 'LOAD'])
const PACKET_LIMIT = 'SELECT @@max_allowed_packet'

const mostBytes = (text: string): number => text.length * 3
const connections = new WeakMap<DriverConnection, MysqlConnection>()

/** One mysql2 connection. Statements with values or rows are prepared, so that values are never part of the SQL. */
export class MysqlConnection implements Connection {
  readonly raw: DriverConnection
  readonly guard: ErrorGuard
  readonly #queue: Queue
  readonly #status = new Status()
  readonly #warnings = new Warnings(async (sql) => {
    const rows: (readonly unknown[])[] = []
    await this.#query(sql, { columns() {}, row: (row) => void rows.push(row) })
    return rows
  })
  #listener: ((sql: string | undefined) => void) | undefined
  #promised: unknown
  #maxBytes: number | undefined
  #executing: Execute | undefined
  /** The statement that a batch last ran. */
  #latest: Prepared | undefined
  #textQuery: DriverCommand | undefined
  #resets = 0
  #askedReadOnly = false
  /** Whether the server has turned read-only, as after a failover. A pool should then connect anew. */
  #demoted = false
  /** Fails what is running. The driver does not do so after `destroy()`. */
  #fail: ((error: unknown) => void) | undefined

  static of(raw: DriverConnection): MysqlConnection {
    let connection = connections.get(raw)
    if (connection === undefined) {
      connection = new MysqlConnection(raw)
      connections.set(raw, connection)
    }
    return connection
  }

  private constructor(raw: DriverConnection) {
    this.raw = raw
    this.guard = new ErrorGuard(raw, (error) => this.#fail?.(error))
    this.#queue = new Queue(raw, {
      ended: (sql) => {
        for (const traits of traitsOfEach(sql, dialect.syntax)) this.#status.ran(sql, traits, undefined)
        this.#warnings.note(sql)
        this.#listener?.(sql)
      },
      reset: () => {
        this.#resets++
        this.#status.reset()
        this.#warnings.note(undefined)
        this.#listener?.(undefined)
      },
    })
  }

  get broken(): boolean {
    return this.guard.broken
  }

  get unsure(): boolean {
    return this.#status.stale || this.#queue.foreign > 0
  }

  get openedByReading(): boolean {
    return this.#status.openedByReading
  }

  get awaitsRows(): boolean {
    return this.#executing?.ended === false
  }

  get promised(): unknown {
    this.#promised ??= this.raw.promise()
    return this.#promised
  }

  readonly returnToPool = (broken: boolean): void =>
    broken || this.#demoted ? this.raw.destroy() : this.raw.release?.()

  state(): 'idle' | 'open' {
    return this.#status.isOpen ? 'open' : 'idle'
  }

  async refresh(): Promise<void> {
    const ping = new Ping()
    try {
      await this.#wait((callback) => this.#queue.add(ping, callback))
    } catch (error) {
      this.destroy()
      throw error
    }
    this.#status.set(ping.status as number)
  }

  listen(listener: (sql: string | undefined) => void): void {
    this.#listener = listener
  }

  fits({ prepared }: CacheSlot, request: Request): boolean {
    return (prepared as Prepared).fits(request)
  }

  anticipate(request: Request): void {
    this.#latest?.anticipate(request)
  }

  async run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    const { sql, args, traits } = request
    let prepared: Prepared | undefined
    try {
      if (packetBytes(request, mostBytes) > (this.#maxBytes ?? SMALL_PACKET_BYTES)) await this.#checkSize(request)
      if (!traits.data || args === undefined) this.#warnings.note(sql)
      const isText = args === undefined && (sink === undefined || (sink.several === true && isSeveral(sql)))
      if (isText || (!args?.length && FOR_THE_DRIVER.has(traits.verb))) return await this.#runText(request, sink)
      prepared = (slot?.prepared as Prepared | undefined) ?? new Prepared(this.raw, request, this.#resets)
      if (slot !== undefined) slot.prepared = prepared
      const learning = prepared.learn(request, this.#refusalOf)
      if (learning !== undefined) await learning
      const ready = prepared
      this.#latest = request.repeats && slot !== undefined ? ready : undefined
      const command = new Execute(prepared.statement, () => ready.packetFor(request), sink)
      this.#executing = command
      await this.#wait((callback) => this.#queue.addTraced(command, sql, args, callback))
      // The driver quotes and pipelines by this.
      if (this.raw.serverStatus !== undefined) this.raw.serverStatus = command.status as number
      this.#status.ran(sql, traits, command.status)
      const { warnings } = command.answer
      if (warnings) await this.#warnings.heed(request, warnings, sink !== undefined)
      return outcomeOf(command.answer, request)
    } catch (error) {
      if ((error as DriverError).errno === CANNOT_BE_PREPARED && prepared !== undefined && !args?.length)
        return await this.#runText(request, sink).catch((second: unknown) => this.#recover(second, request))
      return await this.#recover(error, request)
    } finally {
      this.#executing = undefined
      if (prepared !== undefined && slot === undefined) this.#close(prepared.statement, prepared.resets)
    }
  }

  open(request: Request, sink: RowSink): Cursor {
    return new MysqlCursor(this, request, sink)
  }

  discard({ prepared }: CacheSlot): void {
    this.#close((prepared as Prepared).statement, (prepared as Prepared).resets)
  }

  cancel(): Promise<void> {
    return killQuery(this.raw)
  }

  async maxBytes(): Promise<number> {
    if (this.#maxBytes === undefined) {
      const row = (values: readonly unknown[]): void => {
        this.#maxBytes = Number(values[0])
      }
      await this.#query(PACKET_LIMIT, { columns() {}, row })
    }
    return (this.#maxBytes as number) - 64
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    this.#askedReadOnly = readOnly === true
    const start = `START TRANSACTION${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`
    if (isolation === undefined) return { start: [start] }
    const level = `SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`
    return { start: this.openedByReading ? ['COMMIT', level, start] : [level, start] }
  }

  hold(): void {
    this.guard.hold()
  }

  release(): void {
    this.guard.release()
  }

  destroy(): void {
    this.guard.broken = true
    this.raw.destroy()
    this.raw.stream.destroy()
    // This way a tracer hears of the end too.
    if (this.#executing?.ended === false) this.#executing.onResult?.(lost())
    this.#textQuery?.onResult?.(lost())
    this.#fail?.(lost())
  }

  /** The server answers a packet that is too large by closing the connection. */
  async #checkSize(request: Request): Promise<void> {
    const bytes = packetBytes(request, Buffer.byteLength)
    if (bytes <= SMALL_PACKET_BYTES || bytes <= (await this.maxBytes()) + 64) return
    throw new BindError(
      `The statement takes ${bytes} bytes, over the server's max_allowed_packet of ${this.#maxBytes}. Send less, or raise that limit.`,
    )
  }

  async #runText(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    const { sql, traits } = request
    const encoding = encodingOf(this.raw.config.charsetNumber)
    if (encoding !== 'utf8') encode(sql, encoding)
    // In older versions a pool's connections share one config, in which the driver notes a new character set.
    if (/\bNAMES\b|\bCHAR(?:ACTER|SET)/i.test(sql)) Object.assign(this.raw, { config: copyOf(this.raw.config) })
    let rereads: Request[] | undefined
    const answer = await this.#query(sql, sink, (fields) => {
      rereads = sink?.several ? rereadsOf(request, fields) : undefined
      return rereads === undefined
    })
    for (const each of rereads ?? []) await this.run(each, sink, undefined)
    for (const each of sql.includes(';') ? traitsOfEach(sql, dialect.syntax) : [traits])
      this.#status.ran(sql, each, undefined)
    if (answer.status !== undefined) this.#status.set(answer.status)
    else if (this.#status.stale) await this.refresh()
    return outcomeOf(answer, request)
  }

  /** `accepts` may keep the rows from the sink. */
  async #query(
    sql: string,
    sink: RowSink | undefined,
    accepts?: (fields: (Field | undefined)[]) => boolean,
  ): Promise<Answer & { status: number | undefined }> {
    try {
      const [result, fields] = await this.#wait((callback) => {
        this.#textQuery = this.#queue.query(textOptions(sql), callback)
      })
      return readAnswer(result, fields, this.raw.config, accepts?.([fields].flat(2)) === false ? undefined : sink)
    } finally {
      this.#textQuery = undefined
    }
  }

  /** What the server says against preparing a statement, or `''`. */
  readonly #refusalOf = async (sql: string): Promise<string> => {
    const statement = new Statement(sql)
    try {
      await this.#wait((callback) => this.#queue.add(new Execute(statement, undefined, undefined), callback))
      this.#close(statement, this.#resets)
      return ''
    } catch (error) {
      if (isFatal(error as DriverError)) throw error
      return (error as Error).message
    }
  }

  /** Brings `broken` and `state()` up to date after an error, and throws it. */
  async #recover(error: unknown, { sql, traits }: Request): Promise<never> {
    const { errno } = error as DriverError
    if (isReadOnly(errno) && !(this.#askedReadOnly && this.#status.isOpen)) this.#demoted = true
    if (isFatal(error as DriverError)) this.destroy()
    else if (errno !== undefined)
      this.#status.ran(sql, sql.includes(';') ? { ...traits, data: false } : traits, undefined)
    if (this.#status.stale && !this.broken) await this.refresh().catch(() => {})
    throw error
  }

  #close({ id }: Statement, resets: number): void {
    if (id !== undefined && resets === this.#resets && !this.broken) this.raw.addCommand(new CloseStatement(id))
  }

  #wait(send: (callback: Callback) => void): Promise<[result: unknown, fields: Parameters<Callback>[2]]> {
    return new Promise((resolve, reject) => {
      if (this.broken) throw lost()
      this.#fail = reject
      send((error, result, fields) => {
        if (this.#fail === reject) this.#fail = undefined
        if (error) reject(error)
        else resolve([result, fields])
      })
    })
  }
}
