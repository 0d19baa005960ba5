// Calls that overlap are sent without waiting. They must give what the same calls give in turn.
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { QueryError, t } from 'rowbind'
import { expect, test, vi } from 'vitest'
import { behindItsBack } from '../support/other-code.ts'
import { failure, onEngines, range } from '../support/suite.ts'

const ADD = 'INSERT INTO bin VALUES (?, ?)'
const aborted = AbortSignal.abort(new Error('stop'))

onEngines(['pg', 'mysql'], (lab, engine) => {
  const key = fc.integer({ min: 1, max: 25 })
  const value = fc.constantFrom('a', '007', 7, 1.5, null)
  const CALLS = {
    add: (db, k, v) => db.exec(ADD, [k, v]),
    set: (db, k, v) => db.exec('UPDATE bin SET v = ? WHERE k >= ?', [v, k]),
    drop: (db, k) => db.exec(`DELETE FROM bin WHERE k = ${k}`),
    read: (db, k) => db.select('SELECT * FROM bin WHERE k <= ? ORDER BY k', [k]),
    get: (db, k) => db.get(t.string(), 'SELECT v FROM bin WHERE k = ?', [k]),
    timed: (db, k, v) => db.exec(ADD, [k + 100, v], { timeoutMs: 20_000 }),
    aborted: (db, k, v) => db.exec(ADD, [k + 200, v], { signal: aborted }),
    unknown: (db, k) => db.select('SELECT nothing FROM bin WHERE k = ?', [k]),
    nested: (db, k, v) => db.transaction((tx) => Promise.all([tx.exec(ADD, [k + 300, v]), tx.exec(ADD, [k, v])])),
    batch: (db, k) => db.namedExec('UPDATE bin SET k = :k + 30 WHERE k = :k', [{ k }, { k: k + 1 }]),
    ddl: (db) => db.exec('CREATE TABLE IF NOT EXISTS spare (n INT)'),
    returning: (db, k) => db.select(k % 5 ? t.int() : t.date(), 'DELETE FROM bin WHERE k = ? RETURNING k', [k]),
  }
  const COMMON = ['add', 'set', 'drop', 'read', 'get']
  const name = fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...COMMON) }, fc.constantFrom(...Object.keys(CALLS)))
  const told = (promise) =>
    promise.then(
      (result) => result,
      ({ name, code, outcome }) => ({ name, code, outcome }),
    )

  async function play(db, place, steps, overlapped) {
    await lab.db.exec('DELETE FROM bin')
    const log = []
    async function work(handle) {
      const start = ([call, k, v]) => told(CALLS[call](handle, k, v))
      if (overlapped) log.push(...(await Promise.all(steps.map(start))))
      else for (const step of steps) log.push(await start(step))
    }
    if (place === 'transaction') log.push(await told(db.transaction(work)))
    else await db.conn().then((conn) => work(conn).finally(() => conn.release()))
    return [log, await lab.db.select('SELECT * FROM bin ORDER BY k')]
  }

  test.each(['transaction', 'Conn'])('in a %s, results, errors and rows are those of calls in turn', async (place) => {
    await lab.table('bin (k INT PRIMARY KEY, v VARCHAR(9))')
    const db = lab.pool({}, 1)
    const steps = fc.array(fc.tuple(name, key, value), { minLength: 2, maxLength: 14, size: 'max' })
    const property = fc.asyncProperty(steps, async (chosen) => {
      expect(await play(db, place, chosen, true)).toEqual(await play(db, place, chosen, false))
    })
    await fc.assert(property, { seed: 22, numRuns: Number(process.env.ROWBIND_RUNS ?? 60) })
    if (engine === 'mysql') expect(await db.get(t.int(), 'SELECT @@autocommit')).toBe(1)
  })

  test('nothing that was sent behind a deadlock is committed', async () => {
    await lab.table('bin (k INT PRIMARY KEY, v VARCHAR(9))')
    await lab.db.namedExec(
      'INSERT INTO bin VALUES (:k, NULL)',
      range(50).map((k) => ({ k })),
    )
    const db = lab.pool({}, 1)
    const set = (handle, k) => handle.exec(`UPDATE bin SET v = 'x' WHERE k = ?`, [k])
    // The rival has done more, and waits first, so both engines choose the other as their victim.
    await using rival = await lab.db.begin()
    if (engine === 'pg') await rival.exec(`SET LOCAL deadlock_timeout = '1min'`)
    for (const k of range(40)) await set(rival, k + 1)
    let endings = []
    let waiting = Promise.resolve()
    const error = await failure(
      db.transaction(async (tx) => {
        await set(tx, 1)
        waiting = set(rival, 1)
        await sleep(100)
        endings = await Promise.all(
          [tx.exec(ADD, [91, 'a']), set(tx, 2), tx.exec(ADD, [92, 'a']), tx.exec(ADD, [93, 'a'])].map(told),
        )
      }),
    )
    await waiting
    expect(endings.map((ending) => ending.name ?? 'done')).toEqual([
      'done',
      'QueryError',
      'TransactionError',
      'TransactionError',
    ])
    expect([error.outcome, error.cause.kind]).toEqual(['rolledBack', 'deadlock'])
    await db.exec(ADD, [94, 'a'])
    expect(await lab.ints('SELECT k FROM bin WHERE k > 50')).toEqual([94])
  })

  test('a call is answered while one behind it still waits for a lock', async () => {
    await lab.numbers(1)
    await using holder = await lab.db.begin()
    await holder.exec('DELETE FROM num')
    await lab.db.transaction(async (tx) => {
      const [first, second] = [tx.get(t.int(), 'SELECT 1 + ?', [1]), tx.exec('UPDATE num SET n = ? WHERE n = 1', [5])]
      expect(await first).toBe(2)
      await holder.rollback()
      await second
    })
    expect(await lab.ints('SELECT n FROM num')).toEqual([5])
  })

  test("a time-out stops its own call, and none of its neighbours'", async () => {
    await lab.numbers(0)
    await using conn = await lab.db.conn()
    const nap = (seconds, options?) =>
      conn.get(`SELECT ${engine === 'pg' ? 'pg_sleep' : 'SLEEP'}(?)`, [seconds], options)
    const endings = await Promise.allSettled([nap(0.05), nap(0.01), nap(30, { timeoutMs: 400 }), nap(0.1), nap(0.01)])
    expect(endings.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      undefined,
      'ROWBIND_TIMEOUT',
      undefined,
      undefined,
    ])
  })

  test('a statement that has gone stale among others fails none of them', async () => {
    await lab.numbers(2)
    const db = lab.pool({}, 1)
    const all = (tx) =>
      Promise.all(
        [1, 2].flatMap((n) => [tx.get(t.int(), 'SELECT 1 + ?', [n]), tx.get('SELECT * FROM num WHERE n = ?', [n])]),
      )
    for (const _ of range(3)) await db.transaction(all)
    await behindItsBack(lab, 'ALTER TABLE num ADD COLUMN m INT')
    expect(await db.transaction(all)).toEqual([2, { n: 1, m: null }, 3, { n: 2, m: null }])
  })

  test('large values beside large results do not deadlock', async () => {
    const text = 'x'.repeat(1 << 20)
    const echo = (tx) =>
      Promise.all(
        range(40).map(() =>
          tx.get(t.string(), `SELECT CONCAT(CAST(? AS ${engine === 'pg' ? 'TEXT' : 'CHAR'}), 'y')`, [text]),
        ),
      )
    expect((await lab.db.transaction(echo)).map(({ length }) => length)).toEqual(Array(40).fill(text.length + 1))
  })

  test('each call has its own event, and under pipeline its own error', async () => {
    await lab.numbers(5)
    const onQuery = vi.fn()
    const db = lab.pool({ pipeline: true, onQuery }, 1)
    const one = (n) =>
      db.get(t.int(), n === 3 ? 'SELECT (SELECT n FROM num) + ?' : 'SELECT n FROM num WHERE n = ?', [n])
    const endings = await Promise.allSettled(range(5).map(one))
    expect(endings.map(({ value, reason }) => value ?? reason)).toEqual([1, 2, expect.any(QueryError), 4, 5])
    expect(onQuery.mock.calls.map(([{ rowCount, error }]) => (error ? 'failed' : rowCount))).toEqual([
      1,
      1,
      'failed',
      1,
      1,
    ])
  })
})
