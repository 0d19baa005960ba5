import { type AnyShape, BindError, Mapper, sql, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import type { Lab } from '../harness/lab.ts'
import { collect, range } from '../harness/lists.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'

const Post = t.struct({ id: t.int().key(), title: t.string() })
const Address = t.struct({ city: t.string(), zipCode: t.string().nullable() })
const Author = t.struct({ id: t.int().key(), firstName: t.string(), home: Address.nullable(), posts: t.many(Post) })
const Row = Author.omit('posts')

async function blog(lab: Lab) {
  await lab.table(
    'author (id INT PRIMARY KEY, first_name VARCHAR(50), home_city VARCHAR(50), home_zip_code VARCHAR(9))',
  )
  await lab.table('post (id INT PRIMARY KEY, author_id INT, title VARCHAR(50))')
  await lab.db.exec(
    `INSERT INTO author VALUES (1, 'Ada', 'London', 'W1'), (2, 'Bo', NULL, NULL), (3, 'Ada', NULL, NULL)`,
  )
  await lab.db.exec(`INSERT INTO post VALUES (7, 1, 'a'), (8, 1, 'b'), (9, 3, 'c')`)
}

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('each value of sql.set() sees the row as it was', async () => {
    await lab.table(`job (a VARCHAR(9), b VARCHAR(9), c VARCHAR(9))`)
    await lab.db.exec(`INSERT INTO job VALUES ('a', 'b', 'c')`)
    const Job = t.struct({ a: t.string(), b: t.string(), c: t.string() })
    const update = (patch: unknown) => lab.db.exec(sql`UPDATE job SET ${sql.set(Job, patch as never)}`)
    await update({ a: 'new', b: sql`UPPER(A)`, c: sql`job.${sql.id('b')}` })
    expect(await lab.db.get(Job, 'SELECT * FROM job')).toEqual({ a: 'new', b: 'A', c: 'b' })
    const swap = update({ a: sql`b`, b: sql`a` })
    await (engine === 'mysql' ? refused(swap, BindError, '"a"', '"b"', 'one after another') : swap)
    expect(await lab.db.get(t.string(), 'SELECT a FROM job')).toBe(engine === 'mysql' ? 'new' : 'A')
  })

  test('a list of single values gets an alias of its own', async () => {
    await lab.db.execScript(`CREATE TABLE author (id INT); CREATE TABLE post (id INT);
      INSERT INTO author VALUES (1); INSERT INTO post VALUES (7), (8)`)
    const Author = t.struct({ id: t.int().key(), postIds: t.many(t.int().column('id')) })
    const columns = sql.columns(Author, 'a', { postIds: 'p' })
    const order = sql.orderBy(Author, '-postIds')
    expect(await lab.db.select(Author, sql`SELECT ${columns} FROM author a, post p ORDER BY ${order}`)).toEqual([
      { id: 1, postIds: [8, 7] },
    ])
  })

  test('a backslash that JavaScript drops is refused', async () => {
    // biome-ignore-start lint/suspicious/noUselessEscapeInString: the slip under test
    for (const slip of [sql`SELECT '^T\d+$'`, sql`SELECT ${1}, 'a\_b'`, sql`SELECT '\\\.'`, sql`SELECT '^\$'`])
      await refused(lab.db.get(slip), BindError, 'backslash', 'twice')
    expect(await lab.db.get(t.string(), sql`SELECT\n\'\`\${\u0041\x41' -- \\d`)).toBe('`${AA')
    // biome-ignore-end lint/suspicious/noUselessEscapeInString: the slip under test
  })

  test('in a comment, a dropped backslash does no harm', async () => {
    // biome-ignore-start lint/suspicious/noUselessEscapeInString: the slip under test
    expect(await lab.db.get(t.int(), sql`SELECT /* \d+ */ ${1} -- C:\data`)).toBe(1)
    expect(await lab.db.get(t.string(), sql`SELECT '\x41\u0041\u{41}'/*\d*/`)).toBe('AAA')
    for (const slip of [sql`-- \d\nSELECT '\d'`, sql`SELECT /*\x41\u0041\u{1F600}*/'\d'/* a longer comment */`])
      await refused(lab.db.get(slip), BindError, 'backslash', 'twice')
    // biome-ignore-end lint/suspicious/noUselessEscapeInString: the slip under test
  })

  test('a fragment stands for SQL in every method', async () => {
    await lab.numbers(3)
    const query = sql`SELECT n FROM ${sql.id('num')} WHERE n IN (${[2, 3]}) AND ':a ?' <> ${'x'} ORDER BY n`
    const options = { timeoutMs: 10_000 }
    expect(await lab.db.select(t.int(), query, options)).toEqual([2, 3])
    expect(await lab.db.get(query)).toEqual({ n: 2 })
    expect(await lab.db.getOrNull(query, options)).toEqual({ n: 2 })
    expect(await collect(lab.db.stream(t.int(), query))).toEqual([2, 3])
    expect(await lab.db.selectMultiple([t.int()], query)).toEqual([[2, 3]])
    expect(await (await lab.db.prepare(query)).select(t.int())).toEqual([2, 3])
    expect(await (await lab.db.prepare(query)).get(options)).toEqual({ n: 2 })
    expect(lab.db.bind(query).args.flat().sort()).toEqual([2, 3, 'x'])
    await lab.db.execScript(sql`DELETE FROM ${sql.id('num')} WHERE n = 1; DELETE FROM num WHERE n = 2`)
    await refused(lab.db.execScript(sql`DELETE FROM num WHERE n = ${3}`), BindError, 'script')
    expect(await lab.db.exec(sql`DELETE FROM num WHERE n > ${0}`)).toMatchObject({ rowsAffected: 1 })
    for (const args of [{ n: 1 }, [1], { shape: Row }])
      await refused(lab.db.select(query, args), BindError, 'its own values')
  })

  test('in a batch or a Stmt, a fragment takes arguments beside its own values', async () => {
    await lab.table('item (n INT, tag VARCHAR(9))')
    const items = range(1500).map((n) => ({ n }))
    await lab.db.namedExec(sql`INSERT INTO ${sql.id('item')} VALUES (:n, ${'a'})`, items)
    await lab.db.namedExec(sql`UPDATE item SET tag = ${'b'} WHERE n = :n`, items.slice(0, 2))
    await lab.db.namedExec(sql`UPDATE item SET tag = ${'b'} WHERE n = :n`, { n: 3 })
    const named = await lab.db.prepare(sql`SELECT COUNT(*) FROM item WHERE n > :n AND tag IN (${['b']})`)
    const positional = await lab.db.prepare(sql`SELECT COUNT(*) FROM item WHERE n > ? AND tag = ${'a'}`)
    expect([await named.get(t.int(), { n: 1 }), await positional.get(t.int(), [1000])]).toEqual([2, 500])
    await refused(positional.get([1, 2]), BindError, '1 positional', '2 argument')
  })

  test('a fragment stands for a value, and the same statement still takes plain ones', async () => {
    await lab.numbers(5)
    for (const [n, found] of [
      [2, 2],
      [sql`1 + ${2}`, 3],
      [4, 4],
      [sql`(SELECT MAX(n) FROM num)`, 5],
    ]) {
      expect(
        await lab.db.get(t.int(), 'SELECT n FROM num WHERE n = :n AND n IN (:all) AND :n > 0', { n, all: range(5) }),
      ).toBe(found)
      expect(await lab.db.get(t.int(), 'SELECT n FROM num WHERE n > ? AND n = ?', [0, n])).toBe(found)
    }
    await refused(lab.db.get('SELECT :a, :b', { a: sql`1`, b: Number.NaN }), BindError, ':b')
    await refused(lab.db.get('SELECT 1 WHERE 1 IN (:a)', { a: [sql`1`] }), BindError, 'sql.join')
  })

  test('items of a batch may hold fragments, and keep their order', async () => {
    await lab.table('item (id {serial}, a INT, n INT)')
    const items = range(1100).map((n) => ({ a: 0, n: n % 400 === 0 ? sql`${n} + 0` : n }))
    await lab.db.namedExec('INSERT INTO item (a, n) VALUES (:a, :n)', items)
    expect(await lab.ints('SELECT n FROM item ORDER BY id')).toEqual(range(1100))
    await refused(lab.db.bulkInsert('item', t.struct({ n: t.int() }), items), BindError, 'item 399', 'fragment')
  })

  test('a shape still encodes the other values beside a fragment', async () => {
    await lab.table('item (n INT, body {bytes})')
    const shape = t.struct({ n: t.int(), body: t.gzipText() })
    await lab.db.exec('INSERT INTO item VALUES (:n, :body)', { n: sql`1 + 1`, body: 'text' }, { shape })
    expect(await lab.db.get(shape, 'SELECT * FROM item')).toEqual({ n: 2, body: 'text' })
  })

  test('columns, filters and a sort order read a join', async () => {
    await blog(lab)
    const search = (name: string | undefined, order: unknown) =>
      lab.db.select(
        Author,
        sql`SELECT ${sql.columns(Author, 'a', { posts: 'p' })} FROM author a LEFT JOIN post p ON p.author_id = a.id
          WHERE ${sql.and([sql`a.id = ${1} OR a.id > ${1}`, name !== undefined && sql`a.first_name = ${name}`, null])}
          ORDER BY ${sql.orderBy(Author, order as never)}`,
      )
    expect(await search('Ada', ['-id', '-posts.id'])).toEqual([
      { id: 3, firstName: 'Ada', home: null, posts: [{ id: 9, title: 'c' }] },
      {
        id: 1,
        firstName: 'Ada',
        home: { city: 'London', zipCode: 'W1' },
        posts: [
          { id: 8, title: 'b' },
          { id: 7, title: 'a' },
        ],
      },
    ])
    expect((await search(undefined, '-firstName, id')).map(({ id }) => id)).toEqual([2, 1, 3])
    for (const order of [
      '',
      [],
      undefined,
      'posts',
      'first_name',
      'id desc',
      'id,',
      '--id',
      { id: 1 },
      [['id']],
      'constructor',
    ])
      await refused(
        search(undefined, order),
        BindError,
        'id, firstName, home.city, home.zipCode, posts.id, posts.title',
      )
    expect(
      await lab.db.select(t.int(), sql`SELECT id FROM author ORDER BY ${sql.orderBy(Row, '-firstName,-id')}`),
    ).toEqual([2, 3, 1])
  })

  test('columns reads back where names would clash, recur or follow another mapper', async () => {
    await blog(lab)
    const Clash = t.struct({
      id: t.int(),
      authorId: t.int(),
      author: t.struct({ id: t.int(), name: t.string().column('first_name') }),
      note: t.string().column('-'),
    })
    const from = sql`FROM post p JOIN author a ON a.id = p.author_id + 1`
    expect(
      await lab.db.get(
        Clash,
        sql`SELECT ${sql.columns(Clash, 'p', { author: 'a' })} ${from} ORDER BY ${sql.orderBy(Clash, 'author.id,authorId,id')}`,
      ),
    ).toEqual({ id: 7, authorId: 1, author: { id: 2, name: 'Bo' } })
    const Chain: AnyShape = t.struct({
      id: t.int(),
      next: t.lazy(() => Chain).nullable(),
      title: t.many(t.string()).optional(),
    })
    const chain = sql.columns(Chain as never, 'a', { next: 'b', title: 'p' } as never)
    expect(
      await lab.db.get(
        Chain,
        sql`SELECT ${chain} FROM author a, author b, post p WHERE a.id = 1 AND b.id = 2 AND p.id = 7`,
      ),
    ).toEqual({ id: 1, next: { id: 2, next: null }, title: ['a'] })
    const Short = t.struct({ name: t.string() })
    const db = lab.db.with({ mapper: new Mapper({ name: (key) => `first_${key}` }) })
    expect(
      await db.get(Short, sql`SELECT ${sql.columns(Short)} FROM author ORDER BY ${sql.orderBy(Short, '-name')}`),
    ).toEqual({ name: 'Bo' })
    await refused(lab.db.get(sql`SELECT ${sql.columns(Author, 'a')}`), BindError, 'table of the list "posts"')
    await refused(
      lab.db.get(sql`SELECT ${sql.columns(Author, 'a', { post: 'p' } as never)}`),
      BindError,
      '"post"',
      'home, posts',
    )
  })

  test('with no condition, and is true and or is false, but no UPDATE or DELETE takes the first', async () => {
    await lab.numbers(2)
    const none = sql.and([false, undefined])
    expect(
      await lab.db.select(
        t.int(),
        sql`SELECT n FROM num WHERE ${none} ${engine === 'sqlite' ? sql`` : sql`FOR UPDATE`}`,
      ),
    ).toHaveLength(2)
    expect(await lab.db.exec(sql`DELETE FROM num WHERE ${sql.or([])}`)).toMatchObject({ rowsAffected: 0 })
    await refused(lab.db.exec(sql`DELETE FROM num WHERE ${none}`), BindError, 'every row')
    await refused(
      lab.db.exec('UPDATE num SET n = n + 9 WHERE :filter', { filter: sql.or([none]) }),
      BindError,
      'every row',
    )
    await refused(lab.db.exec(sql`WITH one AS (SELECT 1) DELETE FROM num WHERE ${none}`), BindError, 'every row')
    await refused(lab.db.namedExec(sql`DELETE FROM num WHERE ${none}`, [{}]), BindError, 'every row')
    expect(
      await lab.db.select(t.int(), sql`SELECT n FROM num WHERE NOT ${sql.and([sql`n > 0`, sql`n > 1 -- last`])}`),
    ).toEqual([1])
  })

  test('set writes what a patch has, and only fields', async () => {
    await blog(lab)
    const Editable = Row.omit('id')
    const patch = (body: unknown) =>
      lab.db.exec('UPDATE author SET :changes WHERE id = :id', {
        id: 1,
        changes: sql.set(Editable.partial(), body as never),
      })
    const read = () => lab.db.get(Row, 'SELECT * FROM author WHERE id = 1')
    await patch(
      JSON.parse('{ "id": 9, "__proto__": { "firstName": "x" }, "first_name": "x", "home": { "zipCode": null } }'),
    )
    expect(await read()).toEqual({ id: 1, firstName: 'Ada', home: { city: 'London', zipCode: null } })
    await patch({ firstName: sql`UPPER(first_name)`, home: null })
    expect(await read()).toEqual({ id: 1, firstName: 'ADA', home: null })
    for (const body of [{}, { id: 2, firstName: undefined }])
      await refused(patch(body), BindError, 'nothing to set', 'firstName')
    for (const body of [{ firstName: null }, { firstName: { $ne: 1 } }, { firstName: ['a'] }])
      await refused(patch(body), BindError, '"firstName"')
    await refused(patch({ firstName: 'x', home: 'Paris' }), BindError, '"home"', 'expected an object')
    for (const body of [null, [], 'text', Promise.resolve({})]) await refused(patch(body), BindError, 'The patch')
    expect((await read()).firstName).toBe('ADA')
  })

  test(`a missing optional field gets the table's default, and null stays NULL`, async () => {
    await lab.table(`item (id {serial}, n INT DEFAULT -7, tag VARCHAR(9) DEFAULT 'it''s', note VARCHAR(9))`)
    const Item = t
      .struct({ id: t.int(), n: t.int().nullable(), tag: t.string(), note: t.string().nullable() })
      .partial()
    const mixed = range(2100).map((at) => [{ n: at }, { tag: 'own', n: null }, {}][at % 3])
    const lists = [mixed, range(1100).map((n) => ({ n })), [{}]]
    for (const items of lists) await lab.db.exec(sql`INSERT INTO item ${sql.values(Item, items as never)}`)
    await lab.db.exec(sql`INSERT INTO ${sql.id('item')} ${sql.values(Item, {})}`)
    for (const items of lists) await lab.db.bulkInsert('item', Item, items)
    const expected = [...lists, [{}], ...lists].flat().map((item) => ({ n: -7, tag: `it's`, note: null, ...item }))
    expect(await lab.db.select(Item, 'SELECT n, tag, note FROM item ORDER BY id')).toEqual(expected)
    await refused(
      lab.db.exec(sql`INSERT INTO item ${sql.values(Item, [{ n: 1 }, { n: 'x' as never }])}`),
      BindError,
      '"n" of item 1',
    )
    await refused(
      lab.db.exec(sql`INSERT INTO item ${sql.values(Post, { id: 1 } as never)}`),
      BindError,
      '"title"',
      'missing',
    )
    await refused(lab.db.exec(sql`INSERT INTO item ${sql.values(Item, [])}`), BindError, 'no item')
  })
})

const onPostgres = onEngines('postgres', ({ lab, test }) => {
  test('a fragment that is used twice keeps its numbers, and ? stays an operator', async () => {
    await lab.numbers(4)
    const bucket = sql`n / ${2}`
    expect(await lab.db.select(t.int(), sql`SELECT ${bucket} FROM num GROUP BY ${bucket} ORDER BY 1`)).toEqual([
      0, 1, 2,
    ])
    expect(
      await lab.db.select(t.int(), 'SELECT :b + :one FROM num GROUP BY :b + :one ORDER BY 1', { b: bucket, one: 1 }),
    ).toEqual([1, 2, 3])
    expect(await lab.db.get(t.boolean(), sql`SELECT '{"a":1}'::jsonb ? ${'a'}`)).toBe(true)
    expect(await lab.db.get(t.boolean(), `SELECT '{"a":1}'::jsonb ?? ?`, [sql`${'a'}`])).toBe(true)
  })
})

const onSqlite = onEngines('sqlite', ({ lab, test }) => {
  test('every form of a default is what SQLite itself would store', async () => {
    const forms = ['word', '"it""s"', `x'00ff'`, '(1 + 2 -- sum\n)', 'TRUE', '+1.50', 'CURRENT_DATE']
    await lab.db.exec(
      `CREATE TEMP TABLE "a ""b" (id INTEGER PRIMARY KEY DEFAULT 9, ${forms.map((form, at) => `c${at} DEFAULT ${form}`)})`,
    )
    const Item = t
      .struct(Object.fromEntries(['id', ...forms.map((_, at) => `c${at}`)].map((key) => [key, t.unknown()])))
      .partial()
    const full = Object.fromEntries(Object.keys(Item.fields).map((key) => [key, 0]))
    await lab.db.exec(sql`INSERT INTO ${sql.id('temp', 'a "b')} AS x ${sql.values(Item, [full, {}])}`)
    await lab.db.exec(`INSERT INTO "a ""b" DEFAULT VALUES`)
    const [, ours, own] = await lab.db.select(`SELECT * FROM "a ""b"`)
    expect(ours).toEqual({ ...own, id: 1 })
  })
})

export const fragments: Suite[] = [everywhere, onPostgres, onSqlite]
