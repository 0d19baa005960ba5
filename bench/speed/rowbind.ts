import { type DB, t } from 'rowbind'
import { insertInto, Person, SELECT } from '../data.ts'
import { type Library, PAYMENTS } from './library.ts'

export const Payment = t.struct({ id: t.bigint(), paidAt: t.timestamp(), amount: t.decimal(), details: t.json() })

const ONE = `${SELECT} WHERE id = :id`
const MANY = `${SELECT} WHERE id <= :count`
const AMONG = `${SELECT} WHERE id IN (:ids) ORDER BY id`
const INSERT = insertInto('arrival')

/** rowbind through its public API, with default options, named parameters and checked shapes. */
export function rowbindOn(db: DB): Required<Library> {
  return {
    one: (id) => db.get(Person, ONE, { id }),
    many: (count) => db.select(Person, MANY, { count }),
    insert: (items) => db.namedExec(INSERT, items),
    load: (items) => db.bulkInsert('arrival', Person, items),
    transact: (id) =>
      db.transaction(async (tx) => {
        const found = await tx.get(Person, ONE, { id })
        await tx.exec('UPDATE arrival SET age = :age WHERE id = :id', found)
        await tx.exec('UPDATE arrival SET age = :age WHERE id = :id', { age: found.age, id: id + 1 })
        return found
      }),
    payments: () => db.select(Payment, PAYMENTS),
    among: (ids) => db.select(Person, AMONG, { ids }),
    close: () => db.close(),
  }
}
