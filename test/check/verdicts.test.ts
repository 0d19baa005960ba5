import { QueryError, sql, t } from 'rowbind'
import { check, describe } from 'rowbind/check'
import { beforeEach, expect, test } from 'vitest'
import { onEveryEngine, refused } from '../support/suite.ts'
import { expectVerdicts, SCHEMA, withHandle } from './project.ts'

onEveryEngine((lab, engine) => {
  beforeEach(() => lab.db.execScript(SCHEMA))
  const expectBody = (body, parameters?) => expectVerdicts(lab.db, { 'main.ts': withHandle(body, parameters) })
  const marked = ({ at, sqlAt = at }) => [sqlAt.text.slice(sqlAt.column - 1).slice(0, sqlAt.length), sqlAt.column]

  test('what the engine rejects is an error, with a mark at the place and a fix', async () => {
    const { findings } = await expectBody(`
db.get(~SELECT id FROM author WHERE id IN (:ids) AND '😀' <> :name
AND frist_name = ''~, { ids, name }) //= error unknown-column
db.get('SELECT a.id, p.email, a.email FROM author a, post p') //= error unknown-column
db.get('SELECT * FROM autor') //= error unknown-table
db.get('SELECT id FROM author, post') //= error ambiguous-column
db.get('SELECT id FROM author WHERE WHERE id = 1') //= error syntax
db.get('SELEC 1') //= error syntax
const TEXT = 'SELECT id, first_name, email FROM author'
db.get(Author, TEXT) //= error spare-column`)
    expect(findings.map(marked)).toEqual([
      ['frist_name', 5],
      ['email', 24],
      ['autor', 23],
      ['id', 16],
      ['WHERE', engine === 'sqlite' ? 31 : 37],
      ['SELEC', 9],
      ['email', 38],
    ])
    expect(findings[0].message).toContain('Did you mean "first_name"?')
  })

  if (engine === 'pg') {
    test('a statement that runs with numbers is no error, though its bare parameters have no type', () =>
      expectBody(`
        db.get('SELECT :a + :b', { a: 1, b: 2 }) //= unchecked
        db.get('SELECT first_name * :b FROM author', { b: 2 }) //= error rejected`))
  }

  test('columns are held against the shape by its plan', () =>
    expectBody(`
      db.select(Writer, 'SELECT a.id, first_name, p.id AS posts_id, title FROM author a LEFT JOIN post p ON p.author_id = a.id') //= ok
      db.select(Writer, 'SELECT a.id, first_name, p.id, title FROM author a JOIN post p ON p.author_id = a.id') //= error ambiguous-column
      db.select(Author, 'SELECT id FROM author') //= error missing-column
      db.select(t.int(), 'SELECT * FROM author') //= error column-count
      db.select(t.int(), 'SELECT id FROM post WHERE (id, author_id) IN (:pairs) OR id NOT IN (:ids)', { pairs: anything, ids }) //= ok
      db.get(Author, 'DELETE FROM author') //= error no-rows
      db.stream(Writer, 'SELECT a.id, first_name, p.id AS posts_id, title FROM author a, post p') //= error shape
      db.stream(Writer, 'SELECT a.id, first_name, p.id AS posts_id, title FROM author a, post p', [], { grouped: true }) //= ok
      db.exec('INSERT INTO author (id, absent) SELECT id, title FROM post') //= error unknown-column
      db.exec('INSERT INTO author (id, first_name) SELECT id, title FROM post') //= ok
      db.bulkInsert('author', Author, anything) //= ok
      db.bulkInsert('author', Post, anything) //= error unknown-column`))

  test('types are an error only where no value fits', async () => {
    const strict = engine === 'sqlite' ? ' STRICT' : ''
    await lab.table(`file (n INT NOT NULL, data {bytes} NOT NULL, label TEXT NOT NULL)${strict}`)
    await lab.table('price (wide DECIMAL(30, 2) NOT NULL, narrow DECIMAL(10, 2) NOT NULL)')
    await expectBody(`
      db.get(t.bytes(), 'SELECT n FROM file') //= error type
      db.get(t.int(), 'SELECT data FROM file') //= error type
      db.get(t.string(), 'SELECT n FROM file') //= ok
      db.get(t.int(), 'SELECT label FROM file') //= warning type
      db.get(t.bytes(), 'SELECT id FROM author') //= ${engine === 'sqlite' ? 'warning' : 'error'} type
      db.get(t.bytes().nullable(), 'SELECT NULL') //= ${engine === 'pg' ? 'warning type' : 'ok'}
      db.get(t.number(), 'SELECT narrow FROM price') //= ok
      db.get(t.number(), 'SELECT wide FROM price') //= ${engine === 'sqlite' ? 'ok' : 'warning wide-decimal'}`)
  })

  test('a NULL that a field would refuse is a warning, and one that it cannot meet is none', async () => {
    await lab.db.exec('CREATE VIEW byline AS SELECT a.id, p.title FROM author a LEFT JOIN post p ON p.author_id = a.id')
    const view = engine === 'mysql' ? 'nullable' : 'outer-join'
    await expectBody(`
      const JOIN = ' FROM author a LEFT JOIN post p ON p.author_id = a.id'
      db.get(t.string(), 'SELECT email FROM author') //= warning nullable
      db.get(t.string().default(''), 'SELECT email FROM author') //= ok
      db.get(t.string(), 'SELECT email FROM author WHERE email IS NOT NULL') //= ok
      db.get(t.string(), "SELECT COALESCE(email, '') FROM author") //= ok
      db.get(t.string(), 'SELECT UPPER(first_name) FROM author') //= ok
      db.get(t.int(), 'SELECT COUNT(p.id)' + JOIN + ' GROUP BY a.id') //= ok
      db.get(t.string(), 'SELECT first_name' + JOIN) //= ok
      db.get(t.string(), 'SELECT title' + JOIN + ' WHERE a.id = :id', { id }) //= warning outer-join
      db.get(t.string(), 'SELECT title FROM post p RIGHT JOIN author a ON p.author_id = a.id') //= warning outer-join
      db.get(t.string(), 'SELECT first_name FROM post p RIGHT JOIN author a ON p.author_id = a.id') //= ok
      db.get(t.string(), 'SELECT title FROM byline') //= warning ${view}
      db.get(t.int(), 'SELECT id FROM byline') //= ok
      db.get(t.struct({ post: Post }), 'SELECT p.id, title' + JOIN) //= warning outer-join, warning outer-join
      db.get(t.struct({ post: Post.nullable() }), 'SELECT p.id, title' + JOIN) //= ok
      const Edited = t.struct({ id: t.int(), posts: t.many(Post.extend({ editor: t.string() })) })
      db.get(Edited, 'SELECT a.id, p.id AS posts_id, title, e.first_name AS editor' + JOIN + ' LEFT JOIN author e ON e.id = p.editor_id') //= warning outer-join`)
  })

  test('a LIMIT on the joined rows of a t.many is a warning', () =>
    expectBody(`
      const COLUMNS = 'SELECT a.id, first_name, p.id AS posts_id, title FROM '
      db.select(Writer, COLUMNS + 'author a JOIN post p ON p.author_id = a.id LIMIT :id', { id }) //= warning limit-on-many
      db.select(Writer, COLUMNS + '(SELECT * FROM author LIMIT 5) a JOIN post p ON p.author_id = a.id') //= ok
      db.select(Author, 'SELECT id, first_name FROM author LIMIT 5') //= ok`))

  test('fragments are followed, and bound as they would be', () =>
    expectBody(`
      db.select(Writer, sql~SELECT #{sql.columns(Writer, 'a', { posts: 'p' })} FROM author a LEFT JOIN post p ON p.author_id = a.id WHERE #{sql.and([sql~a.id IN (#{ids})~, name !== undefined && sql~a.first_name = #{name}~])} ORDER BY #{sql.orderBy(Writer, anything.sort)}~) //= ok
      db.select(Post, sql~SELECT #{sql.columns(Post)} FROM #{sql.id('author')}~) //= error unknown-column
      db.select(Post, sql~SELECT id, title FROM post WHERE #{sql.or([id > 1 && sql~absent = #{id}~])}~) //= warning unknown-column
      db.exec('UPDATE author SET :changes WHERE id = :id', { id, changes: sql.set(Author.partial(), anything) }) //= ok
      db.exec('UPDATE author SET :changes WHERE id = :id', { id, changes: sql.set(Post, { title: name }) }) //= error unknown-column
      db.exec('UPDATE author SET :changes', { changes: sql.set(Post.partial(), anything) }) //= warning unknown-column
      db.exec(sql~INSERT INTO author #{sql.values(Author, anything)}~) //= ok
      db.exec(sql~INSERT INTO author #{sql.values(Post, [anything])}~) //= error unknown-column
      db.exec(sql~DELETE FROM post WHERE #{sql.and([name && sql~title = #{name}~])}~) //= warning arguments
      db.get(sql~SELECT '#{id}'~) //= error arguments
      db.namedExec(sql~INSERT INTO #{sql.id('author')} (id, absent) VALUES (:id, #{id})~, anything) //= error unknown-column
      const bucket = sql~id + #{id}~
      db.select(t.int(), sql~SELECT #{sql.join([bucket])} AS n FROM post GROUP BY #{${engine === 'pg' ? 'bucket' : 'sql.raw("n")'}}~) //= ok`))

  test('what may be a fragment gives no error that a fragment could undo', () =>
    expectBody(
      `
      db.select(Post, sql~SELECT #{anything} FROM post~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM #{anything}~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post #{part}~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post WHERE #{part}~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post ORDER BY #{sql.raw(name)}~) //= unchecked
      db.select(Post, 'SELECT id, title FROM post ORDER BY :order', { order: anything }) //= unchecked
      db.exec('UPDATE post SET :changes', anything) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post LIMIT 5 #{anything}~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post WHERE id IN #{anything}~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post WHERE title #{anything} LIKE 'a'~) //= unchecked
      db.exec(sql~INSERT INTO post VALUES (#{sql.join(anything)})~) //= unchecked
      db.select(Post, sql~SELECT id, title FROM post WHERE id = #{anything} LIMIT #{anything}~) //= ok
      db.select(Post, sql~SELECT id FROM post WHERE #{part}~) //= error missing-column
      db.select(Post, sql~SELECT id, absent FROM post WHERE #{part}~) //= error unknown-column
      db.select(Post, 'SELECT id, title FROM post ORDER BY :order', { order: name }) //= error arguments`,
      ', part: Fragment',
    ))

  test('describe and check give the same for SQL that is made at run time', async () => {
    const text = 'SELECT a.id, email, title FROM author a LEFT JOIN post p ON p.author_id = a.id WHERE a.id IN (:ids)'
    expect(await describe(lab.db, text)).toMatchObject({
      parameters: 1,
      columns: [
        { name: 'id', type: { family: 'integer' }, nullable: false, outerJoin: false },
        { name: 'email', type: { family: 'text' }, nullable: true, outerJoin: false },
        { name: 'title', nullable: false, outerJoin: true, source: { table: 'post', column: 'title' } },
      ],
    })
    await refused(describe(lab.db, 'SELECT absent FROM author'), QueryError, 'absent')
    const Id = t.struct({ id: t.int() })
    const codes = async (...args) => (await check(...args)).findings.map(({ severity, code }) => `${severity} ${code}`)
    expect(await check(lab.db.unsafe(), Id, text, { ids: [1, 2] })).toEqual({ checked: 1, unchecked: [], findings: [] })
    expect(await codes(lab.db, Id, text)).toEqual(['error spare-column'])
    expect(await codes(lab.db, Id, text, { id: 1 })).toEqual(['error arguments'])
    expect(await codes(lab.db, null, sql`DELETE FROM post WHERE absent IN (${[1]})`)).toEqual(['error unknown-column'])
    expect(await check(lab.db, null, 'DROP TABLE post')).toMatchObject({ checked: 0, unchecked: [{ reason: /DROP/ }] })
  })

  test('inside a transaction they see its tables, and leave it as it was', async () => {
    await lab.db.transaction(async (tx) => {
      await tx.exec('CREATE TEMPORARY TABLE mine (n INT NOT NULL)')
      await tx.exec(`INSERT INTO author VALUES (1, 'Ada', NULL)`)
      expect((await check(tx, t.int(), 'SELECT absent FROM mine')).findings).toHaveLength(1)
      expect((await check(tx, t.int(), 'SELECT n + 1 FROM mine')).findings).toEqual([])
      await tx.exec(`INSERT INTO author VALUES (2, 'Bo', NULL)`)
    })
    expect(await lab.count('author')).toBe(2)
  })
})
