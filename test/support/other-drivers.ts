// The drivers that reach their engines through `rowbind/driver` alone.
import postgresJs from 'postgres'
import * as nodeSqliteAdapter from 'rowbind/node-sqlite'
import * as postgresAdapter from 'rowbind/postgres'
import { postgresWith, sqlite } from './engines.ts'

export function nodeSqlite() {
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite')
  const { wrap } = nodeSqliteAdapter
  const pool = (url, options) => {
    const database = new DatabaseSync(url)
    database.exec('PRAGMA synchronous = OFF')
    return wrap(database, options)
  }
  const single = async (url, options) => pool(url, options)
  return { ...sqlite, title: 'SQLite through node:sqlite', driver: DatabaseSync, other: true, wrap, pool, single }
}

export function viaPostgresJs(server) {
  const { wrap } = postgresAdapter
  const pool = (url, options, max = 4) => wrap(postgresJs(url, { max, onnotice() {} }), options)
  return {
    ...postgresWith(server, { how: 'through postgres.js' }),
    driver: postgresJs,
    fast: false,
    poolOnly: true,
    maxParameters: 65_533,
    other: true,
    wrap,
    pool,
    single: async (url, options) => pool(url, options, 1),
    raw: (sql, text) => sql.unsafe(text),
  }
}
