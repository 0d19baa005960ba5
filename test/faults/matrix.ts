import { QueryError, TransactionError } from 'rowbind'
import { describe, expect, test } from 'vitest'
import { endMysqlSessions } from '../servers/mariadb.ts'
import { endPostgresSessions } from '../servers/postgres.ts'
import { refused } from '../support/suite.ts'
import { MOMENTS } from './moments.ts'
import { eventually, Rig } from './rig.ts'

const FAULTS = {
  'the backend is ended': (rig) => (rig.engine.name === 'pg' ? endPostgresSessions : endMysqlSessions)(rig.server.url),
  'the server is killed and restarted': (rig) => rig.server.kill().then(rig.server.start),
  'the connection is reset': (rig) => rig.proxy.cut('reset'),
  'the connection is closed': (rig) => rig.proxy.cut('close'),
}

function expectLoss(error) {
  if (error instanceof TransactionError) expect(error).toMatchObject({ outcome: 'rolledBack' })
  else expect(error).toMatchObject({ name: 'QueryError', kind: 'connection' })
}

/** A pool recovers. A single connection cannot, and every later call says so at once. */
async function expectAftermath(rig, handle) {
  if (handle === 'pool') return rig.expectFullStrength()
  const { db } = rig
  for (const call of [() => db.ping(), () => db.stream('SELECT 1').next(), () => db.begin()])
    expect(await refused(call(), QueryError)).toMatchObject({ kind: 'connection' })
}

/** Defines a test for each fault at each moment. vitest itself fails the run on an unhandled error or rejection. */
export function underFaults(engine, server, handle, { restarts = false, blackHole = true } = {}) {
  const faults = Object.entries(FAULTS).filter(([name]) => restarts || !name.includes('restarted'))

  describe.each(faults)(`${engine.title}, ${handle}: %s`, (_, inflict) => {
    test.each(Object.entries(MOMENTS))('during %s', async (_, moment) => {
      await using rig = await Rig.open(engine, server, handle)
      let striking: unknown
      // The call may fail while the server is still down.
      const strike = () => {
        striking = inflict(rig)
        return striking
      }
      const stored = rig.stored.bind(rig)
      rig.stored = () => Promise.resolve(striking).then(stored)
      await moment(rig, { strike, options: {}, expectLoss })
      await striking
      await expectAftermath(rig, handle)
    })

    test('while nothing runs', async () => {
      await using rig = await Rig.open(engine, server, handle)
      // Between calls, the errors of a single connection are its owner's to listen to.
      const noticed = handle === 'pool' ? undefined : new Promise((resolve) => rig.db.raw.on('error', resolve))
      await inflict(rig)
      // pg-native hears of a reset only when it next uses the socket.
      if (engine.title.includes('pg-native')) await rig.db.ping().catch(expectLoss)
      else await (noticed ?? eventually(() => expect(rig.pooled).toBe(0)))
      await expectAftermath(rig, handle)
    })
  })

  if (!blackHole) return
  // Each waits out the grace of 3 s, so they run together. A signal, unlike a time limit, cannot come too early.
  describe(`${engine.title}, ${handle}: a black hole, and then an abort`, () => {
    test('at every moment', async () => {
      const outcomes = Object.entries(MOMENTS).map(async ([name, moment]) => {
        await using rig = await Rig.open(engine, server, handle)
        const controller = new AbortController()
        const reason = new Error(`gave up on ${name}`)
        const strike = () => {
          rig.proxy.cut('blackHole')
          controller.abort(reason)
        }
        const options = { signal: controller.signal }
        // The signal's own reason would say that nothing was written, and a script keeps what it had done.
        const expectLoss = (error) => expect(name === 'a script' ? error.cause : error).toBe(reason)
        await moment(rig, { strike, options, expectLoss })
        await expectAftermath(rig, handle)
      })
      const settled = await Promise.allSettled(outcomes)
      const failed = Object.keys(MOMENTS).map((name, index) => [name, settled[index].reason])
      expect(failed.filter(([, reason]) => reason !== undefined)).toEqual([])
    })
  })
}
