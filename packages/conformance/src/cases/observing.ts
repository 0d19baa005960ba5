import { tracingChannel } from 'node:diagnostics_channel'
import { t } from '@rowbind/core'
import { expect, failure } from '../harness/expect.ts'
import type { QueryHeard } from '../harness/handle.ts'
import { collect } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const everywhere = onEveryEngine(({ lab, test }) => {
  test('onQuery hears of each statement', async () => {
    await lab.numbers(3)
    const events: QueryHeard[] = []
    const db = lab.db.with({ onQuery: (event) => events.push(event) })
    await db.select('SELECT n FROM num WHERE n > :n', { n: 1 })
    await collect(db.stream('SELECT n FROM num'))
    await db.transaction((tx) => tx.exec('DELETE FROM num WHERE n = 1'))
    const error = await failure(db.exec('SELEC'))
    expect(events.map(({ sql, rowCount }) => [sql.replace('START TRANSACTION', 'BEGIN'), rowCount])).toEqual([
      [db.rebind('SELECT n FROM num WHERE n > ?'), 2],
      ['SELECT n FROM num', 3],
      ['BEGIN', 0],
      ['DELETE FROM num WHERE n = 1', 1],
      ['COMMIT', 0],
      ['SELEC', 0],
    ])
    expect(events.map((event) => event.error)).toEqual([...Array(5), error])
    for (const event of events) expect(event.durationMs).toBeGreaterThan(0)
  })

  test('the tracing channel hears the same', async () => {
    const heard: unknown[] = []
    const listeners = Object.fromEntries(
      ['start', 'end', 'asyncStart', 'asyncEnd', 'error'].map((name) => [
        name,
        ({ sql, rowCount }: QueryHeard) => heard.push(`${name} ${sql} ${rowCount}`),
      ]),
    )
    const channel = tracingChannel('rowbind:query')
    channel.subscribe(listeners as never)
    await lab.db.get('SELECT 1')
    await failure(lab.db.exec('SELEC'))
    channel.unsubscribe(listeners as never)
    await lab.db.get('SELECT 2')
    expect(heard).toEqual([
      ...['start SELECT 1 0', 'end SELECT 1 0', 'asyncStart SELECT 1 1', 'asyncEnd SELECT 1 1'],
      ...['start', 'end', 'error', 'asyncStart', 'asyncEnd'].map((name) => `${name} SELEC 0`),
    ])
  })

  test('a listener that throws changes no outcome', async () => {
    await lab.table('num (n INT)')
    const throwing = () => {
      throw new Error('listener')
    }
    for (const onQuery of [throwing, async () => throwing()]) {
      await lab.db.with({ onQuery }).transaction((tx) => tx.exec('INSERT INTO num VALUES (1)'))
    }
    expect(await lab.db.get(t.int(), 'SELECT COUNT(*) FROM num')).toBe(2)
  })
})

export const observing: Suite[] = [everywhere]
