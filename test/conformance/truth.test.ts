// Writes that are easy to misreport, and connections that are shared with other code.
import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, QueryError, RowbindError, TransactionError, t } from 'rowbind'
import { describe, expect, test } from 'vitest'
import { collect, failure, onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

const stored = (lab) => lab.ints('SELECT n FROM num ORDER BY n')

onEveryEngine((lab, engine) => {
  test('a write that the server refuses has no outcome', async () => {
    await lab.numbers(1)
    for (const sql of ['INSERT INTO num VALUES (2), (1)', 'CREATE TABLE num (n INT)', 'CALL nothing()', 'INSERT INTO'])
      expect([sql, (await refused(lab.db.exec(sql), QueryError)).outcome]).toEqual([sql, undefined])
    expect(await stored(lab)).toEqual([1])
  })

  test.runIf(lab.engine.server !== 'mysql')(
    'a streamed write that is aborted says that it may have happened',
    async () => {
      await lab.numbers(0)
      const controller = new AbortController()
      const rows = lab.db.stream(`INSERT INTO num VALUES (${range(99).join('), (')}) RETURNING n`, [], {
        signal: controller.signal,
      })
      const error = await failure(
        (async () => {
          for await (const _ of rows) controller.abort()
        })(),
      )
      expect([error.outcome, error.cause, await lab.count('num')]).toEqual(['unknown', controller.signal.reason, 99])
    },
  )

  test.runIf(engine !== 'mysql')('an option does not change what runs', async () => {
    await lab.numbers(0)
    await lab.db.exec('INSERT INTO num VALUES (1); INSERT INTO num VALUES (2)', [], { timeoutMs: 20_000 })
    expect(await stored(lab)).toEqual([1, 2])
  })

  test.runIf(lab.engine.route !== 'driver' && (engine !== 'pg' || lab.engine.fast))(
    "other code's COMMIT and BEGIN inside a transaction are noticed",
    async () => {
      await lab.numbers(0)
      const work = async (tx) => {
        await tx.exec('INSERT INTO num VALUES (1)')
        for (const sql of ['/* app */ COMMIT', 'BEGIN']) await lab.engine.raw(tx.raw, sql)
        throw new Error('undo')
      }
      expect([(await failure(lab.db.transaction(work))).outcome, await stored(lab)]).toEqual(['unknown', [1]])
    },
  )
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  const procedure = (body) =>
    lab.db.exec(
      engine === 'pg'
        ? `CREATE PROCEDURE p() LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$`
        : `CREATE PROCEDURE p() BEGIN ${body}; END`,
    )

  test.each(['INSERT INTO num VALUES (1)', 'CALL nothing()'])(
    'a procedure that commits and then fails at %s',
    async (bad) => {
      await lab.numbers(0)
      await procedure(`INSERT INTO num VALUES (1); COMMIT; ${bad}`)
      expect([(await failure(lab.db.exec('/* app */ CALL p()'))).outcome, await stored(lab)]).toEqual(['unknown', [1]])
    },
  )

  test('in a transaction that is rolled back, such a failure is not unknown', async () => {
    await lab.numbers(0)
    await procedure('INSERT INTO num VALUES (1); INSERT INTO num VALUES (1)')
    const { outcome } = await failure(lab.db.transaction((tx) => tx.exec('CALL p()')))
    expect([outcome, await stored(lab)]).toEqual([engine === 'pg' ? undefined : 'rolledBack', []])
  })

  test.runIf(engine === 'mysql')('a procedure that ends its transaction and begins another is noticed', async () => {
    await lab.numbers(0)
    await procedure('ROLLBACK; START TRANSACTION')
    const work = (tx) => tx.exec('INSERT INTO num VALUES (1)').then(() => tx.exec('CALL p()'))
    expect((await refused(lab.db.transaction(work), TransactionError)).outcome).toBe('unknown')
  })

  test.runIf(lab.engine.server === 'mariadb')(
    "MySQL's number for an idle time-out is a plain error on MariaDB",
    async () => {
      await lab.numbers(0)
      const sql = 'CREATE TRIGGER b AFTER INSERT ON num FOR EACH ROW FOLLOWS a SET @x = 1'
      expect(await failure(lab.db.exec(sql))).toMatchObject({ kind: 'other', cause: { errno: 4031 } })
    },
  )

  test.runIf(!lab.engine.poolOnly)("a time-out behind old code's statement leaves that alone", async () => {
    await lab.numbers(0)
    const db = await lab.single()
    const nap = () =>
      lab.engine.raw(db.raw, engine === 'pg' ? 'SELECT pg_sleep(0.3), 0 AS cut' : 'SELECT SLEEP(0.3) AS cut')
    for (const _ of range(3)) {
      const old = nap()
      const error = await refused(
        db.exec('INSERT INTO num VALUES (?)', [1], { timeoutMs: 30 }),
        QueryError,
        'timeoutMs',
      )
      const answer = await old
      expect([error.outcome, (answer.rows ?? answer[0])[0].cut]).toEqual([undefined, 0])
      await db.ping()
    }
    expect(await stored(lab)).toEqual([])
  })

  test.each(['before', 'in'])(
    "other code's query inside a stream's loop is answered, with raw read %s it",
    async (when) => {
      await lab.numbers(20_000)
      await lab.db.transaction(async (tx) => {
        const raw = when === 'before' ? tx.raw : undefined
        let seen = 0
        for await (const _ of tx.stream('SELECT n, n + 1 AS m FROM num'))
          if (++seen === 3) await lab.engine.raw(raw ?? tx.raw, 'SELECT 1')
        expect(seen).toBe(20_000)
      })
    },
  )
})

onEngines('pg', (lab) => {
  test.each(['/* app */ COMMIT', `PREPARE TRANSACTION 'x'`, 'END'])(
    '%s of a failed transaction rejects',
    async (sql) => {
      await using conn = await lab.db.conn()
      await conn.exec('BEGIN')
      await failure(conn.exec('SELECT 1 / 0'))
      expect((await refused(conn.exec(sql), TransactionError)).outcome).toBe('rolledBack')
    },
  )

  describe('a kept statement under row security', () => {
    const SWITCHES = {
      'a comment in front': (db, id) => db.get('/* app */ SELECT set_tenant($1)', [id]),
      'a function in FROM': (db, id) => db.get('SELECT * FROM set_tenant($1)', [id]),
      'a name like a built-in one': (db, id) => db.get('SELECT to_tenant($1)', [id]),
      'a trigger': (db, id) => db.exec('INSERT INTO login VALUES ($1)', [id]),
      'old code': (db, id) => lab.engine.raw(db.raw, `WITH s AS (SELECT set_tenant('${id}')) TABLE s`),
    }
    test.each(Object.keys(SWITCHES))("never gives another tenant's rows after %s", async (how) => {
      await lab.db.execScript(`CREATE TABLE doc (tenant text); INSERT INTO doc VALUES ('a'), ('b');
        CREATE FUNCTION tenant() RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RETURN current_setting('app.t'); END $$;
        CREATE FUNCTION set_tenant(id text) RETURNS text RETURN set_config('app.t', id, false);
        CREATE FUNCTION to_tenant(id text) RETURNS text RETURN set_tenant(id);
        CREATE FUNCTION on_login() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM set_tenant(NEW.id); RETURN NULL; END $$;
        CREATE TABLE login (id text); CREATE TRIGGER l BEFORE INSERT ON login FOR EACH ROW EXECUTE FUNCTION on_login();
        ALTER TABLE doc ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON doc USING (tenant = tenant());
        GRANT USAGE ON SCHEMA public TO pg_monitor; GRANT ALL ON doc, login TO pg_monitor`)
      await using conn = await lab.pool({}, 1).conn()
      await conn.exec('SET ROLE pg_monitor')
      for (const id of ['a', 'b', 'a', 'b']) {
        await SWITCHES[how](conn, id)
        for (const _ of range(4)) expect(await conn.select(t.string(), 'SELECT tenant FROM doc')).toEqual([id])
      }
    })
  })

  test.each(['/* app */ SELECT use_schema($1)', 'SELECT * FROM use_schema($1)'])(
    'a transaction goes on after %s has changed its search path',
    async (sql) => {
      await lab.db.execScript(`CREATE SCHEMA a; CREATE TABLE a.doc AS SELECT 1 AS n;
        CREATE SCHEMA b; CREATE TABLE b.doc AS SELECT 'x'::text AS s, 2 AS n;
        CREATE FUNCTION use_schema(name text) RETURNS text RETURN set_config('search_path', name || ', public', true)`)
      const seen = await lab.db.transaction(async (tx) => {
        const rows = []
        for (const name of ['a', 'b', 'a']) {
          await tx.get(sql, [name])
          for (const _ of range(2)) rows.push(await tx.get('SELECT * FROM doc WHERE n > $1', [0]))
        }
        return rows
      })
      await lab.db.exec('DROP SCHEMA a, b CASCADE')
      expect(seen.map(({ n }) => n)).toEqual([1, 1, 2, 2, 1, 1])
    },
  )

  if (!lab.engine.fast) return

  test('COPY TO STDOUT of a write says that it may have happened', async () => {
    await lab.numbers(0)
    const error = await refused(lab.db.exec('COPY (INSERT INTO num VALUES (1) RETURNING *) TO STDOUT'), RowbindError)
    expect([error.outcome, await stored(lab)]).toEqual(['unknown', [1]])
  })

  test('a value that cannot be written is a BindError, and the client is free', async () => {
    const db = lab.pool({}, 1)
    const bytes = new Uint8Array(8)
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
    await refused(db.get('SELECT ?::bytea', [bytes]), BindError)
    await refused(
      db.transaction((tx) => collect(tx.stream('SELECT ?::bytea', [bytes]))),
      BindError,
    )
    await db.ping()
  })

  test('a tracer that answers a query itself fails the call', async () => {
    const db = await lab.single()
    await db.ping()
    const { query } = db.raw
    const blocked = new Error('blocked')
    db.raw.query = (given) => void given.callback(blocked)
    expect(await failure(db.exec('SELECT 1'))).toMatchObject({ cause: blocked })
    db.raw.query = query
    await db.ping()
  })

  test("old code's named query with no text works", async () => {
    const db = await lab.single()
    await db.ping()
    await db.raw.query({ name: 'one', text: 'SELECT 1' })
    for (const name of ['one', 'two']) await db.raw.query({ name, text: null }).catch(() => {})
    await sleep(10)
    await db.ping()
  })

  test('copy: false loads by INSERT', async () => {
    await lab.numbers(0)
    const verbs = new Set()
    const db = lab.db.with({ onQuery: ({ sql }) => verbs.add(sql.split(' ')[0]) })
    await db.bulkInsert(
      'num',
      t.struct({ n: t.int() }),
      range(2000).map((n) => ({ n })),
      { copy: false },
    )
    expect([[...verbs], await lab.count('num')]).toEqual([['BEGIN', 'INSERT', 'COMMIT'], 2000])
  })
})

onEngines('sqlite', (lab) => {
  test.each([
    ['FAIL', 'unknown', [1, 2]],
    ['ABORT', undefined, []],
    ['ROLLBACK', undefined, []],
  ])('RAISE(%s) at the third row', async (how, outcome, rows) => {
    await lab.numbers(0)
    await lab.db.exec(`CREATE TRIGGER stop BEFORE INSERT ON num WHEN NEW.n = 3 BEGIN SELECT RAISE(${how}, 'no'); END`)
    const error = await refused(lab.db.exec('INSERT INTO num VALUES (1), (2), (3)'), QueryError)
    expect([error.outcome, await stored(lab)]).toEqual([outcome, rows])
    expect((await refused(lab.db.exec('INSERT INTO num VALUES (3)'), QueryError)).outcome).toBe(undefined)
  })

  test("a trigger's own write before a FAIL is reported too", async () => {
    await lab.numbers(0)
    await lab.db.execScript(`CREATE TABLE log (n INT);
      CREATE TRIGGER stop BEFORE INSERT ON num BEGIN INSERT INTO log VALUES (1); SELECT RAISE(FAIL, 'no'); END`)
    const { outcome } = await failure(lab.db.exec('INSERT INTO num VALUES (1)'))
    expect([outcome, await lab.count('log')]).toEqual(['unknown', 1])
  })
})
