import { setTimeout as sleep } from 'node:timers/promises'
import { QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { failure, refused } from '../support/suite.ts'
import { Rig } from './rig.ts'
import { series } from './series.ts'

/** Defines the tests of a stream that loses its connection between two pages, and is then left unread. */
export function withLeftStreams(engine, server) {
  // More than the sockets' buffers hold, so that the server cannot finish.
  const numbers = series(engine, 20_000)
  const wide = `REPEAT('x', 4000)`

  async function loseAndLeave(rig, rows) {
    await rows.next()
    rig.proxy.cut('reset')
    // The outcome is the same either way, but this gives the driver time to hear of the loss first.
    await sleep(100)
    await rows.close()
  }

  // MySQL has no RETURNING.
  test.skipIf(engine.server === 'mysql')(
    `${engine.title}: a streamed write that was lost does not pass for done`,
    async () => {
      await using rig = await Rig.open(engine, server)
      const rows = rig.db.stream(t.slice(), `INSERT INTO ${rig.table} SELECT seq FROM ${numbers} RETURNING ${wide}`)
      expect(await refused(loseAndLeave(rig, rows), QueryError)).toMatchObject({ kind: 'connection' })
      expect(await rig.stored()).toEqual([])
    },
  )

  test(`${engine.title}: a transaction that is lost under a read is known to be rolled back`, async () => {
    await using rig = await Rig.open(engine, server)
    const work = async (tx) => {
      await rig.add(tx, 1)
      await loseAndLeave(rig, tx.stream(t.slice(), `SELECT ${wide} FROM ${numbers}`))
    }
    expect(await failure(rig.db.transaction(work))).toMatchObject({ outcome: 'rolledBack' })
    expect(await rig.stored()).toEqual([])
  })
}
