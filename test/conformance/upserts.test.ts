import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'

onEngines('pg', (lab) => {
  test('INSERT takes a value for an identity column, as COPY does', async () => {
    await lab.table('item (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, doc JSONB, tags TEXT[])')
    const Item = t.struct({ id: t.int().key(), doc: t.array(t.int()), tags: t.array(t.string()) }).partial()
    // The ordinary route cannot learn that a column is jsonb, and refuses [] for one.
    const [doc, text] = lab.engine.fast ? [[], '[]'] : [undefined, null]
    await lab.db.bulkInsert('item', Item, [{ id: 50, doc }, { tags: [] }])
    await lab.db.bulkInsert('item', Item, [{ doc, tags: [] }])
    await lab.db.bulkInsert('item', Item, [{ id: 60 }], { onConflict: {} })
    expect(await lab.db.select(t.slice(), 'SELECT id, doc::text, tags::text FROM item ORDER BY id')).toEqual([
      [1, null, '{}'],
      [2, text, '{}'],
      [50, text, null],
      [60, null, null],
    ])
  })
})
