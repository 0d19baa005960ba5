import { type Dialect, Kysely } from 'kysely'
import { COLUMNS } from '../data.ts'
import { chunks, type Library, type PersonRow, rowOf } from './library.ts'

export function kyselyOn(dialect: Dialect): Library {
  const db = new Kysely<{ person: PersonRow; arrival: PersonRow }>({ dialect })
  return {
    one: (id) => db.selectFrom('person').select(COLUMNS).where('id', '=', id).executeTakeFirst(),
    many: (count) => db.selectFrom('person').select(COLUMNS).where('id', '<=', count).execute(),
    insert: (items) =>
      db.transaction().execute(async (tx) => {
        for (const chunk of chunks(items)) await tx.insertInto('arrival').values(chunk.map(rowOf)).execute()
      }),
    transact: (id) =>
      db.transaction().execute(async (tx) => {
        const found = await tx.selectFrom('person').select(COLUMNS).where('id', '=', id).executeTakeFirstOrThrow()
        for (const key of [id, id + 1])
          await tx.updateTable('arrival').set({ age: found.age }).where('id', '=', key).execute()
        return found
      }),
    among: (ids) => db.selectFrom('person').select(COLUMNS).where('id', 'in', ids).orderBy('id').execute(),
    close: () => db.destroy(),
  }
}
