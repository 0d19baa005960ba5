import { Unfinished } from '@rowbind/core/internal'
import { type Field, isReadTimeout, isServerError } from '@rowbind/engines/postgres'
import { OWN } from './bystander.ts'
import type { Exchange, Failure, Sender } from './exchange.ts'
import { Messages } from './messages.ts'
import type { InFlight, Wire } from './wire.ts'

/**
 * The statements up to one Sync, as a pg `Submittable`. After an error the server passes over the rest of them.
 *
 * The last statement, and one that fails, settle only when the server is ready for the next.
 */
export class Flight implements InFlight, Sender {
  readonly [OWN] = true
  readonly wire: Wire
  messages = new Messages()
  readonly exchanges: Exchange[] = []
  /** Tracers read these three. With no `name` they would copy the object. */
  text = ''
  values: readonly unknown[] | undefined
  readonly name = null
  /** Tracers and pg's `query_timeout` wrap this. A tracer that blocks the statement calls it in place of pg. */
  callback = (error?: unknown, _result?: object): void => {
    if (error) this.withdraw(error)
  }
  synced = false
  settled = false
  readonly #passedOver: unknown
  #index = 0
  #queued = false
  #sent = false
  #timeout: { readonly error: Error; readonly stopped: Promise<void>; readonly ended: () => void } | undefined

  constructor(wire: Wire, passedOver?: unknown) {
    this.wire = wire
    this.#passedOver = passedOver
  }

  get exchange(): Exchange {
    return this.exchanges[this.#index] as Exchange
  }

  /** Hands it to pg, through `query` or a form of it that tracers have not wrapped. */
  queue(query = this.wire.client.query): void {
    if (!this.synced && !this.exchange.endsItself) this.messages.sync()
    this.synced ||= !this.exchange.endsItself
    this.spill(query)
  }

  /** Sends what it has so far, if its turn has come, so that the server can start on that. */
  spill(query = this.wire.client.query): void {
    if (this.#sent) this.#send()
    if (this.#queued) return
    const { sql, args } = this.exchange.request
    this.text = sql
    this.values = args
    this.#queued = true
    try {
      query.call(this.wire.client, this)
    } catch (error) {
      if (!this.withdraw(error)) throw error
    }
  }

  submit(): void {
    this.#sent = true
    this.wire.start(this)
    // pg waits for an answer even to what was withdrawn.
    if (this.settled) this.wire.send(new Messages().sync())
    else this.#send()
  }

  #send(): void {
    this.wire.send(this.messages)
    if (!this.synced) this.messages = new Messages()
  }

  /** Fails it if it still waits in pg's queue. */
  withdraw(error: unknown = new Error('The statement was withdrawn.')): boolean {
    if (this.#sent || this.settled) return false
    this.exchange.failure = { error: new Unfinished(error, 'unsent') }
    this.#settle()
    return true
  }

  sync(messages = new Messages()): void {
    if (!this.synced) this.wire.send(messages.sync())
    this.synced = true
  }

  handleRowDescription({ fields }: { fields: readonly Field[] }): void {
    this.exchange.handleFields(fields)
  }

  handleDataRow({ fields, length }: { fields: readonly unknown[]; length: number }): void {
    this.exchange.handleRow(fields, length)
  }

  handleCommandComplete({ text }: { text: string }): void {
    const { exchange } = this
    if (!exchange.handleTag(text) || this.#index === this.exchanges.length - 1) return
    exchange.conclude(exchange.failure)
    this.#index++
  }

  handleEmptyQuery(): void {
    this.sync()
  }

  handlePortalSuspended(): void {
    this.exchange.handleSuspension()
  }

  handleCopyInResponse(): void {
    void this.exchange.copyIn()
  }

  handleCopyData(): void {
    this.exchange.refuseCopyOut()
  }

  handleError(error: Error): void {
    if (this.settled) return
    if (!this.#sent) {
      if (this.wire.isClosed) this.wire.line.destroy()
      this.withdraw(error)
    } else if (isReadTimeout(error)) {
      this.#timeOut(error)
    } else if (isServerError(error)) {
      // A Query that comes behind a failed statement is passed over too, and so no answer to it ends the flight.
      if (this.exchange.handleError(error)) this.synced = false
      this.sync()
    } else {
      // No answer is coming. What the server is doing is unknown.
      this.exchange.failure ??= { error }
      this.wire.line.destroy()
    }
  }

  handleReadyForQuery(): void {
    this.wire.end(this)
    this.exchange.handleReady()
    this.#settle()
  }

  /** pg forgets a statement at its error, so the wire reports the end of a failed one. */
  handleIdle(): void {
    if (this.exchange.failure !== undefined) this.handleReadyForQuery()
  }

  lose(error: unknown): void {
    if (this.withdraw(error)) return
    this.exchange.failure ??= { error }
    // Those behind it may have run, and some have committed.
    this.#settle(error)
  }

  /** Ends a tracer's span, and stops pg's `query_timeout`. */
  report(): void {
    const { callback } = this
    const { failure, tag } = this.exchange
    this.callback = () => {}
    const error = failure?.error instanceof Unfinished ? failure.error.error : failure?.error
    const rowCount = Number.parseInt(tag.slice(tag.lastIndexOf(' ') + 1), 10)
    callback(error, { command: tag.split(' ', 1)[0], rowCount, rows: [] })
  }

  /** pg's `query_timeout` only stops waiting. The statement is stopped here, and reported as it then ends. */
  #timeOut(error: Error): void {
    let ended = (): void => {}
    const running = new Promise<void>((resolve) => {
      ended = resolve
    })
    this.#timeout = { error, ended, stopped: this.wire.line.stop(running) }
  }

  #settle(rest: unknown = this.#passedOver): void {
    if (this.settled) return
    this.settled = true
    this.wire.end(this)
    this.report()
    const { exchange, exchanges } = this
    const timeout = this.#timeout
    timeout?.ended()
    if (timeout === undefined) exchange.conclude(exchange.failure)
    else void timeout.stopped.then(() => exchange.conclude(blaming(timeout.error, exchange.failure)))
    for (let i = this.#index + 1; i < exchanges.length; i++) exchanges[i]?.conclude({ error: rest })
  }
}

function blaming(error: Error, failure: Failure): Failure {
  return failure && { error: failure.error instanceof Unfinished ? new Unfinished(error, failure.error.effect) : error }
}
