// Runs every kind of call under OpenTelemetry's own instrumentation of a driver, and prints the spans.
import { createRequire } from 'node:module'

// The instrumentations patch what is required after they are registered.
const require = createRequire(import.meta.url)
const { context, trace } = require('@opentelemetry/api')
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks')
const { registerInstrumentations } = require('@opentelemetry/instrumentation')
const { MySQL2Instrumentation } = require('@opentelemetry/instrumentation-mysql2')
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg')
const { BasicTracerProvider } = require('@opentelemetry/sdk-trace-base')

const spans = []
const recorder = { onStart: (span) => spans.push(span), onEnd() {}, async forceFlush() {}, async shutdown() {} }
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [recorder] }))
const instrumentations = [new PgInstrumentation({ addSqlCommenterCommentToQueries: true }), new MySQL2Instrumentation()]
registerInstrumentations({ instrumentations })

async function main([name, url]) {
  const { t } = await import('rowbind')
  const pool =
    name === 'pg'
      ? new (require('pg').Pool)({ connectionString: url, max: 2 })
      : require('mysql2/promise').createPool({ uri: url, connectionLimit: 2 })
  const db = (await import(name === 'pg' ? 'rowbind/pg' : 'rowbind/mysql2')).wrap(pool)
  const nap = name === 'pg' ? 'pg_sleep' : 'SLEEP'
  const many = Array.from({ length: 3000 }, (_, n) => ({ n: n + 10 }))
  await db.bulkInsert('num', t.struct({ n: t.int() }), many)
  spans.length = 0
  const calls = {
    'no row': () => db.select('SELECT n FROM num WHERE n = :n', { n: -1 }),
    kept: async () => [
      await db.get(t.int(), 'SELECT n FROM num WHERE n = ?', [10]),
      await db.get(t.int(), 'SELECT n FROM num WHERE n = ?', [11]),
    ],
    text: () => db.exec('DELETE FROM num WHERE n < 0'),
    error: () => db.get('SELECT nothing FROM num'),
    abort: () => db.get(`SELECT ${nap}(30)`, [], { timeoutMs: 500 }),
    transaction: () => db.transaction((tx) => tx.exec('INSERT INTO num VALUES (?)', [1])),
    overlapped: () =>
      db.transaction((tx) => Promise.all([3, 4, 5].map((n) => tx.exec('INSERT INTO num VALUES (?)', [n])))),
    bulk: () => db.bulkInsert('num', t.struct({ n: t.int() }), many.map(({ n }) => ({ n: -n - 100_000 })).reverse()),
    async stream() {
      for await (const _ of db.stream('SELECT n AS whole FROM num'));
    },
    async 'left stream'() {
      for await (const _ of db.stream('SELECT a.n AS early FROM num a, num b')) break
    },
  }
  const results = {}
  const tracer = trace.getTracer('test')
  const runs = Object.entries(calls).map(([title, call]) =>
    tracer.startActiveSpan(title, async (span) => {
      results[title] = await call().catch((error) => error.name)
      span.end()
    }),
  )
  await Promise.all(runs)
  await db.close()
  const titles = new Map(spans.map((span) => [span.spanContext().spanId, span.name]))
  const seen = spans.map(({ name, attributes, parentSpanContext, ended, status }) => ({
    name,
    sql: attributes['db.query.text'],
    parent: titles.get(parentSpanContext?.spanId),
    ended,
    failed: status.code === 2,
  }))
  console.log(JSON.stringify({ results, spans: seen }))
}

main(process.argv.slice(2))
