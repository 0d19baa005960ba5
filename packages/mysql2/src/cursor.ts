import type { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Cursor, Request, RowSink } from '@rowbind/core'
import { interrupt } from '@rowbind/core/internal'
import { Description, optionsFor } from './columns.ts'
import type { MysqlConnection } from './connection.ts'
import type { DriverError } from './driver.ts'
import { toValues } from './parameters.ts'
import { onRows } from './row-events.ts'

/** A result that is left early is read to its end, unless that takes longer than it does to stop it. */
const DRAIN_MS = 25
const INTERRUPTED = 1317

/** Reads a result one chunk of the socket at a time. In between the socket is paused, which holds the server back. */
export class MysqlCursor implements Cursor {
  readonly #connection: MysqlConnection
  readonly #request: Request
  #sink: RowSink | undefined
  #done: Promise<void> | undefined
  #ended = false
  #pausing = false
  #page: { resolve(more: boolean): void; reject(error: unknown): void } | undefined

  constructor(connection: MysqlConnection, request: Request, sink: RowSink) {
    this.#connection = connection
    this.#request = request
    this.#sink = sink
  }

  read(): Promise<boolean> {
    if (this.#ended) return (this.#done as Promise<void>).then(() => false)
    return new Promise((resolve, reject) => {
      this.#page = { resolve, reject }
      if (this.#done !== undefined) return this.#connection.raw.resume()
      this.#done = this.#run()
      this.#done.then(
        () => this.#page?.resolve(false),
        (error: unknown) => this.#page?.reject(error),
      )
    })
  }

  async close(): Promise<void> {
    if (this.#done === undefined) return
    // A write that failed between two pages has told nobody yet.
    if (this.#ended) return this.#request.traits.writes ? this.#done : this.#done.catch(() => {})
    this.#sink = undefined
    this.#connection.raw.resume()
    const ended = this.#done.then(
      () => true,
      () => true,
    )
    // Stopping a write would undo it.
    if (!this.#request.traits.writes && !(await Promise.race([ended, sleep(DRAIN_MS, false, { ref: false })]))) {
      await interrupt(this.#connection, ended, true)
    }
    await this.#done.catch((error: DriverError) => (error.errno === INTERRUPTED ? undefined : Promise.reject(error)))
  }

  async #run(): Promise<void> {
    const connection = this.#connection
    const { sql } = this.#request
    const options = optionsFor(connection.raw.config, sql, toValues(this.#request))
    try {
      await connection.checkSize(this.#request)
      await new Promise<void>((resolve, reject) => {
        connection.whileRunning(reject)
        this.#listen(connection.raw.execute(options), resolve, reject)
      })
    } catch (error) {
      this.#ended = true
      await connection.recover(error as DriverError)
      throw error
    } finally {
      this.#ended = true
      connection.unprepare(sql)
    }
  }

  #listen(command: EventEmitter, resolve: () => void, reject: (error: unknown) => void): void {
    onRows(
      command,
      (fields) => this.#sink?.columns(new Description().columns(fields, this.#connection.raw.config)),
      (row) => {
        if (this.#sink === undefined) return
        this.#sink.row(row)
        if (!this.#pausing) process.nextTick(() => this.#endPage())
        this.#pausing = true
      },
    )
    const end = (): void => {
      this.#ended = true
    }
    command.on('error', end).on('error', reject).on('end', end).on('end', resolve)
  }

  /** Runs after the driver has parsed a whole chunk. A pause in the middle of one would make it copy the rest. */
  #endPage(): void {
    this.#pausing = false
    if (this.#ended || this.#sink === undefined) return
    this.#connection.raw.pause()
    this.#page?.resolve(true)
  }
}
