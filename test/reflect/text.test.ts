import fc from 'fast-check'
import { t } from 'rowbind/mapper'
import { format, formatRecord, parse } from 'rowbind/reflect'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { refusal } from '../mapper/modes.ts'

const Link = t.custom({ decode: (raw) => new URL(raw), encode: (url) => url.href })
const Point = t.struct({ x: t.int(), y: t.int() })
const Person = t.struct({ id: t.int(), firstName: t.string(), home: Point.nullable(), note: t.string().optional() })
const Chain = t.struct({ n: t.int(), next: t.lazy(() => Chain).nullable() })

test.each([
  [t.string(), ' a,b ', ' a,b '],
  [t.int(), '-12', -12],
  [t.bigint(), '9007199254740993', 9007199254740993n],
  [t.number(), '1.152921504606847e+18', 2 ** 60],
  [t.decimal(), '1.000', '1.000'],
  [t.boolean(), 'false', false],
  [t.timestamp(), '2024-02-29T10:00:00.000Z', new Date('2024-02-29T10:00:00Z')],
  [t.date(), '2024-02-29', '2024-02-29'],
  [t.bytes(), '00ff', Uint8Array.of(0, 255)],
  [t.gzipText(), 'plain', 'plain'],
  [t.json(), '{"a":[1,2]}', { a: [1, 2] }],
  [t.array(t.string()), 'a,b\\,c', ['a', 'b,c']],
  [t.array(t.int().nullable()), '1,,3', [1, null, 3]],
  [t.map(t.string()), 'k=v,a\\=b=c=d', { k: 'v', 'a=b': 'c=d' }],
  [t.tuple([t.int(), t.boolean()]), '1,true', [1, true]],
  [Point, 'x=1,y=2', { x: 1, y: 2 }],
  [t.many(Point), 'x=1\\,y=2', [{ x: 1, y: 2 }]],
  [Chain, 'n=1,next=n=2\\,next=', { n: 1, next: { n: 2, next: null } }],
  [Link, 'a:b', new URL('a:b')],
])('text and value give each other (%#)', (shape, text, value) => {
  expect(parse(shape, text)).toStrictEqual(value)
  expect(format(shape, value)).toBe(text)
})

test('booleans take any case, and spaces around what is not text are dropped', () => {
  expect(parse(t.array(t.boolean()), 'YES, no,1,0,True,oFF')).toEqual([true, false, true, false, true, false])
  expect(parse(t.tuple([t.int(), t.enum(['a'])]), ' 1 , a')).toEqual([1, 'a'])
  expect(parse(t.timestamp(), '2024-07-01 12:00', { timezone: 'local' })).toEqual(new Date(2024, 6, 1, 12))
})

test.each([
  [t.int({ max: 255 }), '256', 'maximum of 255'],
  [t.int(), '9007199254740993', 't.bigint()'],
  [t.int(), '1.5', 'fraction'],
  [t.int(), '1.000', 'ambiguous'],
  [t.int(), '1 000', 'ambiguous'],
  [t.number(), '1,234', 'ambiguous'],
  [t.decimal(), '1.234,50', 'ambiguous'],
  [t.number(), '1e999', 'too large'],
  [t.number(), '1e-999', 'too small'],
  [t.number(), '0x1F', 'expected a number'],
  [t.date(), '01/02/2024', 'ambiguous'],
  [t.timestamp(), '1.2.24 10:00', 'ambiguous'],
  [t.date(), '2023-02-29', 'no real date'],
  [t.date(), '2024-01-01 10:00', 'time of day'],
  [t.boolean(), 'maybe', 'yes or no'],
  [t.bytes(), 'abc', 'hex'],
  [t.json(), '{hunter2', 'JSON'],
  [t.map(t.int()), 'hunter2', '"="'],
  [t.map(t.int()), 'k=1,k=2', 'same key'],
  [t.array(Point), 'hunter2=1', 'keys'],
  [t.string().pipe(z.email()), 'hunter2', 'schema'],
  [Link, 'hunter2', 'cause'],
])('an error names the field and the cause, and not the text (%#)', (shape, text, cause) => {
  const error = refusal(() => parse(t.struct({ cell: shape }), { CELL: text }), 'field "cell', cause)
  expect(error.column).toBe('CELL')
  expect(error.message).not.toContain(text)
  expect(error.message).not.toContain('hunter2')
})

test('an empty string is NULL where the shape has a use for one', () => {
  const shapes = {
    a: t.int().default(5),
    b: t.string().nullable(),
    c: t.int().optional(),
    d: t.string(),
    e: t.array(t.int()),
    f: t.custom({ decode: (raw) => [raw] }),
  }
  const record = { a: '', b: '', c: '', d: '', e: '', f: '' }
  expect(parse(t.struct(shapes), record)).toStrictEqual({ a: 5, b: null, d: '', e: [], f: [null] })
  refusal(() => parse(Point, { x: '', y: '1' }), 'field "x"', 'empty')
})

test('the keys of a record match in any case, with spaces, hyphens and prefixes', () => {
  const person = { id: 1, firstName: 'Ada', home: { x: 2, y: 3 } }
  expect(parse(Person, { '\ufeffID': '1', 'First Name': 'Ada', 'home-x': '2', 'Home.Y': '3' })).toStrictEqual(person)
  expect(parse(Person, { id: '1', first_name: 'Ada', home: 'x=2,y=3' })).toEqual(person)
  expect(parse(Person, { id: '1', first_name: '', home_x: '', home_y: undefined }).home).toBeNull()
  expect(parse(t.map(t.int()), { a: '1' })).toEqual({ a: 1 })
})

test('a record that does not pair up is refused', () => {
  refusal(() => parse(Point, { x: '1' }), 'field "y"', 'no key')
  refusal(() => parse(Point, { x: '1', X: '2', y: '3' }), '"X"', 'earlier key')
  refusal(() => parse(Person, { home: '', home_x: '1' }), 'earlier key')
  refusal(() => parse(Point, { x: 1, y: '2' }), 'expected text')
  refusal(() => parse(t.struct({ points: t.many(Point) }), { points_x: '1' }), 'inside a list')
  const spare = JSON.parse('{"x":"1","y":"2","__proto__":"3"}')
  refusal(() => parse(Point, spare), '"__proto__" has no field', '"x", "y"')
  expect(parse(Point, spare, { unsafe: true })).toStrictEqual({ x: 1, y: 2 })
})

test('every value of a shape gives the same keys', () => {
  const person = { id: 1, firstName: 'Ada', home: null }
  expect(formatRecord(Person, person)).toEqual({ id: '1', firstName: 'Ada', 'home.x': '', 'home.y': '', note: '' })
  expect(parse(Person, formatRecord(Person, person))).toStrictEqual(person)
})

test('format refuses what would not read back', () => {
  const loop = { n: 1 }
  loop.next = loop
  refusal(() => format(Chain, loop), 'contains itself')
  refusal(() => format(t.array(t.string()), ['']), 'empty list')
  refusal(() => format(t.number(), Number.NaN), 'NaN')
  refusal(() => formatRecord(Person, { id: 1, firstName: 'a', home: { x: 1.5 } }), 'field "home.x"')
  refusal(() => formatRecord(Person, { id: 1, firstName: 'a', home: 5 }), 'field "home"')
})

test('nested lists and maps of any text read back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,=\\'), minLength: 1 })
  const shape = t.map(t.array(t.map(t.string())))
  const values = fc.dictionary(text, fc.array(fc.dictionary(text, text, { minKeys: 1, maxKeys: 3 }), { maxLength: 3 }))
  fc.assert(
    fc.property(values, (value) => {
      expect(parse(shape, format(shape, value))).toEqual(value)
    }),
    { seed: 7 },
  )
})
