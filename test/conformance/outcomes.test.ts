// A call that resolves has written. One that rejects has not, or its error says that the outcome is unknown.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, NoRowsError, QueryError, ScanError, TooManyRowsError, TransactionError, t } from 'rowbind'
import { beforeEach, expect, test, vi } from 'vitest'
import { collect, failure, onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

const ADD = 'INSERT INTO num VALUES (:n)'
const conflict = () => new QueryError('conflict', { kind: 'serialization' })

onEveryEngine((lab, engine) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')
  beforeEach(() => lab.numbers(2))

  function* fresh() {
    yield* [{ n: 3 }, { n: 4 }]
  }
  async function* later() {
    yield* fresh()
  }

  test.each([fresh, later, () => Readable.from(fresh()), () => [...fresh()].values()])(
    'a retry refuses a source that its first try has spent: %s',
    async (make) => {
      const source = make()
      let tries = 0
      const work = async (tx) => {
        await tx.transaction((inner) => inner.namedExec(ADD, source))
        if (++tries === 1) throw conflict()
      }
      await refused(lab.db.transaction(work, { retry: 2 }), BindError, 'spent')
      expect(await stored()).toEqual([1, 2])
    },
  )

  test('a retry takes an array again, or a source that it makes itself; a stored source may be given again', async () => {
    const [array, set, done] = [[{ n: 5 }], new Set([{ n: 6 }]), [{ n: 7 }].values()]
    let tries = 0
    const work = async (tx) => {
      for (const source of [fresh(), array, set]) await tx.namedExec(ADD, source)
      if (++tries === 1) throw conflict()
    }
    await lab.db.transaction(work, { retry: 2 })
    for (const _ of range(2)) await lab.db.namedExec(ADD, done)
    expect(await stored()).toEqual(range(7))
  })

  test('atomic: false awaits onProgress, and stops if it rejects', async () => {
    const items = range(3000).map((n) => ({ n: n + 2 }))
    const checkpoints = []
    const onProgress = async ({ items: count }) => {
      await sleep(5)
      checkpoints.push([count, (await lab.count('num')) - 2])
      if (checkpoints.length === 2) throw new Error('disk full')
    }
    expect(await failure(lab.db.namedExec(ADD, items, { atomic: false, onProgress }))).toMatchObject({
      committed: 2048,
    })
    expect(checkpoints).toEqual([
      [1024, 1024],
      [2048, 2048],
    ])
    const single = lab.db.namedExec(ADD, { n: 0 }, { onProgress: () => Promise.reject(new Error('late')) })
    expect([await failure(single), await lab.count('num')]).toMatchObject([{ committed: 1 }, 2051])
  })

  test('the error of a plain read says nothing of writes', async () => {
    const error = await refused(lab.db.get(t.date(), 'SELECT COALESCE(MAX(n), ABS(0)) FROM num'), ScanError)
    expect(error).not.toHaveProperty('outcome')
  })

  test('get of a write that gives no row writes nothing', async () => {
    await refused(lab.db.get('DELETE FROM num'), NoRowsError)
    expect(await stored()).toEqual([1, 2])
  })

  test('options in the place of the arguments are honoured where the SQL has no names', async () => {
    const signal = AbortSignal.abort(new Error('stop'))
    expect(await failure(lab.db.exec('DELETE FROM num', { signal }))).toBe(signal.reason)
    expect(await failure(collect(lab.db.stream('SELECT n FROM num', { signal })))).toBe(signal.reason)
    await refused(lab.db.get('SELECT n FROM num', { exactlyOne: true }), TooManyRowsError)
    await refused(lab.db.exec('DELETE FROM num', { timeoutMs: 0 }), QueryError, 'timeoutMs')
    expect(await stored()).toEqual([1, 2])
    await lab.db.exec('INSERT INTO num VALUES (:timeoutMs)', { timeoutMs: 0 })
    await lab.db.exec('INSERT INTO num VALUES (3)', { timeoutMs: 0, title: 'a record, and no options' })
    expect(await stored()).toEqual([0, 1, 2, 3])
  })

  if (engine !== 'mysql') {
    test('a text of several statements that fails has written nothing, or says so', async () => {
      const error = await refused(lab.db.exec('INSERT INTO num VALUES (3); INSERT INTO num VALUES (1)'), QueryError)
      expect([error.outcome, await stored()]).toEqual(engine === 'pg' ? [undefined, [1, 2]] : ['unknown', [1, 2, 3]])
    })
  }

  // MySQL itself has no RETURNING.
  if (lab.engine.server === 'mysql') return
  const DELETE = 'DELETE FROM num WHERE n > ? RETURNING n'
  const REFUSALS = [
    [TooManyRowsError, (db) => db.get(t.int(), DELETE, [0], { exactlyOne: true })],
    [ScanError, (db) => db.select(t.struct({ other: t.int() }), DELETE, [0])],
    [ScanError, (db) => db.getOrNull(t.date(), 'INSERT INTO num VALUES (3) RETURNING n')],
    [ScanError, (db) => db.namedSelect(t.date(), `${ADD} RETURNING n`, { n: 3 })],
    [ScanError, (db) => db.selectMultiple([t.int(), t.int()], DELETE, [0])],
  ]

  test.each(REFUSALS)('a write whose rows are refused is undone: %$', async (Class, call) => {
    for (const db of [lab.db, await lab.single()]) {
      for (const _ of range(2)) await refused(call(db), Class)
      await db.transaction((tx) => refused(call(tx), Class)).catch((error) => expect(error.outcome).toBe('rolledBack'))
      expect(await stored()).toEqual([1, 2])
    }
  })

  test('a transaction goes on after a write that gave too many rows, or none', async () => {
    await lab.db.transaction(async (tx) => {
      await refused(tx.get(DELETE, [0], { exactlyOne: true }), TooManyRowsError)
      await refused(tx.get(DELETE, [9]), NoRowsError)
      expect(await tx.get(t.int(), DELETE, [1], { exactlyOne: true })).toBe(2)
    })
    expect(await stored()).toEqual([1])
  })

  test('a streamed write whose rows are refused says that it may have happened', async () => {
    const error = await refused(collect(lab.db.stream(t.date(), DELETE, [0])), ScanError, 'unknown')
    expect(error.outcome).toBe('unknown')
  })
})

onEngines('mysql', (lab) => {
  const stored = () => lab.ints('SELECT n FROM num ORDER BY n')

  test.each([undefined, 'serializable'])(
    'with autocommit off, a transaction after a read commits (%s)',
    async (isolation) => {
      await lab.numbers(0)
      const db = await lab.single()
      await db.raw.query('SET autocommit = 0')
      await db.select('SELECT n FROM num')
      if (lab.engine.route) return void (await refused(db.namedExec(ADD, [{ n: 1 }]), TransactionError, 'Commit it'))
      await db.transaction((tx) => tx.exec(ADD, { n: 1 }), { isolation })
      await db.raw.query('SELECT n FROM num')
      await db.namedExec(ADD, [{ n: 2 }])
      expect(await stored()).toEqual([1, 2])
    },
  )

  test("with autocommit off, the owner's own writes stay the owner's to end", async () => {
    await lab.numbers(0)
    const db = await lab.single()
    await db.exec('SET autocommit = 0')
    await db.raw.query('INSERT INTO num VALUES (1)')
    const adding = db.transaction((tx) => tx.exec(ADD, { n: 2 }))
    await (lab.engine.route ? refused(adding, TransactionError, 'Commit it') : adding)
    await db.raw.rollback()
    expect(await stored()).toEqual([])
  })

  test.each([
    ['VALUES (LAST_INSERT_ID(), :k)', 3, true],
    ['VALUES (last_insert_id( ), :k)', 1500, false],
    ['SELECT LAST_INSERT_ID(), :k', 3, true],
  ])("every item of a batch with %s gets the parent's id", async (rows, count, atomic) => {
    await lab.table('parent (id {serial}) AUTO_INCREMENT = 70000')
    await lab.table('child (id {serial}, p INT, k INT)')
    await using conn = await lab.db.conn()
    await conn.exec('INSERT INTO parent VALUES ()')
    await conn.namedExec(
      `INSERT INTO child (p, k) ${rows}`,
      range(count).map((k) => ({ k })),
      { atomic },
    )
    expect([await lab.ints('SELECT DISTINCT p FROM child'), await lab.count('child')]).toEqual([[70_000], count])
  })

  test('a procedure that fails in a transaction of its own leaves none open on the pool', async () => {
    await lab.numbers(1)
    await lab.db.exec('CREATE PROCEDURE half() BEGIN START TRANSACTION; INSERT INTO num VALUES (1); END')
    const db = lab.pool({}, 1)
    await refused(db.exec('CALL half()', []), QueryError, 'Duplicate')
    await db.exec(ADD, { n: 2 })
    expect(await stored()).toEqual([1, 2])
  })

  test('a procedure whose rows are refused says that it may have written', async () => {
    await lab.numbers(0)
    await lab.db.exec('CREATE PROCEDURE one() BEGIN INSERT INTO num VALUES (1); SELECT 1 AS n; END')
    expect(await refused(lab.db.get(t.date(), 'CALL one()'), ScanError, 'unknown')).toMatchObject({
      outcome: 'unknown',
    })
  })
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a function that writes, aborted about when it ends, is reported as it ended', async () => {
    await lab.numbers(0)
    await lab.db.exec(
      engine === 'pg'
        ? 'CREATE FUNCTION store(n int) RETURNS int BEGIN ATOMIC INSERT INTO num VALUES (n); SELECT n; END'
        : 'CREATE FUNCTION store(n INT) RETURNS INT DETERMINISTIC BEGIN INSERT INTO num VALUES (n); RETURN n; END',
    )
    // On the driver's route a single connection is first asked for its state, and the abort would come during that.
    await using db = await lab.db.conn()
    const written = []
    for (const n of range(15)) {
      const controller = new AbortController()
      const call = db.get(t.int(), 'SELECT store(?)', [n], { signal: controller.signal })
      setImmediate(() => controller.abort())
      await call.then(
        () => written.push(n),
        () => {},
      )
    }
    expect([written.length > 0, await lab.ints('SELECT n FROM num ORDER BY n')]).toEqual([true, written])
  })
})

onEngines('sqlite', (lab) => {
  beforeEach(() =>
    lab.db.execScript(`CREATE TABLE parent (id INTEGER PRIMARY KEY); INSERT INTO parent VALUES (1), (2);
      CREATE TABLE child (p INT REFERENCES parent ON DELETE CASCADE); INSERT INTO child VALUES (1)`),
  )
  const REBUILD = `CREATE TABLE IF NOT EXISTS next (id INTEGER PRIMARY KEY, more TEXT); INSERT OR IGNORE INTO next (id) SELECT id FROM parent;
    DROP TABLE IF EXISTS main."Parent"; ALTER TABLE next RENAME TO parent;`

  test.each([REBUILD, 'DELETE FROM parent; INSERT INTO parent VALUES (1)', 'REPLACE INTO parent VALUES (1)'])(
    'a script that needs foreign keys off is refused in a transaction before a row is lost: %s',
    async (script) => {
      await lab.db.transaction((tx) =>
        refused(tx.execScript(`PRAGMA foreign_keys = OFF; ${script}`), TransactionError, 'child', 'outside'),
      )
      await refused(lab.db.execScript(`BEGIN; PRAGMA foreign_keys(0); ${script}; COMMIT`), TransactionError, 'child')
      expect([await lab.count('parent'), await lab.count('child')]).toEqual([2, 1])
    },
  )

  test('where the pragma is harmless, or takes effect, the script runs', async () => {
    await lab.db.transaction(async (tx) => {
      await tx.execScript(`PRAGMA foreign_keys=OFF; DROP TABLE IF EXISTS dumped; CREATE TABLE dumped (n INT);
        INSERT INTO dumped VALUES (1); DELETE FROM parent WHERE id = 2`)
    })
    await lab.db.execScript(`PRAGMA foreign_keys = OFF; BEGIN; ${REBUILD} COMMIT`)
    expect([await lab.count('dumped'), await lab.count('parent'), await lab.count('child')]).toEqual([1, 1, 1])
  })
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  test('a lost connection leaves the outcome of a write unknown, and that of a transaction known', async () => {
    const slow = `INSERT INTO num SELECT 1 FROM (SELECT ${engine === 'pg' ? 'pg_sleep' : 'SLEEP'}(?)) AS nap`
    const running =
      engine === 'pg'
        ? `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`
        : `SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User sleep'`
    async function lose(call) {
      const outcome = failure(call)
      const id = await vi.waitFor(() => lab.db.get(t.int(), running), 20_000)
      await lab.db.exec(engine === 'pg' ? `SELECT pg_terminate_backend(${id})` : `KILL ${id}`)
      await vi.waitFor(async () => expect(await lab.ints(running)).toEqual([]), 20_000)
      return outcome
    }
    await lab.numbers(0)
    expect(await lose(lab.db.exec(slow, [30]))).toMatchObject({ kind: 'connection', code: 'ROWBIND_OUTCOME_UNKNOWN' })
    await lab.db.exec('DELETE FROM num')
    const inside = await lose(lab.db.transaction((tx) => tx.exec(slow, [30])))
    expect([inside.kind, /unknown/.test(inside.message), await lab.count('num')]).toEqual(['connection', false, 0])
  })
})
