import type { Cursor, Request, RowSink } from '@rowbind/core'
import { Exchange } from './exchange.ts'
import { Messages } from './messages.ts'
import type { Wire } from './wire.ts'

const FIRST_PAGE_ROWS = 16
const MAX_PAGE_ROWS = 2048
const PAGE_BYTES = 512 * 1024

/** A statement whose rows the server sends a page at a time. Pages grow until they are large in rows or in bytes. */
export class Portal extends Exchange implements Cursor {
  #rows = FIRST_PAGE_ROWS
  #bytes = 0
  #started = false
  #page: { resolve(more: boolean): void; reject(error: unknown): void } | undefined

  constructor(wire: Wire, request: Request, sink: RowSink) {
    super(wire, request, sink, undefined)
    this.done.then(
      () => this.#page?.resolve(false),
      (error: unknown) => this.#page?.reject(error),
    )
  }

  read(): Promise<boolean> {
    if (this.settled || this.synced) return this.done.then(() => false)
    return new Promise((resolve, reject) => {
      this.#page = { resolve, reject }
      if (this.#started) this.wire.send(new Messages().execute(this.#rows).flush())
      else this.wire.client.query(this)
      this.#started = true
    })
  }

  async close(): Promise<void> {
    // A write that failed between two pages has told nobody yet.
    if (!this.#started || (this.settled && !this.request.traits.writes)) return
    if (!this.settled) this.sync(new Messages().closePortal())
    await this.done
  }

  protected override execute(messages: Messages): void {
    messages.execute(this.#rows).flush()
  }

  override takeRow(bytes: Buffer, start: number, length: number): void {
    this.#bytes += length
    super.takeRow(bytes, start, length)
  }

  override handleDataRow(message: { fields: readonly unknown[]; length: number }): void {
    this.#bytes += message.length
    super.handleDataRow(message)
  }

  handlePortalSuspended(): void {
    const fitting = Math.ceil((this.#rows * PAGE_BYTES) / this.#bytes)
    this.#rows = Math.min(this.#rows * 4, fitting, MAX_PAGE_ROWS)
    this.#bytes = 0
    // The time that the reader takes is not the server's, so `query_timeout` ends with the first page.
    if (this.wire.client.connectionParameters?.query_timeout) this.report()
    this.#page?.resolve(true)
  }

  protected override complete(): void {
    this.sync(new Messages())
  }
}
