import {
  BindError,
  type Cursor,
  type ExecResult,
  type Parameter,
  type Request,
  RowbindError,
  type RowSink,
} from '@rowbind/core'
import type { Field } from '@rowbind/engines/postgres'
import {
  Description,
  failedCommit,
  isServerError,
  rowsChanged,
  toText,
  withEmptyLists,
} from '@rowbind/engines/postgres'
import type { Client, Native } from './client.ts'
import type { Line, Route } from './route.ts'

interface Result {
  readonly command: string | null
  readonly rowCount: number | null
  readonly fields: readonly Field[]
  readonly rows: unknown[][]
}

const asText = (text: string): string => text

function refuseBinary(): never {
  throw new RowbindError(
    'A client in pipeline mode with `binary: true` gives no exact values. Turn one of the two off.',
  )
}

const TEXT_TYPES = { getTypeParser: (_: number, format?: string) => (format === 'binary' ? refuseBinary : asText) }

const CHECK_SOCKET_MS = 200

/** pg-native never hears that its socket was reset, and would wait for ever. This has libpq try the socket. */
function checkSocket({ pq }: Native): void {
  pq.emit('writable')
  pq.emit('readable')
}

/**
 * Runs statements through `client.query`, for clients that take no `Submittable`: pg-native and pipeline mode. It
 * prepares nothing, has no `COPY`, and reads a stream's rows all at once.
 */
export class PlainRoute implements Route {
  readonly #client: Client
  readonly #destroy: () => void

  constructor(client: Client, line: Line) {
    this.#client = client
    this.#destroy = () => line.destroy()
  }

  async run(request: Request, sink: RowSink | undefined): Promise<ExecResult> {
    const { sql, args, traits } = request
    if (traits.verb === 'COPY' && /\bSTD(?:IN|OUT)\b/i.test(sql)) {
      throw new RowbindError('pg-native and pipeline mode cannot COPY through the connection. Use an ordinary Client.')
    }
    const values = args && withEmptyLists(args, undefined).map((value) => this.#toValue(value))
    const queryMode = args === undefined && (sink === undefined || sink.several) ? undefined : 'extended'
    if (sink?.several && this.#client.native !== undefined && /;\s*\S/.test(sql))
      throw new RowbindError('pg-native keeps the exact values of one result set only. Run the statements one by one.')
    let results: Result[]
    try {
      results = await this.#query({ text: sql, values, queryMode, rowMode: 'array', types: TEXT_TYPES }, sink)
    } catch (error) {
      // The error comes ahead of the transaction's status. The answer to an empty query comes after it.
      if (isServerError(error) || error instanceof RowbindError)
        await this.#query({ text: ';' }, undefined).catch(this.#destroy)
      else this.#destroy()
      throw error
    }
    let rowsAffected = 0
    for (const { command, rowCount } of results) {
      const failure = failedCommit(command ?? '', request)
      if (failure !== undefined) throw failure
      rowsAffected += rowsChanged(`${command} ${rowCount}`)
    }
    return { rowsAffected, lastInsertId: null }
  }

  open(request: Request, sink: RowSink): Cursor {
    return { read: () => this.run(request, sink).then(() => false), close: () => {} }
  }

  discard(): void {}

  /** Nothing is kept here, but other connections must hear of DDL, and hearing of it twice does no harm. */
  owns(): boolean {
    return false
  }

  /** pg fails its own queries. */
  lose(): void {}

  #query(query: object, sink: RowSink | undefined): Promise<Result[]> {
    return new Promise((resolve, reject) => {
      const { native } = this.#client
      const watchdog = native && setInterval(checkSocket, CHECK_SOCKET_MS, native).unref()
      this.#client.query(query, (error, answer) => {
        clearInterval(watchdog)
        if (error) return reject(error)
        const results = [answer as Result | Result[] | undefined].flat().filter((result) => result !== undefined)
        if (sink !== undefined) for (const result of results) this.#deliver(result, sink)
        resolve(results)
      })
    })
  }

  /** pg-native ignores the `types` of a query, so the text is read from libpq, which still holds the result. */
  #deliver({ fields, rows }: Result, sink: RowSink): void {
    if (fields.length === 0 && rows.length === 0) return
    const pq = this.#client.native?.pq
    sink.columns(new Description(fields, this.#client).columns())
    for (const [index, row] of rows.entries()) {
      sink.row(
        pq === undefined
          ? row
          : fields.map((_, column) => (pq.getisnull(index, column) ? null : pq.getvalue(index, column))),
      )
    }
  }

  /** libpq takes parameters as C strings. */
  #toValue(value: Parameter): unknown {
    if (value === null) return null
    if (value instanceof Uint8Array && this.#client.native === undefined) return Buffer.from(value)
    const text = toText(value)
    if (text.includes('\0'))
      throw new BindError('PostgreSQL cannot store text with a NUL character. Remove it, or store bytes.')
    return text
  }
}
