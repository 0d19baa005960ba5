import { BindError, RowbindError, t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'
import { replicas } from 'rowbind/replicas'
import { expect, test } from 'vitest'
import { markOf } from '../../packages/core/src/replicas/mark.ts'
import { collect, onEveryEngine, refused } from '../support/suite.ts'

onEveryEngine((lab) => {
  test('with no replica, the primary reads and refuses to write', async () => {
    await lab.numbers(2)
    const readers = replicas(lab.db, [])
    expect(await readers.select(t.int(), 'SELECT n FROM num ORDER BY n')).toEqual([1, 2])
    expect(await collect(readers.stream(t.int(), 'SELECT n FROM num WHERE n = ?', [2]))).toEqual([2])
    await refused(readers.select('DELETE FROM num'), RowbindError)
    await refused(
      readers.transaction((tx) => tx.exec('DELETE FROM num')),
      RowbindError,
    )
    expect((await lab.db.exec('DELETE FROM num')).rowsAffected).toBe(2)
  })

  test('numbers have the types that they have on a DB', async () => {
    await lab.numbers(2)
    for (const [text, args] of [
      ['SELECT n FROM num WHERE n > ?', [1.5]],
      ['SELECT ? AS n', [2]],
    ])
      expect(await replicas(lab.db, []).select(text, args)).toEqual(await lab.db.select(text, args))
  })

  test('a server with no GTIDs, or no replication, gives no mark', async () => {
    const marking = replicas(lab.db, []).mark()
    if (lab.db.driverName === 'pg') expect(await marking).toMatch(/^m1/)
    else await refused(marking, RowbindError, lab.db.driverName === 'mysql2' ? 'GTIDs' : 'no replication')
  })
})

test('a mark that is malformed, cut or changed is a BindError', async () => {
  await using db = await connect(':memory:')
  const readers = replicas(db, [])
  const mark = markOf([['7.1', 0n, 123_456_789n]])
  readers.after(mark)
  const cuts = Array.from(mark, (_, length) => mark.slice(0, length))
  const forged = [markOf([[`'; --`, 0n, 1n]]), markOf([['7.1', 0n, -1n]]), markOf([['7.1', 0n, 10n ** 30n]])]
  for (const bad of [
    ...cuts,
    ...forged,
    `${mark}A`,
    mark.toLowerCase(),
    '0/16B3748',
    'x'.repeat(1e6),
    undefined,
    1,
    [mark],
  ])
    expect(() => readers.after(bad)).toThrow(BindError)
})

test('bad arguments are refused', async () => {
  await using db = await connect(':memory:')
  expect(() => replicas(db, db)).toThrow('array of DBs')
  expect(() => replicas(db, [db.raw])).toThrow('array of DBs')
  expect(() => replicas(db, [], { waitMs: Infinity })).toThrow('"waitMs" must be')
  await refused(
    db.transaction(() => {}, { failoverMs: -1 }),
    RowbindError,
    '"failoverMs" must be',
  )
})
