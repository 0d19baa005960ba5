// What the releases were given to store. `store.ts` made each `stored-*.json` from it.

const point = { decode: (text) => text.split('/').map(Number), encode: (pair) => pair.join('/') }

/** For each column: its type, in the words of `engine.types`, its shape, and two values. */
const firstColumns = (t) => ({
  words: ['TEXT', t.string(), `it's "größe" \\ 😀`, ''],
  choice: ['TEXT', t.enum(['a', 'b']), 'a', 'b'],
  whole: ['BIGINT', t.int(), Number.MAX_SAFE_INTEGER, -1],
  big: ['BIGINT', t.bigint(), 2n ** 63n - 1n, -(2n ** 63n)],
  fraction: ['DOUBLE PRECISION', t.number(), 0.1 + 0.2, -1.5e300],
  amount: ['{decimal}', t.decimal(), '12345678901234567890.0123456789', '-0.1000000000'],
  flag: ['BOOLEAN', t.boolean(), true, false],
  moment: ['{timestamp}', t.timestamp(), new Date('2024-07-10T09:30:00.250Z'), new Date('1969-12-31T23:59:59Z')],
  birthday: ['DATE', t.date(), '2024-02-29', '1000-01-01'],
  data: ['{bytes}', t.bytes(), Buffer.from([0, 39, 92, 255]), Buffer.alloc(0)],
  zipped: ['{bytes}', t.gzipText(), 'größe '.repeat(20), ''],
  doc: ['{json}', t.json(), { a: [1, null, 'é'], b: { c: true } }, 'text'],
  ints: ['{ints}', t.array(t.int()), [1, -2, 3], []],
  bigs: ['{list of BIGINT}', t.array(t.bigint()), [2n ** 62n], [0n]],
  moments: ['{list of TIMESTAMPTZ}', t.array(t.timestamp()), [new Date('2024-01-02T03:04:05.060Z')], []],
  blobs: ['{list of BYTEA}', t.array(t.bytes()), [Buffer.from([1, 254])], []],
  labels: ['{list of TEXT}', t.array(t.string().nullable()), ['a,b', 'NULL', null, '"\\'], ['']],
  place: ['TEXT', t.custom(point), [1, 2], [-3, 0.5]],
})

const TIMES = [new Date('2024-07-10T09:30:01Z'), new Date('1969-12-31T23:59:59Z')]

/** The forms that came after 0.1.0. */
const laterColumns = (t) => ({
  spelled: ['{timestamp}', t.timestamp({ as: 'text' }), ...TIMES],
  iso: ['TEXT', t.timestamp({ as: 'iso' }), ...TIMES],
  seconds: ['BIGINT', t.timestamp({ as: 'seconds' }), ...TIMES],
  milliseconds: ['BIGINT', t.timestamp({ as: 'milliseconds' }), ...TIMES],
  shaped: [
    '{json}',
    t.json(t.struct({ seenAt: t.timestamp(), big: t.bigint(), data: t.bytes() })),
    ...TIMES.map((seenAt, at) => ({ seenAt, big: 2n ** 62n + BigInt(at), data: Buffer.from([at, 255]) })),
  ],
})

export const columnsOf = (t, release) => ({ ...firstColumns(t), ...(release !== '0.1.0' && laterColumns(t)) })

export function tableOf(t, engine, release) {
  const columns = Object.entries(columnsOf(t, release))
  const typeOf = (type) =>
    type
      .replace(/\{list of (\w+)\}/, engine.name === 'pg' ? '$1[]' : '{json}')
      .replace(/\{(\w+)\}/, (_, name) => engine.types[name])
  return {
    create: `CREATE TABLE kept (id INT, ${columns.map(([name, [type]]) => `${name} ${typeOf(type)}`).join(', ')})`,
    shape: t.struct({ id: t.int(), ...Object.fromEntries(columns.map(([name, [, shape]]) => [name, shape])) }),
    items: [0, 1].map((id) => ({ id, ...Object.fromEntries(columns.map(([name, spec]) => [name, spec[2 + id]])) })),
  }
}
