import { getEventListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { QueryError, t } from 'rowbind'
import { expect, test, vi } from 'vitest'
import { collect, failure, onEveryEngine, range, refused } from '../support/suite.ts'

const reason = new Error('stop')

function abortAfter(ms) {
  const controller = new AbortController()
  setTimeout(() => controller.abort(reason), ms)
  return controller.signal
}

onEveryEngine((lab, engine) => {
  const calls = (db, options) => [
    () => db.get('SELECT 1', [], options),
    () => db.exec('INSERT INTO num VALUES (7)', [], options),
    () => collect(db.stream('SELECT 1', [], options)),
    () => db.namedExec('INSERT INTO num VALUES (:n)', [{ n: 7 }], options),
    () => db.bulkInsert('num', t.struct({ n: t.int() }), [{ n: 7 }], options),
    () => db.execScript('INSERT INTO num VALUES (7)', options),
    () => db.transaction((tx) => tx.exec('INSERT INTO num VALUES (7)'), options),
    () => db.begin(options),
    () => db.conn(options),
    () => db.ping(options),
  ]

  test('an aborted signal stops every kind of call before it starts', async () => {
    await lab.numbers(0)
    for (const call of calls(lab.db, { signal: AbortSignal.abort(reason) })) expect(await failure(call())).toBe(reason)
    expect(await lab.count('num')).toBe(0)
  })

  test('a signal and a time limit end the wait for a connection', async () => {
    await lab.numbers(0)
    const db = lab.pool({}, 1)
    const conn = await db.conn()
    for (const error of await Promise.all(calls(db, { signal: abortAfter(20) }).map((call) => failure(call()))))
      expect(error).toBe(reason)
    for (const error of await Promise.all(calls(db, { timeoutMs: 20 }).map((call) => failure(call()))))
      expect(error.kind).toBe('timeout')
    await conn.release()
    expect(await db.get(t.int(), 'SELECT COUNT(*) FROM num')).toBe(0)
  })

  test('a call that ends leaves no listener on its signal', async () => {
    const { signal } = new AbortController()
    await Promise.all(
      range(30).map(() => lab.db.transaction((tx) => collect(tx.stream('SELECT 1', [], { signal })), { signal })),
    )
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('an abort stops a batch, even one whose source is stuck', async () => {
    await lab.numbers(0)
    function* endless() {
      for (let n = 0; ; n++) yield { n }
    }
    async function* stuck() {
      yield* range(3000).map((n) => ({ n }))
      await new Promise(() => {})
    }
    for (const source of [endless(), stuck()]) {
      expect(await failure(lab.db.namedExec('INSERT INTO num VALUES (:n)', source, { signal: abortAfter(100) }))).toBe(
        reason,
      )
    }
    expect(await lab.count('num')).toBe(0)
  })

  test('an abort rolls a transaction back without waiting for its function', async () => {
    await lab.numbers(0)
    const work = async (tx) => {
      await tx.exec('INSERT INTO num VALUES (1)')
      await new Promise(() => {})
    }
    expect(await failure(lab.db.transaction(work, { signal: abortAfter(50) }))).toBe(reason)
    expect(await lab.count('num')).toBe(0)
  })

  if (engine === 'sqlite') {
    test('a read is given up between its rows', async () => {
      const endless = 'WITH RECURSIVE c (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT n FROM c'
      expect(await failure(lab.db.select(endless, [], { signal: abortAfter(20) }))).toBe(reason)
      await refused(lab.db.select(endless, [], { timeoutMs: 20 }), QueryError, 'timeoutMs')
      await lab.db.ping()
    })
    return
  }

  const nap = (seconds) => (engine === 'pg' ? `SELECT 1 FROM pg_sleep(${seconds})` : `SELECT SLEEP(${seconds}) + 1`)
  const running =
    engine === 'pg'
      ? `SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`
      : `SELECT COUNT(*) FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User sleep'`

  test.each(['get', 'stream', 'script', 'transaction'])(
    'stops a %s on the server when the pool is full',
    async (kind) => {
      const db = lab.pool({}, 1)
      const controller = new AbortController()
      const options = { signal: controller.signal }
      const call = {
        get: () => db.get(nap(50), [], options),
        stream: () => collect(db.stream(nap(50), [], options)),
        script: () => db.execScript(nap(50), options),
        transaction: () => db.transaction((tx) => tx.get(nap(50)), options),
      }[kind]
      const outcome = failure(call())
      await vi.waitFor(async () => expect(await lab.ints(running)).toEqual([1]), 10_000)
      controller.abort(reason)
      expect(await outcome).toBe(reason)
      expect(await lab.ints(running)).toEqual([0])
      await db.ping()
    },
  )

  test('a write that waits for a lock is stopped, and never happens', async () => {
    await lab.numbers(1)
    const holder = await lab.db.begin()
    await holder.exec('UPDATE num SET n = 1 WHERE n = 1')
    expect(await refused(lab.db.exec('UPDATE num SET n = 2', [], { timeoutMs: 100 }), QueryError)).toMatchObject({
      kind: 'timeout',
    })
    await holder.commit()
    await sleep(50)
    expect(await lab.ints('SELECT n FROM num')).toEqual([1])
  })

  test('a late cancel never hits the next statement, and a write is reported as it ended', async () => {
    await lab.numbers(0)
    const db = await lab.single()
    const written = []
    for (const n of range(40)) {
      const racing = db.exec(`INSERT INTO num SELECT ${n} FROM (${nap(0.004)}) AS x`, undefined, { timeoutMs: n % 8 })
      const [first, next] = await Promise.allSettled([racing, db.get(t.int(), nap(0.01))])
      if (first.status === 'fulfilled') written.push(n)
      expect(next).toEqual({ status: 'fulfilled', value: 1 })
    }
    expect(await lab.ints('SELECT n FROM num ORDER BY n')).toEqual(written)
  })
})
