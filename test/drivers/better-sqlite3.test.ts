import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import Database from 'better-sqlite3'
import { bindType, QueryError, RowbindError, t } from 'rowbind'
import { connect, wrap } from 'rowbind/better-sqlite3'
import { expect, test } from 'vitest'
import { sqlite } from '../support/engines.ts'
import { failure, onEngine, refused } from '../support/suite.ts'

onEngine(sqlite, (lab) => {
  test('registers its bind type, and refuses what is no database', async () => {
    expect(bindType('better-sqlite3')).toBe('question')
    expect(() => wrap('shop.db')).toThrow('needs a Database')
    for (const wrong of [undefined, '', 'sqlite:']) await refused(connect(wrong), RowbindError, ':memory:')
    writeFileSync(`${lab.url}.txt`, 'This is no database, but some text of a fair length.'.repeat(9))
    for (const path of [`${lab.url}.txt`, `${lab.url}/no/folder.db`])
      expect(await refused(connect(path), QueryError)).toMatchObject({ kind: 'connection' })
  })

  test('connect takes a path, a URL or a config', async () => {
    await lab.numbers(2)
    for (const target of [
      lab.url,
      `sqlite:${lab.url}`,
      `sqlite://${lab.url}`,
      pathToFileURL(lab.url).href,
      { filename: lab.url, readonly: true },
    ]) {
      await using db = await connect(target)
      expect(await db.get(t.int(), 'SELECT COUNT(*) FROM num')).toBe(2)
    }
  })

  test("follows the handle's defaultSafeIntegers, and leaves it as it is", async () => {
    const plain = new Database()
    expect(await wrap(plain).get('SELECT 1 AS n')).toEqual({ n: 1 })
    expect(plain.prepare('SELECT 1 AS n').get()).toEqual({ n: 1 })
    const db = wrap(new Database().defaultSafeIntegers())
    expect([await db.get('SELECT 1 AS n'), await db.get(t.int(), 'SELECT 1')]).toEqual([{ n: 1n }, 1])
  })

  test('two DBs of one Database share one queue', async () => {
    await lab.numbers(0)
    const undone = lab.db.transaction(async (tx) => {
      await tx.exec('INSERT INTO num VALUES (1)')
      throw await new Promise((resolve) => setTimeout(resolve, 20))
    })
    await Promise.all([failure(undone), wrap(lab.db.raw).exec('INSERT INTO num VALUES (2)')])
    expect(await lab.ints('SELECT n FROM num')).toEqual([2])
  })
})
