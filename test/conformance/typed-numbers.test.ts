// A number or a boolean means what its literal would, and a call that leaned on its having no type still works.
import fc from 'fast-check'
import { QueryError, sql, TransactionError, t } from 'rowbind'
import { sandbox } from 'rowbind/testing'
import { expect, test } from 'vitest'
import { onEngines, onEveryEngine, range, refused } from '../support/suite.ts'

const ROWS = `INSERT INTO item (id, stock) VALUES (1, 3), (2, 10)`

onEveryEngine((lab, engine) => {
  const [least, greatest] = engine === 'sqlite' ? ['MIN', 'MAX'] : ['LEAST', 'GREATEST']
  const of = (form, ...parts) =>
    fc.tuple(...parts).map((made) => ({
      text: form(...made.map((part) => part.text ?? part)),
      args: made.flatMap((part) => part.args ?? []),
    }))
  const parameter = (...values) => fc.constantFrom(...values).map((value) => ({ text: '?', args: [value] }))
  const { number, truth } = fc.letrec((tie) => {
    const [n, b] = [tie('number'), tie('truth')]
    return {
      number: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'expression' },
        parameter(9, 10, 100, -2, 0, 1.5, 10.25, 40_000, 3_000_000_000, 7n),
        fc.constantFrom('stock', '2', '0.5').map((text) => ({ text })),
        of((x, op, y) => `(${x} ${op} ${y})`, n, fc.constantFrom('+', '-', '*'), n),
        of((x, y) => `${x} / ${y}`, n, parameter(2, 4, 0.5)),
        of((name, x, y) => `${name}(${x}, ${y})`, fc.constantFrom(least, greatest, 'COALESCE'), n, n),
        of((name, x) => `${name}(${x})`, fc.constantFrom('ABS', 'ROUND', '-'), n),
        of((when, x, y) => `CASE WHEN ${when} THEN ${x} ELSE ${y} END`, b, n, n),
        of((x) => `(SELECT ${x})`, n),
        of(
          (x, y) => `(SELECT MAX(v) FROM (SELECT ${x} AS v UNION ALL SELECT ${y}) u)`,
          parameter(9, 1.5),
          parameter(10),
        ),
      ),
      truth: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'expression' },
        parameter(true, false),
        of((x, op, y) => `(${x} ${op} ${y})`, n, fc.constantFrom('<', '<=', '=', '<>', '>'), n),
        of((x, y, z) => `(${x} BETWEEN ${y} AND ${z})`, n, n, n),
        of((x, y, z) => `(${x} IN (${y}, ${z}))`, n, n, n),
        of((x, y) => `(${x} AND NOT ${y})`, b, b),
      ),
    }
  })

  test('expressions give with parameters what they give with literals', async () => {
    await lab.table('item (id INT, stock INT)')
    await lab.db.exec(ROWS)
    const wrong = []
    const read = (text, args?) =>
      lab.db.select(t.unknown(), `SELECT ${text} FROM item ORDER BY id`, args).then((values) => values.map(Number))
    const samples = fc.sample(fc.oneof(number, truth), { seed: 21, numRuns: Number(process.env.ROWBIND_RUNS ?? 300) })
    let compared = 0
    for (const { text, args = [] } of samples) {
      const rest = [...args]
      const literal = text.replaceAll('?', () => `(${rest.shift()})`)
      const wanted = await read(literal).catch(() => undefined)
      // The engine refuses an overflow.
      if (wanted === undefined) continue
      compared++
      const found = await read(text, args).catch((error) => error.message)
      if (String(found) !== String(wanted)) wrong.push(`${literal}: ${found}, not ${wanted}`)
    }
    expect(wrong).toEqual([])
    expect(compared).toBeGreaterThan(samples.length * 0.8)
  })
})

onEngines('pg', (lab) => {
  const isFast = lab.engine.fast
  const item = () =>
    lab.db.execScript(`CREATE TABLE item (id INT PRIMARY KEY, stock INT, code TEXT DEFAULT '7', flag BOOLEAN DEFAULT TRUE,
        doc JSONB DEFAULT '[5, 6]', day DATE DEFAULT '2024-03-10', cash MONEY DEFAULT 10, span INTERVAL);
      CREATE FUNCTION twice(n smallint) RETURNS int LANGUAGE sql AS 'SELECT n * 2'; ${ROWS}`)
  const first = (db, text, args) => db.get(t.unknown(), `SELECT ${text} FROM item ORDER BY id`, args)

  test.each([
    ['LEAST(:a, :b)', { a: 9, b: 10 }, 9],
    [':a <= :b', { a: 9n, b: 10 }, true],
    [':a < :b', { a: 9, b: '10' }, true],
    [':a', { a: false }, false],
    ['stock * :a', { a: 1.5 }, '4.5'],
    ['stock + :a', { a: 0.5 }, '3.5'],
    ['LEAST(stock, :a)', { a: 1.5 }, '1.5'],
    ['COUNT(*) OVER () > :a', { a: 1.5 }, true],
    [':a IN (:b)', { a: 1, b: [1.5, 1] }, true],
    [':a < ALL(:b)', { a: 9, b: [10, 11] }, true],
    ['(:a, 1) < (:b, 1)', { a: 9, b: 10 }, true],
    ['ARRAY[:a, :b]', { a: 9, b: 10 }, [9, 10]],
    [`jsonb_build_object('a', :a, 'b', :b)`, { a: 1, b: true }, { a: 1, b: true }],
    ['doc -> :a', { a: 1 }, 6],
    [`substring('abc' FROM :a)`, { a: 2 }, 'bc'],
    ['(SELECT max(v) FROM (VALUES (:a), (:b)) u (v))', { a: 9, b: 10 }, 10],
    ['CURRENT_DATE - :a < CURRENT_DATE', { a: 1 }, true],
    // These worked with no type, and would not with the literal's.
    ['code = :a AND LEAST(:a, 10) = 7', { a: 7 }, true],
    ['code IN (:a) AND code IN (:b, :c) AND code IN (SELECT :b)', { a: [7], b: 7, c: 8 }, true],
    ['twice(:a)', { a: 4 }, 8],
    [':a::text || CAST(:b AS text) || :a', { a: 4, b: true }, '4true4'],
    ['COALESCE(code, :a)', { a: 1 }, '7'],
    ['COALESCE(:a, :b)', { a: 1, b: 'none' }, '1'],
    [`CASE WHEN flag = :b THEN :a ELSE 'none' END`, { a: 1, b: 1 }, '1'],
    ['(cash - :a)::numeric', { a: 1 }, '9.00'],
    ['(SELECT code UNION SELECT :a)', { a: 7 }, '7'],
  ])('%s takes one statement, in a transaction too', async (text, args, value) => {
    await item()
    expect(await lab.db.transaction((tx) => first(tx, text, args))).toEqual(value)
  })

  /** The text does not show which types these need. The last three worked with none. */
  const DOUBTFUL = [
    ['stock > :a AND code = :b', { a: 2.5, b: 7 }, true],
    ['id = :a', { a: 3e9 }, false],
    ['id IN (:a)', { a: [1, 3e9] }, true],
    ['(day + :a)::text', { a: 1 }, '2024-03-11'],
    ['(day - :a)::text', { a: 1 }, '2024-03-09'],
    ['(cash - :a)::numeric', { a: 1.5 }, '8.50'],
    ['code = COALESCE(:a, :b)', { a: null, b: 7 }, true],
    ['code = ANY(ARRAY[:a, :b])', { a: 6, b: 7 }, true],
  ]

  test.each(DOUBTFUL)('%s is settled by the server, once', async (text, args, value) => {
    await item()
    const sent = []
    const db = lab.pool({ onQuery: (event) => sent.push(event.sql) })
    expect(await first(db, text, args)).toEqual(value)
    expect(await db.transaction((tx) => first(tx, text, args))).toEqual(value)
    expect(sent.filter((one) => one.includes('FROM item'))).toHaveLength(isFast ? 2 : 3)
  })

  test.runIf(isFast).each(DOUBTFUL)('%s is settled wherever it first runs', async (text, args, value) => {
    await item()
    await lab.table('note (n SERIAL, said TEXT)')
    const query = `SELECT ${text} FROM item WHERE id = 1`
    const say = `INSERT INTO note (said) SELECT (${text})::text FROM item WHERE id = 1`
    const mark = (db) => db.exec(`INSERT INTO note (said) VALUES ('mark')`)
    const write = (db) => db.exec(say, args)
    const stream = async (db) => {
      for await (const found of db.stream(t.unknown(), query, args)) expect(found).toEqual(value)
      await mark(db)
    }
    const inTurn =
      (...steps) =>
      async (db) => {
        for (const step of steps) await step(db)
      }
    const together = (db) => Promise.all([mark, write, write, mark].map((step) => step(db)))
    const batch = (count) => (db) => db.namedExec(say, Array(count).fill(args))
    const inside = (work) => (db) => db.transaction(work)
    const onConn = async (db) => {
      await using conn = await db.conn()
      await together(conn)
    }
    const said = String(value)
    for (const [work, wanted] of [
      [inside(inTurn(write, mark)), [said, 'mark']],
      [inside(inTurn(mark, write, mark)), ['mark', said, 'mark']],
      [inside(together), ['mark', said, said, 'mark']],
      [onConn, ['mark', said, said, 'mark']],
      [batch(1), [said]],
      [batch(5), Array(5).fill(said)],
      [inside(inTurn(mark, batch(3))), ['mark', said, said, said]],
      [stream, ['mark']],
      [inside(stream), ['mark']],
      [inside(inTurn(mark, stream)), ['mark', 'mark']],
      [async (db) => expect(await db.selectMultiple([t.unknown()], query, args)).toEqual([[value]]), []],
    ]) {
      for (const prepare of [true, false]) {
        // A new handle has learnt nothing.
        const db = lab.pool({ prepare })
        await work(db)
        expect(await db.select(t.string(), 'SELECT said FROM note ORDER BY n')).toEqual(wanted)
        await db.exec('DELETE FROM note')
        await db.close()
      }
    }
  })

  test.runIf(isFast)('a kept statement takes a fraction after a whole number, in one transaction', async () => {
    await item()
    const found = await lab.db.transaction(async (tx) => {
      const answers = []
      for (const a of [1, 2, 3, 2.5, 3e9, 1]) answers.push(await first(tx, 'stock > :a', { a }))
      return answers
    })
    expect(found).toEqual([true, true, false, true, false, true])
  })

  test('a value goes to its column as before, and a batch computes as one statement does', async () => {
    await item()
    const { db } = lab
    await db.exec('INSERT INTO item (id, code, flag, doc, span) SELECT ?, ?, ?, ?, ?', [3, 3, 1, 5, 60])
    await db.exec(sql`UPDATE item SET doc = ${1.5}, flag = ${0} WHERE id = ${3}`)
    await refused(db.exec('UPDATE item SET stock = ?', [1.5]), QueryError, 'integer')
    const items = [4, 5].map((id) => ({ id, a: 9, b: 10 }))
    await db.namedExec('INSERT INTO item (id, stock) VALUES (:id, LEAST(:a, :b))', items)
    await db.namedExec('UPDATE item SET stock = stock * :by WHERE id = :id', [{ id: 2, by: 1.5 }])
    await db.namedExec('UPDATE item SET stock = v.a FROM (VALUES (:id, :a)) v (id, a) WHERE item.id = v.id', [
      { id: 1, a: 1 },
      { id: 3, a: 2 },
    ])
    expect(await lab.ints('SELECT stock FROM item ORDER BY id')).toEqual([1, 15, 2, 9, 9])
  })

  test('a refusal in a transaction is reported as it came, through whichever handle', async () => {
    await item()
    await using box = await sandbox(lab.db)
    const inside = () => refused(first(box, 'flag = :a', { a: 2.5 }), QueryError, 'boolean')
    await refused(box.transaction(inside), TransactionError, 'aborted')
  })

  test('an index is used, and a repeated expression still groups', async () => {
    await lab.numbers(3000)
    await lab.db.exec('ANALYZE num')
    const plan = await lab.db.select(t.string(), 'EXPLAIN SELECT * FROM num WHERE n = LEAST(?, ?) + ?', range(3))
    expect(plan[0]).toContain('Index')
    const grouped = 'SELECT n / :by FROM num WHERE n < :by GROUP BY n / :by'
    expect(await lab.db.select(t.int(), grouped, { by: 10 })).toEqual([0])
  })
})
