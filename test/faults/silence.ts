import { QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { refused } from '../support/suite.ts'
import { Rig } from './rig.ts'

const options = { timeoutMs: 50 }

/** Items of an unknown number are written in a transaction. */
async function* oneByOne() {
  for (let n = 1; n <= 5000; n++) yield { n }
}

const CALLS = [
  ({ db }) => db.get('SELECT 1', [], options),
  ({ db }) => db.stream('SELECT 1', [], options).next(),
  ({ db, table }) => db.namedExec(`INSERT INTO ${table} VALUES (:n)`, oneByOne(), options),
  ({ db, table }) => db.bulkInsert(table, t.struct({ n: t.int() }), oneByOne(), options),
  // Before this statement, a script reads the connection's settings.
  ({ db }) => db.execScript('SELECT 1', options),
  (rig) => rig.db.transaction((tx) => rig.add(tx, 1), options),
]

/** Defines the tests of a network that has gone silent. They run together, as each waits out the grace of 3 s. */
export function inSilence(engine, server) {
  test.concurrent(`${engine.title}: timeoutMs ends every kind of call in a black hole`, async () => {
    const check = async (call) => {
      await using rig = await Rig.open(engine, server)
      rig.proxy.cut('blackHole')
      expect(await refused(call(rig), QueryError)).toMatchObject({ kind: 'timeout' })
      expect(await rig.stored()).toEqual([])
      await rig.expectFullStrength()
    }
    await Promise.all(CALLS.map(check))
  })

  test.concurrent(`${engine.title}: a batch of one statement that times out in a black hole has an unknown outcome`, async () => {
    await using rig = await Rig.open(engine, server)
    const insert = (n, options) => rig.db.namedExec(`INSERT INTO ${rig.table} VALUES (:n)`, [{ n }], options)
    await insert(1)
    rig.proxy.cut('blackHole')
    expect(await refused(insert(2, options), QueryError)).toMatchObject({ kind: 'connection', outcome: 'unknown' })
  })

  test.concurrent(`${engine.title}: an abort ends a script that cannot put its settings back`, async () => {
    await using rig = await Rig.open(engine, server)
    const controller = new AbortController()
    const onQuery = ({ sql }) => {
      if (sql !== 'SELECT 1') return
      rig.proxy.cut('blackHole')
      controller.abort()
    }
    const script = rig.db.with({ onQuery }).execScript('SELECT 1', { signal: controller.signal })
    expect(await script).toMatchObject({ statements: 1 })
    await rig.expectFullStrength()
  })

  test.concurrent(`${engine.title}: close() ends in a black hole`, async () => {
    for (const handle of ['pool', 'single']) {
      await using rig = await Rig.open(engine, server, handle)
      rig.proxy.cut('blackHole')
      await rig.db.close()
      await refused(rig.db.ping(), QueryError, 'closed')
    }
  })
}
