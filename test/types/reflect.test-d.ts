import { type Infer, t } from 'rowbind/mapper'
import { applyDefaults, type Change, collect, copy, diff, format, getPath, parse, setPath, zero } from 'rowbind/reflect'
import { expectTypeOf, test } from 'vitest'

const Place = t.struct({ city: t.string().default('Oslo') })
const User = t.struct({ id: t.int(), home: Place.nullable(), trips: t.many(Place), scores: t.map(t.int()) })
type User = Infer<typeof User>
declare const user: User

test('values have the type of their shape', () => {
  expectTypeOf(parse(User, { id: '1' })).toEqualTypeOf<User>()
  expectTypeOf(zero(User)).toEqualTypeOf<User>()
  expectTypeOf(applyDefaults(User, { id: 1, trips: [{}] })).toEqualTypeOf<User>()
  expectTypeOf(copy(User, user, User.pick('id'))).toEqualTypeOf<{ id: number }>()
  expectTypeOf(diff(User, user, user)).toEqualTypeOf<Change[]>()
  // @ts-expect-error: not a User
  format(User, { id: '1' })
  // @ts-expect-error: not a User, even in part
  applyDefaults(User, { id: '1' })
})

test('a literal path gives its type', () => {
  expectTypeOf(getPath(User, user, 'id')).toEqualTypeOf<number>()
  expectTypeOf(getPath(User, user, 'home.city')).toEqualTypeOf<string | undefined>()
  expectTypeOf(getPath(User, user, 'trips.0.city')).toEqualTypeOf<string | undefined>()
  expectTypeOf(getPath(User, user, 'scores.a')).toEqualTypeOf<number | undefined>()
  expectTypeOf(getPath(User, user, 'id' as string)).toEqualTypeOf<unknown>()
  expectTypeOf(getPath(User, user, ['trips', 0])).toEqualTypeOf<unknown>()
  expectTypeOf(setPath(User, {}, 'id', '1')).toBeVoid()
})

test('filters are checked', () => {
  // @ts-expect-error: no such kind
  collect(User, user, { kind: 'text' })
})
