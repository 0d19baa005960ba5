// An HTTP service that is adopting rowbind route by route. Usage: main.ts <PostgreSQL URL> [port]
//
//   GET /stock      old code, on the pool
//   GET /orders/1   rowbind, on the same pool
//   POST /orders    both, in one transaction; the body is like [{ "sku": "mug", "units": 2 }]
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import pg from 'pg'
import { BindError, QueryError } from 'rowbind'
import { wrap } from 'rowbind/pg'
import { findOrder, placeOrder } from './orders.ts'
import { listStock } from './stock.ts'

type Answer = [status: number, body: unknown]

const [url, port = '3000'] = process.argv.slice(2)
if (url === undefined) {
  console.error('Usage: main.ts <PostgreSQL URL> [port]')
  process.exit(2)
}
const pool = new pg.Pool({ connectionString: url })
const db = wrap(pool)
await db.execFile(new URL('schema.sql', import.meta.url))

async function route(request: IncomingMessage): Promise<Answer> {
  const line = `${request.method} ${request.url}`
  if (line === 'GET /stock') return [200, await listStock(pool)]
  if (line === 'POST /orders') {
    const lines = await json(request).catch(() => undefined)
    if (!Array.isArray(lines) || lines.length === 0) return [400, { error: 'Send a JSON array of lines.' }]
    return [201, await findOrder(db, await placeOrder(db, lines))]
  }
  const id = /^GET \/orders\/(\d{1,15})$/.exec(line)?.[1]
  const order = id === undefined ? null : await findOrder(db, Number(id))
  return order === null ? [404, { error: 'Not found.' }] : [200, order]
}

function explain(error: unknown): Answer {
  if (error instanceof BindError) return [400, { error: error.message }]
  if (error instanceof QueryError && (error.kind === 'foreignKey' || error.kind === 'unique')) {
    return [400, { error: 'A product is unknown, or listed twice.' }]
  }
  // The old code's errors stay the driver's own.
  if (error instanceof pg.DatabaseError && error.code === '23514') return [409, { error: 'Out of stock.' }]
  console.error(error)
  return [500, { error: 'Internal error.' }]
}

const server = createServer(async (request, response) => {
  const [status, body] = await route(request).catch(explain)
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
})
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
)
process.once('SIGTERM', () => server.close(() => db.close()))
