import Database from 'better-sqlite3'
import { QueryError, TransactionError, t } from 'rowbind'
import { beforeEach, expect, test } from 'vitest'
import { sqlite } from '../support/engines.ts'
import { collect, failure, onEngine, range, refused } from '../support/suite.ts'

const add = (handle, n) => handle.exec('INSERT INTO num VALUES (?)', [n])
const items = range(20_000).map((n) => ({ n }))

const WRITES = {
  'a statement': (db) => db.exec('INSERT INTO num SELECT value FROM json_each(?)', [JSON.stringify(range(20_000))]),
  namedExec: (db) => db.namedExec('INSERT INTO num VALUES (:n)', items),
  bulkInsert: (db) => db.bulkInsert('num', t.struct({ n: t.int() }), items),
  'a stream': (db) =>
    collect(db.stream('INSERT INTO num SELECT value FROM json_each(?) RETURNING n', [JSON.stringify(range(20_000))])),
  'a script': (db) => db.execScript(`BEGIN; ${items.map(({ n }) => `INSERT INTO num VALUES (${n});`).join('')} COMMIT`),
  'a transaction': (db) => db.transaction((tx) => tx.transaction(WRITES.namedExec)),
}

/** What another connection does, so that the database is busy at a transaction's start, write or COMMIT. */
const LOCKS = { start: 'BEGIN EXCLUSIVE', write: 'BEGIN IMMEDIATE', commit: 'BEGIN; SELECT * FROM num' }

function tests(lab) {
  const stored = () => lab.pool().select(t.int(), 'SELECT n FROM num ORDER BY n')
  beforeEach(() => lab.numbers(0))

  async function expectUntouchedAndUsable() {
    expect([lab.db.raw.inTransaction, await stored()]).toEqual([false, []])
    await lab.db.transaction((tx) => add(tx, 1))
    expect(await stored()).toEqual([1])
  }

  for (const [moment, lock] of Object.entries(LOCKS)) {
    test.each(Object.entries(WRITES))(`busy at the ${moment}: %s fails whole`, async (_, write) => {
      const other = new Database(lab.url).exec(lock)
      expect(await refused(write(lab.db), QueryError)).toMatchObject({ kind: 'busy' })
      other.close()
      await expectUntouchedAndUsable()
    })

    test(`busy at the ${moment}: a retry writes once`, async () => {
      const other = new Database(lab.url).exec(lock)
      let runs = 0
      const work = (tx) => {
        if (++runs === 3) other.close()
        return add(tx, runs)
      }
      await lab.db.transaction(work, { retry: 2 })
      expect(await stored()).toEqual([3])
    })
  }

  test('a read-only transaction on a busy database leaves the connection writable', async () => {
    const other = new Database(lab.url).exec(LOCKS.start)
    const read = lab.db.transaction((tx) => tx.select('SELECT n FROM num'), { readOnly: true })
    expect(await refused(read, QueryError)).toMatchObject({ kind: 'busy' })
    other.close()
    await expectUntouchedAndUsable()
  })

  test.each(Object.entries(WRITES))('a full disk: %s fails whole', async (_, write) => {
    await lab.db.exec('PRAGMA max_page_count = 10')
    expect(await refused(write(lab.db), QueryError)).toMatchObject({ code: 'SQLITE_FULL' })
    await expectUntouchedAndUsable()
  })

  test('a full disk that is swallowed never passes for a commit', async () => {
    await lab.db.exec('PRAGMA max_page_count = 10')
    const work = lab.db.transaction(async (tx) => {
      for (const { n } of items.slice(0, 5000)) await add(tx, n).catch(() => {})
    })
    expect(await refused(work, TransactionError)).toMatchObject({
      outcome: 'rolledBack',
      cause: { code: 'SQLITE_FULL' },
    })
    await expectUntouchedAndUsable()
  })

  test('a handle that is closed under a transaction or a batch stores nothing', async () => {
    const [first, second] = [lab.pool(), lab.pool()]
    const work = (tx) => add(tx, 1).then(() => first.raw.close())
    expect(await failure(first.transaction(work))).toMatchObject({ kind: 'connection' })
    const batch = second.namedExec('INSERT INTO num VALUES (:n)', items, { onProgress: () => second.raw.close() })
    expect(await failure(batch)).toMatchObject({ kind: 'connection' })
    expect(await stored()).toEqual([])
  })

  test('every call on a closed handle is a QueryError of the kind connection', async () => {
    const db = lab.pool()
    await add(db, 1)
    db.raw.close()
    for (const call of [...Object.values(WRITES), () => add(db, 2), () => db.begin({ readOnly: true })])
      expect(await refused(call(db), QueryError)).toMatchObject({ kind: 'connection' })
  })
}

onEngine(sqlite, tests)
