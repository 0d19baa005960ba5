import { type AnyShape, type DB, sql, t } from 'rowbind'

declare const db: DB
declare const text: string
const User = t.struct({ id: t.int().key(), role: t.enum(['admin', 'guest']), seenAt: t.timestamp().nullable() })
const shape = { shape: User }

// @ts-expect-error
await db.exec('UPDATE u SET id = :id', { id: 'x' }, { shape: User })
// @ts-expect-error
await db.get(t.int(), 'UPDATE u SET role = :role RETURNING id', { role: 'owner' }, shape)
// @ts-expect-error
await db.namedExec('UPDATE u SET seen_at = :seen_at', [{ seenAt: true }], shape)

// What the encoders convert, lists, fragments, and what the SQL does not name.
await db.exec(
  'UPDATE u SET role = :role, seen_at = :seenAt WHERE id = :id',
  { id: text, role: text, seenAt: text },
  shape,
)
await db.exec('UPDATE u SET seen_at = :seenAt WHERE id IN (:id)', { id: [1, 2], seenAt: sql`now()` }, shape)
await db.exec('UPDATE u SET role = :role WHERE n = :other', { id: 'x', role: 'admin', other: true }, shape)
await db.exec('UPDATE u SET id = :id', { id: '5' }, shape)

export function generic<S extends AnyShape, A extends object>(through: S, args: A): Promise<unknown> {
  return db.exec('UPDATE u SET id = :id', args, { shape: through })
}

await db.bulkUpdate('u', User, [{ id: 1, role: 'admin' }], { update: ['role'] })
// @ts-expect-error
await db.bulkUpdate('u', User, [{ id: 1, role: 'admin' }])
// @ts-expect-error
await db.bulkUpdate('u', User, [], { update: ['nope'] })

const { items, next } = await db.page(User, sql`SELECT * FROM u`, { order: '-seenAt', limit: 5 })
export const ids: number[] = items.map(({ id }) => id)
await db.page(User, 'SELECT * FROM u WHERE id > :min', { min: 1 }, { order: text, limit: 5, after: next })
// @ts-expect-error
await db.page(User, sql`SELECT * FROM u`, { order: 'nope', limit: 5 })
// @ts-expect-error
await db.page(User, 'SELECT * FROM u WHERE id > :min', { max: 1 }, { order: 'id', limit: 5 })
