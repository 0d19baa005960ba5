import { type ExecResult, type Request, RowbindError, type RowSink } from '@rowbind/core'
import type { Field } from '../client.ts'
import { failedCommit, rowsChanged } from '../command-tag.ts'
import { isServerError, refusedBeforeRunning } from '../errors.ts'
import { Description } from '../values/columns.ts'
import type { Kept } from './kept.ts'
import { Messages } from './messages.ts'
import type { FastRoute } from './route.ts'

const NO_ARGS: readonly never[] = []
/** pg reads the count of parameter types as signed, and throws from its socket's handler beyond this. */
const MAX_DESCRIBED_PARAMETERS = 32_767

/**
 * One statement, as a pg `Submittable`. It is here for speed: a kept statement is neither parsed nor described again,
 * and the text of each row goes straight to the sink, with no object and no type parser in between.
 *
 * It settles only when the server is ready for the next statement, after an error too.
 */
export class Exchange {
  readonly done: Promise<ExecResult>
  /** pg puts the function that stops its `query_timeout` here. */
  callback: (() => void) | undefined
  /** Whether the server has accepted the arguments, after which the statement may have run. */
  bound = false
  readonly kept: Kept | undefined
  protected readonly route: FastRoute
  protected readonly request: Request
  protected sink: RowSink | undefined
  protected failure: { readonly error: unknown } | undefined
  protected settled = false
  #resolve!: (result: ExecResult) => void
  #reject!: (error: unknown) => void
  readonly #reused: boolean
  #rowsAffected = 0

  constructor(route: FastRoute, request: Request, sink: RowSink | undefined, kept: Kept | undefined) {
    this.route = route
    this.request = request
    this.sink = sink
    this.kept = kept
    this.#reused = kept?.ready === true
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  /** With no arguments and no rows wanted, the text may hold several statements, as with `client.query`. */
  static isSimple({ args }: Request, sink: RowSink | undefined): boolean {
    return args === undefined && sink === undefined
  }

  submit(): void {
    const { sql, args = NO_ARGS } = this.request
    const messages = this.route.start(this)
    const name = this.kept?.name ?? ''
    if (Exchange.isSimple(this.request, this.sink)) {
      messages.query(sql)
    } else if (this.#reused) {
      this.execute(messages.bind(name, args))
    } else if (this.kept !== undefined && args.length <= MAX_DESCRIBED_PARAMETERS) {
      this.execute(messages.parse(name, sql).describeStatement(name).bind(name, args))
    } else {
      this.execute(messages.parse(name, sql).bind(name, args).describePortal())
    }
    this.route.send(messages)
  }

  protected execute(messages: Messages): void {
    messages.execute(0).sync()
  }

  /** Called when the server has accepted the arguments. */
  handleBindComplete(): void {
    this.bound = true
    if (this.kept !== undefined) this.kept.ready = true
    const description = this.#reused ? this.kept?.description : undefined
    if (description !== undefined) this.sink?.columns(description.columns())
  }

  handleRowDescription({ fields }: { fields: readonly Field[] }): void {
    const description = new Description(fields, this.route.client)
    if (this.kept !== undefined) this.kept.description = description
    this.sink?.columns(description.columns())
  }

  handleDataRow({ fields }: { fields: readonly unknown[] }): void {
    this.sink?.row(fields)
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (!this.request.traits.writes && this.sink !== undefined) return
    this.#rowsAffected += rowsChanged(text)
    const error = failedCommit(text, this.request)
    if (error !== undefined) this.failure = { error }
  }

  handleEmptyQuery(): void {}

  handleCopyInResponse(): void {
    void this.#copyIn()
  }

  handleCopyData(): void {
    this.failure ??= { error: new RowbindError('COPY TO STDOUT gives no rows to read. Use stream() with a SELECT.') }
  }

  handleError(error: Error): void {
    this.failure ??= { error }
    if (this.#reused && !this.bound) refusedBeforeRunning.add(error)
    if (isServerError(error)) return
    // No answer is coming, or pg has stopped waiting for it. What the server is doing is unknown.
    this.route.abandon(this)
    this.settle()
  }

  handleReadyForQuery(): void {
    this.settle()
  }

  /** pg forgets a statement at its error, so the route reports the end of a failed one. */
  handleIdle(): void {
    if (this.failure !== undefined) this.settle()
  }

  lose(error: unknown): void {
    this.failure ??= { error }
    this.settle()
  }

  protected settle(): void {
    if (this.settled) return
    this.settled = true
    this.route.end(this)
    this.callback?.()
    if (this.failure === undefined) this.#resolve({ rowsAffected: this.#rowsAffected, lastInsertId: null })
    else this.#reject(this.failure.error)
  }

  async #copyIn(): Promise<void> {
    const ending = new Messages()
    try {
      const { copyData } = this.request
      if (copyData === undefined)
        throw new RowbindError('COPY FROM STDIN has no data here. Use bulkInsert, or a script.')
      for await (const text of copyData) {
        // After an error the server has left the COPY, and the connection may be another statement's by now.
        if (this.failure !== undefined) return
        if (!this.route.send(new Messages().copyData(text))) await this.route.drained(this.done)
      }
      ending.copyDone()
    } catch (error) {
      if (this.failure !== undefined) return
      this.failure = { error }
      // During a COPY the server ignores the Sync that came with the statement.
      ending.copyFail('the data could not be read')
      if (!Exchange.isSimple(this.request, this.sink)) ending.sync()
      this.route.send(ending)
    }
    if (this.failure === undefined) this.route.send(ending)
  }
}
