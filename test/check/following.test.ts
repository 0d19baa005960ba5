// How the check finds handles, SQL and shapes in source. None of it depends on the engine.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { connect } from 'rowbind/better-sqlite3'
import { afterAll, describe, expect, test } from 'vitest'
import { expectVerdicts, reportOn, SCHEMA, SHAPES, withHandle, writeProject } from './project.ts'

const db = await connect(':memory:')
await db.execScript(SCHEMA)
afterAll(() => db.close())

const expectFiles = (files) => expectVerdicts(db, files)
const expectBody = (body, parameters?) => expectFiles({ 'main.ts': withHandle(body, parameters) })
const BAD = `exec('DELETE FROM nowhere') //= error unknown-table`

describe('handles', () => {
  test('come from the adapters, through imports and re-exports', () =>
    expectFiles({
      'db.ts': `import * as sqlite from 'rowbind/better-sqlite3'
        import { connect as open } from 'rowbind/better-sqlite3'
        export const db = await open('a.db')
        export default sqlite.wrap(raw)
        let kept
        export const lazily = async () => (kept ??= await open('a.db'))`,
      'lib/index.ts': `export * from '../db.js'; export { default as other } from '../db'; export * as all from '../db.ts'`,
      'main.ts': `import { db, other, all, lazily } from './lib'
        import first from './db.ts'
        db.${BAD}
        other.${BAD}
        all.db.${BAD}
        first?.${BAD}
        ;(await lazily()).${BAD}
        lazily().then((handle) => handle.${BAD}
        )
        const { db: late } = await import('./db.ts')
        late.${BAD}`,
    }))

  test('are known by their types', () =>
    expectFiles({
      'types.ts': `import type { DB, Tx } from 'rowbind'
        export type Either = DB | Tx
        export interface Base { readonly db: Either }
        export interface Context extends Base { cache: Map<string, string>; open(): Promise<DB> }`,
      'main.ts': `import type { Conn, Queryer as Q } from 'rowbind'
        import type * as rb from 'rowbind'
        import type { connect } from 'rowbind/better-sqlite3'
        import type { Context, Either } from './types.ts'
        async function f<T extends Q>(a: Q, b: Conn | undefined, c: rb.Tx, d: Either, e: T, g: import('rowbind').DB<X>,
          h: Pick<Q, 'exec'>, i: Awaited<ReturnType<typeof connect>>, context: Context, { db }: Context, j: Context['db']) {
          a.${BAD}
          b!.${BAD}
          c.${BAD}
          d.${BAD}
          e.${BAD}
          g.${BAD}
          h.${BAD}
          i.${BAD}
          j.${BAD}
          db.${BAD}
          context.db.${BAD}
          ;(await context.open()).${BAD}
          ;(elsewhere as Q).${BAD}
          context.cache.get(key)
        }`,
    }))

  test('are fields of classes', () =>
    expectFiles({
      'base.ts': `import type { DB } from 'rowbind'
        export abstract class Base { constructor(protected readonly db: DB) {} }`,
      'main.ts': `import type { DB, Queryer } from 'rowbind'
        import { Base } from './base.ts'
        class Repository extends Base {
          #own: Queryer; other; static shared: DB; cache = new Map()
          private readonly text = 'DELETE FROM nowhere'
          constructor(db: DB) { super(db); this.#own = db; this.other = db.with({}) }
          get view() { return this.#own }
          a() { this.db.${BAD}
            this.#own.${BAD}
            this.other.${BAD}
            this.view.${BAD}
            Repository.shared.${BAD}
            this.db.exec(this.text) //= error unknown-table
            this.cache.get(key)
          }
          b = () => this.db.${BAD}
        }
        export const run = (repository: Repository) => repository.other.${BAD}`,
    }))

  test('give more handles', () =>
    expectBody(`
      await db.transaction(async (tx) => tx.transaction(function (inner) { inner.${BAD}
      }))
      await using tx = await db.begin()
      tx.${BAD}
      ;(await db.conn()).with({ timezone: 'utc' }).unsafe().${BAD}
      let later; later = tx
      later.${BAD}
      const stmt = await db.prepare('SELECT id, first_name FROM author WHERE id = :id') //= ok
      stmt.get(Author, { id }) //= ok
      tx.stmt(stmt).get(Post, { id }) //= error spare-column
      stmt.unsafe().get(Author.pick('id'), { id }) //= ok
      stmt.select({ key: id }) //= error arguments
      db.prepare('SELECT absent FROM author WHERE id IN (?)') //= error unknown-column`))

  test('are told from other objects', () =>
    expectFiles({
      'main.ts': `import type { DB } from 'another-library'
        import type { Queryer } from 'rowbind'
        import { Author } from './shapes.ts'
        const fake = { get() {}, exec() {} }
        export function f(db: DB, real: Queryer, app) {
          db.exec('SELECT absent') //= warning unknown-column
          fake.get('key'); app.get('/path'); /a/.exec('SELECT absent')
          real.raw.prepare('SELECT absent').get()
          ;[new Map()].map((real) => real.get(key))
          { const real = fake; real.exec(command) }
          try {} catch (real) { real.exec(command) }
          real.${BAD}
        }`,
    }))

  test('are found in JavaScript, by require and by JSDoc', () =>
    expectFiles({
      'db.cjs': `const { wrap } = require('rowbind/better-sqlite3')
        const { t } = require('rowbind')
        module.exports = { db: wrap(raw), Id: t.struct({ id: t.int() }) }`,
      'text.cjs': `exports.ALL = 'SELECT * FROM author'`,
      'main.js': `const { db, Id } = require('./db.cjs')
        db.get(Id, require('./text.cjs').ALL) //= error spare-column
        /** @typedef {import('rowbind').Queryer} Handle */
        /** @param {import('rowbind').DB} a
          * @param {Handle} b */
        const f = (a, b, c) => {
          a.${BAD}
          b.${BAD}
          c.get(Id, 'SELECT id FROM author') //= ok
          return <p>{c.get('key')}</p>
        }`,
    }))

  test('of another engine are left alone', () =>
    expectFiles({
      'main.ts': `import { connect } from 'rowbind/pg'
        ;(await connect(url)).exec('SELECT now()::date') //= unchecked
        import * as sqlite from 'rowbind/better-sqlite3'
        ;(await (inProduction ? connect(url) : sqlite.connect(url))).${BAD}
        import type { Pool } from 'pg'
        import type { DB } from 'rowbind'
        export function f(db: DB, other: DB<Pool>) {
          other.exec('SELECT 1::int') //= unchecked
          if (db.driverName === 'pg') db.exec('SELECT 1::int') //= unchecked
          else db.${BAD}
          db.exec(db.driverName === 'pg' ? 'SELECT 1::int' : 'SELECT 1') //= ok
        }`,
    }))

  test('may be unsafe only if the program hands one on', async () => {
    const reader = `export const read = (db: import('rowbind').DB) => db.get(Author, 'SELECT * FROM author')`
    const start = `import { Author } from './shapes.ts'; import { loose } from './db.ts'\n`
    const db = `export const loose = (await (await import('rowbind/better-sqlite3')).connect('a.db')).unsafe()`
    await expectFiles({
      'db.ts': db,
      'main.ts': `${start}${reader} //= error spare-column
        loose.transaction((tx) => tx.get(Author, 'SELECT * FROM author')) //= ok
        loose.get(Author, 'SELECT id FROM author') //= error missing-column`,
    })
    await expectFiles({ 'db.ts': db, 'main.ts': `${start}${reader} //= warning spare-column\nread(loose)` })
  })

  test("use the program's own mappers", async () => {
    const start = `import { type DB, Mapper, t } from 'rowbind'; import { wrap } from 'rowbind/better-sqlite3'
      const Row = t.struct({ myId: t.int() })\n`
    await expectFiles({
      'main.ts': `${start}const db = wrap(raw, { mapper: new Mapper({ name: (field) => field.replace(/^my/, '').toLowerCase() }) })
        db.get(Row, 'SELECT id FROM author') //= ok
        db.get(Row, 'SELECT id AS my_id FROM author') //= error spare-column
        wrap(raw).get(Row, 'SELECT id FROM author') //= error spare-column
        export const f = (any: DB) => any.get(Row, 'SELECT id FROM author') //= ok`,
    })
    await expectFiles({
      'main.ts': `${start}const db = wrap(raw, { mapper: new Mapper({ name: (field) => outside(field) }) })
        db.get(Row, 'SELECT id FROM author') //= unchecked
        db.${BAD}`,
    })
  })
})

describe('SQL and shapes', () => {
  test('are followed through constants, templates, functions and arrays', () =>
    expectBody(`
      const TABLE = 'author', COLUMNS = ['id', 'first_name'] as const
      enum Table { Post = 'post' }
      const QUERIES = Object.freeze({ all: ~SELECT #{COLUMNS.map((each) => ~a.#{each}~).join(', ')} FROM #{TABLE} a~ })
      function from(table: string, columns = '*') { const start = 'SELECT ' + columns; return ~#{start} FROM #{table}~ }
      db.select(Author, QUERIES.all + ' WHERE id = 1') //= ok
      db.select(Post, QUERIES['all'].trim()) //= error spare-column
      db.select(Post, from(Table.Post, Object.keys(Post.fields).join())) //= ok
      db.select(Post, from(Table.Post)) //= error spare-column
      db.select(Post, String.raw~SELECT id FROM #{TABLE}~) //= error missing-column`))

  test('are followed through tsconfig paths, package imports and linked packages', async () => {
    const folder = writeProject({
      'base.json': `{ /* shared */ "compilerOptions": { "baseUrl": "src", "paths": { "@model/*": ["model/*"], }, }, }`,
      'tsconfig.json': `{ "extends": "./base" }`,
      'package.json': `{ "imports": { "#text/*": "./src/text/*.js" } }`,
      'src/model/shapes.ts': SHAPES,
      'src/text/all.ts': `export default 'SELECT * FROM author'`,
      'linked/package.json': `{ "exports": { ".": { "types": "./dist/a.d.ts", "default": "./a.ts" } } }`,
      'linked/a.ts': `export type { DB as Database } from 'rowbind'`,
      'node_modules/other/index.js': `db.exec(`,
      'src/main.ts': `import { Author } from '@model/shapes'; import ALL from '#text/all'; import type { Database } from 'linked'
        import 'other'
        export const f = (db: Database) => db.select(Author, ALL)`,
    })
    symlinkSync(join(folder, 'linked'), join(folder, 'node_modules/linked'))
    expect(await reportOn(folder, db)).toMatchObject({ checked: 1, unparsed: [], findings: [{ code: 'spare-column' }] })
  })

  test('are built with every modifier, and run no validator, codec or class', () =>
    expectBody(`
      const base = { id: t.custom({ decode: outside }).pipe(z.number()) }
      const Named = t.struct({ ...base, label: t.enum(NAMES).column('first_name'), note: t.string().default(make()) }).into(Thing)
      const Tree = t.struct({ id: t.int(), parent: t.lazy(() => Tree).nullable() })
      const withId = (fields) => t.struct({ id: t.int({ min: LOW }), ...fields })
      db.get(Named, 'SELECT id, first_name FROM author') //= ok
      db.get(Named.omit('label'), 'SELECT id, first_name FROM author') //= error spare-column
      db.get(Tree, 'SELECT id, id AS parent_id FROM author') //= ok
      db.get(withId({ title: t.json(z.any()) }), 'SELECT id FROM post') //= error missing-column
      db.get(t.tuple([t.int(), t.int()]), 'SELECT id FROM post') //= error column-count
      db.get('SELECT id, id FROM post') //= error ambiguous-column
      db.get(z.object({}), 'SELECT id FROM post') //= unchecked
      db.get(z.object({}), 'SELECT absent FROM post') //= error unknown-column
      db.get(t.struct({ id: outside }), 'SELECT id FROM post') //= unchecked`))

  test('are not trusted where they can change', () =>
    expectFiles({
      'main.ts': withHandle(`
        let text = 'SELECT id'; text += ' FROM author'
        db.get(t.int(), text) //= unchecked
        const parts = ['SELECT id']; parts.push('FROM author')
        db.get(t.int(), parts.join(' ')) //= unchecked
        const filled = ['SELECT id']; fill(filled)
        db.get(t.int(), filled.join(' ')) //= unchecked
        const fields = { id: t.int() }; Object.assign(fields, more)
        db.get(t.struct(fields), 'SELECT * FROM author') //= unchecked
        const queries = { one: 'absent' }; queries.one = 'SELECT 1'
        db.get(queries.one) //= unchecked
        var twice = 'absent'; var twice = 'SELECT 1'
        db.get(twice) //= unchecked
        db.get(t.int(), ~SELECT id FROM #{name}~) //= unchecked
        db.get(...anything) //= unchecked
        const forever = (n) => forever(n) + forever(n), a = b, b = a
        db.get(forever(1) + a) //= unchecked
        class Base { table = 'nowhere'; all() { return db.select(~SELECT * FROM #{this.table}~) } } //= unchecked
        class Posts extends Base { table = 'post' }`),
    }))

  test('are judged for each way in which conditions turn out', async () => {
    const { findings } = await expectBody(`
      db.get(t.int(), ~SELECT a.id FROM author a #{name ? 'JOIN post p ON 1 = 1' : ''} #{!name ? '' : 'WHERE p.id = 1'}~) //= ok
      db.get(t.int(), 'SELECT id FROM author' + (id > 1 ? ' ORDER BY absent' : '')) //= warning unknown-column
      db.get(t.int(), 'SELECT absent FROM author' + (id > 1 ? ' ORDER BY id' : '')) //= error unknown-column`)
    expect(findings[0].message).toMatch(/^When `id > 1` is true: /)
  })
})

describe('arguments', () => {
  test('must have every name, where they are written in the call', () =>
    expectBody(`
      const SQL = 'SELECT id FROM author WHERE first_name = :first_name AND id = :author.id'
      db.get(SQL, { firstName: name, author: { id } }) //= ok
      db.get(SQL, { first_name: 'Ada', author: anything }) //= ok
      db.get(SQL, { name, author: { id } }) //= error arguments
      db.get(SQL, { firstName: name, author: {} }) //= error arguments
      db.get(SQL, { name, ...anything }) //= ok
      db.get(SQL, { [name]: 1 }) //= ok
      db.get(SQL, anything) //= ok
      db.get(SQL, { id }, { shape: Author }) //= ok
      const grown = { id }; grown.firstName = name
      db.get(SQL, grown) //= ok
      db.get(SQL) //= error arguments
      db.get('SELECT ? + ?', [id]) //= error arguments
      db.get('SELECT ? + ?', [...ids]) //= ok
      db.exec('DELETE FROM post', { signal: anything }) //= ok
      db.namedExec('INSERT INTO author VALUES (:id, :first_name, :email)', [{ id, firstName: name, email: null }]) //= ok
      db.namedExec('INSERT INTO author VALUES (:id, :first_name)', anything) //= error rejected
      db.namedExec('INSERT INTO author (id) VALUES (:id)', { key: id }) //= error arguments`))
})

describe('what the program makes itself', () => {
  test('is not held against it', () =>
    expectFiles({
      'migration.ts': `export const UP = 'CREATE TABLE IF NOT EXISTS planned (id INT); ALTER TABLE post ADD COLUMN likes INT'`,
      'schema.sql': 'CREATE TABLE loaded (id INT)',
      'main.ts': withHandle(`
        db.exec('CREATE TEMP TABLE author (other INT)') //= unchecked
        db.execFile(new URL('schema.sql', import.meta.url)) //= unchecked
        db.get('SELECT other FROM author') //= unchecked
        db.get('SELECT id FROM loaded') //= unchecked
        db.get('SELECT id FROM planned') //= warning unknown-table
        db.get('SELECT likes FROM post') //= warning unknown-column
        db.get('SELECT my_function(id) FROM post') //= warning unknown-function
        db.${BAD}`),
    }))
})

test('rowbind-ignore silences one call', async () => {
  const report = await expectBody(`
    // rowbind-ignore: the table comes with the next release
    const rows =
      await db.exec('DELETE FROM nowhere')
    db.${BAD}
    db.exec('DELETE FROM nowhere') // rowbind-ignore
    db.${BAD}
    db.exec(/* rowbind-ignore */ anything)
    // rowbind-ignore
    console.log(rows)
    db.${BAD}`)
  expect(report.ignored).toBe(3)
})
