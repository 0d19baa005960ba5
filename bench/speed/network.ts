// The calls of a service whose database is a millisecond away.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { DB } from 'rowbind'
import { Person, people } from '../data.ts'
import { of, repeated } from './contests.ts'
import type { Library } from './library.ts'
import type { Contest } from './measure.ts'

/** Gives `work` a URL that leads to the same database through the delay. */
export async function withDelay(url: string, work: (url: string) => Promise<void>): Promise<void> {
  const proxy = fork(new URL('delay.ts', import.meta.url), [url])
  try {
    await work((await once(proxy, 'message'))[0])
  } finally {
    proxy.kill()
  }
}

export function networkContests(db: DB, single: Record<string, Library>, pooled: Record<string, Library>): Contest[] {
  const clear = (): Promise<unknown> => db.exec('TRUNCATE TABLE arrival')
  const outcome = (): Promise<unknown> => db.select(Person, 'SELECT * FROM arrival ORDER BY id')
  const all = [...people(400)]
  const older = all.slice(0, 100).map((item) => ({ ...item, age: item.age + 1 }))
  const fifty = all.slice(0, 50).map(({ id }) => id)
  const tens = (insert: NonNullable<Library['insertFew']>) => async (): Promise<void> => {
    for (let from = 0; from < all.length; from += 10) await insert(all.slice(from, from + 10))
  }
  const brief = (count: number): Pick<Contest, 'brief' | 'per'> => ({ brief: true, per: [count, 'call'] })
  return [
    { title: 'one row by key', ...brief(20), contenders: of(single, ({ one }) => repeated(one, 20)) },
    {
      title: 'ten inserts',
      per: [all.length / 10, 'call'],
      contenders: of(single, ({ insertFew }) => insertFew && tens(insertFew)),
      reset: clear,
      outcome,
    },
    {
      title: 'transaction of three reads',
      ...brief(5),
      contenders: of(single, ({ readThree }) => repeated(readThree, 5)),
    },
    {
      title: '50 reads in one transaction',
      ...brief(2),
      contenders: of(single, ({ readEach }) => repeated(readEach && (() => readEach(fifty)), 2)),
    },
    {
      title: '100 `UPDATE`s',
      ...brief(1),
      contenders: of(single, ({ updateEach }) => updateEach && (() => updateEach(older))),
      reset: () => clear().then(() => db.bulkInsert('arrival', Person, all)),
      outcome,
    },
    { title: '64 callers, pool of 10', ...brief(640), contenders: of(pooled, ({ one }) => repeated(one, 640, 64)) },
  ]
}
