import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Driver, PostgresColumn, Result, Row, Statement } from '@rowbind/engines'
import type postgres from 'postgres'
import type { ReservedSql, Sql } from 'postgres'

/** A result of postgres.js. */
interface Answer extends Array<Row> {
  readonly columns?: readonly postgres.Column<string>[] | null
  readonly command: string | null
  readonly count: number | null
  readonly state?: { readonly pid: number } | null
}

const BYTEA = 17
/** The server infers this type as it would none. The driver then passes the text by no serializer. */
const UNKNOWN = 705
const PAGE_ROWS = 512

const asText = (): null => null

/** The queries that are under way on each connection. */
const running = new WeakMap<ReservedSql, Set<{ cancel(): Promise<void> }>>()
const processIds = new WeakMap<ReservedSql, number | undefined>()

/** It is not prepared: the driver would keep it whatever has changed since. */
function queryOf(link: ReservedSql, { sql, args }: Statement): postgres.PendingValuesQuery<never[]> {
  const values = args?.map((value) => link.typed(value, value instanceof Uint8Array ? BYTEA : UNKNOWN)) ?? []
  const query = link.unsafe<never[]>(sql, values as never[], { prepare: false, simple: args === undefined })
  return query.transform(false).parsers(asText).values()
}

/** Lets `cancel` find a query until some work on it has ended. */
async function during<T>(link: ReservedSql, query: { cancel(): Promise<void> }, work: PromiseLike<T>): Promise<T> {
  const queries = running.get(link) ?? new Set()
  running.set(link, queries.add(query))
  try {
    return await work
  } finally {
    queries.delete(query)
  }
}

function resultOf(answer: Answer): Result<PostgresColumn> {
  const columns = answer.columns?.map(({ name, type, parser }) => ({
    name,
    dataTypeID: type,
    parse: parser ?? undefined,
  }))
  const hasRows = answer.length > 0 || columns?.length
  return {
    columns: hasRows ? columns : undefined,
    rows: answer,
    command: answer.command ?? '',
    count: answer.count ?? 0,
  }
}

async function copyIn(link: ReservedSql, { sql, copyData = [] }: Statement): Promise<Result<PostgresColumn>> {
  const query = link.unsafe(sql)
  const stream = await during(link, query, query.writable())
  await during(link, query, pipeline(Readable.from(copyData), stream))
  return { columns: undefined, rows: [], command: 'COPY', count: Number(Reflect.get(stream, 'count')) }
}

async function run(link: ReservedSql, statement: Statement): Promise<Result<PostgresColumn>[]> {
  if (statement.copyData !== undefined) return [await copyIn(link, statement)]
  const query = queryOf(link, statement)
  const answer = (await during(link, query, query.execute())) as unknown as Answer
  // A text of several statements gives a plain array of results.
  const answers = 'command' in answer ? [answer] : (answer as Answer[])
  if (statement.args === undefined) processIds.set(link, answers[0]?.state?.pid)
  return answers.map(resultOf)
}

async function* pages(link: ReservedSql, statement: Statement): AsyncGenerator<Result<PostgresColumn>> {
  const query = queryOf(link, statement)
  const cursor = query.cursor(PAGE_ROWS)[Symbol.asyncIterator]()
  const next = (): Promise<IteratorResult<unknown>> => during(link, query, cursor.next())
  let page = await next()
  // The driver gives no page for no rows, and so no columns.
  if (page.done) yield { columns: (await describe(link, statement.sql)).columns, rows: [], count: 0 }
  try {
    for (; !page.done; page = await next()) yield resultOf(page.value as Answer)
  } finally {
    await cursor.return?.()
  }
}

async function describe(link: ReservedSql, sql: string): Promise<{ columns: PostgresColumn[]; parameters: number }> {
  const { columns, types } = await link.unsafe(sql).transform(false).describe()
  return {
    columns: (columns ?? []).map(({ name, _name, type, table, number }) => ({
      name: _name ?? name,
      dataTypeID: type,
      tableID: table,
      columnID: number,
    })),
    parameters: types.length,
  }
}

/** The driver has no way to close one connection, so the server is asked to. */
function release(link: ReservedSql, broken: boolean): void {
  const giveBack = (): void => link.release()
  if (!broken) return void giveBack()
  for (const query of running.get(link) ?? []) query.cancel().catch(() => {})
  const ending = link.unsafe('ROLLBACK').then(() => link.unsafe('SELECT pg_terminate_backend(pg_backend_pid())'))
  ending.then(giveBack, giveBack)
}

export function driverOf(sql: Sql): Driver<Sql, ReservedSql, PostgresColumn> {
  const size = sql.options.max
  return {
    name: 'postgres',
    raw: sql,
    // With one connection, the driver lets its owner begin a transaction by hand.
    source: { size, clean: size > 1, acquire: () => sql.reserve(), release },
    run,
    pages,
    describe,
    maxParameters: 65_533,
    copies: true,
    sendsAhead: true,
    processId: (link) => processIds.get(link),
    cancel: async (link) => void (await Promise.all([...(running.get(link) ?? [])].map((query) => query.cancel()))),
    close: () => sql.end(),
  }
}
