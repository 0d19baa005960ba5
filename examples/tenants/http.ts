import { createServer, type IncomingMessage, type Server } from 'node:http'
import { text } from 'node:stream/consumers'
import { BindError, type DB } from 'rowbind'
import { asTenant, buy, newest } from './purchases.ts'

const MAX_PAGE = 100
const MAX_BODY = 10_000

async function answer(db: DB, request: IncomingMessage): Promise<[status: number, body: unknown]> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
  // A real service takes the tenant from a session or a token that it has verified.
  const tenant = request.headers['x-tenant']
  if (typeof tenant !== 'string' || tenant === '') return [401, { error: 'Send the header x-tenant.' }]
  const own = asTenant(db, tenant)
  if (pathname === '/purchases' && request.method === 'GET') {
    const limit = Math.min(Number(searchParams.get('limit') ?? 20), MAX_PAGE)
    return [200, await newest(own, limit, searchParams.get('after'))]
  }
  if (pathname === '/purchases' && request.method === 'POST') {
    if (!(Number(request.headers['content-length']) <= MAX_BODY)) return [413, { error: 'Send a short body.' }]
    return [201, await buy(own, JSON.parse(await text(request)) ?? {})]
  }
  return [404, { error: 'There is only GET and POST of /purchases.' }]
}

/** A value that does not fit its shape, or a cursor that was changed, is a `BindError`, and so the client's fault. */
function failure(error: unknown): [number, unknown] {
  if (error instanceof BindError || error instanceof SyntaxError) return [400, { error: error.message }]
  console.error(error)
  return [500, { error: 'It failed.' }]
}

export function serve(db: DB): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(db, request).catch(failure)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
}
