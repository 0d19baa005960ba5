import { BindError, Mapper, RowbindError, sql, TransactionError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

onEveryEngine((lab) => {
  test('empty lists drop out of an IN wherever they stand among other elements', async () => {
    await lab.numbers(3)
    for (const pattern of range(27)) {
      // Each of three places holds an empty list, a full one or a literal.
      const kinds = [1, 3, 9].map((unit) => Math.floor(pattern / unit) % 3)
      const places = kinds.map((kind, index) => (kind === 2 ? index + 1 : `:list${index}`))
      const lists = Object.fromEntries(kinds.map((kind, index) => [`list${index}`, kind === 0 ? [] : [index + 1]]))
      const found = await lab.db.select(t.int(), `SELECT n FROM num WHERE n IN (${places}) ORDER BY n`, lists)
      expect([places, found]).toEqual([places, range(3).filter((n) => kinds[n - 1] !== 0)])
    }
  })

  test('one statement is bound by the options of whichever view sends it', async () => {
    const views = ['first', 'second'].map((key) =>
      lab.db.with({ mapper: new Mapper({ name: (field) => (field === key ? 'n' : field) }) }),
    )
    const found = []
    for (const db of [...views, ...views]) found.push(await db.get(t.int(), 'SELECT 0 + :n', { first: 1, second: 2 }))
    expect(found).toEqual([1, 2, 1, 2])
  })

  test('a value, or a promise that was not awaited, is no object of arguments', async () => {
    for (const args of [new Date(0), new Set([1]), Promise.resolve({}), Buffer.alloc(1), sql`1`])
      await refused(lab.db.get('SELECT 1', args), BindError, 'The arguments cannot be')
  })

  test('only a struct gives columns', () => {
    expect(() => sql.values(t.int(), {})).toThrow(RowbindError)
    expect(() => sql.set(t.int(), {})).toThrow('must be a t.struct')
  })

  test('a commit with a nested transaction still open rolls everything back', async () => {
    await lab.numbers(0)
    const tx = await lab.db.begin()
    await tx.exec('INSERT INTO num VALUES (1)')
    await (await tx.begin()).exec('INSERT INTO num VALUES (2)')
    expect(await refused(tx.commit(), TransactionError, 'still open')).toMatchObject({ outcome: 'rolledBack' })
    expect(await lab.count('num')).toBe(0)
  })
})
