import { type DB, t } from 'rowbind'
import type { Readers } from 'rowbind/replicas'

/** Changes the row 1 of `note` so many times, and reads it back after a mark each time. */
export async function readYourWrites(
  db: DB,
  readers: Readers,
  count: number,
): Promise<{ stale: number; byReplica: number }> {
  const read = 'SELECT n FROM note WHERE id = 1'
  const counts = { stale: 0, byReplica: 0 }
  const observed = readers.with({
    onQuery: ({ sql, server }) => {
      if (sql === read && server !== 'primary') counts.byReplica++
    },
  })
  const start = await db.get(t.int(), read)
  for (let n = start + 1; n <= start + count; n++) {
    await db.exec('UPDATE note SET n = ? WHERE id = 1', [n])
    if ((await observed.after(await readers.mark()).get(t.int(), read)) !== n) counts.stale++
  }
  return counts
}
