import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findServer, SERVERS, type ServerName } from '../test/servers/find.ts'
import { type Engine, open } from './open.ts'

/** Gives `work` the URL of an empty database, on a server that is found as the tests find theirs. SQLite's is a file. */
export async function withDatabase<T>(on: Engine | ServerName, work: (url: string) => Promise<T>): Promise<T> {
  if (on === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'rowbind-bench-'))
    return work(join(folder, 'bench.db')).finally(() => rmSync(folder, { recursive: true }))
  }
  const serverName = on === 'pg' ? 'pg15' : on
  const { engine, title } = SERVERS[serverName]
  const server = await findServer(serverName)
  if (server === undefined) throw new Error(`There is no ${title} to run on.`)
  try {
    await using admin = await open(engine, server.url)
    const name = `rowbind_${randomBytes(6).toString('hex')}`
    await admin.exec(`CREATE DATABASE ${name}`)
    try {
      return await work(Object.assign(new URL(server.url), { pathname: `/${name}` }).href)
    } finally {
      await admin.exec(`DROP DATABASE ${name}${engine === 'pg' ? ' WITH (FORCE)' : ''}`)
    }
  } finally {
    await server.stop()
  }
}
