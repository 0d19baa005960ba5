// pg through `client.query` alone. It prepares nothing, has no `COPY`, and reads a stream's rows all at once.
import { QueryError, RowbindError } from '@rowbind/core'
import { Unfinished } from '@rowbind/core/internal'
import { type Described, type Field, isCancel, type Result, type Statement, toText } from '@rowbind/engines/postgres'
import type { Client, Native } from './client.ts'

interface PgResult {
  readonly command: string | null
  readonly rowCount: number | null
  readonly fields: readonly Field[]
  readonly rows: unknown[][]
}

/** The methods of the connection that pg hands to a `Submittable`. */
interface Messages extends NodeJS.EventEmitter {
  parse(statement: { text: string }): void
  describe(target: { type: 'S'; name: string }): void
  sync(): void
}

const CHECK_SOCKET_MS = 200
const asText = (text: string): string => text

function refuseBinary(): never {
  throw new RowbindError('On this route, a client with `binary: true` gives no exact values. Turn that off.')
}

const TEXT_TYPES = { getTypeParser: (_: number, format?: string) => (format === 'binary' ? refuseBinary : asText) }

export const isConnected = (client: Client): boolean => client._connected !== false || client._connecting !== false

/** pg would queue the statement for ever. */
export function checkConnected(client: Client): void {
  if (!isConnected(client))
    throw new QueryError('The Client is not connected. Call its connect() first.', { kind: 'connection' })
}

/** pg-native never hears that its socket was reset, and would wait for ever. This has libpq try the socket. */
function checkSocket({ pq }: Native): void {
  pq.emit('writable')
  pq.emit('readable')
}

/** pg-native ignores the `types` of a query, so the text is read from libpq, which still holds the result. */
function resultOf(client: Client, { command, rowCount, fields, rows }: PgResult, notices: object[]): Result<Field> {
  const pq = client.native?.pq
  const columns = fields.map(({ name, dataTypeID, format }) => ({
    name,
    format,
    dataTypeID,
    parse: client.getTypeParser(dataTypeID, 'text'),
  }))
  return {
    command: command ?? undefined,
    count: rowCount ?? 0,
    notices,
    columns: fields.length === 0 && rows.length === 0 ? undefined : columns,
    rows: pq ? rows.map((_, at) => fields.map((_, i) => (pq.getisnull(at, i) ? null : pq.getvalue(at, i)))) : rows,
  }
}

export function run(client: Client, { sql, args, wants }: Statement): Promise<Result<Field>[]> {
  const { native } = client
  checkConnected(client)
  if (native !== undefined && args === undefined && wants === 'all' && /;\s*\S/.test(sql))
    throw new RowbindError('pg-native keeps the exact values of one result set only. Run the statements one by one.')
  const values = args?.map((value) =>
    value instanceof Uint8Array ? (native ? toText(value) : Buffer.from(value)) : value,
  )
  const query = { text: sql, values, queryMode: args && 'extended', rowMode: 'array', types: TEXT_TYPES }
  const notices: object[] = []
  const hear = (notice: object): number => notices.push(notice)
  return new Promise((resolve, reject) => {
    const watchdog = native && setInterval(checkSocket, CHECK_SOCKET_MS, native).unref()
    client.on('notice', hear)
    client.query(query, (error, answer) => {
      clearInterval(watchdog)
      client.off('notice', hear)
      // An older pg may have sent it as a simple query, where a cancel can be reported after the commit.
      const mayBeLate = error && isCancel(error) && !args?.length && client.getTransactionStatus === undefined
      if (error) return reject(mayBeLate ? new Unfinished(error, 'partial') : error)
      const results = [answer as PgResult | PgResult[] | undefined].flat().filter((result) => result !== undefined)
      resolve(results.map((result) => resultOf(client, result, notices)))
    })
  })
}

/** Sends Parse and Describe, and no Execute. pg-native and pipeline mode have no way to. */
export function describe(client: Client, text: string): Promise<Described<Field>> | undefined {
  if (client.native !== undefined || client.pipeline) return undefined
  const described = { columns: [] as readonly Field[], parameters: 0 }
  const count = ({ parameterCount }: { parameterCount: number }): void => {
    described.parameters = parameterCount
  }
  let connection: Messages | undefined
  return new Promise<Described<Field>>((resolve, reject) => {
    const request = {
      text,
      // pg and tracers may wrap this, and expect it to be called.
      callback: (error?: unknown) => (error ? reject(error) : resolve(described)),
      submit(messages: Messages) {
        connection = messages.on('parameterDescription', count)
        messages.parse({ text })
        messages.describe({ type: 'S', name: '' })
        messages.sync()
      },
      handleRowDescription({ fields }: { fields: readonly Field[] }) {
        described.columns = fields
      },
      handleError: (error: unknown) => request.callback(error),
      handleReadyForQuery: () => request.callback(),
    }
    client.query(request)
  }).finally(() => connection?.off('parameterDescription', count))
}
