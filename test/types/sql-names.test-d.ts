import { expectTypeOf, test } from 'vitest'
import type { SqlNames } from '../../packages/core/src/types/sql-names.ts'

declare function names<S extends string>(sql: S): { found: SqlNames<S> }
type Found<Names> = { found: Names }

test('names, paths and casts', () => {
  expectTypeOf(names('SELECT :a,:b_2 FROM x WHERE y=:c.d.e AND z IN (:a)')).toEqualTypeOf<
    Found<'a' | 'b_2' | 'c.d.e'>
  >()
  expectTypeOf(names('SELECT :a::int, b ::text, c:::d, :e')).toEqualTypeOf<Found<'a' | 'e'>>()
  expectTypeOf(names(`again:LOOP f():a 'x':b @v := 1, :1, :c`)).toEqualTypeOf<Found<'c'>>()
})

test('quotes and comments', () => {
  expectTypeOf(names(`SELECT ' :a '' " :b', " :c '", '$.x # [', :d`)).toEqualTypeOf<Found<'d'>>()
  expectTypeOf(names("SELECT -- it's :a\r\n :b /* ' :c */ :d -- :e")).toEqualTypeOf<Found<'b' | 'd'>>()
  expectTypeOf(names('SELECT `a b`, [c], d[1], :e::int[], :f')).toEqualTypeOf<Found<'e' | 'f'>>()
})

test('the scan stops where dialects differ', () => {
  expectTypeOf(names("SELECT :a, 'x\\', :b, ', :c")).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a, $$ :b $$')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a # :b')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a, [ :b ], :c')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a, ` :b `, :c')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names("SELECT :a --'\n :b '")).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names("SELECT :a -- \r'\n :b '")).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a /* /* */ :b */')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names('SELECT :a /* /*/ :b */ */')).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names("SELECT :a /*! ' */ :b ' */")).toEqualTypeOf<Found<'a'>>()
  expectTypeOf(names("SELECT :a, ' :b")).toEqualTypeOf<Found<'a'>>()
})

test('a name with letters of another script is passed over', () => {
  expectTypeOf(names('SELECT :größe, :a.ü, é:b, :名前, :c')).toEqualTypeOf<Found<'c'>>()
})

test('only one literal is scanned', () => {
  expectTypeOf<SqlNames<string>>().toBeNever()
  expectTypeOf<SqlNames<`SELECT ${string} :a`>>().toBeNever()
  expectTypeOf<SqlNames<'SELECT :a' | 'SELECT :b'>>().toBeNever()
})

test('a long text or name ends the scan, and not the compiler', () => {
  type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`
  expectTypeOf<SqlNames<`SELECT ${Ten<Ten<Ten<":a, 'x', ">>>} :b`>>().toEqualTypeOf<'a'>()
  expectTypeOf<SqlNames<`SELECT :${Ten<Ten<Ten<'ab'>>>}, :b`>>().toEqualTypeOf<'b'>()
  expectTypeOf<SqlNames<`SELECT ${Ten<Ten<Ten<Ten<'word, '>>>>} :b`>>().toEqualTypeOf<'b'>()
})
