import { type FieldInfo, type Infer, Mapper, type Shape, scan, t } from 'rowbind/mapper'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

declare function output<D extends Parameters<typeof scan>[0]>(destination: D): Infer<D>

const User = t.struct({ id: t.int().key(), name: t.string() })
type User = { id: number; name: string }

test('scalars', () => {
  expectTypeOf(output(t.string())).toEqualTypeOf<string>()
  expectTypeOf(output(t.enum(['a', 'b']))).toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(output(t.int({ min: 0 }))).toEqualTypeOf<number>()
  expectTypeOf(output(t.bigint())).toEqualTypeOf<bigint>()
  expectTypeOf(output(t.number())).toEqualTypeOf<number>()
  expectTypeOf(output(t.decimal())).toEqualTypeOf<string>()
  expectTypeOf(output(t.boolean())).toEqualTypeOf<boolean>()
  expectTypeOf(output(t.timestamp())).toEqualTypeOf<Date>()
  expectTypeOf(output(t.date())).toEqualTypeOf<string>()
  expectTypeOf(output(t.bytes())).toEqualTypeOf<Uint8Array>()
  expectTypeOf(output(t.gzipText())).toEqualTypeOf<string>()
  expectTypeOf(output(t.json())).toEqualTypeOf<unknown>()
  expectTypeOf(output(t.json<{ a: 1 }>())).toEqualTypeOf<{ a: 1 }>()
  expectTypeOf(output(t.array(t.int().nullable()))).toEqualTypeOf<(number | null)[]>()
  expectTypeOf(output(t.unknown())).toEqualTypeOf<unknown>()
  expectTypeOf(
    output(t.custom({ decode: (raw) => new URL(String(raw)), encode: (url) => url.href })),
  ).toEqualTypeOf<URL>()
})

test('destinations', () => {
  expectTypeOf(output(t.map())).toEqualTypeOf<Record<string, unknown>>()
  expectTypeOf(output(t.map(t.int()))).toEqualTypeOf<Record<string, number>>()
  expectTypeOf(output(t.slice())).toEqualTypeOf<unknown[]>()
  expectTypeOf(output(t.tuple([t.int(), t.string().nullable()]))).toEqualTypeOf<[number, string | null]>()
  expectTypeOf(scan(User, [], [])).toEqualTypeOf<User[]>()
  // @ts-expect-error: an object of shapes is not a shape
  scan({ id: t.int() }, [], [])
})

test('modifiers', () => {
  const shape = t.struct({
    a: t.int().nullable(),
    b: t.int().optional(),
    c: t.int().nullable().default(0),
    d: t.int().nullable().default(null),
    e: t.int().column('-'),
    f: t.int().default(0).column('-'),
    g: t.int().optional().default(0),
    h: t.int().column('x').tag('k', 'v').key(),
  })
  expectTypeOf(output(shape)).toEqualTypeOf<{
    a: number | null
    b?: number
    c: number
    d: number | null
    e?: number
    f: number
    g: number
    h: number
  }>()
  // @ts-expect-error: the default has another type
  t.int().default('0')
})

test('derived structs', () => {
  expectTypeOf(output(User.pick('id'))).toEqualTypeOf<{ id: number }>()
  expectTypeOf(output(User.omit('id'))).toEqualTypeOf<{ name: string }>()
  expectTypeOf(output(User.extend({ id: t.bigint() }))).toEqualTypeOf<{ id: bigint; name: string }>()
  expectTypeOf(output(t.struct({ ...User.fields, n: t.int() }))).toEqualTypeOf<{
    id: number
    name: string
    n: number
  }>()
  // @ts-expect-error: no such field
  User.pick('nope')
})

test('classes', () => {
  class Person {
    id = 0
    name = ''
  }
  class Narrow {
    id = ''
  }
  expectTypeOf(output(User.into(Person))).toEqualTypeOf<Person>()
  expectTypeOf(output(User.nullable().into(Person))).toEqualTypeOf<Person | null>()
  // @ts-expect-error: the class types `id` otherwise
  User.into(Narrow)
})

test('joins', () => {
  const Post = t
    .struct({ a: User.nullable(), b: User.optional(), c: t.many(User), d: t.many(t.int()).distinct() })
    .inOrder()
  expectTypeOf(output(Post)).toEqualTypeOf<{ a: User | null; b?: User; c: User[]; d: number[] }>()
  type Employee = { id: number; boss: Employee | null; reports: Employee[] }
  const Employee: Shape<Employee> = t.struct({
    id: t.int(),
    boss: t.lazy(() => Employee).nullable(),
    reports: t.many(t.lazy(() => Employee)),
  })
  expectTypeOf(output(Employee)).toEqualTypeOf<Employee>()
})

test('Standard Schema', () => {
  const length = z.string().transform((text) => text.length)
  expectTypeOf(output(z.object({ id: z.number() }))).toEqualTypeOf<{ id: number }>()
  expectTypeOf(output(v.object({ id: v.number() }))).toEqualTypeOf<{ id: number }>()
  expectTypeOf(output(t.json(v.array(v.string())))).toEqualTypeOf<string[]>()
  expectTypeOf(output(t.string().pipe(length))).toEqualTypeOf<number>()
  expectTypeOf(output(t.string().nullable().pipe(length))).toEqualTypeOf<number | null>()
})

test('introspection', () => {
  expectTypeOf(new Mapper().typeMap(User).getByPath('id')).toEqualTypeOf<FieldInfo | undefined>()
})
