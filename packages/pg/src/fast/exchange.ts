import { type ExecResult, type Request, RowbindError, type RowSink } from '@rowbind/core'
import type { Field } from '@rowbind/engines/postgres'
import {
  failedCommit,
  isEmptyList,
  isReadTimeout,
  isServerError,
  refusedBeforeRunning,
  rowsChanged,
  withEmptyLists,
} from '@rowbind/engines/postgres'
import { ABORT } from '../route.ts'
import type { Kept } from './kept.ts'
import { Messages } from './messages.ts'
import { RowFormat } from './rows.ts'
import { lowerShield, raiseShield } from './shield.ts'
import type { InFlight, Wire } from './wire.ts'

const NO_ARGS: readonly never[] = []
/** pg reads the count of parameter types as signed, and throws from its socket's handler beyond this. */
const MAX_DESCRIBED_PARAMETERS = 32_767

function ignore(): void {}

/** With no arguments and no single result wanted, the text may hold several statements, as with `client.query`. */
export function isSimple({ args, check }: Request, sink: RowSink | undefined): boolean {
  return args === undefined && (sink === undefined || (sink.several === true && check === undefined))
}

/**
 * One statement, as a pg `Submittable`. It is here for speed: a kept statement is neither parsed nor described again,
 * and each row goes straight to the sink, with no object and no type parser in between.
 *
 * It settles only when the server is ready for the next statement, after an error too.
 */
export class Exchange implements InFlight {
  readonly done: Promise<ExecResult>
  /** Tracers read these three, and they and pg's `query_timeout` wrap the callback. With no `name` they would copy it. */
  readonly text: string
  readonly values: readonly unknown[] | undefined
  readonly name = null
  callback: (error?: unknown, result?: object) => void = ignore
  /** The `BEGIN` to send first. If that fails, the server passes over the statement. */
  begin: string | undefined
  /** Whether a statement that is reused is to be bound under a savepoint. */
  shielded = false
  /** Whether the statement commits by itself, so that its request's `check` must come first. */
  checksFirst = false
  takesRows = false
  protected readonly wire: Wire
  protected readonly request: Request
  protected sink: RowSink | undefined
  protected failure: { readonly error: unknown } | undefined
  protected settled = false
  protected synced = false
  readonly #kept: Kept | undefined
  readonly #reused: boolean
  #resolve!: (result: ExecResult) => void
  #reject!: (error: unknown) => void
  #format: RowFormat | undefined
  /** Whether the server has accepted the arguments, after which the statement may have run. */
  #bound = false
  /** How many of the adapter's own statements have yet to end before this one is bound, and then before it runs. */
  #beforeBinding = 0
  #beforeRunning = 0
  #awaitsTypes = false
  #rowsAffected = 0
  #tag = ''
  #timeout: { readonly error: Error; readonly stopped: Promise<void>; readonly ended: () => void } | undefined

  constructor(wire: Wire, request: Request, sink: RowSink | undefined, kept: Kept | undefined) {
    this.wire = wire
    this.request = request
    this.text = request.sql
    this.values = request.args
    this.sink = sink
    this.#kept = kept
    this.#reused = kept?.ready === true
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  submit(): void {
    const { sql, args = NO_ARGS } = this.request
    const messages = this.wire.start(this)
    const name = this.#kept?.name ?? ''
    const describable = args.length <= MAX_DESCRIBED_PARAMETERS
    if (this.begin !== undefined) {
      messages.parse('', this.begin).bind('', NO_ARGS).execute(0)
      this.#beforeBinding++
    }
    if (isSimple(this.request, this.sink)) {
      messages.query(sql)
      this.synced = true
    } else if (this.#reused && this.shielded) {
      this.#beforeBinding++
      this.#beforeRunning++
      this.execute(lowerShield(this.#bind(raiseShield(messages), this.#kept?.parameterTypes)))
    } else if (this.#reused) {
      this.execute(this.#bind(messages, this.#kept?.parameterTypes))
    } else if (describable && args.some(isEmptyList)) {
      this.#awaitsTypes = true
      messages.parse(name, sql).describeStatement(name).flush()
    } else if (describable && this.#kept !== undefined) {
      this.execute(this.#bind(messages.parse(name, sql).describeStatement(name), undefined))
    } else {
      this.execute(this.#bind(messages.parse(name, sql), undefined).describePortal())
    }
    this.wire.send(messages)
  }

  #bind(messages: Messages, types: readonly number[] | undefined): Messages {
    const { args = NO_ARGS } = this.request
    return messages.bind(this.#kept?.name ?? '', args.some(isEmptyList) ? withEmptyLists(args, types) : args)
  }

  protected execute(messages: Messages): void {
    this.synced = !this.checksFirst
    if (this.synced) messages.execute(0).sync()
    else messages.execute(0).flush()
  }

  /** Ends the exchange after these messages, unless that is asked for already. Outside a transaction, this commits. */
  protected sync(messages: Messages): void {
    if (!this.synced) this.wire.send(messages.sync())
    this.synced = true
  }

  handleParameterTypes(types: readonly number[]): void {
    if (this.#kept !== undefined) this.#kept.parameterTypes = types
    if (!this.#awaitsTypes) return
    const messages = this.#bind(new Messages(), types)
    this.execute(messages)
    this.wire.send(messages)
  }

  handleBindComplete(): void {
    if (this.#beforeBinding > 0 || this.#bound) return
    this.#bound = true
    const kept = this.#kept
    if (kept === undefined) return
    kept.ready = true
    if (this.#reused && kept.format !== undefined) this.#describe(kept.format)
  }

  handleRowDescription({ fields }: { fields: readonly Field[] }): void {
    const format = new RowFormat(fields, this.wire.client)
    if (this.#kept !== undefined) this.#kept.format = format
    this.#describe(format)
  }

  #describe(format: RowFormat): void {
    this.#format = format
    this.takesRows = true
    this.sink?.columns(format.columns())
  }

  takeRow(bytes: Buffer, start: number, _length: number): void {
    this.sink?.row((this.#format as RowFormat).read(bytes, start))
  }

  handleDataRow({ fields }: { fields: readonly unknown[] }): void {
    this.sink?.row(fields)
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (this.#beforeBinding > 0) this.#beforeBinding--
    else if (this.#beforeRunning > 0) this.#beforeRunning--
    else this.complete(text)
  }

  protected complete(tag: string): void {
    this.#tag = tag
    if (!this.request.traits.writes && this.sink !== undefined) return
    this.#rowsAffected += rowsChanged(tag)
    const error = failedCommit(tag, this.request)
    if (error !== undefined) this.failure = { error }
    if (!this.checksFirst) return
    const messages = new Messages()
    try {
      this.request.check?.(this.#rowsAffected)
    } catch (refusal) {
      this.failure = { error: refusal }
      messages.parse('', ABORT)
    }
    this.sync(messages)
  }

  handleEmptyQuery(): void {
    this.sync(new Messages())
  }

  handleCopyInResponse(): void {
    void this.#copyIn()
  }

  handleCopyData(): void {
    this.failure ??= { error: new RowbindError('COPY TO STDOUT gives no rows to read. Use stream() with a SELECT.') }
  }

  handleError(error: Error): void {
    if (isReadTimeout(error) && (this.settled || this.wire.current === this)) {
      this.#timeOut(error)
      return
    }
    this.failure ??= { error }
    if (this.#reused && !this.#bound && this.#beforeBinding === 0) refusedBeforeRunning.add(error)
    if (isServerError(error)) {
      this.sync(new Messages())
    } else {
      // No answer is coming. What the server is doing is unknown.
      this.wire.abandon(this)
      this.settle()
    }
  }

  /** pg's `query_timeout` only stops waiting. The statement is stopped here, and reported as it then ends. */
  #timeOut(error: Error): void {
    if (this.settled) return
    let ended = ignore
    const running = new Promise<void>((resolve) => {
      ended = resolve
    })
    this.#timeout = { error, ended, stopped: this.wire.line.stop(running) }
  }

  handleReadyForQuery(): void {
    this.settle()
  }

  /** pg forgets a statement at its error, so the wire reports the end of a failed one. */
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
    this.wire.end(this)
    this.report()
    const timeout = this.#timeout
    timeout?.ended()
    if (timeout === undefined) this.#conclude(this.failure)
    else void timeout.stopped.then(() => this.#conclude(this.failure && { error: timeout.error }))
  }

  /** Ends a tracer's span, and stops pg's `query_timeout`. */
  protected report(): void {
    const { callback } = this
    if (callback === ignore) return
    this.callback = ignore
    const [command] = this.#tag.split(' ')
    callback(this.failure?.error, {
      command,
      rowCount: Number.parseInt(this.#tag.split(' ').at(-1) ?? '', 10),
      rows: [],
    })
  }

  #conclude(failure: { readonly error: unknown } | undefined): void {
    if (failure === undefined) this.#resolve({ rowsAffected: this.#rowsAffected, lastInsertId: null })
    else this.#reject(failure.error)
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
        if (!this.wire.send(new Messages().copyData(text))) await this.wire.drained(this.done)
      }
      ending.copyDone()
    } catch (error) {
      if (this.failure !== undefined) return
      this.failure = { error }
      // During a COPY the server ignores the Sync that came with the statement.
      ending.copyFail('the data could not be read')
      if (!isSimple(this.request, this.sink)) ending.sync()
      this.synced = true
      this.wire.send(ending)
    }
    if (this.failure === undefined) this.wire.send(ending)
  }
}
