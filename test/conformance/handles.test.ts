import { RowbindError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

onEveryEngine((lab) => {
  test('a Conn is one connection until it is released', async () => {
    const conn = await lab.db.conn()
    await conn.exec('CREATE TEMPORARY TABLE scratch (n INT)')
    await Promise.all(range(10).map((n) => conn.exec('INSERT INTO scratch VALUES (?)', [n])))
    await lab.engine.raw(conn.raw, 'INSERT INTO scratch VALUES (11)')
    expect(await conn.transaction((tx) => tx.get(t.int(), 'SELECT COUNT(*) FROM scratch'))).toBe(11)
    await conn.release()
    await conn.release()
    await refused(conn.get('SELECT 1'), RowbindError, 'released')
    await lab.db.ping()
  })

  test('close waits for the calls under way', async () => {
    await lab.table('num (n INT)')
    const db = lab.pool()
    const writes = range(20).map((n) => db.transaction((tx) => tx.exec('INSERT INTO num VALUES (?)', [n])))
    await db.close()
    await Promise.all(writes)
    expect(await lab.count('num')).toBe(20)
  })
})
