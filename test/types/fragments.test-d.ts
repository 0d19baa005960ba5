import type { Pool, PoolClient } from 'pg'
import { type BulkOptions, type DB, type Infer, type Shape, sql, t } from 'rowbind'
import { sandbox } from 'rowbind/testing'
import { expectTypeOf } from 'vitest'

declare const db: DB<Pool, PoolClient>
declare const text: string
declare const untrusted: unknown

const Post = t.struct({ id: t.int().key(), title: t.string(), tags: t.many(t.string()) })
const Home = t.struct({ city: t.string(), zip: t.string() })
const Row = t.struct({ id: t.int().key(), name: t.string(), home: Home.nullable(), level: t.int().default(1) })
const Author = Row.extend({ posts: t.many(Post) })

expectTypeOf(db.select(Post, sql`SELECT 1`, { timeoutMs: 1 })).resolves.toEqualTypeOf<Infer<typeof Post>[]>()
expectTypeOf(db.get(sql`SELECT 1`)).resolves.toEqualTypeOf<Record<string, unknown>>()
expectTypeOf(db.namedSelect(t.int(), sql`SELECT :a`, [{ a: 1 }])).resolves.toEqualTypeOf<number[]>()
// @ts-expect-error
db.select(sql`SELECT :a`, { a: 1 })
db.exec('UPDATE a SET :changes WHERE id = :id', { id: 1, changes: sql.set(Row, { name: 'a' }) })
// @ts-expect-error
db.exec('UPDATE a SET :changes WHERE id = :id', { changes: sql.set(Row, { name: 'a' }) })

sql.and([text !== '' && sql`a`, null, undefined])
// @ts-expect-error
sql.and(['a = 1'])

sql.columns(Author, 'a', { posts: 'p', 'posts.tags': 'g', home: 'h' })
// @ts-expect-error
sql.columns(Author, 'a', { post: 'p' })
type Node = { id: number; next: Node | null }
declare const Node: Shape<Node>
sql.columns(Node, 'a', { next: 'b', 'next.next': 'c' })

for (const order of [text, [text], untrusted, JSON.parse(text)]) sql.orderBy(Author, order)
sql.orderBy(Author, text)
sql.orderBy(Author, untrusted)
sql.orderBy(Author, text === '' ? undefined : text)
sql.orderBy(Author, '-name, posts.title')
sql.orderBy(Author, ['-home.city', 'id'])
// @ts-expect-error
sql.orderBy(Author, 'id,-nmae')
// @ts-expect-error
sql.orderBy(Author, ['nmae'])

sql.set(Row.partial(), { name: undefined, home: { city: 'a' }, level: sql`level + 1` })
sql.set(Row.partial(), { home: null })
sql.set(Row.partial(), JSON.parse(text))
// @ts-expect-error
sql.set(Row, { name: 1 })
// @ts-expect-error
sql.set(Row, { name: null })
// @ts-expect-error
sql.set(Row, { nmae: 'a' })
// @ts-expect-error
sql.set(Row, { home: { city: 1 } })

sql.values(Row, { id: sql`1`, name: 'a', home: null })
sql.values(Row.partial(), [{ id: 1 }, {}])
// @ts-expect-error
sql.values(Row, [{ id: 1 }])

declare const options: BulkOptions
db.bulkInsert('a', Row, [], options)
db.bulkInsert('a', Row, [], { atomic: false })
db.bulkInsert('a', Row, [], { onConflict: {} })
db.bulkInsert('a', Row, [], { onConflict: { update: [] } })
db.bulkInsert('a', Row, [], { onConflict: { keys: ['id'], update: ['name', 'home.city'] } })
// @ts-expect-error
db.bulkInsert('a', Row, [], { onConflict: { update: ['nmae'] } })

const Draft = Row.pick('id', 'level').partial()
expectTypeOf<Infer<typeof Draft>>().toEqualTypeOf<{ id?: number; level: number }>()
const Doc = t.json(Home)
expectTypeOf<Infer<typeof Doc>>().toEqualTypeOf<{ city: string; zip: string }>()
// @ts-expect-error
t.timestamp({ as: 'days' })

expectTypeOf((await sandbox(db)).raw).toEqualTypeOf<PoolClient>()
