import type Database from 'better-sqlite3'
import { eq, inArray, lte, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { SqliteDialect } from 'kysely'
import { wrap } from 'rowbind/better-sqlite3'
import { COLUMNS, type Person, SELECT } from '../data.ts'
import { kyselyOn } from './kysely.ts'
import { BY_AGE, CITY, INSERT_HEAD, type Libraries, type Library, ON_CONFLICT, PAYMENTS, valuesOf } from './library.ts'
import { rowbindOn } from './rowbind.ts'

function plain(database: Database.Database): Library {
  const one = database.prepare<[number], { age: number }>(`${SELECT} WHERE id = ?`)
  const many = database.prepare(`${SELECT} WHERE id <= ?`)
  const insert = database.prepare(`${INSERT_HEAD}(${COLUMNS.map(() => '?').join(', ')})`)
  const update = database.prepare('UPDATE arrival SET age = ? WHERE id = ?')
  const payments = database.prepare<[], Record<string, unknown>>(PAYMENTS).safeIntegers()
  const among = database.prepare(`${SELECT} WHERE id IN (${Array(1000).fill('?').join(', ')}) ORDER BY id`)
  const insertAll = database.transaction((items: readonly Person[]) => {
    for (const item of items) insert.run(valuesOf(item))
  })
  const upsert = database.prepare(insert.source + ON_CONFLICT)
  const upsertAll = database.transaction((items: readonly Person[]) => {
    for (const item of items) upsert.run(valuesOf(item))
  })
  const [byAge, city] = [database.prepare(BY_AGE), database.prepare(CITY)]
  const readThree = database.transaction((id: number) => [one.get(id), byAge.get(id), city.get(id)])
  const transact = database.transaction((id: number) => {
    const found = one.get(id)
    for (const key of [id, id + 1]) update.run(found?.age, key)
    return found
  })
  return {
    one: async (id) => one.get(id),
    many: async (count) => many.all(count),
    insert: async (items) => insertAll(items),
    upsert: async (items) => upsertAll(items),
    besideOldCode: async (id) => [await one.get(id), await one.get(id)],
    readThree: async (id) => readThree(id),
    transact: async (id) => transact(id),
    async payments() {
      const rows = payments.all()
      for (const row of rows) {
        row.paid_at = new Date(`${row.paid_at}Z`)
        row.details = JSON.parse(row.details as string)
      }
      return rows
    },
    among: async (ids) => among.all(ids),
    close: () => database.close(),
  }
}

/** The driver's own named parameters, which bind an object as rowbind does. */
function byName(database: Database.Database): Library {
  const insert = database.prepare(`${INSERT_HEAD}(@id, @firstName, @lastName, @email, @age, @score, @city, @note)`)
  const insertAll = database.transaction((items: readonly Person[]) => {
    for (const item of items) insert.run(item)
  })
  return { insert: async (items) => insertAll(items), close: () => database.close() }
}

function drizzleOn(client: Database.Database): Library {
  const [person, arrival] = ['person', 'arrival'].map((name) =>
    sqliteTable(name, {
      id: integer().primaryKey(),
      firstName: text('first_name'),
      lastName: text('last_name'),
      email: text(),
      age: integer(),
      score: real(),
      city: text(),
      note: text(),
    }),
  )
  if (person === undefined || arrival === undefined) throw new Error('Two tables are needed.')
  const db = drizzle({ client, jit: true })
  const value = sql.placeholder
  const one = db
    .select()
    .from(person)
    .where(eq(person.id, value('id')))
    .prepare()
  const many = db
    .select()
    .from(person)
    .where(lte(person.id, value('count')))
    .prepare()
  const names = {
    firstName: value('firstName'),
    lastName: value('lastName'),
    email: value('email'),
    city: value('city'),
  }
  const insert = db
    .insert(arrival)
    .values({ id: value('id'), ...names, age: value('age'), score: value('score'), note: value('note') })
    .prepare()
  const update = db
    .update(arrival)
    .set({ age: sql`${value('age')}` })
    .where(eq(arrival.id, value('id')))
    .prepare()
  return {
    one: async (id) => one.get({ id }),
    many: async (count) => many.all({ count }),
    insert: async (items) =>
      db.transaction(() => {
        for (const item of items) insert.run(item)
      }),
    transact: async (id) =>
      db.transaction(() => {
        const found = one.get({ id })
        for (const key of [id, id + 1]) update.run({ age: found?.age, id: key })
        return found
      }),
    among: async (ids) => db.select().from(person).where(inArray(person.id, ids)).orderBy(person.id).all(),
    close: () => client.close(),
  }
}

/** All libraries share one `Database`, and so one cache of pages. */
export function sqliteLibraries(database: Database.Database): Libraries {
  const keepOpen = (library: Library): Library => ({ ...library, close: () => {} })
  return () => ({
    'better-sqlite3': keepOpen(plain(database)),
    rowbind: keepOpen(rowbindOn(wrap(database), plain(database))),
    'better-sqlite3 by name': keepOpen(byName(database)),
    Drizzle: keepOpen(drizzleOn(database)),
    Kysely: keepOpen(kyselyOn(new SqliteDialect({ database }))),
  })
}
