import * as mysql from 'rowbind/mysql2'
import * as pg from 'rowbind/pg'
import { onTestFinished } from 'vitest'
import { FaultProxy } from '../servers/proxy.ts'

/** A pool that is closed after the test. */
export async function pool(url, options = {}, size = 4) {
  const db = url.startsWith('postgres')
    ? await pg.connect({ connectionString: url, max: size }, options)
    : await mysql.connect({ uri: url, connectionLimit: size }, options)
  onTestFinished(() => db.close())
  return db
}

/** A pool behind a proxy, which is stopped first, so that the pool does not wait for what was swallowed. */
export async function proxied(url, options = {}, size = 4) {
  const proxy = await FaultProxy.start(url)
  const db = await pool(proxy.url, options, size)
  onTestFinished(() => proxy.stop())
  return { proxy, db }
}

/** A view of readers, and the events of its statements that hold a word. */
export function observed(readers, word = 'note') {
  const events = []
  const servers = () =>
    events
      .splice(0)
      .filter(({ sql, error }) => sql.includes(word) && error === undefined)
      .map(({ server }) => server)
  return { readers: readers.with({ onQuery: (event) => events.push(event) }), events, servers }
}

/** Keeps callers reading until `stop()`, which rejects if one read failed. */
export function load(read, callers = 8) {
  let running = true
  const all = Promise.all(
    Array.from({ length: callers }, async () => {
      while (running) await read().then(() => new Promise((resolve) => setTimeout(resolve, 5)))
    }),
  )
  all.catch(() => {})
  return () => {
    running = false
    return all
  }
}
