import { setImmediate } from 'node:timers/promises'
import { t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'

const db = await connect({ filename: process.argv[2], timeout: 30_000 }, { lock: 'immediate' })
for (let round = 0; round < 150; round++) {
  await db.transaction(async (tx) => {
    const n = await tx.get(t.int(), 'SELECT n FROM num')
    await setImmediate()
    await tx.exec('UPDATE num SET n = ?', [n + 1])
  })
}
await db.close()
