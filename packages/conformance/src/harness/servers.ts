import { t } from '@rowbind/core'
import type { Handle } from './handle.ts'

/** What a `DB` talks to. */
export type Server = 'sqlite' | 'postgres' | 'mysql' | 'mariadb'
export type Dialect = 'sqlite' | 'postgres' | 'mysql'

export const SERVERS: readonly Server[] = ['sqlite', 'postgres', 'mysql', 'mariadb']
export const dialectOf = (server: Server): Dialect => (server === 'mariadb' ? 'mysql' : server)

/** Each dialect's words for some column types. */
export const TYPES: Record<string, Record<Dialect, string>> = {
  serial: { sqlite: 'INTEGER PRIMARY KEY', postgres: 'SERIAL PRIMARY KEY', mysql: 'INT AUTO_INCREMENT PRIMARY KEY' },
  bytes: { sqlite: 'BLOB', postgres: 'BYTEA', mysql: 'LONGBLOB' },
  timestamp: { sqlite: 'TEXT', postgres: 'TIMESTAMP(3)', mysql: 'DATETIME(3)' },
  json: { sqlite: 'TEXT', postgres: 'JSONB', mysql: 'JSON' },
  decimal: { sqlite: 'TEXT', postgres: 'DECIMAL(38, 10)', mysql: 'DECIMAL(38, 10)' },
  longtext: { sqlite: 'TEXT', postgres: 'TEXT', mysql: 'LONGTEXT' },
  ints: { sqlite: 'TEXT', postgres: 'INT[]', mysql: 'JSON' },
}

/** Asks the server what it is. Only SQLite has no `version()`. */
export async function serverOf(db: Handle): Promise<Server> {
  const version = await db.get(t.string(), 'SELECT version()').catch((error: Error) => {
    if (!error.message.includes('no such function')) throw error
  })
  if (version === undefined) return 'sqlite'
  if (version.startsWith('PostgreSQL')) return 'postgres'
  return version.includes('MariaDB') ? 'mariadb' : 'mysql'
}
