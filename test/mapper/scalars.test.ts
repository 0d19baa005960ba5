import { gzipSync } from 'node:zlib'
import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const at = (text) => new Date(text)
const Pair = t.struct({ firstName: t.string(), age: t.int().default(0), note: t.string().optional() })
const Tree = t.struct({ n: t.int(), kids: t.array(t.lazy(() => Tree)) })

const READS = {
  string: [t.string(), ['a', 'a'], ['', ''], [12, '12'], [2n ** 63n, '9223372036854775808']],
  enum: [t.enum(['a', '1']), ['a', 'a'], [1, '1']],
  int: [t.int(), [1, 1], ['-12', -12], [7n, 7], ['12.00', 12], ['9007199254740991', 2 ** 53 - 1]],
  'int in a range': [t.int({ min: 1, max: 3 }), [1, 1], ['3', 3]],
  bigint: [t.bigint(), ['9007199254740993', 9007199254740993n], [5, 5n], [5n, 5n]],
  number: [t.number(), [1.5, 1.5], ['1.25', 1.25], ['1e300', 1e300], [2n ** 53n, 2 ** 53], [Infinity, Infinity]],
  decimal: [t.decimal(), ['1.10', '1.10'], [3n, '3'], [1.5e-7, '0.00000015'], [1e21, `1${'0'.repeat(21)}`]],
  boolean: [t.boolean(), [true, true], [0, false], [1n, true], ['f', false], [Uint8Array.of(1), true]],
  timestamp: [
    t.timestamp(),
    ['2024-02-29 10:20:30.123456', at('2024-02-29T10:20:30.123Z')],
    ['2024-01-01 00:00:00+05:30', at('2023-12-31T18:30:00Z')],
    ['0001-01-01 00:00:00 BC', at('0000-01-01T00:00:00Z')],
    ['0099-01-01', at('0099-01-01T00:00:00Z')],
    [at(5), at(5)],
  ],
  date: [t.date(), ['2024-02-29', '2024-02-29'], ['2024-02-29 00:00:00', '2024-02-29'], [at(0), '1970-01-01']],
  bytes: [t.bytes(), [Uint8Array.of(0, 255), Uint8Array.of(0, 255)]],
  gzipText: [t.gzipText(), [gzipSync('größe'), 'größe']],
  json: [t.json(), ['{"a_b":[1]}', { a_b: [1] }], ['"x"', 'x'], ['null', null], [3n, 3], [{ a: 1 }, { a: 1 }]],
  array: [
    t.array(t.int().nullable()),
    ['[1,null]', [1, null]],
    [
      ['1', null],
      [1, null],
    ],
    ['[]', []],
  ],
  'array of JSON': [t.array(t.json()), ['["1"]', ['1']], [['1'], [1]]],
  'array of bytes': [t.array(t.bytes()), ['["\\\\x00ff"]', [Buffer.of(0, 255)]]],
  'array of decimals': [t.array(t.decimal()), ['[0.30000000000000004,"1.10"]', ['0.30000000000000004', '1.10']]],
  'array of numbers': [t.array(t.number()), ['[0.33333333333333333333]', [1 / 3]]],
  'array of structs': [t.array(Pair), ['[{"first_name":"A","spare":1}]', [{ firstName: 'A', age: 0 }]]],
  'array of itself': [t.array(Tree), ['[{"n":1,"kids":[{"n":2,"kids":[]}]}]', [{ n: 1, kids: [{ n: 2, kids: [] }] }]]],
  map: [t.map(t.int()), ['{"a":1}', { a: 1 }]],
  tuple: [t.tuple([t.int(), t.string()]), ['[1,"a"]', [1, 'a']]],
  unknown: [t.unknown(), [1n, 1n], [null, null]],
}

const REFUSES = {
  string: [t.string(), Uint8Array.of(65), true, at(0), null],
  enum: [t.enum(['a']), 'A', null],
  int: [t.int(), 1.5, '1.5', '9007199254740993', 2n ** 53n, 2 ** 53, '', ' 1', '0x10', Number.NaN, true, null],
  'int in a range': [t.int({ min: 1, max: 3 }), 0, 4],
  bigint: [t.bigint(), 1.5, 2 ** 60, '1e3', '', null],
  number: [t.number(), '', 'abc', '9007199254740993', 9007199254740993n, '1e999', false, null],
  decimal: [t.decimal(), 'NaN', Infinity, '', null],
  boolean: [t.boolean(), 2, '', 'maybe', Uint8Array.of(1, 0), null],
  timestamp: [t.timestamp(), '0000-00-00 00:00:00', '2023-02-29', '2024-01-01 24:00:00', 'infinity', 5, at(Number.NaN)],
  date: [t.date(), '2024-01-01 00:00:01', '2024-01-01 00:00:00+02', '2023-02-29', at(1), 20240101],
  bytes: [t.bytes(), 'ab', null],
  gzipText: [t.gzipText(), Uint8Array.of(1), gzipSync(Uint8Array.of(255))],
  json: [t.json(), '{', '[9007199254740993]', '[9007199254740993.0]', Uint8Array.of(49), null],
  array: [t.array(t.int()), '[null]', '["a"]', '{}', 1],
  'array of rounded integers': [t.array(t.struct({ d: t.int() })), '[{"d":1.00000000000000000001}]'],
  'array of structs': [t.array(Pair), '[{}]', '[1]', '[{"first_name":"a","FIRST_NAME":"b"}]'],
  tuple: [t.tuple([t.int()]), '[1,2]'],
}

inBothModes('scalars', (read) => {
  const one = (shape, raw, options = {}) => read(t.struct({ value: shape }), 'VALUE', [[raw]], options)[0].value

  test.each(Object.entries(READS))('%s reads', (_name, [shape, ...cases]) => {
    for (const [raw, value] of cases) expect(one(shape, raw)).toStrictEqual(value)
  })

  test.each(Object.entries(REFUSES))('%s refuses', (_name, [shape, ...raws]) => {
    for (const raw of raws) {
      expect(refusal(() => one(shape, raw))).toMatchObject({ column: 'VALUE', field: 'value', row: 1 })
    }
  })

  test('a refusal says what is wrong with a date, or with the length of a tuple', () => {
    refusal(() => one(t.date(), '2023-02-29'), 'no real date')
    refusal(() => one(t.date(), 'soon'), 'no real date')
    refusal(() => one(t.date(), '2024-03-10 09:30:00'), 'a time of day')
    refusal(() => one(t.tuple([t.int(), t.int()]), '[1]'), 'expected 2 elements, found 1')
  })

  test('an error names the column, the field and the row, and never the value', () => {
    const shape = t.struct({ a: t.int(), b: t.struct({ c: t.int() }) })
    const rows = [
      [1, 1],
      [2, 'hunter2'],
    ]
    const error = refusal(() => read(shape, 'a b_c', rows), 'column "b_c" of row 2', 'field "b.c"')
    expect(error.message).not.toContain('hunter2')
    for (const json of [t.json(), t.map(t.int()), t.array(t.int())]) {
      for (const raw of ['hunter2', '{"hunter2":"hunter2",}']) {
        expect(refusal(() => one(json, raw)).message).not.toContain('hunter2')
      }
    }
  })

  test('a time with no zone follows the timezone option', () => {
    const local = { timezone: 'local' }
    expect(one(t.timestamp(), '2024-07-01 12:00:00', local)).toEqual(new Date(2024, 6, 1, 12))
    expect(one(t.timestamp(), '2024-07-01 12:00:00Z', local)).toEqual(at('2024-07-01T12:00:00Z'))
    expect(one(t.date(), new Date(2024, 6, 1), local)).toBe('2024-07-01')
    expect(() => one(t.int(), 1, { timezone: 'CET' })).toThrow(`'utc' or 'local'`)
  })

  test('a custom decoder is called for NULL, in any column order', () => {
    const shape = t.struct({ a: t.custom({ decode: (raw) => [raw] }), b: t.int() })
    expect(read(shape, 'a b', [[null, 1]])).toEqual([{ a: [null], b: 1 }])
    expect(
      read(shape, 'b a', [
        [1, null],
        [2, 3n],
      ]),
    ).toEqual([
      { a: [null], b: 1 },
      { a: [3], b: 2 },
    ])
  })

  test('what a custom decoder throws is the cause, and stays out of the message', () => {
    const cause = new Error('hunter2')
    const decode = () => {
      throw cause
    }
    const error = refusal(() => one(t.custom({ decode }), 1))
    expect(error.cause).toBe(cause)
    expect(error.message).not.toContain('hunter2')
  })
})
