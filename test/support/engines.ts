import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'
import * as sqliteAdapter from 'rowbind/better-sqlite3'
import * as mysqlAdapter from 'rowbind/mysql2'
import * as pgAdapter from 'rowbind/pg'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'

const withDatabase = (server, name) => Object.assign(new URL(server), { pathname: `/${name}` }).href
const newName = () => `rowbind_${randomBytes(6).toString('hex')}`

// What the suite needs of an adapter: a way to make and empty a database, to open a pool and a single connection on
// it, and the engine's words for some column types.

export const sqlite = {
  name: 'sqlite',
  title: 'SQLite',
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
  pool(url, options) {
    const database = new Database(url, { timeout: 0 })
    database.pragma('synchronous = OFF')
    return sqliteAdapter.wrap(database, options)
  },
  single: async (url, options) => sqlite.pool(url, options),
  raw: async (database, sql) => void database.exec(sql),
}

function postgresWith(title, driver, config) {
  return {
    name: 'pg',
    title,
    /** Whether the client takes the fast path, with its statement cache, `COPY` and paged streams. */
    fast: driver === pg && !config.pipeline,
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
    pool: (url, options, size = 4) =>
      pgAdapter.wrap(new driver.Pool({ connectionString: url, max: size, ...config }), options),
    async single(url, options) {
      const client = new driver.Client({ connectionString: url, ...config })
      await client.connect()
      return pgAdapter.wrap(client, options)
    },
    raw: (client, sql) => client.query(sql),
  }
}

export const postgres = postgresWith('PostgreSQL', pg, {})
export const pipelined = postgresWith('PostgreSQL in pipeline mode', pg, { pipeline: true })
export const native = () => (pg.native ? postgresWith('PostgreSQL through pg-native', pg.native, {}) : undefined)

export const mariadb = {
  name: 'mysql',
  title: 'MySQL',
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
  pool: (url, options, size = 4) => mysqlAdapter.wrap(mysql.createPool({ uri: url, connectionLimit: size }), options),
  single: async (url, options) => mysqlAdapter.wrap(await mysql.createConnection(url), options),
  raw: (connection, sql) => connection.query(sql),
}
