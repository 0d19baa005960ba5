import { eq, inArray, lte, sql } from 'drizzle-orm'
import { double, int, mysqlTable, text } from 'drizzle-orm/mysql-core'
import { drizzle } from 'drizzle-orm/mysql2'
import { MysqlDialect, type MysqlPool } from 'kysely'
import mysql, { type RowDataPacket } from 'mysql2/promise'
import { wrap } from 'rowbind/mysql2'
import { type Person, SELECT } from '../data.ts'
import { kyselyOn } from './kysely.ts'
import {
  BY_AGE,
  CITY,
  chunks,
  INSERT_HEAD,
  type Libraries,
  type Library,
  ON_DUPLICATE,
  PAYMENTS,
  valuesOf,
} from './library.ts'
import { rowbindOn } from './rowbind.ts'

const ONE = `${SELECT} WHERE id = ?`
const MANY = `${SELECT} WHERE id <= ?`
const AMONG = `${SELECT} WHERE id IN (?) ORDER BY id`

function plain(pool: mysql.Pool, method: 'query' | 'execute'): Library {
  const rows = async (on: mysql.Pool | mysql.Connection, text: string, values: number[]): Promise<RowDataPacket[]> =>
    (
      await (method === 'query' ? on.query<RowDataPacket[]>(text, values) : on.execute<RowDataPacket[]>(text, values))
    )[0]
  async function transaction(work: (connection: mysql.Connection) => Promise<unknown>): Promise<unknown> {
    const connection = await pool.getConnection()
    await connection.beginTransaction()
    const result = await work(connection)
    await connection.commit()
    connection.release()
    return result
  }
  const library: Library = {
    one: async (id) => (await rows(pool, ONE, [id]))[0],
    many: (count) => rows(pool, MANY, [count]),
    besideOldCode: async (id) => [(await rows(pool, ONE, [id]))[0], (await rows(pool, ONE, [id]))[0]],
    readThree: (id) =>
      transaction(async (connection) => {
        const found: unknown[] = []
        for (const text of [ONE, BY_AGE, CITY]) found.push((await rows(connection, text, [id]))[0])
        return found
      }),
    transact: (id) =>
      transaction(async (connection) => {
        const [found] = await rows(connection, ONE, [id])
        for (const key of [id, id + 1])
          await rows(connection, 'UPDATE arrival SET age = ? WHERE id = ?', [found?.age, key])
        return found
      }),
    insertFew: (items) => pool.query(`${INSERT_HEAD}?`, [items.map(valuesOf)]),
    readEach: (ids) =>
      transaction(async (connection) => {
        const found: unknown[] = []
        for (const id of ids) found.push((await rows(connection, ONE, [id]))[0])
        return found
      }),
    updateEach: (items) =>
      transaction(async (connection) => {
        for (const { age, id } of items) await rows(connection, 'UPDATE arrival SET age = ? WHERE id = ?', [age, id])
      }),
    async payments() {
      const options = { sql: PAYMENTS, supportBigNumbers: true }
      const [found] = await (method === 'query'
        ? pool.query<RowDataPacket[]>(options)
        : pool.execute<RowDataPacket[]>(options))
      for (const row of found) row.id = BigInt(row.id)
      return found
    },
    close: () => pool.end(),
  }
  if (method === 'execute') return library
  const write = (text: string) => (items: readonly Person[]) =>
    transaction(async (connection) => {
      for (const chunk of chunks(items)) await connection.query(text, [chunk.map(valuesOf)])
    })
  return {
    ...library,
    insert: write(`${INSERT_HEAD}?`),
    upsert: write(`${INSERT_HEAD}?${ON_DUPLICATE}`),
    among: async (ids) => (await pool.query(AMONG, [ids]))[0],
  }
}

function drizzleOn(client: mysql.Pool): Library {
  const [person, arrival] = ['person', 'arrival'].map((name) =>
    mysqlTable(name, {
      id: int().primaryKey(),
      firstName: text('first_name'),
      lastName: text('last_name'),
      email: text(),
      age: int(),
      score: double(),
      city: text(),
      note: text(),
    }),
  )
  if (person === undefined || arrival === undefined) throw new Error('Two tables are needed.')
  const db = drizzle({ client, jit: true })
  const one = db
    .select()
    .from(person)
    .where(eq(person.id, sql.placeholder('id')))
    .prepare()
  const many = db
    .select()
    .from(person)
    .where(lte(person.id, sql.placeholder('count')))
    .prepare()
  return {
    one: async (id) => (await one.execute({ id }))[0],
    many: (count) => many.execute({ count }),
    insert: (items) =>
      db.transaction(async (tx) => {
        for (const chunk of chunks(items)) await tx.insert(arrival).values(chunk)
      }),
    transact: (id) =>
      db.transaction(async (tx) => {
        const [found] = await tx.select().from(person).where(eq(person.id, id))
        for (const key of [id, id + 1]) await tx.update(arrival).set({ age: found?.age }).where(eq(arrival.id, key))
        return found
      }),
    among: (ids) => db.select().from(person).where(inArray(person.id, ids)).orderBy(person.id),
    close: () => client.end(),
  }
}

export const mysqlLibraries: Libraries = (uri, connectionLimit) => {
  const pool = (): mysql.Pool => mysql.createPool({ uri, connectionLimit })
  const shared = pool()
  return {
    mysql2: plain(pool(), 'query'),
    rowbind: rowbindOn(wrap(shared), plain(shared, 'query')),
    'mysql2 execute': plain(pool(), 'execute'),
    Drizzle: drizzleOn(pool()),
    Kysely: kyselyOn(new MysqlDialect({ pool: pool().pool as unknown as MysqlPool })),
  }
}
