// PGlite's `query` converts values by its owner's parsers and serializers. Its protocol interface leaves them as text.
import { type PGlite, protocol } from '@electric-sql/pglite'
import { type Driver, type PostgresColumn, QueryError, type Result, type Row, type Statement } from '@rowbind/engines'

/** What is read of the server's messages. */
interface Message {
  readonly name: string
  readonly fields: never[]
  readonly text: string
  readonly status: 'I' | 'T' | 'E'
  readonly parameterCount: number
}

const STATES = { I: 'idle', T: 'open', E: 'failed' } as const
const { serialize } = protocol

async function requestOf({ sql, args, copyData }: Statement): Promise<Uint8Array[]> {
  if (args !== undefined) {
    const values = args as (string | Uint8Array | null)[]
    const run = [serialize.bind({ values }), serialize.describe({ type: 'P' }), serialize.execute({})]
    return [serialize.parse({ text: sql }), ...run, serialize.sync()]
  }
  if (copyData === undefined) return [serialize.query(sql)]
  const parts = [serialize.query(sql)]
  for await (const text of copyData) parts.push(serialize.copyData(new TextEncoder().encode(text).buffer))
  return [...parts, serialize.copyDone()]
}

export function driverOf(pglite: PGlite): Driver<PGlite, PGlite, PostgresColumn> {
  const parsers = new Map<unknown, (text: string) => unknown>()
  let status: Message['status'] = 'I'

  /** The same function for the same parser and type, as plans are cached by it. */
  function columnOf({ name, dataTypeID, format }: PostgresColumn): PostgresColumn {
    const parser = pglite.parsers[dataTypeID]
    if (parser !== undefined && !parsers.has(parser)) parsers.set(parser, (text) => parser(text, dataTypeID))
    return { name, dataTypeID, format: format ? 'binary' : undefined, parse: parsers.get(parser) }
  }

  async function exchange(parts: readonly Uint8Array[]): Promise<Message[]> {
    if (!pglite.ready && !pglite.closed) await pglite.waitReady
    if (pglite.closed) throw new QueryError('The PGlite is closed. Open a new one.', { kind: 'connection' })
    const request = parts.length === 1 ? (parts[0] as Uint8Array) : Buffer.concat(parts)
    const answer = await pglite.runExclusive(() => pglite.execProtocolStream(request, { throwOnError: false }))
    const messages = answer as object[] as Message[]
    status = messages.findLast(({ name }) => name === 'readyForQuery')?.status ?? status
    const error = messages.find(({ name }) => name === 'error')
    if (error !== undefined) throw error
    return messages
  }

  async function run(_: PGlite, statement: Statement): Promise<Result<PostgresColumn>[]> {
    const results: Result<PostgresColumn>[] = []
    let columns: PostgresColumn[] | undefined
    let rows: Row[] = []
    for (const { name, fields, text } of await exchange(await requestOf(statement))) {
      if (name === 'dataRow') rows.push(fields)
      else if (name === 'rowDescription') columns = fields.map(columnOf)
      else if (name === 'commandComplete') {
        const words = text.split(' ')
        results.push({ columns, rows, command: words[0], count: Number(words.at(-1)) || 0 })
        columns = undefined
        rows = []
      }
    }
    return results
  }

  return {
    name: 'pglite',
    raw: pglite,
    source: { link: pglite },
    run,
    copies: true,
    zone: 'local',
    close: () => (pglite.closed ? undefined : pglite.close()),
    state: () => (pglite.closed ? 'closed' : STATES[status]),
    async describe(_, text) {
      const messages = await exchange([serialize.parse({ text }), serialize.describe({ type: 'S' }), serialize.sync()])
      const named = (wanted: string): Message | undefined => messages.find(({ name }) => name === wanted)
      return {
        columns: named('rowDescription')?.fields ?? [],
        parameters: named('parameterDescription')?.parameterCount ?? 0,
      }
    },
  }
}
