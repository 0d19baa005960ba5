// A service with tenants, paged lists, an outbox and a worker. It runs on PGlite, or on the server of DATABASE_URL.
//
//   pnpm example examples/tenants/main.ts
//   curl localhost:3000/purchases -H 'x-tenant: ada' -d '{ "item": "mug", "quantity": 2 }'
//   curl localhost:3000/purchases -H 'x-tenant: ada'
import type { AddressInfo } from 'node:net'
import * as pg from 'rowbind/pg'
import * as pglite from 'rowbind/pglite'
import { serve } from './http.ts'
import { worker } from './outbox.ts'

const { DATABASE_URL, PORT = '3000' } = process.env
const db = DATABASE_URL
  ? await pg.connect(DATABASE_URL, { ambient: true })
  : await pglite.connect(undefined, { ambient: true })
// rowbind-ignore: this is the schema that the other calls are checked against.
await db.execFile(new URL('schema.sql', import.meta.url))

const wake = worker(db, ({ tenant, message }) => console.log(`To ${tenant}: ${message}`))
if ('listen' in db.raw) await db.raw.listen('outbox', wake)
else await pg.listen(db, 'outbox', wake, { onReconnect: wake })
// No notice tells of a letter that was there at the start, or has become due again.
void wake()
const timer = setInterval(wake, 30_000)

const server = serve(db).listen(Number(PORT), '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    clearInterval(timer)
    server.close(() => db.close())
  })
}
