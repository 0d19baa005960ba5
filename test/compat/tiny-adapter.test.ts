import { fileURLToPath } from 'node:url'
import Database from 'better-sqlite3'
import { QueryError, t } from 'rowbind'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compilerOptions } from '../../tools/workspace.ts'
import { collect, range, refused } from '../support/suite.ts'
// The example in the manual of 0.1.0, letter for letter. Never change it: adapters like it are in use.
import { wrap } from './tiny-adapter.ts'

async function open() {
  const database = new Database(':memory:')
  const db = wrap({
    get inTransaction() {
      return database.inTransaction
    },
    run(sql, values) {
      const statement = database.prepare(sql)
      if (!statement.reader) return { names: [], rows: [], changes: statement.run(values).changes }
      return { names: statement.columns().map(({ name }) => name), rows: statement.raw().all(values), changes: 0 }
    },
    close: () => database.close(),
  })
  await db.execScript('CREATE TABLE author (id INT PRIMARY KEY, first_name TEXT); CREATE TABLE post (id INT, by INT)')
  return db
}

const Author = t.struct({ id: t.int().key(), firstName: t.string() })
const authors = range(200).map((id) => ({ id, firstName: `Ada ${id}` }))

test('it compiles', () => {
  const path = fileURLToPath(new URL('tiny-adapter.ts', import.meta.url))
  const program = ts.createProgram([path], compilerOptions())
  expect(program.getSemanticDiagnostics(program.getSourceFile(path)).map((each) => each.messageText)).toEqual([])
})

test('it binds, batches, folds and streams', async () => {
  await using db = await open()
  expect(await db.bulkInsert('author', Author, authors)).toMatchObject({ rowsAffected: 200 })
  const posts = range(3).map((id) => ({ id, by: 2 }))
  await db.namedExec('INSERT INTO post VALUES (:id, :by)', posts)
  const Writer = Author.extend({ posts: t.many(t.struct({ id: t.int() })) })
  const sql =
    'SELECT a.*, p.id AS posts_id FROM author a LEFT JOIN post p ON by = a.id WHERE a.id IN (:ids) ORDER BY 1, 3'
  expect(await db.select(Writer, sql, { ids: [1, 2] })).toEqual([
    { ...authors[0], posts: [] },
    { ...authors[1], posts: posts.map(({ id }) => ({ id })) },
  ])
  expect(await collect(db.stream(Author, 'SELECT * FROM author ORDER BY id'))).toEqual(authors)
  await using stmt = await db.prepare('SELECT * FROM author WHERE id = :id')
  expect(await stmt.get(Author, { id: 7 })).toEqual(authors[6])
})

test('it commits, rolls back and reports errors', async () => {
  await using db = await open()
  const add = (handle, id) => handle.exec('INSERT INTO author VALUES (?, ?)', [id, 'Ada'])
  await db.transaction(async (tx) => {
    await add(tx, 1)
    const twice = tx.transaction((inner) => add(inner, 2).then(() => add(inner, 1)))
    await refused(twice, QueryError, 'UNIQUE')
  })
  const tx = await db.begin()
  await add(tx, 3)
  await tx.rollback()
  expect(await db.select(t.int(), 'SELECT id FROM author')).toEqual([1])
})
