import fc from 'fast-check'
import { sql, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

onEveryEngine((lab) => {
  test(`users' text stays text`, async () => {
    const PIECES = [
      ...`'"\`\\;?$:#()[],. \n\r-/*%_`,
      '--',
      '/*',
      '*/',
      '$1',
      '$$',
      ':a',
      '??',
      '${',
      `' OR 1=1 --`,
      'é',
      'id',
      'DROP TABLE item',
      '__proto__',
    ]
    const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join('').slice(0, 40))
    const Item = t.struct({ id: t.int(), text: t.string().column('body') })
    await lab.table('item (id INT, body VARCHAR(200))')
    await lab.db.exec(`INSERT INTO item VALUES (1, 'first'), (2, 'second')`)
    const textOf = (fragment) => lab.db.bind(fragment).sql
    const update = (patch) => sql`UPDATE item SET ${sql.set(Item.pick('text'), patch)} WHERE id = ${1}`
    const sorts = fc.array(fc.oneof(hostile, fc.constantFrom('id', '-id', '-text')), { minLength: 1, maxLength: 2 })
    const property = fc.asyncProperty(
      hostile,
      hostile,
      sorts,
      fc.dictionary(hostile, fc.jsonValue()),
      async (value, part, order, extra) => {
        const patch = JSON.parse(JSON.stringify({ ...extra, text: value }))
        expect(textOf(update(patch))).toBe(textOf(update({ text: '' })))
        await lab.db.exec(update(patch))
        const name = `a${part}z`
        const row = await lab.db.get(
          sql`SELECT body AS ${sql.id(name)} FROM item WHERE ${sql.and([sql`body IN (${[value]})`, sql`id = ${1}`])}`,
        )
        expect(row).toEqual({ [name]: value })
        const sorted = await lab.db
          .select(t.int(), sql`SELECT id FROM item ORDER BY ${sql.orderBy(Item.omit('text'), order)}`)
          .catch((error) => error)
        if (sorted instanceof Error) expect(sorted.message).toMatch(/^Cannot sort by/)
        else expect(textOf(sql.orderBy(Item, order))).toMatch(/^.id.(?: DESC)?$/)
      },
    )
    await fc.assert(property, { seed: 14, numRuns: 150 })
    expect(await lab.db.get(t.string(), 'SELECT body FROM item WHERE id = 2')).toBe('second')
  })
})
