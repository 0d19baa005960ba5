// An HTTP service that is adopting rowbind route by route. Usage: main.ts <PostgreSQL URL> [port]
//
//   GET /stock            old code, on the pool
//   GET /products         a search, as in ?name=mug&maxPrice=900&sort=-priceCents,sku
//   PUT /products         an upsert; the body is like [{ "sku": "mug", "name": "Mug", "priceCents": 890 }]
//   PATCH /products/mug   a partial update; the body is like { "note": null }
//   GET /orders/1         a join
//   POST /orders          old and new code in one transaction; the body is like [{ "sku": "mug", "units": 2 }]
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import pg from 'pg'
import { BindError, QueryError, ScanError } from 'rowbind'
import { wrap } from 'rowbind/pg'
import { parse } from 'rowbind/reflect'
import { findOrder, placeOrder } from './orders.ts'
import { changeProduct, findProducts, loadProducts, Search } from './products.ts'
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

class BadRequest extends Error {}

const found = (body: unknown): Answer => (body === null ? [404, { error: 'Not found.' }] : [200, body])

/** What is inside the body is checked by the shape that writes it. */
async function bodyOf<T>(request: IncomingMessage, kind: 'array' | 'object'): Promise<T> {
  const body = await json(request).catch(() => undefined)
  if (typeof body === 'object' && Array.isArray(body) === (kind === 'array')) return body as T
  throw new BadRequest(`Send a JSON ${kind}.`)
}

function searchOf(query: URLSearchParams): Parameters<typeof findProducts>[1] {
  try {
    return parse(Search, Object.fromEntries(query))
  } catch (error) {
    throw error instanceof ScanError ? new BadRequest(error.message) : error
  }
}

async function route(request: IncomingMessage): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
  const line = `${request.method} ${pathname}`
  if (line === 'GET /stock') return [200, await listStock(pool)]
  if (line === 'GET /products') return [200, await findProducts(db, searchOf(searchParams))]
  if (line === 'PUT /products') return loadProducts(db, await bodyOf(request, 'array')).then(() => [200, {}])
  if (line === 'POST /orders') return [201, await findOrder(db, await placeOrder(db, await bodyOf(request, 'array')))]
  const sku = /^PATCH \/products\/([\w-]+)$/.exec(line)?.[1]
  if (sku !== undefined) return found(await changeProduct(db, sku, await bodyOf(request, 'object')))
  const id = /^GET \/orders\/(\d{1,15})$/.exec(line)?.[1]
  return found(id === undefined ? null : await findOrder(db, Number(id)))
}

function explain(error: unknown): Answer {
  if (error instanceof BadRequest || error instanceof BindError) return [400, { error: error.message }]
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
