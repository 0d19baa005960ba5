import type { RowSink } from '@rowbind/core'
import { keepHiddenClass } from '@rowbind/core/internal'
import type { Answer } from '@rowbind/engines/mysql'
import { types } from '@rowbind/engines/mysql'
import { Command, isEof, readHeader, send, sendNoFile } from './command.ts'
import type { DriverConnection, Packet } from './driver.ts'
import { readField, readParameterType } from './fields.ts'
import { Reader } from './reader.ts'
import { ResultFormat, Statement } from './statement.ts'
import { encode, encodingOf } from './text.ts'

const PREPARE = 0x16
const [OK, LOCAL_FILE] = [0, 0xfb]
const MORE_RESULTS = 8

function sameBytes(known: Buffer | undefined, { buffer, offset, end }: Packet): known is Buffer {
  if (known?.length !== end - offset) return false
  for (let i = 0; i < known.length; i++) if (known[i] !== buffer[offset + i]) return false
  return true
}

/** Prepares a statement, unless that is done, and runs it. Each row goes from the socket's bytes to the sink. */
export class Execute extends Command {
  readonly answer: Answer = { headers: [], rows: 0, warnings: 0 }
  sink: RowSink | undefined
  readonly #statement: Statement
  readonly #packet: (() => Buffer) | undefined
  #phase: 'prepared' | 'parameters' | 'preview' | 'header' | 'columns' | 'rows' = 'prepared'
  #previewed = 0
  #descriptions: Buffer[] = []
  #resultSets = 0
  /** Set while rows come that the sink wants. */
  #format: ResultFormat | undefined
  #refusal: Error | undefined
  /** Whether it runs a statement whose preparation is sent just before it, by the id that this will likely get. */
  guesses = false

  /** `packet` makes the request to run it, once it is prepared. Left out, it is only prepared. */
  constructor(statement: Statement, packet: (() => Buffer) | undefined, sink: RowSink | undefined) {
    super()
    this.#statement = statement
    this.#packet = packet
    this.sink = sink
  }

  protected start(connection: DriverConnection): boolean {
    const { sql } = this.#statement
    const id = this.guesses ? 0 : this.#statement.id
    if (id !== undefined && this.#packet === undefined) return this.succeed()
    let bytes: Buffer
    try {
      bytes =
        id === undefined
          ? Buffer.concat([Buffer.of(0, 0, 0, 0, PREPARE), encode(sql, encodingOf(connection.config.charsetNumber))])
          : (this.#packet as () => Buffer)()
    } catch (error) {
      return this.fail(error)
    }
    if (id !== undefined) this.#phase = 'header'
    send(connection, bytes)
    return false
  }

  protected take(packet: Packet, connection: DriverConnection): boolean {
    if (this.#phase === 'rows') return this.#takeRow(packet)
    if (this.#phase === 'columns') return this.#takeColumn(packet, connection)
    return this.#phase === 'header' ? this.#takeHeader(packet, connection) : this.#takePrepared(packet, connection)
  }

  /** The answer to preparing: a header, then the parameters and the columns, each list with an EOF after it. */
  #takePrepared(packet: Packet, connection: DriverConnection): boolean {
    const statement = this.#statement
    if (this.#phase === 'prepared') {
      const reader = new Reader(packet.buffer, packet.offset + 1)
      statement.id = reader.int32()
      this.#previewed = reader.uint16()
      this.#phase = 'parameters'
      if (reader.uint16() > 0) return false
    } else if (!isEof(packet)) {
      if (this.#phase === 'preview') return false
      const { type, flags } = readParameterType(packet.buffer, packet.end)
      statement.types.push(type)
      statement.unsigned.push((flags & types.UNSIGNED) !== 0)
      return false
    }
    if (this.#phase === 'preview' || this.#previewed === 0) return this.start(connection)
    this.#phase = 'preview'
    return false
  }

  #takeHeader(packet: Packet, connection: DriverConnection): boolean {
    const first = packet.buffer[packet.offset]
    if (first === OK) {
      const header = readHeader(packet, connection)
      this.answer.headers.push(header)
      this.answer.warnings = header.warningStatus
      return this.#endResult(header.serverStatus)
    }
    if (first === LOCAL_FILE) {
      this.#refusal = new Error('The server asked for a local file. Run LOAD DATA LOCAL with no arguments.')
      sendNoFile(connection)
      return false
    }
    this.#descriptions = []
    this.#phase = 'columns'
    return false
  }

  #takeColumn(packet: Packet, connection: DriverConnection): boolean {
    const statement = this.#statement
    const descriptions = this.#descriptions
    const known = statement.format?.descriptions ?? []
    if (!isEof(packet)) {
      const old = known[descriptions.length]
      descriptions.push(sameBytes(old, packet) ? old : Buffer.from(packet.buffer.subarray(packet.offset, packet.end)))
      return false
    }
    this.#phase = 'rows'
    if (this.sink === undefined || (this.#resultSets++ > 0 && !this.sink.several)) return false
    if (known.length !== descriptions.length || descriptions.some((bytes, index) => bytes !== known[index])) {
      const fields = descriptions.map((bytes) => readField(bytes, 0, connection))
      statement.format = new ResultFormat(
        fields.map((field) => ({ ...field, parse: statement.parserOf(field) })),
        descriptions,
      )
    }
    this.#format = statement.format as ResultFormat
    this.sink.columns(this.#format.columns)
    return false
  }

  #takeRow(packet: Packet): boolean {
    if (isEof(packet)) {
      this.answer.warnings = packet.buffer.readUInt16LE(packet.offset + 1)
      return this.#endResult(packet.buffer.readUInt16LE(packet.offset + 3))
    }
    this.answer.rows++
    if (this.#format !== undefined) this.sink?.row(this.#format.rows.binary(packet.buffer, packet.offset))
    return false
  }

  #endResult(status: number): boolean {
    this.status = status
    this.answer.status = status
    this.#format = undefined
    this.#phase = 'header'
    if (status & MORE_RESULTS) return false
    return this.#refusal === undefined ? this.succeed(this.answer.headers[0] ?? []) : this.fail(this.#refusal)
  }
}

keepHiddenClass(new Execute(new Statement(''), undefined, undefined))
