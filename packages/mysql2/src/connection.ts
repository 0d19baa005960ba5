import {
  BindError,
  type CacheSlot,
  type Connection,
  type Cursor,
  type ExecResult,
  type Request,
  type RowSink,
  type TransactionMode,
} from '@rowbind/core'
import { Custody, NOTHING_DONE } from '@rowbind/core/internal'
import { Description, optionsFor } from './columns.ts'
import { MysqlCursor } from './cursor.ts'
import type { Callback, DriverConnection, DriverError, Field } from './driver.ts'
import { isFatal } from './errors.ts'
import { killQuery } from './kill.ts'
import { packetBytes, toValues } from './parameters.ts'
import { outcomeOf, type Part, partsOf } from './results.ts'
import { onRows } from './row-events.ts'

const IN_TRANSACTION = 1
const CANNOT_BE_PREPARED = 1295
/** No server that works has a lower `max_allowed_packet`, so a smaller statement needs no check. */
const SMALL_PACKET_BYTES = 16 * 1024

const mostBytes = (text: string): number => text.length * 3
const connections = new WeakMap<DriverConnection, MysqlConnection>()

/** One mysql2 connection. Statements with values or rows are prepared, so that values are never part of the SQL. */
export class MysqlConnection implements Connection {
  readonly raw: DriverConnection
  readonly custody: Custody
  #promised: unknown
  #maxBytes: number | undefined
  /** Fails what is running. The driver does not do so for a stream, or after `destroy()`. */
  #fail: ((error: unknown) => void) | undefined

  static of(raw: DriverConnection): MysqlConnection {
    let connection = connections.get(raw)
    if (connection === undefined) {
      connection = new MysqlConnection(raw)
      connections.set(raw, connection)
    }
    return connection
  }

  private constructor(raw: DriverConnection) {
    this.raw = raw
    this.custody = new Custody(raw, (error) => this.#fail?.(error))
  }

  get broken(): boolean {
    return this.custody.broken
  }

  get promised(): unknown {
    this.#promised ??= this.raw.promise()
    return this.#promised
  }

  readonly returnToPool = (broken: boolean): void => (broken ? this.raw.destroy() : this.raw.release?.())

  state(): 'idle' | 'open' {
    return this.raw.serverStatus & IN_TRANSACTION ? 'open' : 'idle'
  }

  /** An error carries no status, so a transaction that it ended still looks open until the next answer. */
  async refresh(): Promise<void> {
    try {
      await this.#send('query', 'DO 0', undefined)
    } catch (error) {
      this.destroy()
      throw error
    }
  }

  async run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult> {
    const { sql, args } = request
    const prepares = args !== undefined || sink !== undefined
    const description = (slot?.prepared as Description | undefined) ?? new Description()
    if (prepares && slot !== undefined) slot.prepared = description
    let parts: Part[]
    try {
      if (packetBytes(request, mostBytes) > (this.#maxBytes ?? SMALL_PACKET_BYTES)) await this.checkSize(request)
      if (sink !== undefined && !request.traits.writes && !request.firstOnly) {
        await this.#read(request, sink, description)
        return NOTHING_DONE
      }
      parts = await this.#send(prepares ? 'execute' : 'query', sql, toValues(request))
    } catch (error) {
      if ((error as DriverError).errno === CANNOT_BE_PREPARED && prepares && !args?.length) {
        parts = await this.#send('query', sql, undefined).catch((second: DriverError) =>
          this.recover(second).then(() => Promise.reject(second)),
        )
      } else {
        // Were it kept, the driver would find the wrong count of parameters again before anyone can listen.
        if (error instanceof RangeError) this.unprepare(sql)
        await this.recover(error as DriverError)
        throw error
      }
    } finally {
      if (prepares && slot === undefined) this.unprepare(sql)
    }
    const { result, fields } = parts.find((part) => part.fields !== undefined) ?? {}
    if (sink !== undefined && fields !== undefined) {
      const rows = result as unknown[][]
      sink.columns(description.columns(fields, this.raw.config))
      for (let i = 0; i < rows.length; i++) sink.row(rows[i] as unknown[])
    }
    return outcomeOf(parts, request)
  }

  open(request: Request, sink: RowSink): Cursor {
    return new MysqlCursor(this, request, sink)
  }

  discard({ sql }: CacheSlot): void {
    this.unprepare(sql)
  }

  cancel(): Promise<void> {
    return killQuery(this.raw)
  }

  async maxBytes(): Promise<number> {
    if (this.#maxBytes === undefined) {
      const [part] = await this.#send('query', 'SELECT @@max_allowed_packet', undefined)
      this.#maxBytes = Number((part as { result: unknown[][] }).result[0]?.[0])
    }
    return this.#maxBytes - 64
  }

  begin({ isolation, readOnly }: TransactionMode): ReturnType<Connection['begin']> {
    const start = `START TRANSACTION${readOnly === undefined ? '' : readOnly ? ' READ ONLY' : ' READ WRITE'}`
    return {
      start: isolation === undefined ? [start] : [`SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`, start],
    }
  }

  hold(): void {
    this.custody.hold()
  }

  release(): void {
    this.custody.release()
  }

  destroy(): void {
    this.custody.broken = true
    this.raw.destroy()
    this.raw.stream.destroy()
    this.#fail?.(lost())
  }

  /** The server answers a packet that is too large by closing the connection. */
  async checkSize(request: Request): Promise<void> {
    const bytes = packetBytes(request, Buffer.byteLength)
    if (bytes <= SMALL_PACKET_BYTES || bytes <= (await this.maxBytes()) + 64) return
    throw new BindError(
      `The statement takes ${bytes} bytes, over the server's max_allowed_packet of ${this.#maxBytes}. Send less, or raise that limit.`,
    )
  }

  /** Says how to fail the statement that is about to be sent. Throws if it cannot be. */
  whileRunning(fail: (error: unknown) => void): void {
    if (this.broken) throw lost()
    this.#fail = fail
  }

  /** Brings `broken` and `state()` up to date after an error. */
  async recover(error: DriverError): Promise<void> {
    if (isFatal(error)) this.destroy()
    else if (!this.broken && this.state() === 'open') await this.refresh().catch(() => {})
  }

  unprepare(sql: string): void {
    if (!this.broken) this.raw.unprepare(optionsFor(this.raw.config, sql, undefined))
  }

  #read(request: Request, sink: RowSink, description: Description): Promise<void> {
    const { raw } = this
    return new Promise((resolve, reject) => {
      this.whileRunning(reject)
      const command = raw.execute(optionsFor(raw.config, request.sql, toValues(request)))
      const describe = (fields: readonly Field[]): void => sink.columns(description.columns(fields, raw.config))
      onRows(command, describe, (row) => sink.row(row))
        .on('error', reject)
        .on('end', () => {
          if (this.#fail === reject) this.#fail = undefined
          resolve()
        })
    })
  }

  #send(method: 'query' | 'execute', sql: string, values: unknown[] | undefined): Promise<Part[]> {
    return new Promise((resolve, reject) => {
      this.whileRunning(reject)
      const callback: Callback = (error, result, fields) => {
        if (this.#fail === reject) this.#fail = undefined
        if (error) reject(error)
        else resolve(partsOf(result, fields))
      }
      this.raw[method](optionsFor(this.raw.config, sql, values), callback)
    })
  }
}

function lost(): Error {
  return Object.assign(new Error('The connection is lost or closed.'), {
    fatal: true,
    code: 'PROTOCOL_CONNECTION_LOST',
  })
}
