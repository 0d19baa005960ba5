import { Mapper, t } from 'rowbind/mapper'
import { collect, findField, listFields, readTag, walk } from 'rowbind/reflect'
import { expect, test } from 'vitest'

const secret = { tag: 'log', name: 'secret' }
const Card = t.struct({ number: t.string().tag('log', 'secret,last=4'), year: t.int() })
const User = t.struct({
  id: t.int(),
  card: Card.nullable().tag('log', 'secret'),
  spares: t.many(Card),
  nick: t.string().optional(),
})
const makeUser = () => ({ id: 1, card: { number: 'a', year: 1 }, spares: [{ number: 'b', year: 2 }] })
const paths = (items) => items.map((item) => item.path).join(' ')

test('fields are listed shallow or deep, and found by path', () => {
  expect(paths(listFields(User))).toBe('id card spares nick')
  expect(paths(listFields(User, { deep: true }))).toBe(
    'id card card.number card.year spares spares.number spares.year nick',
  )
  expect(findField(User, 'card.year').kind).toBe('int')
  expect(findField(User, 'card.nope')).toBeUndefined()
  expect(findField(User, 'id', { mapper: new Mapper({ name: (key) => `f_${key}` }) }).column).toBe('f_id')
})

test('a tag has a name and options', () => {
  expect(readTag(Card.fields.number, 'log')).toEqual({ name: 'secret', options: new Map([['last', '4']]) })
  expect(readTag(t.array(Card.fields.number), 'log').name).toBe('secret')
  expect(readTag(Card, 'log')).toBeUndefined()
})

test.each([
  [{ kind: 'int' }, 'id card.year spares.0.year'],
  [{ kind: ['many', 'struct'] }, 'card spares'],
  [secret, 'card card.number spares.0.number'],
  [{ tag: 'log', option: 'last' }, 'card.number spares.0.number'],
  [{ tag: 'log', name: 'other' }, ''],
  [{ self: secret }, 'card spares.0.number'],
  [{ descendants: secret }, 'card.number card.year'],
  [{ and: [{ kind: 'int' }, { not: { descendants: secret } }] }, 'id spares.0.year'],
  [{ or: [{ kind: 'many' }, { descendants: { kind: 'many' } }] }, 'spares spares.0.number spares.0.year'],
])('the filter %j chooses the same in a shape and in a value', (filter, expected) => {
  expect(paths(collect(User, makeUser(), filter))).toBe(expected)
  expect(paths(listFields(User, { deep: true, filter }))).toBe(expected.replaceAll('.0', ''))
})

test.each([[{}], [{ tags: 'log' }], [{ kind: 'int', tag: 'log' }], [{ not: null }], [undefined]])(
  '%j is no filter',
  (filter) => {
    expect(() => collect(User, makeUser(), filter)).toThrow('A filter is')
  },
)

test('null is visited, and an absent field is not', () => {
  expect(paths(collect(User, { id: 1, card: null, spares: [] }, { and: [] }))).toBe('id card spares')
})

test('a visit can replace a field', () => {
  const user = makeUser()
  walk(User, user, secret, ({ owner, key }) => {
    owner[key] = '***'
  })
  expect(user).toEqual({ id: 1, card: '***', spares: [{ number: '***', year: 2 }] })
})

test('a walk goes through maps, tuples, recursions and shared objects, but not round a cycle', () => {
  const card = { number: 'a', year: 1 }
  const Wallet = t.struct({
    byName: t.map(Card),
    pair: t.tuple([t.int(), Card]),
    next: t.lazy(() => Wallet).nullable(),
  })
  const wallet = { byName: { x: card }, pair: [0, card], next: { byName: { y: card }, pair: [], next: null } }
  wallet.next.next = wallet
  expect(paths(collect(Wallet, wallet, secret))).toBe('byName.x.number pair.1.number next.byName.y.number')
})

test('a walk does not touch fields that cannot match', () => {
  const user = Object.defineProperty(makeUser(), 'id', { get: () => expect.unreachable() })
  expect(collect(User, user, secret)).toHaveLength(3)
})
