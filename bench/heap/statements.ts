import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'

setFlagsFromString('--expose-gc')
const collectGarbage: () => void = runInNewContext('gc')

export interface Memory {
  readonly heapMiB: number
  readonly residentMiB: number
}

/** Runs distinct statements on SQLite, and gives the memory in use after each of these counts of them. */
export async function memoryAfter(counts: readonly number[]): Promise<Record<number, Memory>> {
  await using db = await connect(':memory:')
  const Row = t.struct({ n: t.int() })
  const inMiB = (bytes: number): number => Number((bytes / 2 ** 20).toFixed(1))
  const memory: Record<number, Memory> = {}
  let n = 0
  for (const count of counts) {
    for (; n < count; n++) {
      // Every tenth has a column name of its own too, and so a plan of its own.
      if (n % 10 === 0) await db.get(`SELECT ? AS c${n}`, [n])
      else await db.get(Row, `SELECT :a + ${n} AS n`, { a: 1 })
      if (n % 1000 === 0) await setImmediate()
    }
    collectGarbage()
    const { heapUsed, rss } = process.memoryUsage()
    memory[count] = { heapMiB: inMiB(heapUsed), residentMiB: inMiB(rss) }
  }
  return memory
}
