import { setTimeout as sleep } from 'node:timers/promises'
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

onEveryEngine((lab) => {
  const pages = lab.engine.fast !== false

  if (pages) {
    test('reads no further ahead than a page, and stops a result that would never end', async () => {
      await lab.numbers(2000)
      let decoded = 0
      const Counted = t.custom({ decode: () => ++decoded })
      const db = lab.pool({}, 1)
      for await (const _ of db.stream(Counted, 'SELECT a.n FROM num a, num b, num c')) {
        await sleep(100)
        break
      }
      expect(decoded).toBeLessThan(20_000)
      expect(await db.get(t.int(), 'SELECT 1')).toBe(1)
    })
  }
})
