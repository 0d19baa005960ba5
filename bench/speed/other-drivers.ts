// node:sqlite, PGlite and postgres.js, each beside rowbind on the same handle.
import { PGlite } from '@electric-sql/pglite'
import postgres from 'postgres'
import type { DB } from 'rowbind'
import { connect as connectSqlite } from 'rowbind/node-sqlite'
import { wrap as wrapPglite } from 'rowbind/pglite'
import { wrap as wrapPostgres } from 'rowbind/postgres'
import { COLUMNS, createPersonTable, Person, people, SELECT } from '../data.ts'
import { of, repeated } from './contests.ts'
import { chunks, INSERT_HEAD, type Library, valuesOf } from './library.ts'
import type { Contest } from './measure.ts'
import { postgresJs } from './postgres.ts'
import { rowbindOn } from './rowbind.ts'

const ROWS = 50_000

/** A `DB`, its driver used plainly, and other ways to use that. */
type Pair = readonly [DB, Library, Record<string, Library>?]

export const onPostgresJs = (url: string): Pair => [
  wrapPostgres(postgres(url, { onnotice() {} })),
  postgresJs(url, 10),
  { 'postgres.js, unprepared': postgresJs(url, 10, false) },
]

export function onPglite(): Pair {
  const pglite = new PGlite()
  const tuple = (row: number): string => `(${COLUMNS.map((_, at) => `$${row * COLUMNS.length + at + 1}`)})`
  const insert = INSERT_HEAD + Array.from({ length: 1000 }, (_, row) => tuple(row)).join()
  const plain: Library = {
    one: async (id) => (await pglite.query(`${SELECT} WHERE id = $1`, [id])).rows[0],
    many: async (count) => (await pglite.query(`${SELECT} WHERE id <= $1`, [count])).rows,
    insert: (items) =>
      pglite.transaction(async (tx) => {
        for (const chunk of chunks(items)) await tx.query(insert, chunk.flatMap(valuesOf))
      }),
    close() {},
  }
  return [wrapPglite(pglite), plain]
}

export async function onNodeSqlite(): Promise<Pair> {
  const db = await connectSqlite(':memory:')
  const { raw } = db
  const kept = new Map<string, Record<string, (...values: unknown[]) => unknown>>()
  const call = (method: string, sql: string, values: unknown[]): unknown => {
    if (!kept.has(sql)) kept.set(sql, raw.prepare(sql) as never)
    return kept.get(sql)?.[method]?.(...values)
  }
  const [one, many] = [`${SELECT} WHERE id = ?`, `${SELECT} WHERE id <= ?`]
  const insert = `${INSERT_HEAD}(${COLUMNS.map(() => '?')})`
  const plain: Library = {
    one: async (id) => call('get', one, [id]),
    many: async (count) => call('all', many, [count]),
    async insert(items) {
      raw.exec('BEGIN')
      for (const item of items) call('run', insert, valuesOf(item))
      raw.exec('COMMIT')
    },
    close() {},
  }
  return [db, plain]
}

export async function contestsOfPair([db, plain, others]: Pair): Promise<Contest[]> {
  for (const table of ['person', 'arrival']) await createPersonTable(db, table)
  const items = [...people(ROWS)]
  await db.bulkInsert('person', Person, items)
  await db.exec('ANALYZE')
  const both = { [db.driverName]: plain, rowbind: rowbindOn(db), ...others }
  const calls = db.driverName === 'node-sqlite' ? 10_000 : 300
  return [
    {
      title: 'one row by key',
      brief: true,
      per: [calls, 'call'],
      contenders: of(both, ({ one }) => repeated(one, calls)),
    },
    { title: '50,000 rows', per: [ROWS, 'row'], contenders: of(both, ({ many }) => many && (() => many(ROWS))) },
    {
      title: 'namedExec of 50,000',
      per: [ROWS, 'row'],
      contenders: of(both, ({ insert }) => insert && (() => insert(items))),
      reset: () => createPersonTable(db, 'arrival'),
      outcome: () => db.select(Person, 'SELECT * FROM arrival ORDER BY id'),
    },
  ]
}
