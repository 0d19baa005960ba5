import { type AnyShape, ScanError, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const Person = t.struct({ id: t.int().key(), name: t.string() })

const everywhere = onEveryEngine(({ lab, test }) => {
  test('one shape serves under two prefixes', async () => {
    const Review = t.struct({ id: t.int(), author: Person.column('writer'), reviewer: Person.nullable() })
    const sql = `SELECT 1 AS id, NULL AS reviewer_id, 2 AS writer_id, 'Ada' AS writer_name, NULL AS reviewer_name`
    expect(await lab.db.get(Review, sql)).toEqual({ id: 1, author: { id: 2, name: 'Ada' }, reviewer: null })
  })

  test('a shape recurses as deep as the columns go', async () => {
    const Node: AnyShape = t.struct({ id: t.int(), parent: t.lazy(() => Node).nullable() })
    expect(await lab.db.get(Node, 'SELECT 1 AS id, 2 AS parent_id, 3 AS parent_parent_id')).toEqual({
      id: 1,
      parent: { id: 2, parent: { id: 3, parent: null } },
    })
  })

  test('a has-one that meets two keys is refused', async () => {
    const Post = t.struct({ id: t.int().key(), author: Person, tags: t.many(t.string()) })
    const sql = `SELECT 1 AS id, 2 AS author_id, 'Ada' AS author_name, 'a' AS tags UNION ALL SELECT 1, 3, 'Bo', 'b'`
    expect(await refused(lab.db.select(Post, sql), ScanError)).toMatchObject({ field: 'author', row: 2 })
  })
})

export const joins: Suite[] = [everywhere]
