// Writes of every form meet a time-out, an abort or a cut at a random moment. A second connection then looks.
import { setTimeout as sleep } from 'node:timers/promises'
import { t } from 'rowbind'
import { FaultProxy } from '../servers/proxy.ts'

const ADD = 'INSERT INTO race VALUES (:k, :part)'
const Row = t.struct({ k: t.int(), part: t.int() })
const parts = (k, count) => Array.from({ length: count }, (_, part) => ({ k, part }))

/** Each form, with the rows that it writes. */
const FORMS = {
  statement: [1, (db, k, options) => db.exec(ADD, { k, part: 0 }, options)],
  text: [1, (db, k, options) => db.exec(`INSERT INTO race VALUES (${k}, 0);`, undefined, options)],
  returning: [1, (db, k, options) => db.get(t.int(), `${ADD} RETURNING k`, { k, part: 0 }, options)],
  stream: [
    2,
    async (db, k, options) => {
      for await (const _ of db.stream(`INSERT INTO race VALUES (:k, 0), (:k, 1) RETURNING k`, { k }, options))
        await sleep(1)
    },
  ],
  procedure: [2, (db, k, options) => db.exec('CALL twice(?)', [k], options)],
  'small batch': [3, (db, k, options) => db.namedExec(ADD, parts(k, 3), options)],
  batch: [1100, (db, k, options) => db.bulkInsert('race', Row, parts(k, 1100), options)],
  transaction: [
    3,
    (db, k, options) => db.transaction((tx) => Promise.all(parts(k, 3).map((row) => tx.exec(ADD, row))), options),
  ],
}

const PROCEDURES = {
  pg: `CREATE PROCEDURE twice(k int) LANGUAGE plpgsql AS $$
    BEGIN INSERT INTO race VALUES (k, 0); COMMIT; PERFORM pg_sleep(0.002); INSERT INTO race VALUES (k, 1); END $$`,
  mysql: `CREATE PROCEDURE twice(k INT) BEGIN INSERT INTO race VALUES (k, 0); DO SLEEP(0.002); INSERT INTO race VALUES (k, 1); END`,
}

/** Gives the calls whose report the table contradicts, and how often each report was made. */
export async function race(engine, url, rounds, seed) {
  let state = seed
  const random = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return (state / 2 ** 32) * limit
  }
  const forms = Object.keys(FORMS).filter(
    (form) => engine.server !== 'mysql' || !['returning', 'stream'].includes(form),
  )
  const proxy = await FaultProxy.start(url)
  await using observer = engine.pool(url, {}, 1)
  await observer.exec('CREATE TABLE race (k INT, part INT, PRIMARY KEY (k, part))')
  await observer.exec(PROCEDURES[engine.name])
  const db = engine.pool(proxy.url, { pipeline: true }, 2)
  const calls = []
  for (let k = 0; k < rounds; k++) {
    const form = forms[k % forms.length]
    const fault = ['time-out', 'abort', 'cut'][Math.floor(random(3))]
    // A cut may have taken both connections.
    for (let dead = 0; dead < 2; dead++) await db.ping().catch(() => {})
    const controller = new AbortController()
    const moment = random(form === 'batch' ? 25 : 5)
    const striking = sleep(moment).then(() =>
      fault === 'cut' ? proxy.cut('reset') : fault === 'abort' && controller.abort(),
    )
    const options = fault === 'time-out' ? { timeoutMs: moment } : { signal: controller.signal }
    const report = await FORMS[form][1](db, k, options).then(
      () => 'written',
      ({ outcome }) => ({ committed: 'written', unknown: 'unknown' })[outcome] ?? 'not written',
    )
    await striking
    calls.push({ k, form, fault, report })
  }
  await db.close()
  await proxy.stop()
  // A statement whose connection was cut may still be running.
  await sleep(200)
  const stored = new Map(await observer.select(t.tuple([t.int(), t.int()]), 'SELECT k, COUNT(*) FROM race GROUP BY k'))
  const reports = { written: 0, 'not written': 0, unknown: 0 }
  for (const { report } of calls) reports[report]++
  const wrong = calls.filter(({ k, form, report }) => {
    const rows = stored.get(k) ?? 0
    const [whole] = FORMS[form]
    return report === 'unknown'
      ? form !== 'procedure' && rows % whole !== 0
      : rows !== (report === 'written' ? whole : 0)
  })
  return { wrong, reports }
}
