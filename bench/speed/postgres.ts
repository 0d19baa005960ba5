import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { eq, inArray, lte, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { bigint, doublePrecision, integer, jsonb, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { PostgresDialect } from 'kysely'
import pg from 'pg'
import pgPromise from 'pg-promise'
import postgres from 'postgres'
import { wrap } from 'rowbind/pg'
import { COLUMNS, type Person, SELECT } from '../data.ts'
import { kyselyOn } from './kysely.ts'
import {
  BY_AGE,
  CITY,
  chunks,
  INSERT_HEAD,
  type Libraries,
  type Library,
  ON_CONFLICT,
  PAYMENTS,
  rowOf,
  valuesOf,
} from './library.ts'
import { rowbindOn } from './rowbind.ts'

const ONE = `${SELECT} WHERE id = $1`
const MANY = `${SELECT} WHERE id <= $1`
const AMONG = `${SELECT} WHERE id = ANY($1) ORDER BY id`
const THREE = [ONE, ...[BY_AGE, CITY].map((text) => text.replace('?', '$1'))]
const UPDATE = 'UPDATE arrival SET age = $1 WHERE id = $2'

function withBigintIds<Row extends { id?: unknown }>(rows: Row[]): Row[] {
  for (const row of rows) row.id = BigInt(row.id as string)
  return rows
}

function plain(pool: pg.Pool): Library {
  const tuple = (row: number): string =>
    `(${COLUMNS.map((_, column) => `$${row * COLUMNS.length + column + 1}`).join(', ')})`
  const insert = INSERT_HEAD + Array.from({ length: 1000 }, (_, row) => tuple(row)).join(', ')
  async function transaction(work: (client: pg.PoolClient) => Promise<unknown>): Promise<unknown> {
    const client = await pool.connect()
    await client.query('BEGIN')
    const result = await work(client)
    await client.query('COMMIT')
    client.release()
    return result
  }
  const one = async (id: number): Promise<unknown> => (await pool.query(ONE, [id])).rows[0]
  const write = (text: string) => (items: readonly Person[]) =>
    transaction(async (client) => {
      for (const chunk of chunks(items)) {
        // Not flatMap, which is slow enough to flatter the others.
        const values: unknown[] = []
        for (const item of chunk) values.push(...valuesOf(item))
        await client.query(text, values)
      }
    })
  return {
    one,
    many: async (count) => (await pool.query(MANY, [count])).rows,
    insert: write(insert),
    upsert: write(insert + ON_CONFLICT),
    besideOldCode: async (id) => [await one(id), await one(id)],
    readThree: (id) =>
      transaction(async (client) => {
        const found: unknown[] = []
        for (const text of THREE) found.push((await client.query(text, [id])).rows[0])
        return found
      }),
    transact: (id) =>
      transaction(async (client) => {
        const [found] = (await client.query(ONE, [id])).rows
        for (const key of [id, id + 1]) await client.query(UPDATE, [found.age, key])
        return found
      }),
    insertFew: (items) =>
      pool.query(INSERT_HEAD + items.map((_, row) => tuple(row)).join(', '), items.flatMap(valuesOf)),
    readEach: (ids) =>
      transaction(async (client) => {
        const found: unknown[] = []
        for (const id of ids) found.push((await client.query(ONE, [id])).rows[0])
        return found
      }),
    updateEach: (items) =>
      transaction(async (client) => {
        for (const { age, id } of items) await client.query(UPDATE, [age, id])
      }),
    payments: async () => withBigintIds((await pool.query(PAYMENTS)).rows),
    among: async (ids) => (await pool.query(AMONG, [ids])).rows,
    close: () => pool.end(),
  }
}

export function postgresJs(url: string, max: number, prepare = true): Library {
  const db = postgres(url, { max, prepare })
  const field = (value: unknown): string => (value === null ? '\\N' : String(value).replace(/[\\\t\n\r]/g, '\\$&'))
  const one = (on: postgres.Sql | postgres.TransactionSql, id: number): Promise<postgres.Row[]> =>
    on`SELECT * FROM person WHERE id = ${id}`
  return {
    one: async (id) => (await one(db, id))[0],
    many: (count) => db`SELECT * FROM person WHERE id <= ${count}`,
    insert: (items) =>
      db.begin(async (tx) => {
        for (const chunk of chunks(items)) await tx`INSERT INTO arrival ${tx(chunk.map(rowOf))}`
      }),
    async load(items) {
      function* lines(): Generator<string> {
        for (const chunk of chunks(items))
          yield chunk.map((item) => `${valuesOf(item).map(field).join('\t')}\n`).join('')
      }
      await pipeline(Readable.from(lines()), await db`COPY arrival FROM STDIN`.writable())
    },
    transact: (id) =>
      db.begin(async (tx) => {
        const [found] = await one(tx, id)
        for (const key of [id, id + 1]) await tx`UPDATE arrival SET age = ${found?.age} WHERE id = ${key}`
        return found
      }),
    readThree: (id) =>
      db.begin(async (tx) => [
        (await one(tx, id))[0],
        (await tx`SELECT * FROM person WHERE id = ${id} AND age > 0`)[0],
        (await tx`SELECT city FROM person WHERE id = ${id}`)[0],
      ]),
    insertFew: (items) => db`INSERT INTO arrival ${db(items.map(rowOf))}`,
    readEach: (ids) => db.begin(async (tx) => (await Promise.all(ids.map((id) => one(tx, id)))).map(([row]) => row)),
    updateEach: (items) =>
      db.begin((tx) => items.map(({ age, id }) => tx`UPDATE arrival SET age = ${age} WHERE id = ${id}`)),
    payments: async () => withBigintIds(await db`SELECT id, paid_at, amount, details FROM payment`),
    among: (ids) => db`SELECT * FROM person WHERE id = ANY(${ids}) ORDER BY id`,
    close: () => db.end(),
  }
}

function drizzleOn(client: pg.Pool): Library {
  const [person, arrival] = ['person', 'arrival'].map((name) =>
    pgTable(name, {
      id: integer().primaryKey(),
      firstName: text('first_name'),
      lastName: text('last_name'),
      email: text(),
      age: integer(),
      score: doublePrecision(),
      city: text(),
      note: text(),
    }),
  )
  if (person === undefined || arrival === undefined) throw new Error('Two tables are needed.')
  const payment = pgTable('payment', {
    id: bigint({ mode: 'bigint' }),
    paidAt: timestamp('paid_at', { withTimezone: true }),
    amount: numeric(),
    details: jsonb(),
  })
  const db = drizzle({ client, jit: true })
  const one = db
    .select()
    .from(person)
    .where(eq(person.id, sql.placeholder('id')))
    .prepare('one')
  const many = db
    .select()
    .from(person)
    .where(lte(person.id, sql.placeholder('count')))
    .prepare('many')
  const payments = db.select().from(payment).prepare('payments')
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
    payments: () => payments.execute(),
    among: (ids) => db.select().from(person).where(inArray(person.id, ids)).orderBy(person.id),
    close: () => client.end(),
  }
}

function pgPromiseOn(connectionString: string, max: number): Library {
  const pgp = pgPromise({ noWarnings: true })
  const db = pgp({ connectionString, max })
  const columns = new pgp.helpers.ColumnSet([...COLUMNS], { table: 'arrival' })
  return {
    one: (id) => db.one({ name: 'one', text: ONE, values: [id] }),
    many: (count) => db.any({ name: 'many', text: MANY, values: [count] }),
    insert: (items) =>
      db.tx(async (tx) => {
        for (const chunk of chunks(items)) await tx.none(pgp.helpers.insert(chunk.map(rowOf), columns))
      }),
    transact: (id) =>
      db.tx(async (tx) => {
        const found = await tx.one({ name: 'one', text: ONE, values: [id] })
        for (const key of [id, id + 1]) await tx.none({ name: 'update', text: UPDATE, values: [found.age, key] })
        return found
      }),
    payments: async () => withBigintIds(await db.any({ name: 'payments', text: PAYMENTS })),
    among: (ids) => db.any({ name: 'among', text: AMONG, values: [ids] }),
    close: () => db.$pool.end(),
  }
}

export const postgresLibraries: Libraries = (url, max) => {
  const pool = (): pg.Pool => new pg.Pool({ connectionString: url, max })
  const shared = pool()
  return {
    pg: plain(pool()),
    rowbind: rowbindOn(wrap(shared), plain(shared)),
    ...(max > 1 && { 'rowbind with pipeline': rowbindOn(wrap(pool(), { pipeline: true })) }),
    'postgres.js': postgresJs(url, max),
    Drizzle: drizzleOn(pool()),
    Kysely: kyselyOn(new PostgresDialect({ pool: pool() })),
    'pg-promise': pgPromiseOn(url, max),
  }
}
