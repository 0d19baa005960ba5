import type { Cursor, Request, RowSink } from '@rowbind/core'
import { queueOf } from './bystander.ts'
import { Exchange } from './exchange.ts'
import type { Flight } from './flight.ts'
import { Messages } from './messages.ts'

const FIRST_PAGE_ROWS = 16
const MAX_PAGE_ROWS = 2048
const PAGE_BYTES = 512 * 1024
const LOOK_MS = 10

/** A statement whose rows the server sends a page at a time. Pages grow until they are large in rows or in bytes. */
export class Portal extends Exchange implements Cursor {
  declare protected readonly flight: Flight
  #rows = FIRST_PAGE_ROWS
  #bytes = 0
  #started = false
  /** Whether the server waits to be asked for the next page. */
  #suspended = false
  #looking: NodeJS.Timeout | undefined
  #page: { resolve(more: boolean): void; reject(error: unknown): void } | undefined

  constructor(flight: Flight, request: Request, sink: RowSink) {
    super(flight, request, sink, undefined)
    this.done
      .then(
        () => this.#page?.resolve(false),
        (error: unknown) => this.#page?.reject(error),
      )
      .then(() => clearInterval(this.#looking))
  }

  read(): Promise<boolean> {
    if (this.flight.settled || this.flight.synced) return this.done.then(() => false)
    return new Promise((resolve, reject) => {
      this.#page = { resolve, reject }
      if (this.#started) this.#resume(this.#rows)
      else this.flight.queue()
      this.#started = true
    })
  }

  async close(): Promise<void> {
    // A write that failed between two pages has told nobody yet.
    if (!this.#started || (this.flight.settled && !this.request.traits.writes)) return
    this.#suspended = false
    if (!this.flight.settled) this.flight.sync(new Messages().closePortal())
    await this.done
  }

  protected override execute(messages: Messages): void {
    this.endsItself = true
    messages.execute(this.#rows).flush()
  }

  override takeRow(bytes: Buffer, start: number, length: number): void {
    this.#bytes += length
    super.takeRow(bytes, start, length)
  }

  override handleRow(row: readonly unknown[], length: number): void {
    this.#bytes += length
    super.handleRow(row, length)
  }

  override handleSuspension(): void {
    const { client } = this.flight.wire
    const fitting = Math.ceil((this.#rows * PAGE_BYTES) / this.#bytes)
    this.#rows = Math.min(this.#rows * 4, fitting, MAX_PAGE_ROWS)
    this.#bytes = 0
    this.#suspended = !this.flight.synced
    // The time that the reader takes is not the server's, so `query_timeout` ends with the first page.
    if (client.connectionParameters?.query_timeout) this.flight.report()
    // The loop may be waiting for a query of other code's, which pg queues in silence. The rest is then read at once.
    this.#looking ??= setInterval(() => queueOf(client)?.length && this.#resume(0), LOOK_MS).unref()
    if (this.failure !== undefined) this.flight.sync()
    else this.#page?.resolve(true)
  }

  protected override complete(): void {
    this.flight.sync()
  }

  #resume(rows: number): void {
    if (this.#suspended && !this.flight.synced) this.flight.wire.send(new Messages().execute(rows).flush())
    this.#suspended = false
  }
}
