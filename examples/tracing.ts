// Makes an OpenTelemetry span of each statement, for every handle in the process. Usage: tracing.ts [database URL]
import { subscribe } from 'node:diagnostics_channel'
import { type Span, SpanKind, SpanStatusCode, type Tracer } from '@opentelemetry/api'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import type { QueryEvent } from 'rowbind'
import { open } from './open.ts'

const SYSTEMS: Record<string, string> = { pg: 'postgresql', mysql2: 'mysql', 'better-sqlite3': 'sqlite' }

function traceQueries(tracer: Tracer): void {
  // Every event of one statement carries the same object.
  const spans = new WeakMap<QueryEvent, Span>()

  subscribe('tracing:rowbind:query:start', (message) => {
    const event = message as QueryEvent
    const attributes = { 'db.system.name': SYSTEMS[event.driverName], 'db.query.text': event.sql }
    spans.set(event, tracer.startSpan(/\w+/.exec(event.sql)?.[0] ?? 'query', { kind: SpanKind.CLIENT, attributes }))
  })

  subscribe('tracing:rowbind:query:asyncEnd', (message) => {
    const event = message as QueryEvent
    const span = spans.get(event)
    span?.setAttribute('db.response.returned_rows', event.rowCount)
    if (event.error instanceof Error) span?.setStatus({ code: SpanStatusCode.ERROR, message: event.error.message })
    span?.end()
  })
}

await using db = await open(process.argv[2])

// A service would export its spans to a collector. These stay in memory, to be printed.
const exporter = new InMemorySpanExporter()
const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
traceQueries(provider.getTracer('rowbind'))

await db.select('SELECT :a AS n UNION ALL SELECT :b', { a: 'x', b: 'y' })
// rowbind-ignore: it is meant to fail
await db.select('SELECT * FROM no_such_table').catch(() => {})

await provider.forceFlush()
for (const { name, attributes, status } of exporter.getFinishedSpans()) {
  console.log(JSON.stringify({ name, failed: status.code === SpanStatusCode.ERROR, ...attributes }))
}
