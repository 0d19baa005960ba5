import { BindError, type ExecResult, type Request, RowbindError, type RowSink, ScanError } from '@rowbind/core'
import { traitsOfEach, Unfinished } from '@rowbind/core/internal'
import {
  ABORT,
  dialect,
  type Field,
  failedCommit,
  isCancel,
  isEmptyList,
  isSimple,
  refusedBeforeRunning,
  rowsChanged,
  unconfirmedCommit,
  withEmptyLists,
} from '@rowbind/engines/postgres'
import type { Kept } from './kept.ts'
import { Messages } from './messages.ts'
import { RowFormat } from './rows.ts'
import { lowerShield, raiseShield } from './shield.ts'
import type { Wire } from './wire.ts'

const NO_ARGS: readonly never[] = []
/** pg reads the count of parameter types as signed, and throws from its socket's handler beyond this. */
const MAX_DESCRIBED_PARAMETERS = 32_767

export type Failure = { readonly error: unknown } | undefined

/** What an exchange needs of its flight. */
export interface Sender {
  readonly wire: Wire
  readonly messages: Messages
  synced: boolean
  readonly settled: boolean
  /** Ends the flight after these messages, unless that is asked for already. Outside a transaction, this commits. */
  sync(messages?: Messages): void
}

/** A statement of the adapter's own that travels before the user's. If it fails, the server passes over that. */
export interface Aside {
  readonly sql: string
  readonly args?: Request['args']
  onRow?(row: readonly unknown[]): void
}

function unwritable(cause: unknown): BindError {
  return new BindError('A value could not be written: it is too large, or its buffer was transferred. See `cause`.', {
    cause,
  })
}

/**
 * One statement's messages, and what the server says to them. It is here for speed: a kept statement is neither parsed
 * nor described again, and each row goes straight to the sink, with no object and no type parser in between.
 */
export class Exchange {
  readonly done: Promise<ExecResult>
  readonly request: Request
  asides: readonly Aside[] = NO_ARGS
  /** Whether it is bound under a savepoint. That is asked for, and done only if it is reused or on trial. */
  shielded = false
  /** Whether the statement commits by itself, so that its request's `check` must come first. */
  checksFirst = false
  /** Whether a `COMMIT` follows it. */
  commits = false
  /** Whether it has more to send once the server has answered, and so its own Sync. */
  endsItself = false
  /** Whether the server failed it before it started to run it. */
  wasRefused = false
  takesRows = false
  failure: Failure
  tag = ''
  protected readonly flight: Sender
  readonly #sink: RowSink | undefined
  readonly #kept: Kept | undefined
  readonly #simple: boolean
  #reused = false
  #resolve!: (result: ExecResult) => void
  #reject!: (error: unknown) => void
  #format: RowFormat | undefined
  /** Whether the server has accepted the arguments, after which the statement may have run. */
  #bound = false
  /** How many of the adapter's own statements have yet to end before this one is bound, and then before it runs. */
  #beforeBinding = 0
  #beforeRunning = 0
  #awaitsTypes = false
  #wasIdle = false
  #rowsAffected = 0
  #tags = 0
  /** The statements that it closes on its way. */
  #closes: readonly string[] = NO_ARGS

  constructor(flight: Sender, request: Request, sink: RowSink | undefined, kept: Kept | undefined) {
    this.flight = flight
    this.request = request
    this.#sink = sink
    this.#kept = kept
    this.#simple = isSimple(request, sink) && !Array.isArray(request.copyData)
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  /** Adds its messages to the flight's. If it throws, it has added none. */
  write(): void {
    const { messages, wire } = this.flight
    const { length } = messages
    this.#wasIdle = wire.line.state() === 'idle'
    try {
      for (const name of wire.closing) messages.closeStatement(name)
      for (const { sql, args } of this.asides) messages.aside(sql, args)
      this.#beforeBinding = this.asides.length
      this.#write(messages)
    } catch (cause) {
      messages.truncate(length)
      throw unwritable(cause)
    }
    if (wire.closing.length > 0) this.#closes = wire.closing.splice(0)
    if (this.#kept !== undefined && !this.#reused) this.#kept.parsedIn = this.flight
  }

  #write(messages: Messages): void {
    const { sql, args = NO_ARGS, copyData, trial } = this.request
    const kept = this.#kept
    const name = kept?.name ?? ''
    const describable = args.length <= MAX_DESCRIBED_PARAMETERS
    this.#reused = kept !== undefined && (kept.ready || kept.parsedIn === this.flight)
    this.#awaitsTypes = !this.#reused && describable && args.some(isEmptyList)
    this.shielded &&= this.#reused || trial !== undefined
    if (this.shielded) {
      this.#beforeBinding++
      this.#beforeRunning++
      raiseShield(messages)
    }
    if (this.#simple) {
      messages.query(sql)
      this.flight.synced = true
    } else if (this.#reused) {
      this.#start(this.#bind(messages, kept?.parameterTypes))
    } else if (this.#awaitsTypes) {
      this.endsItself = true
      messages.parse(name, sql).describeStatement(name).flush()
    } else if (describable && kept !== undefined) {
      this.#start(this.#bind(messages.parse(name, sql).describeStatement(name), undefined))
    } else {
      this.#start(this.#bind(messages.parse(name, sql), undefined).describePortal())
    }
    // Data that is at hand need not wait to be asked for. Outside a COPY the server would ignore it.
    if (Array.isArray(copyData)) for (const text of copyData) messages.copyData(text)
    if (Array.isArray(copyData)) messages.copyDone()
    if (this.commits) messages.aside('COMMIT')
  }

  #bind(messages: Messages, types: readonly number[] | undefined): Messages {
    const { args = NO_ARGS } = this.request
    return messages.bind(this.#kept?.name ?? '', args.some(isEmptyList) ? withEmptyLists(args, types) : args)
  }

  #start(messages: Messages): void {
    this.execute(this.shielded ? lowerShield(messages) : messages)
  }

  protected execute(messages: Messages): void {
    messages.execute(0)
    this.endsItself ||= this.checksFirst
    if (this.checksFirst) messages.flush()
  }

  handleParameterTypes(types: readonly number[]): void {
    if (this.#kept !== undefined) this.#kept.parameterTypes = types
    if (!this.#awaitsTypes) return
    const messages = new Messages()
    this.endsItself = false
    try {
      this.#start(this.#bind(messages, types))
    } catch (cause) {
      this.failure = { error: unwritable(cause) }
      messages.truncate(0)
    }
    if (this.endsItself) this.flight.wire.send(messages)
    else this.flight.sync(messages)
  }

  handleBindComplete(): void {
    if (this.#beforeBinding > 0 || this.#bound) return
    this.#bound = true
    const kept = this.#kept
    const format = this.#reused ? kept?.format : this.#format
    if (format !== undefined) this.#describe(format)
    if (kept === undefined) return
    kept.ready = true
    kept.parsedIn = undefined
  }

  handleFields(fields: readonly Field[]): void {
    const format = new RowFormat(fields, this.flight.wire.client)
    if (this.#kept !== undefined) this.#kept.format = format
    // Until it is bound it may be refused, and sent again for the same sink.
    if (this.#bound || this.#simple) this.#describe(format)
    else this.#format = format
  }

  #describe(format: RowFormat): void {
    this.#format = format
    this.takesRows = true
    this.#sink?.columns(format.columns())
  }

  takeRow(bytes: Buffer, start: number, _length: number): void {
    try {
      this.#sink?.row((this.#format as RowFormat).read(bytes, start))
    } catch (cause) {
      const error = new ScanError('A value is longer than a string can be. Select it in parts.', { cause })
      this.failure ??= { error: this.checksFirst ? error : new Unfinished(error, 'partial') }
    }
  }

  handleRow(row: readonly unknown[], _length: number): void {
    if (this.#beforeBinding === 0) this.#sink?.row(row)
    else this.asides[this.asides.length - this.#beforeBinding + Number(this.shielded)]?.onRow?.(row)
  }

  handleNotice(notice: object): void {
    const error = unconfirmedCommit(notice)
    if (error !== undefined) this.failure ??= { error }
  }

  handleSuspension(): void {}

  /** Tells whether that was its last tag. */
  handleTag(tag: string): boolean {
    if (this.#beforeBinding > 0) this.#beforeBinding--
    else if (this.#beforeRunning > 0) this.#beforeRunning--
    else if (this.#tags > 0 && this.commits) return true
    else {
      this.tag = tag
      this.complete(tag)
      this.#tags++
      return !this.commits
    }
    return false
  }

  protected complete(tag: string): void {
    if (!this.request.traits.writes && this.#sink !== undefined && !this.#simple) return
    this.#rowsAffected += rowsChanged(tag)
    const error = failedCommit(tag, this.#tags, this.request)
    if (error !== undefined) this.failure = { error }
    if (!this.checksFirst) return
    const messages = new Messages()
    try {
      if (this.failure === undefined) this.request.check?.(this.#rowsAffected)
    } catch (refusal) {
      this.failure = { error: refusal }
    }
    this.flight.sync(this.failure === undefined ? messages : messages.parse('', ABORT))
  }

  /** Tells whether the server now passes over the Query that was to end the flight. */
  handleError(error: Error): boolean {
    // A refusal of ours stands, unless it had said that the statement took effect.
    if (this.failure === undefined || (this.failure.error instanceof Unfinished && !isCancel(error)))
      this.failure = { error }
    this.wasRefused = !this.#bound && this.#beforeBinding === 0
    if (this.#reused && this.wasRefused) refusedBeforeRunning.add(error)
    return this.#simple && this.#beforeBinding > 0
  }

  /**
   * The server may report a cancel after it has done all. The tag of a Query comes after its commit, and so does that of
   * a `COMMIT`. Any other tag comes before the commit, and then nothing says on which side of that the cancel fell.
   */
  handleReady(): void {
    const { failure, request } = this
    if (failure === undefined || !isCancel(failure.error) || this.flight.wire.line.state() !== 'idle') return
    if (this.#tags < (this.#simple ? traitsOfEach(request.sql, dialect.syntax).length : 1)) return
    if (this.#simple || request.traits.controlsTransaction) this.failure = undefined
    else if (this.#wasIdle) this.failure = { error: new Unfinished(failure.error, 'partial') }
  }

  conclude(failure: Failure): void {
    // The server may not have come to them. To close one twice is no error.
    if (failure !== undefined && !this.#bound) this.flight.wire.closing.push(...this.#closes)
    if (failure === undefined) this.#resolve({ rowsAffected: this.#rowsAffected, lastInsertId: null })
    else this.#reject(failure.error)
  }

  refuseCopyOut(): void {
    const error = new RowbindError('COPY TO STDOUT gives no rows to read. Use stream() with a SELECT.')
    this.failure ??= { error: new Unfinished(error, 'partial') }
  }

  async copyIn(): Promise<void> {
    const { copyData } = this.request
    const { wire } = this.flight
    if (Array.isArray(copyData)) return
    const ending = new Messages()
    try {
      if (copyData === undefined)
        throw new RowbindError('COPY FROM STDIN has no data here. Use bulkInsert, or a script.')
      for await (const text of copyData) {
        // After an error the server has left the COPY, and the connection may be another statement's by now.
        if (this.failure !== undefined) return
        if (!wire.send(new Messages().copyData(text))) await wire.drained(this.done)
      }
      ending.copyDone()
    } catch (error) {
      if (this.failure !== undefined) return
      this.failure = { error }
      // During a COPY the server ignores the Sync that came with the statement.
      ending.copyFail('the data could not be read')
      if (!this.#simple) ending.sync()
      this.flight.synced = true
      wire.send(ending)
    }
    if (this.failure === undefined) wire.send(ending)
  }
}
