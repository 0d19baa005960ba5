import { type DB, type Infer, t } from 'rowbind'
import { createPersonTable, Person, people } from '../data.ts'
import type { Library } from './library.ts'
import type { Contender, Contest } from './measure.ts'
import { Payment } from './rowbind.ts'

const ROWS = 100_000

function* payments(): Generator<Infer<typeof Payment>> {
  for (let n = 0; n < ROWS; n++) {
    const paidAt = new Date(Date.UTC(2024, 5, 1) + n * 61_001)
    yield { id: 2n ** 60n + BigInt(n), paidAt, amount: `${n}.25`, details: { via: 'card', tries: n % 3 } }
  }
}

export async function fill(db: DB, count: number = 10 * ROWS): Promise<void> {
  for (const table of ['person', 'arrival']) await createPersonTable(db, table)
  await db.bulkInsert('person', Person, people(count))
  const types = { pg: ['TIMESTAMPTZ', 'DECIMAL(12, 2)', 'JSONB'], mysql2: ['DATETIME(3)', 'DECIMAL(12, 2)', 'JSON'] }
  const [time, decimal, json] = types[db.driverName as keyof typeof types] ?? ['TEXT', 'TEXT', 'TEXT']
  await db.exec(`CREATE TABLE payment (id BIGINT, paid_at ${time}, amount ${decimal}, details ${json})`)
  await db.bulkInsert('payment', Payment, payments())
  await db.exec(
    db.driverName === 'pg' ? 'VACUUM ANALYZE' : db.driverName === 'mysql2' ? 'ANALYZE TABLE person' : 'ANALYZE',
  )
}

/** Calls a job `count` times, from several callers at once, with ids that are spread over the table. */
export function repeated(
  job: ((id: number) => Promise<unknown>) | undefined,
  count: number,
  callers = 1,
): Contender | undefined {
  if (job === undefined) return undefined
  const caller = async (first: number): Promise<unknown[]> => {
    const samples: unknown[] = []
    for (let call = first; call < count; call += callers) {
      const result = await job(1 + ((call * 7919) % 10_000))
      if (call % 100 === 0) samples.push(result)
    }
    return samples
  }
  return () => Promise.all(Array.from({ length: callers }, (_, first) => caller(first)))
}

export function of(
  libraries: Record<string, Library>,
  job: (library: Library) => Contender | undefined,
): Contest['contenders'] {
  const entries = Object.entries(libraries).map(([name, library]) => [name, job(library)] as const)
  return Object.fromEntries(entries.filter((entry): entry is [string, Contender] => entry[1] !== undefined))
}

/** The contests of one engine. `single` has libraries with one connection, and `pooled` with ten. */
export function contestsOf(db: DB, single: Record<string, Library>, pooled: Record<string, Library>): Contest[] {
  const local = db.driverName === 'better-sqlite3'
  const calls = local ? 10_000 : 500
  const items = [...people(ROWS)]
  const ids = Array.from({ length: 1000 }, (_, index) => 1 + index * 7)
  const reset = (): Promise<unknown> => db.exec(local ? 'DELETE FROM arrival' : 'TRUNCATE TABLE arrival')
  const outcome = (): Promise<unknown> => db.select(Person, 'SELECT * FROM arrival ORDER BY id')
  const writes = (write: Library['insert']): Contender | undefined => write && (() => write(items))
  const halfStored = items.filter(({ id }) => id % 2 === 0).map((item) => ({ ...item, age: 0 }))
  const many = single.rowbind?.many as NonNullable<Library['many']>
  const lastAge = (found: unknown): Promise<unknown> =>
    Promise.all([found, db.get(t.int(), 'SELECT SUM(age) FROM arrival')])

  const perCall = (count: number): Pick<Contest, 'brief' | 'per'> => ({ brief: true, per: [count, 'call'] })
  const per: Contest['per'] = [ROWS, 'row']
  const own = single.rowbind as Required<Library>

  return [
    { title: 'one row by key', ...perCall(calls), contenders: of(single, ({ one }) => repeated(one, calls)) },
    {
      title: 'one row each by old code and new',
      ...perCall(calls),
      contenders: of(single, ({ besideOldCode }) => repeated(besideOldCode, calls / 2)),
    },
    {
      title: 'one row by a `sql` tag',
      ...perCall(calls),
      contenders: {
        'by `:name`': repeated(own.one, calls) as Contender,
        rowbind: repeated(own.oneByTag, calls) as Contender,
      },
    },
    { title: '100,000 rows', per, contenders: of(single, ({ many }) => many && (() => many(ROWS))) },
    { title: 'times, bigints, decimals, JSON', per, contenders: of(single, ({ payments }) => payments) },
    {
      title: 'IN list of 1,000',
      ...perCall(10),
      contenders: of(single, ({ among }) => repeated(among && (() => among(ids)), 10)),
    },
    {
      title: 'transaction of three reads',
      ...perCall(calls / 5),
      contenders: of(single, ({ readThree }) => repeated(readThree, calls / 5)),
    },
    {
      title: 'transaction of a read and two writes',
      ...perCall(calls / 5),
      contenders: of(single, ({ transact }) => repeated(transact, calls / 5)),
      reset: () => reset().then(() => db.bulkInsert('arrival', Person, people(10_001))),
      outcome: lastAge,
    },
    {
      title: '64 callers, pool of 10',
      ...perCall(calls * 2),
      contenders: of(pooled, ({ one }) => repeated(one, calls * 2, 64)),
    },
    { title: 'namedExec of 100,000', per, contenders: of(single, ({ insert }) => writes(insert)), reset, outcome },
    {
      title: 'bulkInsert of 100,000',
      per,
      contenders: of(single, ({ insert, load }) => writes(load ?? insert)),
      reset,
      outcome,
    },
    {
      title: 'upsert of 100,000',
      per,
      contenders: of(single, ({ upsert }) => writes(upsert)),
      reset: () => reset().then(() => db.bulkInsert('arrival', Person, halfStored)),
      outcome,
    },
    {
      title: 'ten times the rows',
      per: [10 * ROWS, 'row'],
      contenders: {
        '10 × 100,000': async () => {
          let count = 0
          for (let run = 0; run < 10; run++) count += ((await many(ROWS)) as unknown[]).length
          return count
        },
        rowbind: async () => ((await many(10 * ROWS)) as unknown[]).length,
      },
    },
  ]
}
