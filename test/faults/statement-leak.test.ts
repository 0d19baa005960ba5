import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { mariadb } from '../support/engines.ts'
import { collect, range } from '../support/suite.ts'
import { ownServer } from './own-server.ts'
import { eventually } from './rig.ts'

// The count is the whole server's, so no other test may share it.
const server = await ownServer('mariadb')
const prepared = async () =>
  Number((await queryMysql(server.url, `SHOW GLOBAL STATUS LIKE 'Prepared_stmt_count'`))[0].Value)

if (server !== undefined) {
  test('lists of 1 to 2,000 values on 10 connections keep at most 100 statements on each', async () => {
    await using db = mariadb.pool(server.url, {}, 10)
    const work = async (worker) => {
      await using conn = await db.conn()
      for (let length = worker; length <= 2000; length += 10) {
        expect(await conn.get(t.int(), 'SELECT ? IN (?)', [length, range(length)])).toBe(1)
        // One more on each connection may be closed already, without the server having read that yet.
        if (length % 97 === 0) expect(await prepared()).toBeLessThanOrEqual(1010)
      }
    }
    await Promise.all(range(10).map(work))
    expect(await prepared()).toBe(1000)
    await db.close()
    await eventually(async () => expect(await prepared()).toBe(0))
  })

  test('streams, and statements that fail, keep none beyond the cache', async () => {
    await using db = mariadb.pool(server.url, {}, 1)
    for (const n of range(150)) {
      const failing = `SELECT (SELECT ${n} UNION SELECT ?)`
      await expect(db.get(failing, [0])).rejects.toThrow('more than 1 row')
      await expect(collect(db.stream(`${failing} AS streamed`, [0]))).rejects.toThrow('more than 1 row')
      for await (const _ of db.stream(`SELECT ${n} FROM seq_1_to_10`)) break
    }
    await eventually(async () => expect(await prepared()).toBe(100))
  })

  test("at the server's limit on statements, the cache gives way", async () => {
    await queryMysql(server.url, 'SET GLOBAL max_prepared_stmt_count = 20')
    await using db = mariadb.pool(server.url, {}, 1)
    for (const n of range(100)) expect(await db.get(t.int(), `SELECT ${n} + ?`, [1])).toBe(n + 1)
  })
}
