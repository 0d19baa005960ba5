import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, range } from '../support/suite.ts'

const Block = t.struct({ id: t.int(), data: t.bytes() })

/** As a reader of files does, it fills one buffer again and again. */
function* blocks() {
  const data = Buffer.alloc(2)
  for (const id of range(300)) {
    data.writeUInt16BE(id)
    yield { id, data }
  }
}

const WRITES = {
  namedExec: (db) => db.namedExec('INSERT INTO block VALUES (:id, :data)', blocks()),
  bulkInsert: (db) => db.bulkInsert('block', Block, blocks()),
  async 'a batch of updates'(db) {
    await db.namedExec('INSERT INTO block (id) VALUES (:id)', blocks())
    await db.namedExec('UPDATE block SET data = :data WHERE id = :id', blocks())
  },
}

onEveryEngine((lab) => {
  test.each(Object.keys(WRITES))('%s stores each item as it was when the source gave it', async (name) => {
    await lab.table('block (id INT PRIMARY KEY, data {bytes})')
    await WRITES[name](lab.db)
    const stored = await lab.db.select(Block, 'SELECT * FROM block ORDER BY id')
    expect(stored.map(({ data }) => data[0] * 256 + data[1])).toEqual(range(300))
  })
})
