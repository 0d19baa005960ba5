// Across a network, a call's time is its round trips. Each count here is the most that the manual promises.
import { setTimeout as sleep } from 'node:timers/promises'
import { t } from 'rowbind'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { startTripCounter } from '../servers/relay.ts'
import { onEngines, range } from '../support/suite.ts'

const Item = t.struct({ k: t.int(), s: t.string() })

onEngines(['pg18', 'mysql'], (lab, engine) => {
  let counter: Awaited<ReturnType<typeof startTripCounter>>
  let next = 0
  const items = (count) => range(count).map(() => ({ k: ++next, s: `item ${next}` }))
  const open = async (options?, size = 1) => {
    const db = lab.keep(lab.engine.pool(counter.url, options, size))
    await Promise.all(range(size).map(() => db.transaction((tx) => tx.get('SELECT 1'))))
    return db
  }
  beforeEach(async () => {
    await lab.table('bin (k INT PRIMARY KEY, s VARCHAR(30))')
    await lab.db.bulkInsert('bin', Item, items(100))
    counter = await startTripCounter(lab.url)
  })
  afterEach(() => lab.close().then(counter.stop))

  const read = (db, k = next) => db.select(Item, 'SELECT * FROM bin WHERE k = :k AND s <> :s', { k, s: 'none' })
  const add = (db) => db.exec('INSERT INTO bin VALUES (:k, :s)', items(1)[0])
  const change = (db) => db.exec('UPDATE bin SET s = ? WHERE k = ?', ['changed', next])
  const CALLS = {
    'a read': [1, read],
    'a write': [1, add],
    'a write with no values': [1, (db) => db.exec(`DELETE FROM bin WHERE k < 0`)],
    'ten inserts': [1, (db) => db.namedExec('INSERT INTO bin VALUES (:k, :s)', items(10))],
    'bulkInsert of ten': [1, (db) => db.bulkInsert('bin', Item, items(10))],
    'a transaction of three': [
      4,
      (db) =>
        db.transaction((tx) =>
          add(tx)
            .then(() => change(tx))
            .then(() => read(tx)),
        ),
    ],
    'one whose numbers are cast': [
      3,
      (db) => db.transaction((tx) => add(tx).then(() => tx.exec('DELETE FROM bin WHERE k * :by < 0', { by: 1.5 }))),
    ],
    'one with an isolation': [2, (db) => db.transaction(add, { isolation: 'serializable' })],
    '50 at once in a transaction': [
      engine === 'pg' ? 2 : 3,
      (db) => db.transaction((tx) => Promise.all(range(50).map((n) => [read, add, change][n % 3](tx)))),
    ],
    '50 at once in one that has a time limit': [
      engine === 'pg' ? 2 : 3,
      (db) => db.transaction((tx) => Promise.all(range(50).map(() => add(tx))), { timeoutMs: 30_000 }),
    ],
    '20 at once on a Conn': [
      engine === 'pg' ? 1 : 2,
      async (db) => {
        await using conn = await db.conn()
        await Promise.all(range(20).map((n) => [read, add][n % 2](conn)))
      },
    ],
    '100 updates': [
      3,
      (db) =>
        db.namedExec(
          'UPDATE bin SET s = :s WHERE k = :k',
          range(100).map((k) => ({ k, s: 'x' })),
        ),
    ],
  }
  const MOMENTS = {
    'when new, and again': () => {},
    'after a pause': () => sleep(950),
    'after old code': async (db) => {
      await (engine === 'pg' ? db.raw.query('SELECT $1::int', [1]) : db.raw.execute(`SELECT ? + ${++next}`, [1]))
      await db.raw.query('SELECT 1')
    },
  }

  describe.each([undefined, { onQuery() {} }])('with the options %o', (options) => {
    test.each(Object.keys(MOMENTS))('%s', async (moment) => {
      const db = await open(options)
      const over = {}
      for (const round of [1, 2]) {
        if (round === 2 && moment === 'after a pause') await MOMENTS[moment]()
        for (const [name, [most, call]] of Object.entries(CALLS)) {
          if (moment === 'after old code') await MOMENTS[moment](db)
          const trips = await counter.count(() => call(db))
          if (trips > most || trips === 0) over[`${name}, round ${round}`] = trips
        }
      }
      expect(over).toEqual({})
    })
  })

  test('the counter counts each wait of the plain driver', async () => {
    const { raw } = await open()
    expect(await counter.count(() => raw.query('SELECT 1').then(() => raw.query('SELECT 2')))).toBe(2)
  })

  test.each(['namedExec', 'bulkInsert'])('%s of 100,000 rows', async (method) => {
    const db = await open()
    const all = items(100_000)
    const write = () =>
      method === 'namedExec' ? db.namedExec('INSERT INTO bin VALUES (:k, :s)', all) : db.bulkInsert('bin', Item, all)
    expect(await counter.count(write)).toBeLessThanOrEqual(10)
    expect(await lab.count('bin')).toBe(100_100)
  })

  test('with pipeline, 64 reads share a pool of two', async () => {
    const db = await open({ pipeline: true }, 2)
    const keys = range(64).map((n) => next + 1 - n)
    let found = []
    const trips = await counter.count(async () => {
      found = await Promise.all(keys.map((k) => read(db, k)))
    })
    expect([trips, found.map(([{ k }]) => k)]).toEqual([engine === 'pg' ? 2 : 4, keys])
  })

  test.runIf(lab.engine.server !== 'mysql')('a write whose rows are read', async () => {
    const db = await open()
    const insert = (handle) => handle.get(t.int(), 'INSERT INTO bin VALUES (:k, :s) RETURNING k', items(1)[0])
    expect(await counter.count(() => insert(db))).toBe(2)
    if (engine === 'pg')
      expect(await counter.count(() => db.transaction((tx) => Promise.all(range(9).map(() => insert(tx)))))).toBe(2)
  })
})
