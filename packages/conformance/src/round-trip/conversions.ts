// What a column's own type does to a value, as it would to a literal. docs/storage.md lists the same. Any other change is a fault.

/** A sample that its column changed. */
export interface Change {
  type: string
  name: string
  value: unknown
  read: unknown
  text: string
}

type Excuse = (value: unknown, read: unknown) => boolean

const NUMERIC = ['int', 'bigint', 'number', 'decimal', 'json', 'seconds', 'milliseconds', 'custom']
const TIMES = ['timestamp', 'iso', 'times']
const FREE_TEXT = /^(?:|TEXT|BLOB|text|character varying|bpchar|VARCHAR.*|\w+TEXT)$/

const within =
  (step: number): Excuse =>
  (value, read) =>
    Math.abs(Number(value) - Number(read)) <= step
const inDigits =
  (digits: number): Excuse =>
  (value, read) =>
    Math.abs(Number(read) / Number(value) - 1) < 10 ** -digits
const DAY_MS = 86_400_000

/** Each is the column types, the samples, and a test of the change. */
const CONVERSIONS: Record<string, [RegExp, string[]?, Excuse?]> = {
  'an integer column rounds a fraction': [/^(?:\w*INT|BOOLEAN|BIT\()/, ['number', 'decimal', 'json'], within(0.5)],
  'a decimal column rounds to its scale': [/^(?:numeric|DECIMAL)\(10,2/, ['number'], within(0.005)],
  'a float keeps about 7 digits': [/^(?:real|FLOAT)$/, NUMERIC, inDigits(6)],
  'a double keeps about 16': [/^(?:double precision|DOUBLE|REAL|NUMERIC|INTEGER)$/, ['decimal'], inDigits(15)],
  'a time is kept to the precision of its column': [/^(?:DATETIME|timestamp\(0\))$/, TIMES, within(1000)],
  'a date drops the time of day': [
    /^date(?:\[\])?$/i,
    TIMES,
    (value, read) => within(DAY_MS)([value].flat()[0], [read].flat()[0]),
  ],
  'bytes are padded to a fixed width': [
    /^(?:BINARY|BIT)\(/,
    ['bytes'],
    (value, read) => Buffer.from(read as Uint8Array).includes(value as Buffer),
  ],
  'an unsigned type of the engine wraps around': [/^(?:[ocx]id|[ox]id8|oidvector|BIT\(64\))$/, [...NUMERIC, 'boolean']],
  'YEAR takes a small number for a recent year': [/^YEAR$/, NUMERIC],
  '"char" keeps one byte': [/^"char"$/],
  '{} is an empty array': [/\[\]$/, ['json'], (_, read) => (read as unknown[]).length === 0],
}

export function isColumnsOwn({ type, name, value, read }: Change): boolean {
  // Any column but one of free text parses text as a literal of its type, and spells it its own way.
  if (name === 'string' && !FREE_TEXT.test(type)) return true
  return Object.values(CONVERSIONS).some(
    ([types, names, test]) => types.test(type) && (names?.includes(name) ?? true) && (test?.(value, read) ?? true),
  )
}

/** MySQL reads the year 0 back as 0, and takes the text '0' for 2000. */
export const isKnownFault = (fault: string): boolean =>
  /^YEAR: decimal .*reads '0', and written back '2000'/.test(fault)
