// The drivers that reach their engines through `rowbind/driver` alone.
import { PGlite } from '@electric-sql/pglite'
import postgresJs from 'postgres'
import * as nodeSqliteAdapter from 'rowbind/node-sqlite'
import * as pgliteAdapter from 'rowbind/pglite'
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

/** A PGlite takes seconds to start, so a file's tests share one. Each sees it as a new one, and cannot close it. */
export function viaPglite() {
  let view: PGlite
  const { wrap } = pgliteAdapter
  const pool = (_url, options) => wrap(view, options)
  async function create() {
    const pglite = await PGlite.create()
    const bound = (member) => (typeof member === 'function' ? member.bind(pglite) : member)
    async function clear() {
      for (const text of [
        'ROLLBACK',
        'DISCARD ALL',
        'DROP SCHEMA IF EXISTS public, other CASCADE; CREATE SCHEMA public',
      ])
        await pglite.exec(text)
      view = new Proxy(pglite, { get: (_, name) => (name === 'close' ? async () => {} : bound(pglite[name])) })
    }
    return { url: 'pglite', clear, drop: () => pglite.close() }
  }
  return {
    ...postgresWith('pg18'),
    server: 'pglite',
    title: 'PGlite',
    driver: PGlite,
    fast: false,
    other: true,
    wrap,
    create,
    pool,
    single: async (url, options) => pool(url, options),
    raw: (pglite, text) => pglite.exec(text),
  }
}
