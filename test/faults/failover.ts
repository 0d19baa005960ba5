import { QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { onEngine, refused } from '../support/suite.ts'

/** After a failover, the old primary keeps its connections and refuses their writes. */
export function afterFailover(engine, server) {
  onEngine(engine, defineTests, () => server.url)

  function defineTests(lab) {
    const add = (handle) => handle.exec('INSERT INTO num VALUES (?)', [1])

    test.each([
      ['a write', add],
      ['a transaction', (db) => db.transaction(add)],
      ['a batch', (db) => db.namedExec('INSERT INTO num VALUES (:n)', [{ n: 1 }, { n: 2 }])],
    ])('%s that meets a read-only server costs the pool that connection', async (_, write) => {
      await lab.numbers(0)
      // An administrator may write all the same.
      await queryMysql(server.url, 'CREATE USER IF NOT EXISTS app', 'GRANT SELECT, INSERT ON *.* TO app')
      const db = lab.keep(engine.pool(Object.assign(new URL(lab.url), { username: 'app' }).href, {}, 1))
      const session = () => db.get(t.int(), 'SELECT CONNECTION_ID()')
      const before = await session()
      await queryMysql(server.url, 'SET GLOBAL read_only = ON')
      try {
        expect(await refused(write(db), QueryError)).toMatchObject({ cause: { errno: 1290 } })
      } finally {
        await queryMysql(server.url, 'SET GLOBAL read_only = OFF')
      }
      expect(await lab.count('num')).toBe(0)
      expect(await session()).not.toBe(before)
      await write(db)
    })
  }
}
