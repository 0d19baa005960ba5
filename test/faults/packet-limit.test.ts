import { BindError, t } from 'rowbind'
import { describe, expect, test } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { mariadb, mysql } from '../support/engines.ts'
import { collect, onEngine, range, refused } from '../support/suite.ts'
import { ownServer } from './own-server.ts'

const LIMIT = 64 * 1024

// The limit is the whole server's. A packet over it makes the server close the connection.
for (const engine of [mariadb, mysql]) {
  const server = await ownServer(engine.server)
  if (server === undefined) continue
  await queryMysql(server.url, `SET GLOBAL max_allowed_packet = ${LIMIT}`)
  onEngine(engine, defineTests, () => server.url)
}

function defineTests(lab) {
  const threeBytes = '€'.repeat(LIMIT / 2)
  const CALLS = {
    'text whose bytes, but not its characters, are too many': (db) => db.get('SELECT LENGTH(?)', [threeBytes]),
    'such SQL': (db) => db.exec(`DO '${threeBytes}'`),
    'many small values': (db) => db.get('SELECT ? IN (?)', ['a', range(1000).map(() => 'x'.repeat(80))]),
    'a stream': (db) => collect(db.stream('SELECT LENGTH(?)', [Buffer.alloc(LIMIT)])),
  }

  describe('over max_allowed_packet', () => {
    test.each(Object.keys(CALLS))('%s is refused, and the connection lives', async (name) => {
      const db = await lab.single()
      // The first time, the limit is not yet known.
      for (const _ of range(2)) await refused(CALLS[name](db), BindError, 'max_allowed_packet')
      expect(await db.get(t.int(), 'SELECT LENGTH(?)', ['x'.repeat(LIMIT - 1000)])).toBe(LIMIT - 1000)
    })

    test('a batch is cut to fit', async () => {
      await lab.table('page (id INT, body TEXT)')
      const pages = range(200).map((id) => ({ id, body: '€'.repeat(1000) }))
      await lab.db.namedExec('INSERT INTO page VALUES (:id, :body)', pages)
      await lab.db.bulkInsert('page', t.struct({ id: t.int(), body: t.string() }), pages)
      expect(await lab.ints('SELECT SUM(LENGTH(body)) FROM page')).toEqual([400 * 3000])
    })
  })
}
