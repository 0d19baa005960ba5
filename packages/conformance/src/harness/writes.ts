import { type AnyShape, sql } from '@rowbind/core'
import type { Handle } from './handle.ts'
import { range } from './lists.ts'

/** Each way to write an item through a shape, to the table `item (v)`. */
export const writes = (db: Handle, shape: AnyShape, item: unknown): (() => Promise<unknown>)[] => [
  () => db.exec('INSERT INTO item (v) VALUES (:v)', item, { shape }),
  () =>
    db.namedExec(
      'INSERT INTO item (v) VALUES (:v)',
      range(300).map(() => item),
      { shape },
    ),
  () =>
    db.bulkInsert(
      'item',
      shape,
      range(300).map(() => item),
    ),
  () => db.exec('INSERT INTO item :row', { row: sql.values(shape, item as never) }),
  () => db.exec('UPDATE item SET :changes', { changes: sql.set(shape, item as never) }),
]
