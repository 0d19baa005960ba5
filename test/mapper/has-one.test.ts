import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const Person = t.struct({ id: t.int(), name: t.string() })
const Post = t.struct({ id: t.int(), author: Person })
const post = { id: 1, author: { id: 2, name: 'a' } }

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))

inBothModes('has-one', (read) => {
  test.each(['id author.id author.name', 'ID Author.Id AUTHOR.NAME', 'id author_id author_name', 'id authorId name'])(
    'reads %s',
    (columns) => {
      expect(read(Post, columns, [[1, 2, 'a']])).toEqual([post])
    },
  )

  test('dotted beats prefixed, which beats bare', () => {
    const unsafe = { unsafe: true }
    expect(read(Post, 'id author_id name author_name author.name', [[1, 2, 'c', 'b', 'a']], unsafe)).toEqual([post])
    expect(read(Post, 'id author_id name author_name', [[1, 2, 'c', 'a']], unsafe)).toEqual([post])
  })

  test('the most ancestors come first', () => {
    const shape = t.struct({ a: t.struct({ b: t.struct({ c: t.int() }) }) })
    expect(read(shape, 'c b_c a_b_c', [[1, 2, 3]], { unsafe: true })[0].a.b.c).toBe(3)
    expect(read(shape, 'c b_c', [[1, 2]], { unsafe: true })[0].a.b.c).toBe(2)
  })

  test('a bare name that a better match took is not shared', () => {
    refusal(() => read(Post, 'id name', []), '"author.id" has no column', 'AS "author.id"')
  })

  test('one shape goes under two prefixes', () => {
    const shape = t.struct({ author: Person.column('writer'), reviewer: Person })
    expect(read(shape, 'reviewer_id writer_id writer_name reviewer_name', [[1, 2, 'w', 'r']])).toEqual([
      { author: { id: 2, name: 'w' }, reviewer: { id: 1, name: 'r' } },
    ])
    const error = refusal(() => read(shape, 'writer_id reviewer_id name', []), '"author.name", "reviewer.name"')
    expect(error.message).toContain('column "name"')
    expect(error.message).toContain('AS "writer.name", AS "reviewer.name"')
  })

  test('a foreign key and a nested id tie, and the suggested alias settles it', () => {
    const shape = Post.extend({ authorId: t.int() })
    refusal(() => read(shape, 'id author_id name', []), '"author_id"', 'AS "author.id", AS "authorId"')
    expect(read(shape, 'id author_id author.id name', [[1, 9, 2, 'a']])).toEqual([{ ...post, authorId: 9 }])
  })

  test('one name twice needs aliases or inOrder()', () => {
    refusal(() => read(Post, 'id id name', []), '"id", "author.id"', 'AS "author.id"', '.inOrder()')
    expect(read(Post.inOrder(), 'id id name', [[1, 2, 'a']])).toEqual([post])
    refusal(() => read(Post.inOrder(), 'id id id name', []), '3 columns called "id"', '"id", "author.id"')
  })

  test('inOrder() reads SELECT p.*, a.*, and leaves an aliased field out of the deal', () => {
    const shape = t.struct({ id: t.int(), authorId: t.int(), author: Person }).inOrder()
    expect(read(shape, 'id author_id id name', [[1, 9, 2, 'a']])).toEqual([{ ...post, authorId: 9 }])
    const three = t.struct({ id: t.int(), editor: Person.pick('id'), author: Person }).inOrder()
    expect(read(three, 'id editor_id id name', [[1, 9, 2, 'a']])).toEqual([{ ...post, editor: { id: 9 } }])
  })

  test('all NULL gives null, the default or no property', () => {
    const row = [[1, null, null]]
    const columns = 'id author.id name'
    const nobody = { id: 0, name: '' }
    expect(read(Post.extend({ author: Person.nullable() }), columns, row)).toStrictEqual([{ id: 1, author: null }])
    expect(read(Post.extend({ author: Person.default(nobody) }), columns, row)).toEqual([{ id: 1, author: nobody }])
    expect(read(Post.extend({ author: Person.optional() }), columns, row)).toStrictEqual([{ id: 1 }])
    expect(read(Person.nullable(), 'id name', [[null, null]])).toEqual([null])
    refusal(() => read(Post, columns, row), 'NULL')
    refusal(() => read(Post.extend({ author: Person.nullable() }), columns, [[1, 2, null]]), '"author.name"')
  })

  test('nullable structs nest, in any column order', () => {
    const inner = t.struct({ y: t.int(), z: t.int().nullable() }).nullable()
    const shape = t.struct({ id: t.int(), a: t.struct({ x: t.int().nullable(), b: inner }).nullable() })
    const rows = [{ id: 1 }, { id: 2, x: 5 }, { id: 3, y: 6 }]
    for (const columns of orders(['id', 'x', 'y', 'z'])) {
      expect(
        read(
          shape,
          columns,
          rows.map((row) => columns.map((name) => row[name] ?? null)),
        ),
      ).toStrictEqual([
        { id: 1, a: null },
        { id: 2, a: { x: 5, b: null } },
        { id: 3, a: { x: null, b: { y: 6, z: null } } },
      ])
    }
  })

  test('a struct with no columns must be optional or have a default', () => {
    expect(read(Post.extend({ author: Person.optional() }), 'id', [[1]])).toStrictEqual([{ id: 1 }])
    refusal(() => read(Post.extend({ author: Person.nullable() }), 'id', []), '"author.id"')
  })

  test('without t.many nothing is de-duplicated', () => {
    expect(read(t.struct({ id: t.int().key() }), 'id', [[1], [1]])).toEqual([{ id: 1 }, { id: 1 }])
  })
})
