import { type AnyShape, t } from '@rowbind/core'
import type { Handle } from '../harness/handle.ts'
import type { Server } from '../harness/servers.ts'

const at = new Date('2024-03-10T09:30:00.750Z')
const Cents = t.custom({
  decode: (cents) => Number(BigInt(cents as string)) / 100,
  encode: (units: number) => Math.round(units * 100),
})

/** Every kind of shape, with values at its edges. The texts include a literal for each family of column. */
export const SAMPLES: Record<string, [AnyShape, unknown[]]> = {
  string: [
    t.string(),
    [
      '',
      'a',
      'b ',
      'Łódź 😀',
      `'"\\\t\n`,
      'NULL',
      '\\N',
      '007',
      '101',
      '1.50',
      '2024-03-10',
      '09:30:00',
      '(1,2)',
      '[1,5)',
      '{a,b}',
      '{"a": 1}',
      'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
    ],
  ],
  enum: [t.enum(['a', 'b']), ['b']],
  int: [t.int(), [0, 1, 2, -1, 101, 2024, 2 ** 31, Number.MAX_SAFE_INTEGER]],
  bigint: [t.bigint(), [1n, -(2n ** 63n), 2n ** 63n - 1n, 2n ** 64n - 1n]],
  number: [t.number(), [1, 0.1, -2.5, 1e-7, 0.30000000000000004, 8000020190424152000, 1e300]],
  decimal: [t.decimal(), ['1', '0.10', '-12345678901234567890.0123456789']],
  boolean: [t.boolean(), [true, false]],
  timestamp: [t.timestamp(), [at, new Date('1999-12-31T23:59:59Z'), new Date('2024-03-10Z')]],
  iso: [t.timestamp({ as: 'iso' }), [at]],
  seconds: [t.timestamp({ as: 'seconds' }), [new Date(1e12), new Date(-1000)]],
  milliseconds: [t.timestamp({ as: 'milliseconds' }), [at]],
  date: [t.date(), ['2024-02-29', '0001-01-01', '9999-12-31']],
  bytes: [t.bytes(), [Buffer.alloc(0), Buffer.from([1]), Buffer.from([0, 255, 92, 39]), Buffer.from('abc')]],
  gzipText: [t.gzipText(), ['é']],
  json: [t.json(), [{}, [], { a: [1, null, 'é'] }, [1, 2, 3], 'text', '1', 1.5, true, null]],
  struct: [t.json(t.struct({ at: t.timestamp(), big: t.bigint() })), [{ at, big: 2n ** 70n }]],
  ints: [t.array(t.int().nullable()), [[], [1, 2, 3], [null, 101]]],
  numbers: [t.array(t.number()), [[0.5, 0.25, 1]]],
  strings: [t.array(t.string()), [['a'], ['', 'NULL', 'a,"b\\}']]],
  booleans: [t.array(t.boolean()), [[true, false]]],
  times: [t.array(t.timestamp()), [[at]]],
  blobs: [t.array(t.bytes()), [[Buffer.from([0, 92])]]],
  matrix: [
    t.array(t.array(t.int())),
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ],
  tuple: [t.tuple([t.int(), t.string()]), [[1, 'a']]],
  slice: [t.slice(), [[1, 'a']]],
  map: [t.map(t.int()), [{}, { a: 1 }]],
  custom: [Cents, [1.5]],
}

const words = (text: string): string[] => text.split(/,\s+/)

const MYSQL =
  words(`TINYINT, TINYINT UNSIGNED, BOOLEAN, SMALLINT, MEDIUMINT, INT, INT UNSIGNED, BIGINT, BIGINT UNSIGNED, DECIMAL(10,2),
  DECIMAL(65,30), FLOAT, DOUBLE, BIT(1), BIT(8), BIT(64), DATE, DATETIME, DATETIME(3), TIMESTAMP(6) NULL, TIME, YEAR, CHAR(60), VARCHAR(200),
  VARCHAR(200) CHARACTER SET latin1, BINARY(4), VARBINARY(200), TINYBLOB, BLOB, MEDIUMBLOB, LONGBLOB, TINYTEXT, TEXT, MEDIUMTEXT, LONGTEXT,
  ENUM('b','a'), SET('b','a'), JSON, GEOMETRY, POINT, LINESTRING, POLYGON, MULTIPOINT, MULTILINESTRING, MULTIPOLYGON, GEOMETRYCOLLECTION`)

const PG_CATALOG = `SELECT format_type(oid, -1) FROM pg_type
  WHERE typnamespace = 'pg_catalog'::regnamespace AND typtype IN ('b', 'r', 'm') AND typarray <> 0 AND typname !~ '^(reg|aclitem|gtsvector)' ORDER BY 1`
const PG_MORE =
  words(`numeric(10,2), character(60), bit(1), timestamp(0), mood, positive, mood[], integer[], bigint[], numeric[], double precision[],
  text[], boolean[], bytea[], jsonb[], timestamp[], timestamptz[], date[], varbit[], interval[]`)

/** The column types of an engine: PostgreSQL's from its catalog, and the others' from their manuals. */
export async function columnTypes(db: Handle, server: Server): Promise<string[]> {
  if (server === 'sqlite') return ['', 'INTEGER', 'REAL', 'NUMERIC', 'TEXT', 'BLOB']
  if (server === 'mariadb') return [...MYSQL, 'UUID', 'INET6']
  // MySQL 8 has no `VECTOR`.
  if (server === 'mysql')
    return (await db.get(t.string(), 'SELECT VERSION()')).startsWith('8.') ? MYSQL : [...MYSQL, 'VECTOR(3)']
  await db.execScript(`CREATE TYPE mood AS ENUM ('b', 'a'); CREATE DOMAIN positive AS integer CHECK (VALUE > 0)`)
  return [...(await db.select(t.string(), PG_CATALOG)), ...PG_MORE]
}
