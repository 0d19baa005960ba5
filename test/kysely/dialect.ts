import { setTimeout as sleep } from 'node:timers/promises'
import { Kysely, Migrator, sql } from 'kysely'
import { QueryError, RowbindError, TransactionError, t } from 'rowbind'
import { kyselyDialect } from 'rowbind/kysely'
import { beforeEach, expect, test } from 'vitest'
import { IN_PROCESS } from '../servers/find.ts'
import { collect, failure, onEveryEngine, range, refused } from '../support/suite.ts'
import { testParity } from './parity.ts'

export const on = (handle) => new Kysely({ dialect: kyselyDialect(handle) })

const add = (kysely, n) => kysely.insertInto('num').values({ n }).execute()
const all = (kysely) => kysely.selectFrom('num').select('n').orderBy('n')

export const hasOneSession = (lab) => IN_PROCESS.includes(lab.engine.server)
const oneConnection = (lab) => (lab.engine.poolOnly ? lab.db.conn() : lab.single())

function statements(lab, engine) {
  test('reports ids and counts', async () => {
    await lab.table('tag (id {serial}, name VARCHAR(20))')
    const kysely = on(lab.db)
    const insert = (...names) =>
      kysely
        .insertInto('tag')
        .values(names.map((name) => ({ name })))
        .executeTakeFirst()
    await insert('a')
    expect(await insert('b')).toEqual({ insertId: engine === 'pg' ? undefined : 2n, numInsertedOrUpdatedRows: 1n })
    expect(await insert('c', 'd')).toEqual({
      insertId: { mysql: 3n, sqlite: 4n }[engine],
      numInsertedOrUpdatedRows: 2n,
    })
    expect(await kysely.updateTable('tag').set({ name: 'x' }).where('id', '>', 1).executeTakeFirst()).toMatchObject({
      numUpdatedRows: 3n,
    })
    expect(await kysely.deleteFrom('tag').where('id', '>', 9).executeTakeFirst()).toEqual({ numDeletedRows: 0n })
    expect(await sql`SELECT id FROM tag WHERE id = ${1}`.execute(kysely)).toEqual({ rows: [{ id: 1 }] })
    expect(await sql`DELETE FROM tag WHERE id = ${1}`.execute(kysely)).toMatchObject({ rows: [], numAffectedRows: 1n })
    if (engine !== 'mysql')
      expect(await kysely.insertInto('tag').values({ name: 'e' }).returning('name').execute()).toEqual([{ name: 'e' }])
  })

  test('sends its SQL unparsed, and fails with the errors of rowbind', async () => {
    const seen = []
    const kysely = on(lab.db.with({ onQuery: (event) => seen.push(event.sql) }))
    const query = sql`SELECT ':a ??' AS s FROM num WHERE n IN (${1})`
    await add(on(lab.db), 1)
    expect((await query.execute(kysely)).rows).toEqual([{ s: ':a ??' }])
    expect(seen).toEqual([query.compile(kysely).sql])
    expect(await refused(add(kysely, 1), QueryError)).toMatchObject({ kind: 'unique' })
  })

  test('keeps one connection for connection(), and gives it back', async () => {
    await on(lab.db)
      .connection()
      .execute(async (kysely) => {
        await sql`CREATE TEMPORARY TABLE mine (n INT)`.execute(kysely)
        await kysely.transaction().execute((trx) => trx.insertInto('mine').values({ n: 1 }).execute())
        // On a pool this takes the connection, if it has gone back.
        const other = hasOneSession(lab) ? undefined : await lab.db.conn()
        expect(await collect(kysely.selectFrom('mine').selectAll().stream())).toEqual([{ n: 1 }])
        await other?.release()
      })
    const small = on(lab.pool({ acquireTimeoutMs: 2000 }, 1))
    await Promise.all(range(10).map((n) => add(small, n)))
    expect(await lab.count('num')).toBe(10)
  })

  test('runs on a Conn and a single connection, and destroy() leaves each handle open', async () => {
    const conn = await lab.pool().conn()
    // On PGlite, the others would wait for the Conn.
    const handles = lab.engine.server === 'pglite' ? [conn] : [lab.db, conn, await lab.single()]
    for (const [n, handle] of handles.entries()) {
      const kysely = on(handle)
      await kysely.transaction().execute((trx) => add(trx, n))
      await kysely.destroy()
      expect(await handle.get(t.int(), 'SELECT MAX(n) FROM num')).toBe(n)
    }
    await conn.release()
    expect(() => kyselyDialect(lab.db.raw)).toThrow(RowbindError)
  })

  test('a built query goes to get, select, stream and exec, and a shape folds it', async () => {
    await lab.table('post (id INT, n INT)')
    const kysely = on(lab.db)
    const insert = kysely.insertInto('num').values([{ n: 1 }, { n: 2 }])
    expect(await lab.db.exec(insert)).toMatchObject({ rowsAffected: 2 })
    await lab.db.exec(kysely.insertInto('post').values([7, 8].map((id) => ({ id, n: 1 }))))
    const Num = t.struct({ n: t.int().key(), posts: t.many(t.struct({ id: t.int().key() })) })
    const query = kysely
      .selectFrom('num')
      .leftJoin('post', 'post.n', 'num.n')
      .select(['num.n', 'post.id as posts_id'])
      .where('num.n', 'in', [1, 2])
      .orderBy('num.n')
      .orderBy('post.id')
    const folded = [
      { n: 1, posts: [{ id: 7 }, { id: 8 }] },
      { n: 2, posts: [] },
    ]
    expect(await lab.db.select(Num, query)).toEqual(folded)
    expect(await lab.db.get(Num, query)).toEqual(folded[0])
    expect(await collect(lab.db.stream(Num, query, { grouped: true }))).toEqual(folded)
    expect(await lab.db.getOrNull(all(kysely).where('n', '=', 9))).toBeNull()
  })
}

function transactions(lab, engine) {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')
  const stop = new Error('stop')
  const addAndThrow = (kysely, n) =>
    failure(kysely.transaction().execute((trx) => add(trx, n).then(() => Promise.reject(stop))))

  test('commits and rolls back', async () => {
    await on(lab.db)
      .transaction()
      .execute((trx) => add(trx, 1))
    expect(await addAndThrow(on(lab.db), 2)).toBe(stop)
    expect(await stored()).toEqual([1])
  })

  test('shares a Tx, in which its transactions are savepoints', async () => {
    const tx = await lab.db.begin()
    const kysely = on(tx)
    await tx.exec('INSERT INTO num VALUES (1)')
    await add(kysely, 2)
    await refused(
      kysely.transaction().execute((trx) => add(trx, 1)),
      QueryError,
    )
    expect(await addAndThrow(kysely, 3)).toBe(stop)
    await Promise.all([4, 5].map((n) => kysely.transaction().execute((trx) => add(trx, n))))
    await refused(
      kysely
        .transaction()
        .setAccessMode('read only')
        .execute(async () => {}),
      TransactionError,
      'outermost',
    )
    expect(await tx.select(t.int(), all(kysely))).toEqual([1, 2, 4, 5])
    await tx.rollback()
    await refused(add(kysely, 6), TransactionError, 'finished')
    expect(await stored()).toEqual([])
  })

  test('sets the access mode and the isolation', async () => {
    const builder = on(lab.pool({}, 1)).transaction()
    await refused(
      builder.setAccessMode('read only').execute((trx) => add(trx, 1)),
      QueryError,
      /read.?only/i,
    )
    await builder
      .setAccessMode('read write')
      .setIsolationLevel('serializable')
      .execute((trx) => add(trx, 1))
    await refused(
      builder.setIsolationLevel('snapshot').execute(async () => {}),
      TransactionError,
      'snapshot',
    )
    expect(await stored()).toEqual([1])
    if (hasOneSession(lab)) return
    const seesOthers = (level, n) =>
      builder.setIsolationLevel(level).execute(async (trx) => {
        const before = await all(trx).execute()
        await add(on(lab.db), n)
        return (await all(trx).execute()).length > before.length
      })
    expect([await seesOthers('read committed', 2), await seesOthers('repeatable read', 3)]).toEqual([true, false])
  })

  test('has controlled transactions with savepoints', async () => {
    const name = 'a "b` c'
    async function work(handle, n) {
      const trx = await on(handle).startTransaction().execute()
      await add(trx, n)
      const saved = await trx.savepoint(name).execute()
      await add(saved, 9)
      await refused(add(saved, n), QueryError)
      await saved.rollbackToSavepoint(name).execute()
      await saved.releaseSavepoint(name).execute()
      return trx
    }
    await (await work(lab.db, 1)).commit().execute()
    await (await work(lab.db, 2)).rollback().execute()
    await lab.db.transaction(async (tx) => (await work(tx, 3)).commit().execute())
    expect(await stored()).toEqual([1, 3])
  })

  if (engine === 'pg') {
    test('a transaction that the engine aborted rejects, though its error was caught', async () => {
      const work = async (trx) => [await add(trx, 1), await failure(add(trx, 1))]
      const error = await refused(on(lab.db).transaction().execute(work), TransactionError, 'aborted')
      expect([error.cause.kind, await stored()]).toEqual(['unique', []])
    })
  }

  test('on one connection, others wait for a transaction, and an outer handle never hangs', async () => {
    await using db = await oneConnection(lab)
    const kysely = on(db)
    await Promise.all([addAndThrow(kysely, 1), add(kysely, 2), sleep(1).then(() => add(kysely, 3))])
    await refused(
      db.transaction(() => add(kysely, 4)),
      TransactionError,
      'outer handle',
    )
    const impatient = on(db.with({ acquireTimeoutMs: 50 }))
    const error = await refused(
      kysely.transaction().execute(() => add(impatient, 5)),
      QueryError,
    )
    expect([error.kind, await stored()]).toEqual(['timeout', [2, 3]])
  })
}

function streams(lab) {
  beforeEach(() =>
    lab.db.namedExec(
      'INSERT INTO num VALUES (:n)',
      range(5003).map((n) => ({ n })),
    ),
  )

  test('streams every row, and frees the connection when the loop ends early or fails', async () => {
    const kysely = on(lab.pool({ acquireTimeoutMs: 2000 }, 1))
    expect((await collect(all(kysely).stream(10))).map(({ n }) => n)).toEqual(range(5003))
    for await (const _ of all(kysely).stream()) break
    await refused(collect(kysely.selectFrom('absent').selectAll().stream()), QueryError)
    expect(await kysely.transaction().execute((trx) => collect(all(trx).stream()))).toHaveLength(5003)
  })

  test('the handle and Kysely both work inside the loop of a stream', async () => {
    async function loop(handle, n) {
      const kysely = on(handle)
      let count = 0
      for await (const _ of all(kysely).where('n', '>', 0).stream()) {
        if (++count === 1) await handle.exec('INSERT INTO num VALUES (?)', [n])
        if (count === 2) await add(kysely, n - 1)
      }
      return count
    }
    await using single = await oneConnection(lab)
    const counts = [await loop(lab.db, -1), await loop(single, -3), await lab.db.transaction((tx) => loop(tx, -5))]
    expect([counts, await lab.count('num')]).toEqual([[5003, 5003, 5003], 5009])
  })
}

function migrations(lab) {
  const pet = {
    up: (db) =>
      db.schema
        .createTable('pet')
        .addColumn('name', 'varchar(20)', (column) => column.notNull())
        .execute(),
    down: (db) => db.schema.dropTable('pet').execute(),
  }
  const migratorOn = (db) => new Migrator({ db, provider: { getMigrations: async () => ({ pet }) } })

  test.for(['pool', 'single'])('migrates once when two try at once, and introspects: %s', async (kind) => {
    const kysely = on(await lab[kind]())
    const columns = async () => (await kysely.introspection.getTables()).find(({ name }) => name === 'pet')?.columns
    expect(await migratorOn(kysely).migrateDown()).toEqual({ results: [] })
    const both = await Promise.all([1, 2].map(() => migratorOn(kysely).migrateToLatest()))
    expect(both.map(({ error, results }) => error ?? results.length).sort()).toEqual([0, 1])
    expect(await columns()).toMatchObject([{ name: 'name', isNullable: false, isAutoIncrementing: false }])
    expect((await migratorOn(kysely).migrateDown()).error).toBeUndefined()
    expect(await columns()).toBeUndefined()
  })
}

/** Defines the tests of the dialect, for whichever version `kysely` resolves to. */
export function testDialect() {
  testParity()
  for (const define of [statements, transactions, streams, migrations]) {
    onEveryEngine((lab, engine) => {
      beforeEach(() => lab.table('num (n INT PRIMARY KEY)'))
      define(lab, engine)
    })
  }
}
