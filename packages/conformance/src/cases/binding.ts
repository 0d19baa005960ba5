import { BindError, json, QueryError, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const Pair = t.tuple([t.string(), t.string()])

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('binds ?, $1 and :name', async () => {
    expect(await lab.db.get(Pair, 'SELECT ?, ?', ['a', 'b'])).toEqual(['a', 'b'])
    expect(await lab.db.get(Pair, 'SELECT $2, $1', ['a', 'b'])).toEqual(['b', 'a'])
    expect(await lab.db.get(Pair, 'SELECT $1, $1', ['a'])).toEqual(['a', 'a'])
    expect(await lab.db.get(Pair, 'SELECT :b, :a', { a: 'a', b: 'b', unused: undefined })).toEqual(['b', 'a'])
    expect(await lab.db.get(Pair, 'SELECT :größe, :名前', { größe: 'a', 名前: 'b' })).toEqual(['a', 'b'])
  })

  test('finds names in a Map, a getter, a nested object and camel case', async () => {
    class Person {
      get firstName() {
        return 'Ada'
      }
      author = { name: 'Lovelace' }
    }
    const sql = 'SELECT :first_name, :author.name'
    expect(await lab.db.get(Pair, sql, new Person())).toEqual(['Ada', 'Lovelace'])
    const map = new Map<string, unknown>([
      ['first_name', 'exact'],
      ['firstName', 'camel'],
      ['author', new Map([['name', 'x']])],
    ])
    expect(await lab.db.get(Pair, sql, map)).toEqual(['exact', 'x'])
  })

  test('leaves strings, comments and quoted names alone', async () => {
    expect(await lab.db.get(t.slice(), `SELECT '08:15', 'a::b', 'it''s :x?', :n`, { n: 'n' })).toEqual([
      '08:15',
      'a::b',
      "it's :x?",
      'n',
    ])
    expect(await lab.db.get(t.string(), `SELECT /* can't :x ? */ :n -- :y`, { n: 'n' })).toBe('n')
    const quote = engine === 'mysql' ? '`' : '"'
    expect(await lab.db.get(`SELECT :n AS ${quote}a:b?${quote}`, { n: 'n' })).toEqual({ 'a:b?': 'n' })
    await lab.table('faq (id INT, q TEXT)')
    await lab.db.exec(`INSERT INTO faq (id, q) VALUES (?, 'why?')`, [1])
    await lab.db.exec(`INSERT INTO faq (id, q) VALUES (2, ':a ? $1')`)
    expect(await lab.db.select(t.string(), 'SELECT q FROM faq ORDER BY id')).toEqual(['why?', ':a ? $1'])
  })

  test('names a missing value, and never makes it NULL', async () => {
    await refused(lab.db.get('SELECT :a, :nope', { a: 1 }), BindError, ':nope', 'keys are: a', 'pass null')
    await refused(lab.db.get('SELECT :a', { a: undefined }), BindError, ':a')
    await refused(lab.db.get('SELECT ?', [undefined]), BindError, '? number 1', 'undefined')
    await refused(lab.db.get('SELECT :a.b', { a: null }), BindError, ':a.b')
    for (const name of ['toString', 'constructor', '__proto__'])
      await refused(lab.db.get(`SELECT :${name}`, {}), BindError, 'missing')
  })

  test('refuses a wrong count, a mixed style and an unclosed quote', async () => {
    await refused(lab.db.get('SELECT ?, ?', [1]), BindError, '2 positional', '1 argument')
    await refused(lab.db.get('SELECT ?', [1, 2]), BindError, '1 positional', '2 argument')
    await refused(lab.db.get('SELECT :a', [1]), BindError, 'pass an object')
    await refused(lab.db.get('SELECT $1', { a: 1 }), BindError, 'Pass an array')
    await refused(lab.db.get('SELECT $1, $3', [1, 2]), BindError, 'no gaps')
    await refused(lab.db.get(`SELECT :a,\n 'oops`, { a: 1 }), BindError, 'line 2, column 2', 'never closed')
    await refused(lab.db.get('SELECT :a /* oops', { a: 1 }), BindError, 'comment')
    await refused(lab.db.get('SELECT ?', 5), BindError, 'Pass an array')
    await refused(lab.db.get('SELECT ?'), QueryError)
  })

  test('refuses values that have no meaning in SQL', async () => {
    for (const value of [
      new Date(Number.NaN),
      () => 1,
      Symbol('s'),
      Number.NaN,
      Infinity,
      '\ud800',
      new (class Thing {})(),
      { n: 1n },
    ]) {
      await refused(lab.db.get('SELECT :v', { v: value }), BindError, ':v')
    }
  })

  test('expands lists inside IN', async () => {
    await lab.numbers(5)
    const find = (where: string, args: unknown) =>
      lab.db.select(t.int(), `SELECT n FROM num WHERE ${where} ORDER BY n`, args)
    expect(await find('n IN (:ids)', { ids: [4, 2] })).toEqual([2, 4])
    expect(await find('n in(?) AND n > ?', [new Set([1, 2, 3]), 1])).toEqual([2, 3])
    expect(await find('n NOT IN ($1)', [[1, 2]])).toEqual([3, 4, 5])
    expect(await find('n IN (:a, 5, :b)', { a: [1, 2], b: 3 })).toEqual([1, 2, 3, 5])
    expect(await find('n IN (:a) OR n + 1 IN (:a)', { a: [3] })).toEqual([2, 3])
    expect(await find('n IN (:a)', { a: 3 })).toEqual([3])
    expect(await find('n NOT IN (:a)', { a: [1, null] })).toEqual([])
    expect(await lab.db.exec('DELETE FROM num WHERE n IN (:ids)', { ids: [1, 2, 3] })).toEqual({
      rowsAffected: 3,
      lastInsertId: null,
    })
  })

  test('an empty list matches nothing, and its negation everything', async () => {
    await lab.numbers(2)
    const find = (where: string, args: unknown) =>
      lab.db.select(t.int(), `SELECT n FROM num WHERE ${where} ORDER BY n`, args)
    expect(await find('n IN (?)', [[]])).toEqual([])
    expect(await find('n NOT IN (?)', [[]])).toEqual([1, 2])
    expect(await find('NULLIF(n, 1) NOT IN (?)', [[]])).toEqual([1, 2])
    expect(await find('NOT (n IN (?))', [[]])).toEqual([1, 2])
    expect(await find('n IN (?, 2, ?)', [[], []])).toEqual([2])
    expect(await find('n NOT IN (?, ?)', [[], []])).toEqual([1, 2])
    expect(await find('(n, n) IN (?)', [[]])).toEqual([])
    expect(await find('(n, n) NOT IN (?)', [[]])).toEqual([1, 2])
    await refused(
      lab.db.with({ emptyList: 'error' }).select('SELECT n FROM num WHERE n IN (:ids)', { ids: [] }),
      BindError,
      ':ids',
      'empty',
    )
  })

  test('binds lists of tuples, of texts and of times', async () => {
    await lab.table('point (x INT, y VARCHAR(20), at {timestamp})')
    const at = new Date('2024-03-10T07:30:00.250Z')
    const texts = ['a"b', 'c\\', 'NULL', '{,}', '']
    await lab.db.namedExec(
      'INSERT INTO point VALUES (:x, :y, :at)',
      texts.map((y, x) => ({ x, y, at: new Date(+at + x) })),
    )
    const find = (where: string, list: unknown) =>
      lab.db.select(t.int(), `SELECT x FROM point WHERE ${where} IN (?) ORDER BY x`, [list])
    expect(
      await find('(x, y)', [
        [0, 'a"b'],
        [1, 'no'],
        [2, 'NULL'],
      ]),
    ).toEqual([0, 2])
    expect(await find('y', texts)).toEqual([0, 1, 2, 3, 4])
    expect(await find('at', [at, new Date(+at + 2)])).toEqual([0, 2])
    await refused(find('(x, y)', [[1, 2], [3]]), BindError, 'uneven')
    await refused(find('x', [1, undefined]), BindError, 'undefined')
  })

  test('takes a long list, or refuses it before sending', async () => {
    await lab.numbers(3)
    const found = lab.db.select(t.int(), 'SELECT n FROM num WHERE n IN (?) ORDER BY n', [range(70_000)])
    if (engine === 'postgres') expect(await found).toEqual([1, 2, 3])
    else await refused(found, BindError, engine === 'mysql' ? '65535' : '32766')
    await refused(
      lab.db.select('SELECT n FROM num WHERE (n, n) IN (?)', [range(32_768).map((n) => [n, n])]),
      BindError,
      'limit',
    )
  })

  test('takes as many parameters as its driver says', async () => {
    await lab.numbers(3)
    const values = range(lab.maxParameters)
    const sql = `SELECT COUNT(*) FROM num WHERE n IN (${values.map(() => '?')})`
    for (let run = 0; run < 2; run++) expect(await lab.db.get(t.int(), sql, values)).toBe(3)
  })

  test('an optional filter needs no cast', async () => {
    await lab.numbers(2)
    const find = (x: number | null) =>
      lab.db.select(t.int(), 'SELECT n FROM num WHERE (:x IS NULL OR n = :x) ORDER BY n', { x })
    expect([await find(null), await find(2), await find(null)]).toEqual([[1, 2], [2], [1, 2]])
    const among = (ids: unknown) =>
      lab.db.select(t.int(), 'SELECT n FROM num WHERE :ids IS NULL OR n IN (:ids) ORDER BY n', { ids })
    expect([await among(null), await among([2]), await among([])]).toEqual([[1, 2], [2], []])
  })

  test('an object is JSON text and never SQL', async () => {
    await lab.table('bin (code VARCHAR(40))')
    await lab.db.exec('INSERT INTO bin VALUES (?), (?), (?)', ['1', { code: 1 }, json(['a'])])
    expect(await lab.db.select(t.string(), 'SELECT code FROM bin WHERE code = ?', [{ code: 1 }])).toEqual([
      '{"code":1}',
    ])
    expect(
      await lab.db.select(t.string(), 'SELECT code FROM bin WHERE code = ?', [{ toDatabase: () => '["a"]' }]),
    ).toEqual(['["a"]'])
  })

  test('a whole number is an integer', async () => {
    await lab.table('bin (s VARCHAR(40))')
    await lab.db.exec('INSERT INTO bin VALUES (?), (?), (?), (?)', [852, 1e15, 2n ** 63n - 1n, 2.5])
    expect((await lab.db.select(t.string(), 'SELECT s FROM bin')).sort()).toEqual([
      '1000000000000000',
      '2.5',
      '852',
      '9223372036854775807',
    ])
    expect(await lab.db.select('SELECT s FROM bin LIMIT ? OFFSET ?', [2, 1])).toHaveLength(2)
    expect(await lab.db.get(t.number(), 'SELECT ? / 2', [5])).toBe(await lab.db.get(t.number(), 'SELECT 5 / 2'))
  })

  test('bind and rebind show what would be sent', () => {
    const bound = lab.db.bind('SELECT :a, :b, :a', { a: 1, b: { c: 2 } })
    if (engine === 'postgres') expect(bound).toEqual({ sql: 'SELECT $1::int4, $2, $1::int4', args: [1, '{"c":2}'] })
    else expect(bound).toEqual({ sql: 'SELECT ?, ?, ?', args: [1, '{"c":2}', 1] })
    expect(lab.db.rebind(`SELECT ?, '?'`)).toBe(engine === 'postgres' ? `SELECT $1, '?'` : `SELECT ?, '?'`)
  })

  if (engine === 'postgres') {
    test("knows PostgreSQL's casts, operators, slices and quotes", async () => {
      const row = (sql: string, args: unknown) => lab.db.get(t.slice(), sql, args)
      expect(await row('SELECT :n::int, 2::text', { n: 4 })).toEqual([4, '2'])
      expect(
        await row(`SELECT body ? :k AND body ?| :ks FROM (SELECT '{"a":1,"b":2}'::jsonb body) x`, {
          k: 'a',
          ks: ['b'],
        }),
      ).toEqual([true])
      expect(await row(`SELECT '{"a":1}'::jsonb ?? ?`, ['a'])).toEqual([true])
      expect(await row(`SELECT '{"a":1}'::jsonb ? $1`, ['b'])).toEqual([false])
      const from = 'FROM (SELECT ARRAY[1,2,3,4,5] xs, 1 lo, 2 hi) x'
      expect(await row(`SELECT xs[2:4], xs[lo:hi], xs[:i] ${from}`, { i: 1 })).toEqual([[2, 3, 4], [1, 2], 1])
      expect(await row(`SELECT $q$ :x ? ' $q$, E'\\' :y', '\\', 5 # :n /* a /* :b */ :c */`, { n: 1 })).toEqual([
        " :x ? ' ",
        "' :y",
        '\\',
        4,
      ])
      expect(
        await row('SELECT true = 1 IN (:xs), false = 1 NOT IN (:xs), true = 1 IN (:none)', { xs: [1], none: [] }),
      ).toEqual([true, true, false])
      const grouped = `SELECT count(*)::int, date_trunc(:unit, d) IS NULL FROM (SELECT now() d) x GROUP BY date_trunc(:unit, d)`
      expect(await row(grouped, { unit: 'day' })).toEqual([1, false])
    })

    test('an array outside IN is an SQL array', async () => {
      expect(
        await lab.db.get(t.array(t.array(t.int().nullable())), 'SELECT ?::int[]', [
          [
            [1, null],
            [3, 4],
          ],
        ]),
      ).toEqual([
        [1, null],
        [3, 4],
      ])
      expect(await lab.db.get(t.json(), 'SELECT ?::jsonb', [json([1, 'a'])])).toEqual([1, 'a'])
    })
  } else {
    test('an array outside IN points to json()', async () => {
      await refused(lab.db.get('SELECT :xs', { xs: [1] }), BindError, ':xs', 'json()')
    })
  }

  if (engine === 'mysql') {
    test("knows MySQL's assignments, comments and escapes", async () => {
      expect(await lab.db.get(t.int(), 'SELECT @t := 1 + :step # :no', { step: 2 })).toBe(3)
      expect(await lab.db.get(t.int(), 'SELECT 1--?', [2])).toBe(3)
      expect(await lab.db.get(t.int(), 'SELECT 1 /*! + ? */', [2])).toBe(3)
      expect(await lab.db.get(Pair, `SELECT 'a\\' :x', :y`, { y: 'y' })).toEqual(["a' :x", 'y'])
    })

    test('refuses a packet that would kill the connection', async () => {
      const db = await lab.single()
      const limit = await db.get(t.int(), 'SELECT @@max_allowed_packet')
      await refused(db.get('SELECT LENGTH(?)', [Buffer.alloc(limit)]), BindError, 'max_allowed_packet')
      expect(await db.get(t.int(), 'SELECT LENGTH(?)', ['x'.repeat(limit - 1000)])).toBe(limit - 1000)
    })
  }

  if (engine === 'sqlite') {
    test("knows SQLite's quoted names and numbered parameters", async () => {
      expect(await lab.db.get('SELECT ?2 AS [a?], ?1 AS `b:c`', [1, 2])).toEqual({ 'a?': 2, 'b:c': 1 })
      await refused(lab.db.get('SELECT ?', [2n ** 63n]), BindError, '64 bits')
    })
  }
})

export const binding: Suite[] = [everywhere]
