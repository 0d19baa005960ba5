import fc from 'fast-check'
import { BindError, RowbindError, sql, t } from 'rowbind'
import { replicas } from 'rowbind/replicas'
import { expect, test } from 'vitest'
import { onEveryEngine, range, refused } from '../support/suite.ts'

const TYPES = {
  sqlite: ['TEXT', 'NUMERIC', 'TEXT COLLATE NOCASE', 'REAL', 'TEXT', 'BLOB'],
  pg: ['TIMESTAMPTZ(6)', 'DECIMAL(38, 10)', 'TEXT COLLATE loose', 'REAL', 'mood', 'BYTEA'],
  mysql: [
    'DATETIME(6)',
    'DECIMAL(38, 10)',
    'VARCHAR(9) COLLATE utf8mb4_general_ci',
    'FLOAT',
    `ENUM('sad', 'ok', 'glad')`,
    'VARBINARY(4)',
  ],
}
const VALUES = {
  at: ['2024-01-01 00:00:00.000001', '2024-01-01 00:00:00.000002', '2024-01-01 00:00:00.001'],
  price: ['1234567890123456789.0000000001', '1234567890123456789.0000000002', '-0.1'],
  name: ['a', 'A', 'b', 'B', ''],
  ratio: [0.1, 0.7, 1e-7],
  mood: ['sad', 'ok', 'glad'],
  data: [Buffer.of(0), Buffer.of(255, 1), Buffer.of(255)],
  big: [2n ** 62n, 2n ** 62n + 1n, -1n],
}
const FIELDS = Object.keys(VALUES)
const Item = t.struct({ id: t.int().key(), ...Object.fromEntries(FIELDS.map((name) => [name, t.unknown()])) })
const Num = t.struct({ n: t.int().key() })

async function walk(db, shape, query, options) {
  const all = []
  let after = null
  do {
    const { items, next } = await db.page(shape, ...query, { ...options, after })
    expect(items.length).toBe(next === null ? Math.min(Math.max(items.length, 1), options.limit) : options.limit)
    expect(all.push(...items)).toBeLessThan(100)
    expect(next ?? '').toMatch(/^[\w-]*$/)
    after = next
  } while (after !== null)
  return all
}

onEveryEngine((lab, engine) => {
  test('a walk gives the rows of the plain ORDER BY, in every order', async () => {
    const { db } = lab
    if (engine === 'pg') {
      await db.exec(`CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`)
      await db.exec(`CREATE TYPE mood AS ENUM ('sad', 'ok', 'glad')`)
    }
    await lab.table(
      `item (id INT PRIMARY KEY, ${FIELDS.map((name, at) => `${name} ${TYPES[engine][at] ?? 'BIGINT'}`)})`,
    )
    const row = fc.record(Object.fromEntries(FIELDS.map((name) => [name, fc.constantFrom(null, ...VALUES[name])])))
    const rows = fc.sample(row, { seed: 1, numRuns: 30 }).map((values, id) => ({ ...values, id }))
    await db.namedExec(`INSERT INTO item VALUES (:id, ${FIELDS.map((name) => `:${name}`)})`, rows)
    const orders = fc.uniqueArray(fc.tuple(fc.constantFrom('', '-'), fc.constantFrom(...FIELDS, 'id')), {
      minLength: 1,
      maxLength: 3,
      selector: ([, name]) => name,
    })
    const nullPlaces = fc.constantFrom(undefined, 'first', 'last')
    await fc.assert(
      fc.asyncProperty(orders, nullPlaces, fc.integer({ min: 2, max: 7 }), async (parts, nulls, limit) => {
        const plain = [...parts, [parts.at(-1)[0], 'id']].flatMap(([sign, name]) => [
          ...(nulls ? [`${name} IS ${nulls === 'last' ? '' : 'NOT'} NULL`] : []),
          `${name} ${sign && 'DESC'}`,
        ])
        const expected = await lab.ints(`SELECT id FROM item ORDER BY ${plain}`)
        const order = parts.map((part) => part.join(''))
        const items = await walk(db, Item, [sql`SELECT * FROM item`], { order, nulls, limit })
        expect(items.map(({ id }) => id)).toEqual(expected)
        const by = sql.orderBy(Item, [...order, `${parts.at(-1)[0]}id`], { nulls })
        expect(await db.select(t.int(), sql`SELECT id FROM item ORDER BY ${by}`)).toEqual(expected)
      }),
      { seed: 2, numRuns: 80 },
    )
  })

  test('with an index, a late page reads few rows, among many ties and NULLs too', async () => {
    const Line = t.struct({ id: t.int().key(), score: t.int().nullable() })
    await lab.table('line (id INT PRIMARY KEY, score INT, name VARCHAR(9))')
    await lab.db.bulkInsert(
      'line',
      Line,
      range(12_000).map((id) => ({ id, score: id % 4 || null })),
    )
    await lab.db.exec('CREATE INDEX by_score ON line (score, id)')
    await lab.db.exec(`ANALYZE ${engine === 'mysql' ? 'TABLE' : ''} line`)
    let seen = 0
    if (engine === 'sqlite') lab.db.raw.function('seen', { deterministic: true }, (_id) => ++seen)
    const query = `SELECT id, score FROM line ${engine === 'sqlite' ? 'WHERE seen(id)' : ''}`
    const rowsRead = {
      sqlite: () => seen,
      pg: (tx) =>
        tx.get(
          t.int(),
          `SELECT pg_stat_get_xact_tuples_returned('line'::regclass) + pg_stat_get_xact_tuples_returned('by_score'::regclass)`,
        ),
      mysql: async (tx) =>
        (await tx.select(`SHOW STATUS LIKE 'Handler_read%'`)).reduce((sum, { Value }) => sum + Number(Value), 0),
    }[engine]
    await lab.db.transaction(async (tx) => {
      for (const order of ['score', '-score']) {
        for (const limit of [1500, 4500, 10_500]) {
          const { next: after } = await tx.page(Line, query, { order, limit })
          const before = await rowsRead(tx)
          expect((await tx.page(Line, query, { order, limit: 10, after })).items).toHaveLength(10)
          const read = (await rowsRead(tx)) - before
          expect(read > 10 && read < 200, `${read} rows for ${order} after ${limit}`).toBe(true)
        }
      }
    })
  })

  test('it takes text with arguments, and works on readers', async () => {
    await lab.numbers(9)
    const expected = [7, 5, 3].map((n) => ({ n }))
    for (const db of [lab.db, replicas(lab.db, [])]) {
      for (const query of [
        ['SELECT n FROM num WHERE n IN (:odd) AND n > :min;', { odd: [1, 3, 5, 7], min: 1 }],
        ['SELECT n FROM num WHERE n IN (?) -- odd', [[3, 5, 7]]],
        ['SELECT n FROM num WHERE n IN (3, 5, 7)'],
      ])
        expect(await walk(db, Num, query, { order: '-n', limit: 2 })).toEqual(expected)
    }
    expect(await lab.db.page(Num, sql`SELECT n FROM num WHERE n > ${9}`, { order: 'n', limit: 2 })).toEqual({
      items: [],
      next: null,
    })
  })

  test('a cursor that was changed, or is of another order, sends nothing', async () => {
    await lab.numbers(3)
    const query = sql`SELECT n FROM num`
    const { next } = await lab.db.page(Num, query, { order: 'n', limit: 1 })
    const sent = []
    const db = lab.db.with({ onQuery: (event) => sent.push(event) })
    const changed = range(next.length).map(
      (at) => next.slice(0, at - 1) + (next[at - 1] === 'A' ? 'B' : 'A') + next.slice(at),
    )
    for (const after of [...changed, '', `${next}=`, next.slice(1), `1' OR 1 = 1`, 5, [next]])
      await refused(db.page(Num, query, { order: 'n', limit: 1, after }), BindError, 'malformed')
    await refused(db.page(Num, query, { order: '-n', limit: 1, after: next }), BindError, 'another order')
    expect(sent).toEqual([])
  })

  test('what could miss rows is refused', async () => {
    await lab.numbers(3)
    const page = (shape, options?, query = 'SELECT n FROM num') =>
      lab.db.page(shape, query, { order: 'n', limit: 1, ...options })
    await refused(lab.db.page('SELECT n FROM num', { order: 'n', limit: 1 }), RowbindError, 't.struct')
    await refused(page(t.struct({ n: t.int() })), BindError, '.key()')
    await refused(page(t.struct({ n: t.int().key(), all: t.many(t.int()) })), BindError, '"all"')
    await refused(page(Num, {}, 'SELECT a.n FROM num a, num b'), BindError, 'same key')
    for (const limit of [0, 1.5, '1', undefined]) await refused(page(Num, { limit }), BindError, 'limit')
    await refused(page(Num, { order: 'n; --' }), BindError, 'Cannot sort')
    await refused(page(Num, { nulls: 'middle' }), BindError, 'nulls')
  })
})
