// Programs that a user might write, with what each prints.

export const mainJob = (core, adapter, reflect) => `
import { type Infer, NoRowsError, t } from '${core}'
import { connect } from '${adapter}'
import { diff } from '${reflect}'

const Post = t.struct({ id: t.int().key(), title: t.string() })
const Author = t.struct({ id: t.int().key(), firstName: t.string(), posts: t.many(Post) })

async function main(): Promise<unknown> {
  const pool = await connect(process.argv[2])
  const db = await pool.conn()
  await db.exec('CREATE TEMPORARY TABLE author (id INT, first_name TEXT)')
  await db.namedExec('INSERT INTO author VALUES (:id, :first_name)', [1, 2, 3].map((id) => ({ id, firstName: 'Ada' })))
  const authors: Infer<typeof Author>[] = await db.select(
    Author,
    "SELECT 1 AS id, first_name, id AS posts_id, 'On engines' AS posts_title FROM author WHERE id IN (:ids) ORDER BY 3",
    { ids: [1, 3] },
  )
  // @ts-expect-error The type is inferred, and is not any.
  authors[0].posts[0].title satisfies number
  // @ts-expect-error The compiler sees that :id has no value.
  const unbound = await db.get('SELECT :id', { key: 1 }).catch((error) => error.name)
  const none = await db.get(t.int(), 'SELECT id FROM author WHERE id = 9').catch((error) => error instanceof NoRowsError)
  await db.release()
  await pool.close()
  return { authors, unbound, none, changes: diff(Post, authors[0].posts[0], authors[0].posts[1]).length }
}
main().then((result) => console.log(JSON.stringify(result)))
`

export const MAIN_JOB_RESULT = {
  authors: [{ id: 1, firstName: 'Ada', posts: [1, 3].map((id) => ({ id, title: 'On engines' })) }],
  unbound: 'BindError',
  none: true,
  changes: 1,
}

export const KYSELY_JOB = `
import { Kysely } from 'kysely'
import { t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'
import { kyselyDialect } from 'rowbind/kysely'

async function main(): Promise<unknown> {
  const db = await connect(':memory:')
  await db.exec('CREATE TABLE tag (name TEXT)')
  const kysely = new Kysely<{ tag: { name: string } }>({ dialect: kyselyDialect(db) })
  await kysely.insertInto('tag').values({ name: 'sql' }).execute()
  return db.select(t.string(), kysely.selectFrom('tag').select('name'))
}
main().then((result) => console.log(JSON.stringify(result)))
`

export const MIXED_JOB = `
import { createRequire } from 'node:module'
import { RowbindError } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'

const required = createRequire(import.meta.url)('rowbind')
const db = await connect(':memory:')
console.log(required.RowbindError === RowbindError, await db.get(required.t.int(), 'SELECT 7'))
`

export const BUNDLED_JOB = `
import { RowbindError, t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'
import required from './old.cjs'

connect(':memory:').then(async (db) => {
  const same = [required.RowbindError === RowbindError, required.t.int() instanceof t.int().constructor]
  console.log(JSON.stringify([...same, await db.get(required.t.int(), 'SELECT 7')]))
})
`

/** Loaded before the service, as OpenTelemetry wants. */
export const TRACING = `
const { context, trace } = require('@opentelemetry/api')
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks')
const { registerInstrumentations } = require('@opentelemetry/instrumentation')
const { MySQL2Instrumentation } = require('@opentelemetry/instrumentation-mysql2')
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg')
const { BasicTracerProvider } = require('@opentelemetry/sdk-trace-base')

globalThis.spans = []
const recorder = { onStart: (span) => spans.push(span), onEnd() {}, async shutdown() {}, async forceFlush() {} }
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [recorder] }))
registerInstrumentations({ instrumentations: [new PgInstrumentation(), new MySQL2Instrumentation()] })
require('pg')
require('mysql2')
`

export const SERVICE = `
import { trace } from '@opentelemetry/api'
import mysql from 'mysql2'
import pg from 'pg'
import { t } from 'rowbind'
import { wrap as wrapMysql } from 'rowbind/mysql2'
import { wrap as wrapPg } from 'rowbind/pg'

const Author = t.struct({ id: t.int().key(), firstName: t.string(), posts: t.many(t.struct({ id: t.int().key(), title: t.string() })) })

const serve = (pool) =>
  trace.getTracer('service').startActiveSpan('request', async (request) => {
    const db = await pool.conn()
    await db.exec('CREATE TEMPORARY TABLE author (id INT, first_name TEXT)')
    await db.namedExec('INSERT INTO author VALUES (:id, :first_name)', [1, 2, 3].map((id) => ({ id, firstName: 'Ada' })))
    const authors = await db.select(
      Author,
      "SELECT 1 AS id, first_name, id AS posts_id, 'On engines' AS posts_title FROM author WHERE id IN (:ids) ORDER BY 3",
      { ids: [1, 3] },
    )
    await db.release()
    await pool.close()
    request.end()
    const selects = spans.filter(
      (span) => span.parentSpanContext?.spanId === request.spanContext().spanId && /On engines|posts_title/.test(Object.values(span.attributes).join()),
    )
    return { authors, selects: selects.length, open: spans.filter((span) => !span.ended).length }
  })

async function main() {
  const [pgUrl, mysqlUrl] = process.argv.slice(2)
  return [await serve(wrapPg(new pg.Pool({ connectionString: pgUrl }))), await serve(wrapMysql(mysql.createPool(mysqlUrl)))]
}
main().then((results) => console.log(JSON.stringify(results)))
`
