import { setTimeout as sleep } from 'node:timers/promises'
import type { Column, Connection, Cursor, Request, RowSink } from '@rowbind/core'
import { interrupt, type Row } from '@rowbind/core/internal'
import type { DriverError } from '@rowbind/engines/mysql'
import type { DriverConnection } from './protocol/driver.ts'

/** A result that is left early is read to its end, unless that takes longer than it does to stop it. */
const DRAIN_MS = 25
const INTERRUPTED = 1317

interface Pausable extends Connection {
  readonly link: DriverConnection
  cursor: MysqlCursor | undefined
  /** Whether the server is still sending the answer to a statement, and no other code waits for its end. */
  readonly awaitsRows: boolean
}

/** Reads a result one chunk of the socket at a time. In between the socket is paused, which holds the server back. */
export class MysqlCursor implements Cursor, RowSink {
  readonly #connection: Pausable
  readonly #request: Request
  #sink: RowSink | undefined
  #done: Promise<void> | undefined
  #ended = false
  #pausing = false
  #page: { resolve(more: boolean): void; reject(error: unknown): void } | undefined

  constructor(connection: Pausable, request: Request, sink: RowSink) {
    this.#connection = connection
    this.#request = request
    this.#sink = sink
  }

  read(): Promise<boolean> {
    if (this.#ended) return (this.#done as Promise<void>).then(() => false)
    return new Promise((resolve, reject) => {
      this.#page = { resolve, reject }
      if (this.#done !== undefined) return this.#connection.link.resume()
      this.#done = this.#run()
      this.#done.then(
        () => this.#page?.resolve(false),
        (error: unknown) => this.#page?.reject(error),
      )
    })
  }

  async close(): Promise<void> {
    if (this.#done === undefined) return
    const { traits } = this.#request
    // A write that failed between two pages has told nobody yet.
    if (this.#ended) return traits.writes ? this.#done : this.#done.catch(() => {})
    this.#sink = undefined
    this.#connection.link.resume()
    const ended = this.#done.then(
      () => true,
      () => true,
    )
    // Stopping a write would undo it.
    if (!traits.writes && !(await Promise.race([ended, sleep(DRAIN_MS, false, { ref: false })]))) {
      await interrupt(this.#connection, ended, true)
    }
    await this.#done.catch((error: DriverError) => (error.errno === INTERRUPTED ? undefined : Promise.reject(error)))
  }

  /** Reads the rest without a pause. The loop may be waiting for a query of other code's. */
  drain(): void {
    this.#connection.link.resume()
  }

  columns(columns: readonly Column[]): void {
    this.#sink?.columns(columns)
  }

  row(row: Row): void {
    if (this.#sink === undefined) return
    this.#sink.row(row)
    // This runs after the driver has parsed a whole chunk. A pause in the middle of one would make it copy the rest.
    if (!this.#pausing) process.nextTick(() => this.#endPage())
    this.#pausing = true
  }

  async #run(): Promise<void> {
    this.#connection.cursor = this
    try {
      await this.#connection.run(this.#request, this, undefined)
    } finally {
      this.#ended = true
      this.#connection.cursor = undefined
    }
  }

  #endPage(): void {
    this.#pausing = false
    if (this.#ended || this.#sink === undefined || !this.#connection.awaitsRows) return
    this.#connection.link.pause()
    this.#page?.resolve(true)
  }
}
