import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as sqliteAdapter from 'rowbind/better-sqlite3'
import * as mysqlAdapter from 'rowbind/mysql2'
import * as pgAdapter from 'rowbind/pg'
import { SERVERS } from '../servers/find.ts'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'
import { extra } from './extras.ts'

const require = createRequire(import.meta.url)
/** A name with a version in it is an older copy. */
const load = (name) => (/-\d/.test(name) ? extra : require)(name)
const withDatabase = (server, name) => Object.assign(new URL(server), { pathname: `/${name}` }).href
const newName = () => `rowbind_${randomBytes(6).toString('hex')}`

// What the suite needs of an adapter: a way to make and empty a database, to open a pool and a single connection on
// it, and the engine's words for some column types. `name` is the dialect, `server` tells its servers apart, and
// `driver` is the module that its handles come from. `from` names an older copy of that in test/extras.

export function sqliteWith({ from = 'better-sqlite3', route } = {}) {
  const Database = load(from)
  const pool = (url, options) => {
    const database = new Database(url, { timeout: 0 })
    database.pragma('synchronous = OFF')
    return sqliteAdapter.wrap(database, { route, ...options })
  }
  return {
    name: 'sqlite',
    server: 'sqlite',
    title: route ? `SQLite on the driver's route` : from === 'better-sqlite3' ? 'SQLite' : `SQLite through ${from}`,
    driver: Database,
    wrap: (database, options) => sqliteAdapter.wrap(database, { route, ...options }),
    route,
    types: {
      serial: 'INTEGER PRIMARY KEY',
      bytes: 'BLOB',
      timestamp: 'TEXT',
      json: 'TEXT',
      decimal: 'TEXT',
      longtext: 'TEXT',
      ints: 'TEXT',
    },
    async create() {
      const folder = mkdtempSync(join(tmpdir(), 'rowbind-sqlite-'))
      const url = join(folder, 'test.db')
      const clear = async () => {
        for (const suffix of ['', '-journal', '-wal', '-shm']) rmSync(url + suffix, { force: true })
      }
      return { url, clear, drop: async () => rmSync(folder, { recursive: true, force: true }) }
    },
    pool,
    single: async (url, options) => pool(url, options),
    raw: async (database, sql) => void database.exec(sql),
  }
}

export function postgresWith(server, { from = 'pg', driver = load(from), config = {}, how = '', route } = {}) {
  const wrap = (handle, options) => pgAdapter.wrap(handle, { route, ...options })
  return {
    name: 'pg',
    server,
    title: [SERVERS[server].title, from !== 'pg' && `through ${from}`, how].filter(Boolean).join(' '),
    driver,
    /** Whether the client takes the fast path, with its statement cache, `COPY` and paged streams. */
    fast: driver === load(from) && !config.pipeline && !route,
    route,
    wrap,
    types: {
      serial: 'SERIAL PRIMARY KEY',
      bytes: 'BYTEA',
      timestamp: 'TIMESTAMP(3)',
      json: 'JSONB',
      decimal: 'DECIMAL(38, 10)',
      longtext: 'TEXT',
      ints: 'INT[]',
    },
    async create(server) {
      const name = newName()
      const url = withDatabase(server, name)
      await queryPostgres(server, `CREATE DATABASE ${name}`)
      return {
        url,
        clear: () => queryPostgres(url, 'DROP SCHEMA IF EXISTS public, other CASCADE; CREATE SCHEMA public'),
        drop: () => queryPostgres(server, `DROP DATABASE ${name} WITH (FORCE)`),
      }
    },
    pool: (url, options, size = 4) => wrap(new driver.Pool({ connectionString: url, max: size, ...config }), options),
    async single(url, options) {
      const client = new driver.Client({ connectionString: url, ...config })
      await client.connect()
      return wrap(client, options)
    },
    raw: (client, sql) => client.query(sql),
  }
}

/** Wraps a connection's `execute`, as a tracer does. */
function trace(connection) {
  const { execute } = connection
  connection.execute = (...args) => execute.apply(connection, args)
}

export function mysqlWith(server, { from = 'mysql2', config = {}, how = '', traced = false, route } = {}) {
  const driver = load(`${from}/promise`)
  const wrap = (handle, options) => {
    if (traced && handle.pool) handle.pool.on('connection', trace)
    else if (traced) trace(handle.connection)
    return mysqlAdapter.wrap(handle, { route, ...options })
  }
  return {
    name: 'mysql',
    server,
    title: [SERVERS[server].title, from !== 'mysql2' && `through ${from}`, how].filter(Boolean).join(' '),
    driver,
    ...(route && { fast: false }),
    route,
    wrap: (handle, options) => mysqlAdapter.wrap(handle, { route, ...options }),
    types: {
      serial: 'INT AUTO_INCREMENT PRIMARY KEY',
      bytes: 'LONGBLOB',
      timestamp: 'DATETIME(3)',
      json: 'JSON',
      decimal: 'DECIMAL(38, 10)',
      longtext: 'LONGTEXT',
      ints: 'JSON',
    },
    async create(server) {
      const name = newName()
      const create = `CREATE DATABASE ${name} CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`
      await queryMysql(server, create)
      const drop = `DROP DATABASE ${name}`
      return {
        url: withDatabase(server, name),
        clear: () => queryMysql(server, drop, create),
        drop: () => queryMysql(server, drop),
      }
    },
    pool: (url, options, size = 4) => wrap(driver.createPool({ uri: url, connectionLimit: size, ...config }), options),
    single: async (url, options) => wrap(await driver.createConnection({ uri: url, ...config }), options),
    raw: (connection, sql) => connection.query(sql),
  }
}

export const sqlite = sqliteWith()
export const postgres = postgresWith('pg15')
export const postgres18 = postgresWith('pg18')
export const mariadb = mysqlWith('mariadb')
export const mysql = mysqlWith('mysql')

export const pipelined = postgresWith('pg15', { config: { pipeline: true }, how: 'in pipeline mode' })
export function native() {
  const driver = extra('pg').native
  return driver ? postgresWith('pg15', { driver, how: 'through pg-native' }) : undefined
}
