import {
  BindError,
  type Connection,
  type Cursor,
  type ExecResult,
  type Parameter,
  type Request,
  RowbindError,
  type RowSink,
  type TransactionMode,
} from '@rowbind/core'
import { type Ahead, BoundedCache, Unfinished } from '@rowbind/core/internal'
import type { Driver, Result, Statement } from '../seam/driver.ts'
import { ServerConnection } from '../seam/server-connection.ts'
import { failedCommit, rowsChanged, unconfirmedCommit } from './command-tag.ts'
import { isEmptyList, withEmptyLists } from './empty-lists.ts'
import { classify, isCancel, isServerError } from './errors.ts'
import { ValueSettings } from './value-settings.ts'
import { Description } from './values/columns.ts'
import type { Field } from './values/field.ts'
import { toText } from './values/parameters.ts'

type State = ReturnType<Connection['state']>

/** Fails as it is parsed, and so aborts the transaction in which a write gave rows that were refused. */
export const ABORT = `SELECT 'rowbind refused the rows of the statement before this one'::int`
export const IDENTITY: string = `SELECT pg_catalog.pg_backend_pid(), pg_catalog.version(), ${ValueSettings.COLUMNS}`
/** The two times are the same only in the statement that begins a transaction. */
const STATE = `SELECT pg_catalog.statement_timestamp() = pg_catalog.transaction_timestamp(), ${ValueSettings.COLUMNS}`
const IN_FAILED_TRANSACTION = '25P02'

const descriptions = new BoundedCache<{ last?: Description }>(500, 1 << 21)
/** Whether a pooler stands in between, for each driver that has been asked. */
const pooled = new WeakMap<object, boolean>()

/** For a pool that is `clean`: the settings that its sessions start with, or `null` once one has changed them. */
const usualSettings = new WeakMap<object, readonly unknown[] | null>()

/** With no arguments and no single result wanted, the text may hold several statements. */
export function isSimple({ sql, args, check, traits }: Request, sink: RowSink | undefined): boolean {
  if (args !== undefined || (traits.data && !sql.includes(';'))) return false
  return sink === undefined || (sink.several === true && check === undefined)
}

/** A statement of rowbind's own. Tracers are not told of it where that can be helped. */
export function housekeeping(sql: string, controlsTransaction = false): Request & { readonly housekeeping: true } {
  const traits = { verb: '', writes: false, data: false, controlsTransaction }
  return { sql, args: undefined, traits, housekeeping: true }
}

function toValue(value: Parameter): Parameter {
  if (value === null || value instanceof Uint8Array) return value
  const text = toText(value)
  // Some drivers take parameters as C strings.
  if (!text.includes('\0')) return text
  throw new BindError('PostgreSQL cannot store text with a NUL character. Remove it, or store bytes.')
}

/** A connection to PostgreSQL through any driver. Values go and come as text. */
export class PostgresConnection<Link extends object> extends ServerConnection<Link, Field> {
  protected readonly settings: ValueSettings = new ValueSettings()
  #state: State = 'idle'
  /** While statements are sent together: the end of the last one, and what to reject those with that cannot run. */
  #company: { last: Promise<unknown>; readonly passedOver: unknown } | undefined

  constructor(driver: Driver<unknown, Link, Field>, link: Link) {
    super(driver, link)
    const usual = usualSettings.get(driver)
    if (usual && !this.mayBeUsed) this.settings.take(usual)
  }

  get shared(): boolean {
    return pooled.get(this.driver) === true
  }

  override get unsure(): boolean | undefined {
    return super.unsure || this.#mustAskForPooler() || (this.settings.stale && this.#state !== 'failed') || undefined
  }

  get cursorsBlock(): boolean {
    return this.driver.pages !== undefined
  }

  get commitsAlone(): boolean {
    return this.state() === 'idle'
  }

  /** Outside a transaction each statement's own end would be needed, which only the wire shows. */
  get ahead(): Ahead | undefined {
    if (!this.driver.sendsAhead || this.state() !== 'open') return undefined
    return {
      takes: ({ sql, copyData, args }) =>
        copyData === undefined && !(args === undefined && sql.includes(';')) && !args?.some(isEmptyList),
      together: (_, issue, passedOver) => {
        this.#company = { last: Promise.resolve(), passedOver }
        issue()
        this.#company = undefined
      },
    }
  }

  state(): State {
    return this.#state
  }

  async refresh(): Promise<void> {
    await this.#askState()
    if (this.#state !== 'failed') await this.settings.refresh((sql, sink) => this.#run(housekeeping(sql), sink))
    if (!this.#mustAskForPooler()) return
    // A pooler gives its clients process ids of its own.
    const [id] = (await this.ask(IDENTITY).catch(() => []))[0] ?? []
    pooled.set(this.driver, Number(id) !== this.driver.processId?.(this.link))
  }

  run(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    return this.#run(this.#admit(request), this.settings.guard(sink))
  }

  #admit(request: Request): Request {
    const admitted = this.settings.admit(request)
    if (this.settings.stale) usualSettings.set(this.driver, null)
    return admitted
  }

  async #run(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    const company = this.#company
    const sending = this.send(this.#statementOf(request, sink))
    let results: readonly Result<Field>[]
    if (company !== undefined) {
      const earlier = company.last
      company.last = sending.catch(() => {})
      await earlier
    }
    try {
      results = await sending
    } catch (error) {
      if (company !== undefined && classify(error).code === IN_FAILED_TRANSACTION) throw company.passedOver
      await company?.last
      throw await this.#failure(error, request)
    }
    if (request.traits.controlsTransaction || results.length > 1 || this.#state === 'failed')
      await this.#follow(request)
    let rowsAffected = 0
    let wanted = sink
    for (const [index, result] of results.entries()) {
      const { command = '', count, notices } = result
      const failure = failedCommit(command, index, request) ?? notices?.map(unconfirmedCommit).find(Boolean)
      if (failure !== undefined) throw failure
      rowsAffected += rowsChanged(`${command} ${count}`)
      if (wanted === undefined || result.columns === undefined) continue
      this.#deliver(request.sql, result, wanted, true)
      if (!wanted.several) wanted = undefined
    }
    return { rowsAffected, lastInsertId: null }
  }

  override open(request: Request, sink: RowSink): Cursor {
    if (this.driver.pages === undefined || request.traits.writes) return super.open(request, sink)
    let pages: AsyncIterator<Result<Field>> | undefined
    const step = async (take: () => Promise<IteratorResult<Result<Field>>> | undefined): Promise<Result<Field>> => {
      try {
        return (await this.until(take))?.value
      } catch (error) {
        pages = undefined
        throw await this.#failure(error, request)
      }
    }
    const read = async (): Promise<boolean> => {
      const isFirst = pages === undefined
      pages ??= this.driver.pages?.(this.link, this.#statementOf(this.#admit(request), sink))
      const page: Result<Field> | undefined = await step(() => pages?.next())
      if (page !== undefined) this.#deliver(request.sql, page, this.settings.guard(sink), isFirst)
      return page !== undefined
    }
    return { read, close: async () => void (this.broken || (await step(() => pages?.return?.()))) }
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    const level = isolation === undefined ? '' : ` ISOLATION LEVEL ${isolation.toUpperCase()}`
    return { start: [`BEGIN${level}${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`] }
  }

  /** The rows of every statement in a text of the engine's own. */
  async ask(sql: string): Promise<string[][]> {
    return (await this.send({ sql, args: undefined })).flatMap(({ rows }) => [...rows] as string[][])
  }

  /** In a transaction, the query would fix its snapshot. */
  #mustAskForPooler(): boolean {
    return this.driver.processId !== undefined && !pooled.has(this.driver) && this.#state === 'idle'
  }

  #statementOf(request: Request, sink: RowSink | undefined): Statement {
    const { sql, args = [], traits, copyData } = request
    if (traits.verb === 'COPY' && (copyData === undefined || !this.driver.copies) && /\bSTD(?:IN|OUT)\b/i.test(sql)) {
      throw new RowbindError(
        'This handle cannot COPY through the connection here. Use bulkInsert or stream(), or an ordinary pg Client on the default route.',
      )
    }
    if (traits.verb === 'DECLARE' && /^[^(]*\bBINARY\b[^(]*\bCURSOR\b/i.test(sql))
      throw new RowbindError('The rows of a BINARY cursor cannot be read. Declare it without that word.')
    return {
      sql,
      args: isSimple(request, sink) ? undefined : withEmptyLists(args, undefined).map(toValue),
      wants: sink ? 'all' : 'none',
      copyData,
    }
  }

  #deliver(sql: string, { columns = [], rows }: Result<Field>, sink: RowSink, isFirst: boolean): void {
    if (isFirst) {
      const known = descriptions.get(sql) ?? {}
      if (known.last === undefined) descriptions.add(sql, known)
      if (!known.last?.matches(columns)) known.last = new Description(columns)
      sink.columns(known.last.columns())
    }
    for (const row of rows) sink.row(row)
  }

  /** Brings the state up to date after a text that may have changed it. */
  async #follow({ sql }: Request): Promise<void> {
    if (sql === 'COMMIT' || sql === 'ROLLBACK') this.#state = 'idle'
    else if (/^(?:BEGIN[A-Z ]*|ROLLBACK TO SAVEPOINT \w+)$/.test(sql)) this.#state = 'open'
    else await this.#askState()
  }

  /** Brings `broken` and the state up to date after an error, and gives what to throw. */
  async #failure(thrown: unknown, { sql, traits }: Request): Promise<unknown> {
    const error = thrown instanceof Unfinished ? thrown.error : thrown
    if (!(error instanceof RowbindError) && (!isServerError(error) || classify(error).kind === 'connection'))
      this.destroy()
    if (this.broken) return error
    const before = this.#state
    const isOne = traits.data && !sql.includes(';')
    if (isOne && isServerError(error) && before !== 'idle') this.#state = 'failed'
    else await this.#askState().catch(() => {})
    // A cancel can come after the commit of such a text, and no driver gives the tags that came before an error.
    const mayBeLate = thrown instanceof Unfinished || (isCancel(error) && !isOne)
    return mayBeLate && !this.broken && this.#state === 'idle' ? new Unfinished(error, 'partial') : error
  }

  async #askState(): Promise<void> {
    try {
      // An error comes ahead of the status. The answer to an empty query comes after it, and after other code's.
      const mayQuery = (this.driver.state?.(this.link) ?? 'idle') === 'idle'
      const [[idle, ...settings] = []] = await this.ask(mayQuery ? STATE : ';')
      if (mayQuery) this.settings.take(settings)
      if (mayQuery && !usualSettings.has(this.driver)) usualSettings.set(this.driver, settings)
      const state = this.driver.state?.(this.link) ?? (idle === 't' ? 'idle' : 'open')
      if (state === 'closed') this.destroy()
      else this.#state = state
    } catch (error) {
      if (classify(error).code !== IN_FAILED_TRANSACTION) {
        if (!(error instanceof RowbindError)) this.destroy()
        throw error
      }
      this.#state = 'failed'
    }
    this.mayBeUsed = false
  }
}
