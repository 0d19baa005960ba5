import { randomBytes } from 'node:crypto'
import { expect, vi } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'
import { FaultProxy } from '../servers/proxy.ts'
import { range } from '../support/suite.ts'

const POOL_SIZE = 3

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

/** One test's table, and a handle that reaches it through a proxy of its own. */
export class Rig {
  table = `t_${randomBytes(6).toString('hex')}`
  engine
  server
  proxy
  db

  static async open(engine, server, handle = 'pool') {
    const rig = Object.assign(new Rig(), { engine, server, proxy: await FaultProxy.start(server.url) })
    await rig.direct(`CREATE TABLE ${rig.table} (n INT PRIMARY KEY)`)
    rig.db = handle === 'pool' ? engine.pool(rig.proxy.url, {}, POOL_SIZE) : await engine.single(rig.proxy.url)
    await rig.db.ping()
    return rig
  }

  /** Runs a statement through the plain driver, past the proxy. */
  direct(sql) {
    return (this.engine.name === 'pg' ? queryPostgres : queryMysql)(this.server.url, sql)
  }

  add(handle, n, options?) {
    return handle.exec(`INSERT INTO ${this.table} VALUES (?)`, [n], options)
  }

  async stored() {
    return (await this.direct(`SELECT n FROM ${this.table} ORDER BY n`)).map(({ n }) => n)
  }

  /** A read that takes longer than any test. */
  get nap() {
    return `SELECT ${this.engine.name === 'pg' ? 'pg_sleep' : 'SLEEP'}(100) AS ${this.table}`
  }

  napping() {
    const sql =
      this.engine.name === 'pg'
        ? `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND query LIKE '%${this.table}%'`
        : `SELECT 1 FROM information_schema.processlist WHERE state = 'User sleep' AND info LIKE '%${this.table}%'`
    return eventually(async () => expect(await this.direct(sql)).toHaveLength(1))
  }

  /** How many connections the driver's pool has. */
  get pooled() {
    return this.db.raw.totalCount ?? this.db.raw.pool._allConnections.length
  }

  async expectFullStrength() {
    await this.db.ping()
    const conns = await Promise.all(range(POOL_SIZE).map(() => this.db.conn({ timeoutMs: 20_000 })))
    for (const [index, conn] of conns.entries()) await conn.transaction((tx) => this.add(tx, -1 - index))
    await Promise.all(conns.map((conn) => conn.release()))
    expect(this.pooled).toBe(POOL_SIZE)
    expect((await this.stored()).filter((n) => n < 0)).toHaveLength(POOL_SIZE)
  }

  async [Symbol.asyncDispose]() {
    await this.db.close()
    await this.proxy.stop()
  }
}
