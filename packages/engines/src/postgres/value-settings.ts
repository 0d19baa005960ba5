// Three settings of a session change values without a word. Under them, the values that they touch are refused.
import { BindError, type Column, type Parameter, type Request, type RowSink } from '@rowbind/core'
import { ValueError } from '@rowbind/core/internal'

const NAMES = ['extra_float_digits', 'client_encoding', 'array_nulls']
const MENTION = new RegExp(`${NAMES.join('|')}|\\bSET\\s+(?:\\w+\\s+)?NAMES\\b`, 'i')
/** What gives settings their earlier values back. */
const UNDOES = /\b(?:COMMIT|END|ROLLBACK|ABORT|RESET|DISCARD)\b/i
const NOT_ASCII = /[^\0-\x7f]/

const holds = (value: Parameter, test: (value: Parameter) => boolean): boolean =>
  Array.isArray(value) ? value.some((inner) => holds(inner, test)) : test(value)

/** What is known of one session's settings. */
export class ValueSettings {
  /** A select list whose values `take` wants. */
  static readonly COLUMNS: string = NAMES.map((name) => `pg_catalog.current_setting('${name}', true)`).join(', ')

  /** Whether the server must be asked before the next statement. */
  stale = true
  #changed = false
  #roundsFloats = false
  #otherEncoding = false
  #noArrayNulls = false

  take([digits, encoding, nulls]: readonly unknown[]): void {
    this.#roundsFloats = Number(digits ?? 1) < 1
    this.#otherEncoding = !['UTF8', 'UNICODE', 'SQL_ASCII'].includes(String(encoding ?? 'UTF8'))
    this.#noArrayNulls = nulls === 'off'
    this.stale = false
  }

  /** Asks the server, if that is needed. Unlike a query, `SHOW` does not fix a transaction's snapshot. */
  async refresh(run: (sql: string, sink: RowSink) => Promise<unknown>): Promise<void> {
    if (!this.stale) return
    const values: unknown[] = []
    for (const name of NAMES) await run(`SHOW ${name}`, { columns() {}, row: ([value]) => void values.push(value) })
    this.take(values)
  }

  /** To be told of each statement, whoever sends it. */
  note(sql: string, args: readonly Parameter[] = []): void {
    const isNamed = (value: Parameter): boolean => typeof value === 'string' && MENTION.test(value)
    if (MENTION.test(sql) || (sql.includes('set_config') && holds(args, isNamed))) this.#changed = this.stale = true
    else if (this.#changed && UNDOES.test(sql)) this.stale = true
  }

  /** Takes note of a request, and gives what to send. Throws for a value that the session would store as another. */
  admit(request: Request): Request {
    const { sql, args = [], copyData } = request
    // Scanning the text of every query would cost more than it is likely to find.
    if (!request.traits.data || sql.includes('set_config') || sql.includes(';')) this.note(sql, args)
    if (!this.#otherEncoding && !this.#noArrayNulls) return request
    this.#refuse(
      holds([sql, ...args], (value) => typeof value === 'string' && NOT_ASCII.test(value)),
      args.some((value) => Array.isArray(value) && holds(value, (element) => element === null)),
    )
    if (!Array.isArray(copyData)) return copyData ? { ...request, copyData: this.#checked(copyData) } : request
    for (const text of copyData) this.#refuseLines(text)
    return request
  }

  /** The sink to give rows to. Its columns refuse a value that the session has changed. */
  guard<S extends RowSink | undefined>(sink: S): S | RowSink {
    if (sink === undefined || (!this.#roundsFloats && !this.#otherEncoding)) return sink
    return {
      several: sink.several === true,
      columns: (columns) => sink.columns(columns.map((column) => this.#guarded(column))),
      row: (row) => sink.row(row),
    }
  }

  #refuse(isNotAscii: boolean, hasNullElement: boolean): void {
    if (this.#otherEncoding && isNotAscii)
      throw new BindError(`The session's client_encoding would garble this text. Set it to UTF8.`)
    if (this.#noArrayNulls && hasNullElement)
      throw new BindError(`With array_nulls off, a null in an array would be the text 'NULL'. Turn the setting on.`)
  }

  #refuseLines(text: string): void {
    this.#refuse(NOT_ASCII.test(text), /[{,]NULL[,}]/.test(text))
  }

  async *#checked(data: NonNullable<Request['copyData']>): AsyncGenerator<string> {
    for await (const text of data) {
      this.#refuseLines(text)
      yield text
    }
  }

  #guarded(column: Column): Column {
    const { family } = column.type?.element ?? column.type ?? {}
    const isRounded = this.#roundsFloats && (family === 'float' || family === 'geometry')
    if (!isRounded && !this.#otherEncoding) return column
    function check(raw: never): never {
      if (isRounded) throw new ValueError(`the session's extra_float_digits has rounded it. Set that to 1 or more`)
      if (NOT_ASCII.test(raw)) throw new ValueError(`the session's client_encoding has garbled it. Set that to UTF8`)
      return raw
    }
    const { read, readArray, native } = column
    return {
      ...column,
      read: (raw) => (read === undefined ? check(raw) : read(check(raw))),
      readArray: readArray && ((raw) => readArray(check(raw))),
      native: native && ((raw, zone, chosen) => native(check(raw), zone, chosen)),
    }
  }
}
