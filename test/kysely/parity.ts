// Runs the same code on Kysely's own dialect and on ours, each on a database of its own, and compares all that it sees.
import {
  CamelCasePlugin,
  Kysely,
  MysqlDialect,
  ParseJSONResultsPlugin,
  PostgresDialect,
  SqliteDialect,
  sql,
} from 'kysely'
import { kyselyDialect } from 'rowbind/kysely'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { collect, onEveryEngine } from '../support/suite.ts'

const OWN = {
  pg: (raw) => new PostgresDialect({ pool: raw }),
  mysql: (raw) => new MysqlDialect({ pool: raw.pool }),
  sqlite: (raw) => new SqliteDialect({ database: raw }),
}

const SCHEMA = [
  'person (id {serial}, first_name VARCHAR(20) UNIQUE, age INT, price DECIMAL(8, 2), born {timestamp}, doc {json}, data {bytes})',
  'pet (id {serial}, owner_id INT, first_name VARCHAR(20))',
]
const ROWS = [
  `INSERT INTO person (first_name, age, price, born, doc) VALUES ('Ada', 36, 1.50, '1990-01-02 03:04:05', '{"a": [1]}'), ('Bo', 20, NULL, NULL, NULL)`,
  `INSERT INTO pet (owner_id, first_name) VALUES (2, 'Rex'), (1, 'Tom'), (1, 'Kit')`,
]

const people = (db) => db.selectFrom('person').orderBy('person.id')
const joined = (db) => db.selectFrom('person').innerJoin('pet', 'owner_id', 'person.id').selectAll().orderBy('pet.id')
const add = (db, ...names) => db.insertInto('person').values(names.map((name) => ({ first_name: name })))
const each = async (...steps) => {
  const results = []
  for (const step of steps) results.push(await (step.execute ? step.execute() : step()))
  return results
}
const raw = (db, ...queries) => each(...queries.map((query) => () => query.execute(db)))

/** A name that starts with engines in brackets is for those only. */
const CASES = {
  'every kind of column': (db) => people(db).selectAll().execute(),
  'a join in which names repeat': (db) => joined(db).execute(),
  '[mysql,sqlite] a stream of that': (db) => collect(joined(db).stream()),
  '[pg] repeated names in RETURNING': (db) =>
    db
      .deleteFrom('pet')
      .using('person')
      .whereRef('owner_id', '=', 'person.id')
      .where('age', '=', 20)
      .returningAll()
      .execute(),
  'aggregates, arithmetic and literals': (db) =>
    db
      .selectFrom('person')
      .select(({ fn, eb, lit, val }) => [
        fn.countAll().as('n'),
        fn.sum('age').as('sum'),
        fn.avg('age').as('avg'),
        fn.max('born').as('born'),
        eb(fn.max('age'), '+', 1).as('next'),
        lit(true).as('yes'),
        val('a').as('text'),
        val(2).as('two'),
        val(1.5).as('half'),
        val(null).as('none'),
      ])
      .execute(),
  'lists, limits and offsets': (db) =>
    people(db).select('id').where('age', 'in', [20, 36]).where('first_name', 'like', '%').limit(1).offset(1).execute(),
  'a parameter in a select list and its GROUP BY': (db) =>
    db.selectFrom('person').select(sql`age + ${1}`.as('next')).groupBy('next').orderBy('next').execute(),
  '[mysql,sqlite] one expression with a parameter in both': (db) =>
    db.selectFrom('person').select(sql`age + ${1}`.as('next')).groupBy(sql`age + ${1}`).orderBy('next').execute(),
  'unions and CTEs': (db) =>
    db
      .with('young', (w) => w.selectFrom('person').select('first_name').where('age', '<', 30))
      .selectFrom('young')
      .selectAll()
      .unionAll(db.selectFrom('pet').select('first_name'))
      .orderBy('first_name')
      .execute(),
  'inserts of one row, of many and of none': (db) =>
    each(
      add(db, 'Cy'),
      add(db, 'Di', 'Ed'),
      db
        .insertInto('pet')
        .columns(['first_name'])
        .expression(db.selectFrom('person').select('first_name').where('age', '>', 99)),
    ),
  'an insert that gives its id': (db) => db.insertInto('person').values({ id: 70 }).execute(),
  'updates that change rows, and that only match them': (db) =>
    each(db.updateTable('person').set({ age: 20 }), db.updateTable('person').set({ age: 1 }).where('id', '=', 9)),
  deletes: (db) => each(db.deleteFrom('pet').where('owner_id', '=', 1), db.deleteFrom('pet')),
  '[pg,sqlite] upserts': (db) =>
    each(
      add(db, 'Ada').onConflict((on) => on.doNothing()),
      add(db, 'Ada', 'Cy').onConflict((on) => on.column('first_name').doUpdateSet({ age: 1 })),
    ),
  '[mysql] upserts': (db) =>
    each(
      add(db, 'Ada').ignore(),
      add(db, 'Ada').onDuplicateKeyUpdate({ age: 1 }),
      add(db, 'Ada').onDuplicateKeyUpdate({ age: 1 }),
    ),
  '[mysql,sqlite] replace': (db) => db.replaceInto('person').values({ first_name: 'Ada' }).execute(),
  '[pg,sqlite,mariadb] RETURNING': (db) =>
    each(add(db, 'Cy', 'Di').returning(['id', 'age as id']), () => sql`DELETE FROM pet RETURNING id`.execute(db)),
  '[pg] merge': (db) =>
    db.mergeInto('person').using('pet', 'pet.id', 'person.id').whenMatched().thenUpdateSet({ age: 5 }).execute(),
  'raw statements': (db) =>
    raw(
      db,
      sql`UPDATE person SET age = ${36}`,
      sql`SELECT id FROM pet WHERE id = ${9}`,
      sql`SELECT ':a ?' AS s`,
      sql`CREATE TABLE made AS SELECT id FROM pet`,
      sql`DROP TABLE made`,
    ),
  '[pg] a write inside a query': (db) =>
    raw(db, sql`WITH gone AS (DELETE FROM pet RETURNING id) SELECT COUNT(*) AS n FROM gone`),
  '[pg] the ? operator, arrays and JSON': (db) =>
    raw(
      db,
      sql`SELECT doc ? ${'a'} AS has, ${[1, 2]}::int[] AS list, ${{ b: 1 }}::jsonb AS doc FROM person ORDER BY id`,
    ),
  '[mysql] parameters where MySQL takes only literals': (db) =>
    raw(db, sql`SHOW COLUMNS FROM pet LIKE ${'id'}`, sql`ALTER TABLE pet COMMENT ${'pets'}`),
  '[mysql] a separator as a parameter': (db) =>
    raw(db, sql`SELECT GROUP_CONCAT(first_name ORDER BY id SEPARATOR ${'; '}) AS names FROM pet`),
  '[mysql] quotes and backslashes beside such a parameter': (db) =>
    raw(
      db,
      sql`SELECT GROUP_CONCAT(first_name, ${"\\' ?"}, ${-1} ORDER BY id SEPARATOR ${"'), ('"}) AS names FROM pet`,
    ),
  '[mysql] an array as one parameter': (db) => raw(db, sql`SELECT id FROM pet WHERE id IN (${[1, 3]}) ORDER BY id`),
  '[mysql] intervals and variables': (db) =>
    raw(db, sql`SELECT born + INTERVAL ${1} DAY AS next FROM person ORDER BY id`, sql`SET @a = ${1}`),
  'bytes, JSON text, big numbers and undefined': (db) =>
    each(
      db
        .insertInto('person')
        .values({ data: Buffer.from([0, 255]), doc: '[1]', age: 7n, price: '0.10', first_name: sql`${undefined}` }),
      people(db).selectAll(),
    ),
  '[pg,mysql] dates and booleans': (db) =>
    each(
      db
        .updateTable('person')
        .set({ born: new Date('2024-07-01T10:20:30.400Z') })
        .where(sql`${true}`),
      people(db).select('born'),
    ),
  plugins: (db) =>
    db
      .withPlugin(new CamelCasePlugin())
      .withPlugin(new ParseJSONResultsPlugin())
      .selectFrom('person')
      .select(['firstName', 'doc'])
      .orderBy('id')
      .execute(),
  'the schema builder and the introspector': (db) =>
    each(
      db.schema.createTable('toy').addColumn('name', 'varchar(9)', (column) => column.defaultTo('a?').notNull()),
      db.schema.createIndex('toy_name').on('toy').column('name'),
      db.schema.createView('adult').as(db.selectFrom('person').select('id').where('age', '>', 21)),
      async () => (await db.introspection.getTables()).map(({ schema, ...table }) => table),
    ),
  explain: async (db) => (await people(db).select('id').where('age', '=', 1).explain()).map(Object.keys),
  'a failure': (db) =>
    add(db, 'Ada')
      .execute()
      .catch(({ code, message }) => ({ code, message })),
  'a transaction that commits': (db) => db.transaction().execute((trx) => add(trx, 'Cy').execute()),
  'a transaction that throws': (db) =>
    db
      .transaction()
      .execute((trx) =>
        add(trx, 'Cy')
          .execute()
          .then(() => Promise.reject('stop')),
      )
      .catch(String),
  'a transaction with settings': (db) =>
    each(
      ...[
        (on) => on.setIsolationLevel('read committed'),
        (on) => on.setIsolationLevel('serializable').setAccessMode('read only'),
      ].map((set) => () => set(db.transaction()).execute((trx) => people(trx).select('id').execute())),
    ),
  async savepoints(db) {
    const trx = await db.startTransaction().execute()
    const saved = await trx.savepoint('a b').execute()
    return each(
      add(saved, 'Cy'),
      () => saved.rollbackToSavepoint('a b').execute().then(Boolean),
      () => saved.releaseSavepoint('a b').execute().then(Boolean),
      add(trx, 'Di'),
      trx.commit(),
    )
  },
  'a transaction in raw SQL, on one connection': (db) =>
    db.connection().execute((one) =>
      each(
        () => sql`BEGIN`.execute(one),
        add(one, 'Cy'),
        () => sql`ROLLBACK`.execute(one).then(Boolean),
      ),
    ),
}

export function testParity() {
  onEveryEngine((lab, engine) => {
    // Kysely has no dialect of its own for these drivers.
    if (lab.engine.other) return
    let other: { url: string; clear(): Promise<unknown>; drop(): Promise<unknown> }
    beforeAll(async () => {
      other = await lab.engine.create(inject('servers')[lab.engine.server])
    })
    afterAll(() => other.drop())

    async function observe(url, dialectOf, run) {
      await using db = lab.engine.pool(url)
      const tables = SCHEMA.map(
        (table) => `CREATE TABLE ${table.replace(/\{(\w+)\}/g, (_, type) => lab.engine.types[type])}`,
      )
      for (const text of [...tables, ...ROWS]) await lab.engine.raw(db.raw, text)
      const log = []
      const kysely = new Kysely({
        dialect: dialectOf(db),
        log: ({ level, query }) => log.push(`${level} ${query.sql}`),
      })
      const result = await run(kysely).catch(({ message }) => ({ failed: message }))
      return {
        result,
        log,
        tables: [await db.select('SELECT * FROM person ORDER BY id'), await db.select('SELECT * FROM pet ORDER BY id')],
      }
    }

    const applies = (name) =>
      /^\[(.*?)\]/
        .exec(name)?.[1]
        .split(',')
        .some((only) => [engine, lab.engine.server].includes(only)) ?? true
    test.each(Object.keys(CASES).filter(applies))("as on Kysely's own dialect: %s", async (name) => {
      await other.clear()
      const theirs = await observe(other.url, (db) => OWN[engine](db.raw), CASES[name])
      expect(theirs.result?.failed).toBeUndefined()
      expect(await observe(lab.url, kyselyDialect, CASES[name])).toEqual(theirs)
    })
  })
}
