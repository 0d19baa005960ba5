import type { Cursor, Request, RowSink } from '@rowbind/core'
import { isServerError } from '../errors.ts'
import { Exchange } from './exchange.ts'
import { Messages } from './messages.ts'
import type { FastRoute } from './route.ts'

const FIRST_PAGE_ROWS = 16
const MAX_PAGE_ROWS = 2048
const PAGE_BYTES = 512 * 1024

/** A statement whose rows the server sends a page at a time. Pages grow until they are large in rows or in bytes. */
export class Portal extends Exchange implements Cursor {
  #rows = FIRST_PAGE_ROWS
  #bytes = 0
  #started = false
  #synced = false
  #page: { resolve(more: boolean): void; reject(error: unknown): void } | undefined

  constructor(route: FastRoute, request: Request, sink: RowSink) {
    super(route, request, sink, undefined)
    this.done.then(
      () => this.#page?.resolve(false),
      (error: unknown) => this.#page?.reject(error),
    )
  }

  read(): Promise<boolean> {
    if (this.settled || this.#synced) return this.done.then(() => false)
    return new Promise((resolve, reject) => {
      this.#page = { resolve, reject }
      if (this.#started) this.route.send(new Messages().execute(this.#rows).flush())
      else this.route.client.query(this)
      this.#started = true
    })
  }

  async close(): Promise<void> {
    // A write that failed between two pages has told nobody yet.
    if (!this.#started || (this.settled && !this.request.traits.writes)) return
    if (!this.settled) this.#sync(new Messages().closePortal())
    await this.done
  }

  protected override execute(messages: Messages): void {
    messages.execute(this.#rows).flush()
  }

  override handleDataRow(message: { fields: readonly unknown[]; length: number }): void {
    this.#bytes += message.length
    this.sink?.row(message.fields)
  }

  handlePortalSuspended(): void {
    const fitting = Math.ceil((this.#rows * PAGE_BYTES) / this.#bytes)
    this.#rows = Math.min(this.#rows * 4, fitting, MAX_PAGE_ROWS)
    this.#bytes = 0
    // The time that the reader takes is not the server's, so `query_timeout` ends with the first page.
    this.callback?.()
    this.#page?.resolve(true)
  }

  override handleCommandComplete(): void {
    this.#sync(new Messages())
  }

  override handleEmptyQuery(): void {
    this.#sync(new Messages())
  }

  override handleCopyInResponse(): void {
    // Refusing the COPY sends the Sync.
    this.#synced = true
    super.handleCopyInResponse()
  }

  override handleError(error: Error): void {
    if (isServerError(error)) this.#sync(new Messages())
    super.handleError(error)
  }

  #sync(messages: Messages): void {
    if (!this.#synced) this.route.send(messages.sync())
    this.#synced = true
  }
}
