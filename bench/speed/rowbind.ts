import { type DB, sql, t } from 'rowbind'
import { insertInto, Person, SELECT } from '../data.ts'
import { BY_AGE, CITY, type Library, PAYMENTS } from './library.ts'

export const Payment = t.struct({ id: t.bigint(), paidAt: t.timestamp(), amount: t.decimal(), details: t.json() })

const ONE = `${SELECT} WHERE id = :id`
const MANY = `${SELECT} WHERE id <= :count`
const AMONG = `${SELECT} WHERE id IN (:ids) ORDER BY id`
const [NAMED_BY_AGE, NAMED_CITY] = [BY_AGE.replace('?', ':id'), CITY.replace('?', ':id')]
const City = t.struct({ city: t.string() })
const INSERT = insertInto('arrival')

/** rowbind through its public API, with default options, named parameters and checked shapes. `old` shares its pool. */
export function rowbindOn(db: DB, old?: Library): Required<Library> {
  return {
    one: (id) => db.get(Person, ONE, { id }),
    oneByTag: (id) => db.get(Person, sql`SELECT * FROM person WHERE id = ${id}`),
    many: (count) => db.select(Person, MANY, { count }),
    insert: (items) => db.namedExec(INSERT, items),
    load: (items) => db.bulkInsert('arrival', Person, items),
    upsert: (items) => db.bulkInsert('arrival', Person, items, { onConflict: { keys: ['id'] } }),
    besideOldCode: async (id) => [await old?.one?.(id), await db.get(Person, ONE, { id })],
    readThree: (id) =>
      db.transaction(async (tx) => [
        await tx.get(Person, ONE, { id }),
        await tx.get(Person, NAMED_BY_AGE, { id }),
        await tx.get(City, NAMED_CITY, { id }),
      ]),
    transact: (id) =>
      db.transaction(async (tx) => {
        const found = await tx.get(Person, ONE, { id })
        await tx.exec('UPDATE arrival SET age = :age WHERE id = :id', found)
        await tx.exec('UPDATE arrival SET age = :age WHERE id = :id', { age: found.age, id: id + 1 })
        return found
      }),
    insertFew: (items) => db.namedExec(INSERT, items),
    readEach: (ids) => db.transaction((tx) => Promise.all(ids.map((id) => tx.get(Person, ONE, { id })))),
    updateEach: (items) => db.namedExec('UPDATE arrival SET age = :age WHERE id = :id', items),
    payments: () => db.select(Payment, PAYMENTS),
    among: (ids) => db.select(Person, AMONG, { ids }),
    close: () => db.close(),
  }
}
