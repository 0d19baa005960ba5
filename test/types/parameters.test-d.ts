import type { Readable } from 'node:stream'
import {
  type Args,
  type CallOptions,
  type Compilable,
  type Conn,
  type CustomMapper,
  type DB,
  Mapper,
  type Queryer,
  type Rows,
  type Tx,
  t,
} from 'rowbind'
import * as sqlite from 'rowbind/better-sqlite3'
import * as mysql from 'rowbind/mysql2'
import * as pg from 'rowbind/pg'
import { expectTypeOf, test } from 'vitest'

declare const db: DB<{ pool: true }, { client: true }>
declare const flag: boolean
declare function a<T>(): T

const SQL = 'SELECT :id, :first_name'
const good = { id: 1, firstName: 'a' }
const bad = { id: 1, name: 'a' }

test('every method takes what has the names', () => {
  expectTypeOf(db.get(t.int(), SQL, good)).toEqualTypeOf<Promise<number>>()
  expectTypeOf(db.getOrNull(t.int(), SQL, good)).toEqualTypeOf<Promise<number | null>>()
  expectTypeOf(db.select(SQL, good)).toEqualTypeOf<Promise<Record<string, unknown>[]>>()
  expectTypeOf(db.stream(t.int(), SQL, good, { grouped: true })).toEqualTypeOf<Rows<number>>()
  expectTypeOf(db.namedSelect(t.int(), SQL, [good])).toEqualTypeOf<Promise<number[]>>()
  expectTypeOf(db.select(t.int(), a<Compilable>(), { timeoutMs: 1 })).toEqualTypeOf<Promise<number[]>>()
  const Int = t.int()
  expectTypeOf(db.get<typeof Int>(Int, SQL, good)).toEqualTypeOf<Promise<number>>()
})

test('every method refuses what lacks one', () => {
  // @ts-expect-error
  db.get(SQL, bad)
  // @ts-expect-error
  db.get(t.int(), SQL, bad)
  // @ts-expect-error
  db.getOrNull(SQL, bad)
  // @ts-expect-error
  db.getOrNull(t.int(), SQL, bad)
  // @ts-expect-error
  db.select(SQL, bad)
  // @ts-expect-error
  db.select(t.int(), SQL, bad)
  // @ts-expect-error
  db.stream(SQL, bad)
  // @ts-expect-error
  db.stream(t.int(), SQL, bad)
  // @ts-expect-error
  db.namedSelect(SQL, bad)
  // @ts-expect-error
  db.namedSelect(t.int(), SQL, bad)
  // @ts-expect-error
  db.exec(SQL, bad)
  // @ts-expect-error
  db.namedExec(SQL, bad)
  // @ts-expect-error
  db.bind(SQL, bad)
  // @ts-expect-error
  db.exec(SQL, { id: 1 }, { timeoutMs: 1 })
  // @ts-expect-error
  db.exec(SQL, good, { timeout: 1 })
})

test('case and underscores do not count, and unused keys are fine', () => {
  db.exec(SQL, { ID: 1, first_name: null, unused: 1 })
  db.exec('SELECT :firstName, :_x', { FIRST__NAME: 1, x: 1 })
})

test('paths', () => {
  db.exec('SELECT :the_author.first_name', { theAuthor: good })
  db.exec('SELECT :a.b', { 'a.b': 1 })
  db.exec('SELECT :a.b, :c.d, :e.f, :g.length', { a: a<{ b: 1 } | null>(), c: a<unknown>(), e: new Map(), g: [1] })
  db.exec('SELECT :a.b', { a: a<{ b?: 1 } | undefined>(), A: 1 })
  // @ts-expect-error
  db.exec('SELECT :author.first_name', { author: bad })
  // @ts-expect-error
  db.exec('SELECT :author.id', { author: 1 })
  // @ts-expect-error
  db.exec('SELECT :author.id', good)
})

test('types that may hide keys', () => {
  db.exec(SQL)
  db.exec(SQL, undefined, { timeoutMs: 1 })
  db.exec(SQL, [1])
  db.exec(SQL, new Map([['id', 1]]))
  db.exec(SQL, JSON.parse('{}'))
  db.exec(JSON.parse('""'), bad)
  db.exec(SQL, a<object>())
  db.exec(SQL, a<Args | undefined>())
  db.exec(SQL, a<Record<string, number>>())
  db.exec(SQL, a<{ id: 1; [key: `first${string}`]: 1 }>())
  db.exec(SQL, a<Partial<typeof good>>())
  db.exec(SQL, a<typeof good | typeof bad>())
  db.exec(SQL, a<(typeof good & { more: 1 }) | undefined>())
})

test('getters, methods and private members', () => {
  class Open {
    id = 1
    get firstName() {
      return 'a'
    }
  }
  class Closed {
    id = 1
    protected firstName = 'a'
  }
  db.exec(SQL, new Open())
  db.exec(SQL, new Closed())
  db.exec(SQL, {
    id: 1,
    firstName: {
      toDatabase() {
        return this
      },
    },
    other: (x = 1) => x,
  })
  // @ts-expect-error
  db.exec('SELECT :age', new Open())
})

test('type parameters', <T extends { id: number }, S extends string, Q extends Queryer, V, O extends CallOptions>() => {
  db.exec(SQL, a<T>())
  db.get(t.int(), SQL, { ...a<T>(), firstName: 'a' })
  db.select(SQL, a<Partial<T>>())
  db.exec(SQL, a<Omit<T, 'x'>>())
  db.exec(SQL, a<Record<S, V>>())
  db.exec(SQL, { id: a<V>(), firstName: a<T['id']>() })
  db.exec('SELECT :a.b', { a: a<V>() })
  db.exec(a<S>(), good)
  db.exec(SQL, good, a<O>())
  db.namedExec(SQL, a<T[]>())
  db.namedExec(SQL, a<AsyncIterable<T>>())
  a<Q>().exec(SQL, good)
  a<Q>().transaction((tx) => tx.exec(SQL, good))
  expectTypeOf(a<Q>().with({ prepare: false }).get(t.int(), SQL, good)).toEqualTypeOf<Promise<number>>()
})

test('SQL that is not one literal', () => {
  const x = flag ? 'a' : 'b'
  db.exec(a<string>(), bad)
  db.exec(a<string & { brand: 1 }>(), bad)
  db.exec(`SELECT ${a<string>()} :age`, bad)
  db.exec(flag ? 'SELECT :id' : 'SELECT :age', bad)
  db.exec(`SELECT :id ${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}${x}`, bad)
  // @ts-expect-error
  db.exec(a<string | undefined>(), good)
})

test('batches', () => {
  db.namedExec(SQL, [])
  db.namedExec(SQL, new Set([good]))
  db.namedExec(SQL, a<AsyncGenerator<typeof good>>())
  db.namedExec(SQL, a<ReadableStream>())
  db.namedExec(SQL, a<Readable>())
  db.namedExec(SQL, new Map([['id', 1]]))
  db.namedExec(SQL, [new Map([['id', 1]])])
  db.namedExec(SQL, a<typeof good | (typeof good)[]>())
  // @ts-expect-error
  db.namedExec(SQL, [bad], { onProgress: ({ items }) => items })
  // @ts-expect-error
  db.namedExec(SQL, a<AsyncGenerator<typeof bad>>())
})

test('a shape renames keys', () => {
  const shape = t.struct({ id: t.int(), name: t.string().column('first_name') })
  db.exec(SQL, bad, { shape })
  db.get(t.int(), SQL, bad, { shape: t.struct({ name: t.string().column('first_name') }) })
  db.bind(SQL, bad, { shape: flag ? shape : undefined })
  db.exec(SQL, bad, a<CallOptions | undefined>())
  db.exec(SQL, bad, JSON.parse('{}'))
  db.namedExec(SQL, [bad], { shape, onProgress: ({ items }) => items })
})

test('so does a mapper', async () => {
  const mapped = db.with({ mapper: new Mapper({ name: (key) => (key === 'name' ? 'first_name' : key) }) })
  mapped.unsafe().with({ prepare: false }).exec(SQL, bad)
  mapped.transaction((tx) => tx.transaction((inner) => inner.exec(SQL, bad)))
  for (const handle of [await mapped.begin(), await mapped.conn()]) handle.exec(SQL, bad)
  const marked: Queryer & CustomMapper = db
  marked.exec(SQL, bad)
  // @ts-expect-error
  db.with({ prepare: false }).exec(SQL, bad)
  // @ts-expect-error
  db.transaction((tx) => tx.exec(SQL, bad))
})

test('and one that is given to wrap or connect', async () => {
  const mapper = new Mapper()
  pg.wrap(a<import('pg').Pool>(), { mapper }).exec(SQL, bad)
  mysql.wrap(a<import('mysql2').Pool>(), { mapper }).exec(SQL, bad)
  sqlite.wrap(a<import('better-sqlite3').Database>(), { mapper }).exec(SQL, bad)
  ;(await pg.connect('', { mapper })).exec(SQL, bad)
  ;(await mysql.connect('', { mapper })).exec(SQL, bad)
  ;(await sqlite.connect('', { mapper })).exec(SQL, bad)
  // @ts-expect-error
  pg.wrap(a<import('pg').Pool>(), { prepare: false }).exec(SQL, bad)
  // @ts-expect-error
  ;(await mysql.connect('')).exec(SQL, bad)
  // @ts-expect-error
  ;(await sqlite.connect('', { timezone: 'utc' })).exec(SQL, bad)
})

test('every handle is a Queryer', () => {
  void ([db, a<Tx<1>>(), a<Conn<1>>(), a<DB & CustomMapper>()] satisfies Queryer[])
  void (db.exec satisfies (sql: string, args?: Args) => Promise<unknown>)
  expectTypeOf(db.with({ prepare: false })).toEqualTypeOf(db)
})
