import { QueryError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, refused } from '../support/suite.ts'

const ENDINGS = {
  close: (rows) => rows.close(),
  return: (rows) => rows[Symbol.asyncIterator]().return(),
  dispose: (rows) => rows[Symbol.asyncDispose](),
}

onEveryEngine((lab, engine) => {
  test.each(Object.keys(ENDINGS))('after %s, a stream gives no more rows and holds no connection', async (ending) => {
    await lab.numbers(5000)
    const events = []
    const db = lab.pool({ onQuery: (event) => events.push(event.sql) }, 1)
    const rows = db.stream(t.int(), 'SELECT n FROM num ORDER BY n')
    const iterator = rows[Symbol.asyncIterator]()
    expect(await iterator.next()).toEqual({ done: false, value: 1 })
    await ENDINGS[ending](rows)
    expect(events).toEqual(['SELECT n FROM num ORDER BY n'])
    expect(await iterator.next()).toEqual({ done: true, value: undefined })
    // The driver's own handle knows nothing of streams, and so waits or throws if one is open.
    await lab.engine.raw(db.raw, 'DELETE FROM num')
    expect(await lab.count('num')).toBe(0)
  })

  test('a stream that is closed before it is read runs nothing', async () => {
    await lab.numbers(3)
    await lab.db.stream('DELETE FROM num').close()
    expect(await lab.count('num')).toBe(3)
  })

  if (engine !== 'pg') return
  test('closing a streamed write reports that its commit failed', async () => {
    await lab.table('num (n INT UNIQUE DEFERRABLE INITIALLY DEFERRED)')
    const rows = lab.db.stream('INSERT INTO num SELECT 1 FROM generate_series(1, 5000) RETURNING n')
    const closing = rows.columns().then(() => rows.close())
    expect(await refused(closing, QueryError)).toMatchObject({ kind: 'unique' })
    expect(await lab.count('num')).toBe(0)
  })
})
