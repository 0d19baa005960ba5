import {
  BindError,
  type CacheSlot,
  type Connection,
  type ExecResult,
  type Request,
  type RowSink,
  TransactionError,
  type TransactionMode,
} from '@rowbind/core'
import { traitsOfEach } from '@rowbind/core/internal'
import type { Result } from '../seam/driver.ts'
import { ServerConnection } from '../seam/server-connection.ts'
import type { Answer, DriverError, Field } from './answers.ts'
import { columnOf } from './columns.ts'
import { dialect } from './dialect.ts'
import { runsOthers } from './effects.ts'
import { isFatal, mayBeFatal } from './errors.ts'
import { killQuery, SERVER_NAME } from './kill.ts'
import { DecimalText, withLiterals, withVectors } from './literals.ts'
import { outcomeOf } from './outcome.ts'
import { Status } from './status.ts'
import { isSeveral, rereadsOf } from './text-results.ts'
import { packetBytes, type Value } from './values.ts'
import { Warnings } from './warnings.ts'

const CANNOT_BE_PREPARED = 1295
/** No server that works has a lower `max_allowed_packet`, so a smaller statement needs no check. */
const SMALL_PACKET_BYTES = 16 * 1024
/** The driver must see these as text, to follow the character set and to send files. */
const FOR_THE_DRIVER = new Set(['SET', 'LOAD'])
const IDENTITY = `SELECT @@max_allowed_packet, @@sql_mode, VERSION(), ${SERVER_NAME}`
const SENTINEL = 'SAVEPOINT rowbind_same'

const mostBytes = (text: string): number => text.length * 3

/** A connection to MySQL or MariaDB through any driver. Text and bytes are parameters, and never part of the SQL. */
export class MysqlConnection<Link extends object> extends ServerConnection<Link, Field> {
  /** What `VERSION()` gives, once that has been asked. */
  version: string | undefined
  readonly status: Status = new Status()
  readonly warnings: Warnings = new Warnings((sql) => this.ask(sql))
  protected listener: ((sql: string | undefined) => void) | undefined
  #server: string | undefined
  #maxBytes: number | undefined

  override get unsure(): boolean | undefined {
    return super.unsure || this.status.stale || undefined
  }

  override get cancel(): (() => Promise<void>) | undefined {
    if (this.driver.twin === undefined) return super.cancel
    return async () => {
      await killQuery(this.driver, this.link, this.#server)
      // A kill that finds the connection idle can stop its next statement. This one is there to take it.
      this.ask('DO 0').catch(() => {})
    }
  }

  get isMariadb(): boolean {
    return this.version?.includes('MariaDB') === true
  }

  get openedByReading(): boolean {
    return this.status.openedByReading
  }

  /** A server that is not strict would store a cut value, and only then warn. */
  get commitsAlone(): boolean {
    return this.state() === 'idle' && this.status.autocommits && this.warnings.isStrict
  }

  state(): 'idle' | 'open' {
    return this.status.isOpen ? 'open' : 'idle'
  }

  async refresh(): Promise<void> {
    try {
      this.status.set(await this.askStatus())
      this.mayBeUsed = false
      if (this.version === undefined) await this.identify()
    } catch (error) {
      if (isFatal(error as DriverError) || (error as DriverError).errno !== undefined) this.destroy()
      throw error
    }
  }

  listen(listener: (sql: string | undefined) => void): void {
    this.listener = listener
  }

  async run(request: Request, sink: RowSink | undefined, slot?: CacheSlot): Promise<ExecResult> {
    const { sql, args, traits } = request
    const watched = !traits.data && this.state() === 'open' && runsOthers(sql, traits.verb)
    try {
      if (packetBytes(request, mostBytes) > (this.#maxBytes ?? SMALL_PACKET_BYTES)) this.#checkSize(request)
      if (!traits.data || args === undefined) this.warnings.note(sql)
      if (watched) await this.#watchTransaction()
      const answer = await (this.isText(request, sink) ? this.text(request, sink) : this.#prepared(request, sink, slot))
      if (answer.warnings) await this.warnings.heed(request, answer, sink !== undefined)
      if (this.status.stale) await this.refresh()
      return outcomeOf(answer, request)
    } catch (error) {
      return await this.#recover(error as DriverError, request)
    } finally {
      if (watched && this.status.isOpen) await this.#checkTransaction()
    }
  }

  async maxBytes(): Promise<number> {
    return (this.#maxBytes ?? Infinity) - 64
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    if (this.openedByReading && !this.hearsOthers) {
      throw new TransactionError(
        'Autocommit is off and a transaction is open. On this route nothing shows whether it holds writes of other code. Commit it first.',
      )
    }
    const start = `START TRANSACTION${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`
    if (isolation === undefined) return { start: [start] }
    const level = `SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`
    return { start: this.openedByReading ? ['COMMIT', level, start] : [level, start] }
  }

  /** The rows of a text of the engine's own. */
  async ask(sql: string): Promise<(readonly unknown[])[]> {
    return (await this.send({ sql, args: undefined })).flatMap(({ rows }) => [...rows])
  }

  protected get hearsOthers(): boolean {
    return false
  }

  protected async askStatus(): Promise<number> {
    return (await this.send({ sql: 'DO 0', args: undefined }))[0]?.status as number
  }

  /** A server that only speaks the protocol may lack some of these. Its statements then cannot be cancelled. */
  protected async identify(): Promise<void> {
    const [[maxBytes, mode, version = '', server] = []] = await this.ask(IDENTITY).catch((error: DriverError) =>
      isFatal(error) || error.errno === undefined ? Promise.reject(error) : [],
    )
    this.version = String(version)
    if (server === undefined) return
    this.#server = String(server)
    this.#maxBytes = Number(maxBytes)
    this.warnings.takeMode(mode)
  }

  protected isText({ sql, args, traits }: Request, sink: RowSink | undefined): boolean {
    if (args === undefined && (sink === undefined || (sink.several === true && isSeveral(sql)))) return true
    return !args?.length && FOR_THE_DRIVER.has(traits.verb)
  }

  /** Runs a text as it is. */
  protected async text(request: Request, sink: RowSink | undefined): Promise<Answer> {
    const { sql, traits } = request
    const results = await this.send({ sql, args: undefined })
    const fields = sink?.several ? results.flatMap(({ columns = [] }) => columns) : []
    const rereads = rereadsOf(request, fields)
    const answer = answerOf(results, rereads === undefined ? sink : undefined)
    for (const each of sql.includes(';') ? traitsOfEach(sql, dialect.syntax) : [traits])
      this.status.ran(sql, each, undefined)
    if (answer.status !== undefined) this.status.set(answer.status)
    for (const each of rereads ?? []) await this.run(each, sink)
    return answer
  }

  /** Prepares a statement and runs it, and tells `status` of that. */
  protected async execute(request: Request, sink: RowSink | undefined, _slot: CacheSlot | undefined): Promise<Answer> {
    const { sql, args = [], traits } = request
    let values: readonly Value[] = args
    if (this.isMariadb && args.some((value) => typeof value === 'string')) {
      const decimals = new DecimalText(sql)
      await decimals.learn(args, this.#refusalOf)
      values = decimals.exact(args)
    } else if (Number.parseInt(this.version ?? '', 10) >= 9 && args.some((value) => typeof value === 'string')) {
      values = withVectors(args, (await this.until(() => this.driver.describe?.(this.link, sql)))?.parameterTypes ?? [])
    }
    const answer = answerOf(await this.send(withLiterals(sql, values)), sink)
    // Drivers do not give the flags or the warnings that follow rows.
    if (answer.status === undefined && sink !== undefined && traits.data) answer.warnings = 1
    this.status.ran(sql, traits, answer.status)
    return answer
  }

  #prepared(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<Answer> {
    const answer = this.execute(request, sink, slot)
    if (request.args?.length) return answer
    return answer.catch((error: DriverError) =>
      error?.errno === CANNOT_BE_PREPARED ? this.text(request, sink) : Promise.reject(error),
    )
  }

  /** What the server says against preparing a statement, or `''`. */
  readonly #refusalOf = (sql: string): Promise<string> =>
    this.ask(`PREPARE rowbind_probe FROM _utf8mb4 X'${Buffer.from(sql).toString('hex')}'`).then(
      () => this.ask('DEALLOCATE PREPARE rowbind_probe').then(() => ''),
      (error: DriverError) => (isFatal(error) ? Promise.reject(error) : error.message),
    )

  /** The server answers a packet that is too large by closing the connection. */
  #checkSize(request: Request): void {
    const bytes = packetBytes(request, Buffer.byteLength)
    if (bytes <= (this.#maxBytes ?? Infinity)) return
    throw new BindError(
      `The statement takes ${bytes} bytes, over the server's max_allowed_packet of ${this.#maxBytes}. Send less, or raise that limit.`,
    )
  }

  /** A procedure can end the transaction and begin another, which no flag shows. A savepoint would not survive that. */
  async #watchTransaction(): Promise<void> {
    await this.text({ sql: SENTINEL, args: undefined, traits: SAVEPOINT }, undefined)
  }

  async #checkTransaction(): Promise<void> {
    await this.ask(`RELEASE ${SENTINEL}`).catch(() => this.broken || this.listener?.('COMMIT'))
  }

  /** Brings `broken` and `state()` up to date after an error, and throws it. */
  async #recover(error: DriverError, { sql, traits }: Request): Promise<never> {
    if (isFatal(error)) this.destroy()
    else if (error.errno !== undefined)
      this.status.ran(sql, sql.includes(';') ? { ...traits, data: false } : traits, undefined)
    if ((this.status.stale || mayBeFatal(error)) && !this.broken) await this.refresh().catch(() => {})
    throw this.broken && mayBeFatal(error) ? Object.assign(error, { fatal: true }) : error
  }
}

const SAVEPOINT = { verb: 'SAVEPOINT', writes: true, data: false, controlsTransaction: false }

/** Gives the rows of a driver's results to the sink. The status is known only if the last result had no rows. */
function answerOf(results: readonly Result<Field>[], sink: RowSink | undefined): Answer {
  const answer: Answer = { headers: [], rows: 0, warnings: 0 }
  let wanted = sink
  for (const { columns, rows, count, insertId = 0, status, info = '', warnings = 0 } of results) {
    answer.status = status
    answer.warnings = warnings
    if (columns === undefined) {
      answer.headers.push({ affectedRows: count, insertId, serverStatus: status ?? 0, warningStatus: warnings, info })
      continue
    }
    wanted?.columns(columns.map((field) => columnOf(field)))
    for (const row of rows) {
      answer.rows++
      wanted?.row(row)
    }
    if (!wanted?.several) wanted = undefined
  }
  return answer
}
