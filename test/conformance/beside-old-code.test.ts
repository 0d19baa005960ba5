// The engines as services run them.
import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, QueryError, RowbindError, ScanError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { wrapOn } from '../support/other-code.ts'
import { collect, failure, onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test('every engine takes the option lock', async () => {
    await lab.numbers(0)
    await lab.pool({ lock: 'exclusive' }).namedExec('INSERT INTO num VALUES (:n)', [{ n: 1 }])
    await lab.db.transaction((tx) => tx.exec('INSERT INTO num VALUES (2)'), { lock: 'immediate' })
    await refused(lab.db.begin({ lock: 'early' }), RowbindError, 'immediate')
    expect(
      await lab.db.transaction((tx) => tx.get(t.int(), 'SELECT COUNT(*) FROM num'), {
        lock: 'immediate',
        readOnly: true,
      }),
    ).toBe(2)
  })

  test('selectMultiple wants a destination for each result set', async () => {
    expect(await lab.db.selectMultiple([t.int()], 'SELECT 1 WHERE 1 = :n', { n: 1 })).toEqual([[1]])
    await refused(lab.db.selectMultiple([t.int(), t.int()], 'SELECT 1'), ScanError, '1 result set')
    await refused(lab.db.selectMultiple(t.int(), 'SELECT 1'), RowbindError, 'an array')
  })

  test('a Stmt has unsafe()', async () => {
    const stmt = await lab.db.prepare('SELECT 1 AS a, 2 AS b')
    const [view, Row] = [stmt.unsafe(), t.struct({ a: t.int() })]
    expect(await view.get(Row)).toEqual({ a: 1 })
    await refused(stmt.get(Row), ScanError, '"b"')
    await stmt.close()
    await refused(view.get(Row), RowbindError, 'closed')
  })

  test("a client's command to read a file is named as one", async () => {
    const command = { sqlite: '.read other.sql', pg: '\\i other.sql', mysql: 'source other.sql' }[engine]
    await refused(
      lab.db.execScript(`SELECT 1;\n${command}\nSELECT 2;`),
      BindError,
      'is a command of',
      'execFile',
      'line 2',
    )
  })
})

onEngines('pg', (lab) => {
  if (lab.engine.other) return
  const { driver } = lab.engine

  test("a pool of one runs just after other code's COMMIT has failed", async () => {
    await lab.table('once (n INT UNIQUE DEFERRABLE INITIALLY DEFERRED)')
    const db = lab.pool({ acquireTimeoutMs: 3000 }, 1)
    for (const _ of range(10)) {
      const client = await db.raw.connect()
      await client.query('BEGIN; INSERT INTO once VALUES (1), (1)')
      await failure(client.query('COMMIT'))
      client.release()
      expect(await db.get(t.int(), 'SELECT COUNT(*) FROM once')).toBe(0)
    }
  })

  if (!lab.engine.fast) return

  test.each(['Pool', 'Client'])('query_timeout stops a write on the server, and the %s lives', async (Class) => {
    await lab.numbers(0)
    const raw = new driver[Class]({ connectionString: lab.url, query_timeout: 400 })
    if (Class === 'Client') await raw.connect()
    const db = lab.keep(wrapOn(lab, raw))
    const error = await refused(db.exec('INSERT INTO num SELECT 1 FROM pg_sleep(1.2)'), QueryError)
    await sleep(1000)
    expect([error.kind, await db.get(t.int(), 'SELECT COUNT(*) FROM num')]).toEqual(['timeout', 0])
  })

  test('a text gives selectMultiple a set for each query', async () => {
    expect(await lab.db.selectMultiple([t.int(), t.string()], `SELECT 1; SELECT 'a' UNION ALL SELECT 'b'`)).toEqual([
      [1],
      ['a', 'b'],
    ])
  })

  test("a transaction has begun before other code gets its connection, or a stream's first row", async () => {
    await lab.numbers(0)
    const undone = (work) => failure(lab.db.transaction((tx) => work(tx).then(() => Promise.reject(new Error('undo')))))
    await undone((tx) => tx.raw.query('INSERT INTO num VALUES (1)'))
    await undone((tx) => collect(tx.stream('INSERT INTO num VALUES (2) RETURNING n')))
    await undone((tx) => tx.exec('INSERT INTO num VALUES (3)'))
    await undone((tx) => tx.execScript('INSERT INTO num VALUES (4)'))
    expect([await lab.db.transaction(() => 'empty'), await lab.count('num')]).toEqual(['empty', 0])
  })

  if (lab.engine.server === 'pg18') {
    test('transaction_timeout is of the kind timeout', async () => {
      await using conn = await lab.db.conn()
      await conn.exec(`SET transaction_timeout = '100ms'`)
      expect(await failure(conn.transaction((tx) => tx.get('SELECT pg_sleep(5)')))).toMatchObject({ kind: 'timeout' })
    })
  }

  // Older versions take a socket, and no factory of them.
  if (!/typeof this.stream === 'function'/.test(driver.Connection.toString())) return
  test("a cancel goes through a Client's factory of sockets", async () => {
    const { hostname, port } = new URL(lab.url)
    wrapOn(lab, new driver.Client())
    let sockets = 0
    const stream = () => {
      sockets++
      return Object.assign(new Socket(), {
        connect() {
          return Socket.prototype.connect.call(this, Number(port), hostname)
        },
      })
    }
    const client = new driver.Client({ connectionString: lab.url, stream })
    await client.connect()
    const db = lab.keep(wrapOn(lab, client))
    await refused(db.get('SELECT pg_sleep(30)', [], { timeoutMs: 200 }), QueryError, 'timeoutMs')
    expect([sockets > 1, await db.get(t.int(), 'SELECT 1')]).toEqual([true, 1])
  })
})

onEngines('mysql', (lab) => {
  test('a cluster, and a part of one, are pools', async () => {
    await lab.numbers(0)
    const cluster = lab.engine.driver.createPoolCluster()
    for (const name of ['one', 'two']) cluster.add(name, { uri: lab.url })
    const handles = [cluster.of('*'), cluster.poolCluster.of('t*'), cluster]
    for (const [n, handle] of handles.entries()) {
      await using db = wrapOn(lab, handle)
      await db.transaction((tx) => tx.exec('INSERT INTO num VALUES (?)', [n]))
      await refused(db.get('SELECT SLEEP(30)', [], { timeoutMs: 100 }), QueryError, 'timeoutMs')
    }
    expect(await lab.count('num')).toBe(3)
  })

  test('a pool replaces a connection that has turned read-only, but not one that was asked to be', async () => {
    await lab.numbers(0)
    const db = lab.pool({}, 1)
    const add = (handle) => handle.exec('INSERT INTO num VALUES (?)', [1])
    const id = () => db.get(t.int(), 'SELECT CONNECTION_ID()')
    const first = await id()
    await refused(db.transaction(add, { readOnly: true }), QueryError, 'READ ONLY')
    expect(await id()).toBe(first)
    for (const write of [add, (pool) => pool.transaction(add)]) {
      await db.raw.query('SET SESSION TRANSACTION READ ONLY')
      await refused(write(db), QueryError, 'READ ONLY')
      await db.exec('DELETE FROM num')
    }
    expect(await id()).not.toBe(first)
  })

  test('an upsert that asks for its id gets it, and so does REPLACE', async () => {
    await lab.table('tag (id {serial}, name VARCHAR(9) UNIQUE, uses INT)')
    const idOf = async (sql, item) => (await lab.db.namedExec(sql, item)).lastInsertId
    const UPSERT =
      'INSERT INTO tag (name, uses) VALUES (:name, :uses) ON DUPLICATE KEY UPDATE id = LAST_INSERT_ID(id), uses = VALUES(uses)'
    const id = await idOf(UPSERT, { name: 'a', uses: 1 })
    const again = [{ name: 'a', uses: 2 }, { name: 'a', uses: 2 }, [{ name: 'a', uses: 3 }]]
    for (const item of again) expect(await idOf(UPSERT, item)).toBe(id)
    const replaced = await idOf('REPLACE INTO tag (name) VALUES (:name)', { name: 'a' })
    expect([replaced]).toEqual(await lab.ints('SELECT id FROM tag'))
    expect((await lab.db.exec(`REPLACE INTO tag (name) VALUES ('b'), ('c')`)).lastInsertId).toBe(null)
  })

  test('selectMultiple gives every result set of a procedure', async () => {
    await lab.db.exec(
      `CREATE PROCEDURE both_sets(n INT) BEGIN SELECT n AS a; SELECT 1 FROM DUAL WHERE 0; SELECT 'x' AS b, 2.5 AS c; END`,
    )
    const dests = [t.struct({ a: t.int() }), t.int(), t.tuple([t.string(), t.decimal()])]
    const expected = [[{ a: 7 }], [], [['x', '2.5']]]
    expect(await lab.db.selectMultiple(dests, 'CALL both_sets(:n)', { n: 7 })).toEqual(expected)
    expect(await lab.db.selectMultiple(dests, 'CALL both_sets(7)')).toEqual(expected)
    await refused(lab.db.selectMultiple(dests.slice(0, 2), 'CALL both_sets(7)'), ScanError, '3 result set')
  })
})

onEngines('sqlite', (lab) => {
  const open = (options?) => lab.keep(wrapOn(lab, new lab.engine.driver(lab.url, { timeout: 20_000 }), options))

  test.each(['DELETE', 'WAL'])('two handles on one file take turns, with journal_mode %s', async (mode) => {
    await lab.db.get(`PRAGMA journal_mode = ${mode}`)
    await lab.numbers(0)
    const handles = [open(), open()]
    const add = (db, n) => db.exec('INSERT INTO num VALUES (?)', [n])
    const slow = (n) => handles[n % 2].transaction((tx) => add(tx, n).then(() => sleep(5)))
    await Promise.all([...range(6).map(slow), sleep(2).then(() => Promise.all(handles.map((db, n) => add(db, 7 + n))))])
    expect([await lab.count('num'), handles[0].raw.prepare('PRAGMA busy_timeout').get().timeout]).toEqual([8, 20_000])
  })

  test("the wait for the other handle's lock can be aborted", async () => {
    await lab.numbers(0)
    await using tx = await open({ lock: 'exclusive' }).begin()
    await refused(open().exec('INSERT INTO num VALUES (1)', [], { timeoutMs: 50 }), QueryError, 'timeoutMs')
    const reading = collect(open().stream(t.int(), 'SELECT n FROM num'))
    await sleep(10)
    await tx.exec('INSERT INTO num VALUES (2)')
    await tx.commit()
    expect(await reading).toEqual([2])
  })

  // The driver itself refuses a write while it steps, and node:sqlite shows the write to the stream.
  if (lab.engine.other || lab.engine.route) return
  test('other code writes while a stream is open, which goes on with the rows as they were', async () => {
    await lab.numbers(1000)
    const { raw } = lab.db
    const insert = raw.prepare('INSERT INTO num VALUES (?)')
    const { run } = insert
    const writes = [
      (n) => insert.run(n),
      (n) => raw.exec(`INSERT INTO num VALUES (${n})`),
      raw.transaction((n) => insert.run(n)),
    ]
    for (const [index, write] of writes.entries()) {
      let seen = 0
      for await (const _ of lab.db.stream(t.int(), 'SELECT n FROM num')) if (++seen === 2) write(1001 + index)
      expect(seen).toBe(1000 + index)
    }
    expect([await lab.count('num'), insert.run]).toEqual([1003, run])
  })
})
