import Database from 'better-sqlite3'
import fc from 'fast-check'
import { BindError, json, Mapper, t } from 'rowbind'
import { wrap } from 'rowbind/better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'

const SQL = 'SELECT :first_name, :id, :score, :ok, :home.city, :id IS NULL'
const GOOD = { firstName: 'Ada', id: 1, score: 0.5, ok: true, home: { city: 'Oslo' } }
const Person = t.struct({
  firstName: t.string().nullable(),
  id: t.int(),
  score: t.number().default(7),
  ok: t.boolean(),
  home: t.struct({ city: t.string() }).nullable(),
})

/** Binds with a statement that has bound enough objects to be compiled, or with one that never is. */
function binder(compile, shape?) {
  const db = wrap(new Database(':memory:'), { mapper: new Mapper({ compile }) })
  onTestFinished(() => db.close())
  for (let n = 0; n < 1000; n++) db.bind(SQL, GOOD, { shape })
  return (source) => {
    try {
      return db.bind(SQL, source, { shape })
    } catch (error) {
      expect(error).toBeInstanceOf(BindError)
      return error.message
    }
  }
}

const odd = [
  undefined,
  null,
  '',
  '\ud800',
  '12',
  -0,
  1.5,
  2 ** 53,
  1e300,
  Number.NaN,
  5n,
  false,
  new Date(0),
  [1],
  json([1]),
]
const changes = fc.dictionary(
  fc.constantFrom('first_name', 'firstName', 'FIRSTNAME', 'id', 'score', 'ok', 'home', 'home.city'),
  fc.constantFrom(...odd),
  { maxKeys: 2 },
)
const FORMS = [
  (object) => object,
  (object) => new Map(Object.entries(object)),
  (object) => Object.create(object),
  (object) => Object.defineProperty(object, 'score', { get: () => JSON.parse('{') }),
]

test.each([
  ['no shape', undefined],
  ['a shape', Person],
])('with %s, compiled binding gives the values and errors of interpreted binding', (_, shape) => {
  const [compiled, interpreted] = [binder(true, shape), binder(false, shape)]
  expect(compiled(GOOD).args).toEqual(['Ada', 1, 0.5, true, 'Oslo', 1])
  fc.assert(
    fc.property(changes, fc.constantFrom(...FORMS), (changed, form) => {
      const source = form({ ...GOOD, ...changed })
      expect(compiled(source)).toEqual(interpreted(source))
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('a key that is added to Object.prototype later supplies no value', () => {
  const bind = binder(true)
  const { id: _, ...lacking } = GOOD
  Object.defineProperty(Object.prototype, 'id', { value: 666, configurable: true, writable: true })
  const result = bind(lacking)
  delete Object.prototype.id
  expect(result).toContain('The value for :id is missing')
})
