import { Mapper, t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { refusal } from './modes.ts'

const Person = t.struct({ id: t.int().key(), firstName: t.string().tag('db', ',size=40,trim') })
const Post = t.struct({
  title: t.string().column('headline'),
  author: Person.nullable().column('writer'),
  readers: t.many(Person),
  cache: t.json().column('-'),
})
const post = { title: 'a', author: { id: 1, firstName: 'Ada' }, readers: [{ id: 2, firstName: 'Bo' }] }
const mapper = new Mapper()

test('typeMap lists every field, by path and by name', () => {
  const map = mapper.typeMap(Post)
  const paths = [
    'title',
    'author',
    'author.id',
    'author.firstName',
    'readers',
    'readers.id',
    'readers.firstName',
    'cache',
  ]
  expect(map.index.map((field) => field.path)).toEqual(paths)
  expect([...map.paths.keys()]).toEqual(paths)
  expect(map.names.get('writer.firstName')).toBe(map.getByPath('author.firstName'))
  expect(map.names.has('cache')).toBe(false)
  expect(mapper.typeMap(Post)).toBe(map)
  expect(() => mapper.typeMap(t.int())).toThrow('t.struct')
})

test('a field knows its names, options, parent and children', () => {
  const { tree, getByPath, getByTraversal } = mapper.typeMap(Post)
  const field = getByTraversal([1, 1])
  expect(field).toMatchObject({ key: 'firstName', column: 'writer_first_name', kind: 'string', traversal: [1, 1] })
  expect(Object.fromEntries(field.options)).toEqual({ size: '40', trim: '' })
  expect(field.parent).toMatchObject({ name: 'writer', nullable: true })
  expect(field.parent.children[1]).toBe(field)
  expect(field.parent.parent).toBe(tree)
  expect(getByPath('author.id').isKey).toBe(true)
  for (const path of ['', 'nope', 'title.x', '__proto__']) expect(getByPath(path)).toBeUndefined()
  for (const traversal of [[], [9], [0, 0], [-1]]) expect(getByTraversal(traversal)).toBeUndefined()
})

test("names follow the mapper's rule", () => {
  const upper = new Mapper({ name: (key) => key.toUpperCase() })
  expect(upper.typeMap(Post).getByPath('author.id').column).toBe('writer_ID')
  expect(upper.traversalsByName(Post, ['writer_ID', 'writer_id'])).toEqual([[1, 0], []])
})

test('the index stops at a recursion, and look-ups go through it', () => {
  const Node = t.struct({ id: t.int(), next: t.lazy(() => Node).nullable() })
  const map = mapper.typeMap(Node)
  expect(map.index.map((field) => field.path)).toEqual(['id', 'next'])
  expect(map.getByPath('next.next.id').traversal).toEqual([1, 1, 0])
  expect(mapper.traversalsByName(Node, ['next_next_id'])).toEqual([[1, 1, 0]])
  const fresh = () => t.struct({ next: t.lazy(fresh) })
  expect(mapper.typeMap(fresh()).index).toHaveLength(2)
})

test('names find fields as columns do', () => {
  const names = ['HEADLINE', 'writer.first_name', 'writer_id', 'title', 'cache']
  expect(mapper.traversalsByName(Post, names)).toEqual([[0], [1, 1], [1, 0], [], []])
  const tied = Post.extend({ writerId: t.int() })
  refusal(() => mapper.traversalsByName(tied, ['writer_id']), '"author.id", "writerId"', '"writer.id"')
  expect(mapper.traversalsByName(tied, ['writerId', 'writer.id'])).toEqual([[4], [1, 0]])
})

test('values are read by name', () => {
  expect(mapper.fieldsByName(Post, post, ['headline', 'writer_first_name', 'readers.id'])).toEqual(['a', 'Ada', [2]])
  expect(mapper.fieldByName(Post, { ...post, author: null }, 'writer_id')).toBeUndefined()
  expect(() => mapper.fieldByName(Post, post, 'constructor')).toThrow('headline, writer')
  expect(Object.fromEntries(mapper.fieldMap(Person, post.author))).toEqual({ id: 1, firstName: 'Ada' })
  expect(mapper.fieldMap(Post, post).get('writer.id')).toBe(1)
})
