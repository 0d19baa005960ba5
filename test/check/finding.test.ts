// Calls whose handle cannot be traced, and what excuses a name that the database lacks.
import { connect } from 'rowbind/better-sqlite3'
import { afterAll, expect, test } from 'vitest'
import { onEngines } from '../support/suite.ts'
import { expectVerdicts, SCHEMA, withHandle } from './project.ts'

const db = await connect(':memory:')
await db.execScript(SCHEMA)
afterAll(() => db.close())

const expectFiles = (files) => expectVerdicts(db, files)
const IMPORTS = `import { sql, t } from 'rowbind'; import { Author } from './shapes.ts'\n`
const WRONG = `get(t.string(), 'SELECT phone FROM author') //= error unknown-column`

test('a call is known by what it is given, whatever it is called on', () =>
  expectFiles({
    'main.ts': `${IMPORTS}import type { FastifyRequest } from 'fastify'
      import { handle, Shape } from '@acme/data'
      export async function route(request: FastifyRequest, c: Context, handles: Map<string, Thing>) {
        request.server.db.${WRONG}
        c.get('db').${WRONG}
        globalThis.db.${WRONG}
        ${WRONG}
        ;(cast.get as any)!(Author, 'SELECT id FROM author') //= error missing-column
        als.getStore()!.${WRONG}
        handles.get('a')?.${WRONG}
        handle.select(Shape, 'select phone from author') //= error unknown-column
        withTx((tx) => tx.exec(sql~UPDATE author SET phone = 1~)) //= error unknown-column
        withTx((tx) => tx.exec('UPDATE author SET phone = 1')) //= warning unknown-column
        withTx((tx) => tx.namedExec('UPDATE author SET phone = :phone', items)) //= error unknown-column
        withTx((tx) => tx.bulkInsert('post', Author, items)) //= error unknown-column
        const statement = await other.prepare('SELECT id FROM author') //= ok
        statement.get(Author) //= error missing-column
      }`,
    'repository.js': `${IMPORTS}export class Repository {
      constructor(store) { this.store = store }
      a() { this.store.${WRONG}
        this.store.exec('UPDATE author SET phone = 1') //= error unknown-column
        this.store.exec(text) //= unchecked
      }
    }`,
  }))

test('one that may be ours and cannot be read is listed', () =>
  expectFiles({
    'main.ts': `${IMPORTS}let text: string = 'SELECT id FROM author'; text += more
      a.get(text) //= unchecked
      b.exec(~DELETE FROM #{table}~) //= unchecked
      c.select(Author, query) //= unchecked
      context.db.exec(query) //= unchecked
      e[one ? 'get' : 'select'](Author, 'SELECT id FROM author') //= unchecked
      f.get.call(f, Author, 'SELECT id FROM author') //= unchecked
      d.execScript(script) //= unchecked`,
  }))

test('the methods of other things give no noise', () =>
  expectFiles({
    'main.ts': `import { exec } from 'node:child_process'; import * as child from 'child_process'; import Database from 'better-sqlite3'
      const db = new Map(), raw = new Database('a.db'), pattern = /a/
      db.get(key); cache.get(key); router.get('/select/from', handler); pattern.exec('SELECT absent'); re.exec(line)
      child.exec('select a from b'); child.execFile(program); exec('select a from b'); handlers[name](event); shell.exec(~git update #{name}~); api.get('DELETE /a')
      labels.get('Select one from the list'); labels.get('Delete from cart'); knex.select('id'); input.select()
      raw.prepare('SELECT absent').get(1); raw.exec('SELECT absent')`,
  }))

test('the scripts of components are read, with their places', async () => {
  const { findings } = await expectFiles({
    'package.json': '{}',
    'src/lib/names.ts': `export const COLUMN = 'phone'`,
    'a.vue': `<template><p>é😀 {{ a < b }}</p></template>\r\n<!-- <script>(</script> -->
<script type="application/ld+json">{ "a": 1, "b": 2 }</script>
<script setup lang="ts" generic="T extends A<B>">${IMPORTS}  db.${WRONG}\n</script>`,
    'b.svelte': `<script module>${IMPORTS}</script><script lang="ts">import { COLUMN } from '$lib/names'
      db.get(t.string(), ~SELECT #{COLUMN} FROM author~) //= error unknown-column\n</script><h1>{a}</h1>`,
    'c.astro': `---\n${IMPORTS}if (!user) return Astro.redirect('/')\nawait Astro.locals.db.${WRONG}\n---\n<p>{a}</p>`,
  })
  expect(findings[0].at).toMatchObject({ line: 5, column: 30 })
})

test('words in a comment, a label or an old migration excuse no column', () =>
  expectFiles({
    'migrations/1.ts': `export const up = 'ALTER TABLE author ADD phone TEXT'`,
    'history.ts': `export const steps = ['ALTER TABLE author ADD fax TEXT', 'ALTER TABLE author DROP COLUMN fax']`,
    'main.ts': withHandle(`
      // ALTER TABLE author ADD phone TEXT
      show('add phone'); console.log('ALTER TABLE author ADD phone TEXT')
      db.exec('ALTER TABLE post ADD phone TEXT, ' + 'ADD COLUMN likes INT') //= error syntax
      db.${WRONG}
      db.get('SELECT fax FROM author') //= error unknown-column
      db.get('SELECT likes FROM post') //= unchecked
      db.get('SELECT absent FROM post') //= error unknown-column`),
  }))

test('an attached file, a second database and changed options give no false error', () =>
  expectFiles({
    'options.ts': `export const options = {}, names = { table: 'nowhere' }`,
    'open.ts': `import { Mapper } from 'rowbind'; import { connect, wrap } from 'rowbind/better-sqlite3'
      import { names, options } from './options.ts'
      options.mapper = new Mapper({ name: (field) => field.slice(2).toLowerCase() }); names.table = 'post'
      export const main = wrap(raw, options), events = await connect('events.db')
      main.exec("ATTACH 'old.db' AS old") //= unchecked`,
    'main.ts': `${IMPORTS}import { events, main } from './open.ts'; import { names } from './options.ts'
      main.get(t.struct({ myId: t.int() }), 'SELECT id FROM author') //= ok
      main.get(~SELECT id FROM #{names.table}~) //= unchecked
      main.get('SELECT id FROM old.letter') //= unchecked
      main.get('SELECT id FROM main.letter') //= error unknown-table
      main.get('SELECT id FROM post') //= ok
      main.${WRONG}
      events.get('SELECT id FROM main.event') //= unchecked`,
  }))

test('readers are handles, and a replica is no second database', () =>
  expectFiles({
    'main.ts': `import { type Readers, replicas } from 'rowbind/replicas'; import { wrap } from 'rowbind/node-sqlite'
      const readers = replicas(wrap(a), [wrap(b)])
      readers.after(mark).get('SELECT id FROM nowhere') //= error unknown-table
      export const f = (given: Readers) => given.get('SELECT id FROM nowhere') //= error unknown-table`,
  }))

onEngines('pg', (lab) => {
  test('a search path excuses only what another schema has', async () => {
    await lab.db.execScript(`${SCHEMA} CREATE SCHEMA IF NOT EXISTS app; CREATE TABLE IF NOT EXISTS app.tool (id INT)`)
    await expectVerdicts(lab.db, {
      'pool.ts': `export const pool = new Pool({ options: '-c search_path=app,public' })`,
      'main.ts': withHandle(`
        db.get('SELECT id FROM tool') //= unchecked
        db.get('SELECT id FROM nowhere') //= error unknown-table
        db.${WRONG}`),
    })
  })
})
