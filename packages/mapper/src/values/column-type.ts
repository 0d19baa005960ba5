import { isBytes } from '../base/built-ins.ts'
import { ValueError } from '../base/value-error.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { Type } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { narrowInteger } from './numbers.ts'
import { isUuid } from './scalars.ts'
import { countsFromEpoch } from './time-format.ts'

/** What the values of a column are, in terms that mean the same on every engine. */
export type TypeFamily =
  | 'integer'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'bits'
  | 'text'
  | 'bytes'
  | 'json'
  | 'date'
  | 'timestamp'
  | 'time'
  | 'interval'
  | 'array'
  | 'range'
  | 'geometry'
  | 'other'

/** The type of a column. It holds for every value but NULL, so a column that may hold anything has none. */
export interface ColumnType {
  /** `'other'` leaves it to each value whether it fits. */
  readonly family: TypeFamily
  /** The engine's name for it, for messages. */
  readonly name: string
  /** For an array, the type of its innermost elements. */
  readonly element?: ColumnType | undefined
}

const NUMBERS: readonly TypeFamily[] = ['integer', 'float', 'decimal']
const NUMERIC: readonly TypeFamily[] = [...NUMBERS, 'bits', 'text', 'json']
const TIMES: readonly TypeFamily[] = ['date', 'timestamp', 'text']
const TEXTUAL: readonly TypeFamily[] = [...NUMERIC, ...TIMES, 'time', 'interval', 'range', 'geometry']
const BINARY: readonly TypeFamily[] = ['bytes', 'bits', 'geometry']
const UUIDS: readonly TypeFamily[] = ['text', 'bytes', 'json']
const OBJECTS: readonly TypeFamily[] = ['json', 'text', 'geometry']
const LISTS: readonly TypeFamily[] = [...OBJECTS, 'array']

/** The families of which each kind of shape can read some value. `undefined` is all of them. */
const READS: Readonly<Record<Type['kind'], readonly TypeFamily[] | undefined>> = {
  string: TEXTUAL,
  enum: TEXTUAL,
  int: NUMERIC,
  bigint: NUMERIC,
  number: NUMERIC,
  decimal: NUMERIC,
  boolean: [...NUMERIC, 'boolean', 'bytes'],
  timestamp: TIMES,
  date: TIMES,
  bytes: BINARY,
  gzipText: BINARY,
  json: [...LISTS, ...NUMBERS, 'boolean'],
  array: LISTS,
  many: LISTS,
  tuple: LISTS,
  slice: LISTS,
  map: OBJECTS,
  struct: OBJECTS,
  unknown: undefined,
  custom: undefined,
}

/** The shape that reads a column of each family that is neither text nor a list, as source text. */
export const SCALAR_BUILDERS: Readonly<Partial<Record<TypeFamily, string>>> = {
  integer: 't.int()',
  float: 't.number()',
  decimal: 't.decimal()',
  boolean: 't.boolean()',
  bytes: 't.bytes()',
  json: 't.json()',
  date: 't.date()',
  timestamp: 't.timestamp()',
}

const READ_WITH: typeof SCALAR_BUILDERS = { ...SCALAR_BUILDERS, array: 't.array()' }

/** Why no value of a column's type fits a shape, or `undefined` if some value may. NULL is another matter. */
export function typeMismatch(definition: Definition, { family, name }: ColumnType): string | undefined {
  const [builder, reads] = isUuid(definition) ? ['uuid', UUIDS] : [definition.kind, READS[definition.kind]]
  if (family === 'other' || (reads?.includes(family) ?? true)) return undefined
  if (definition.kind === 'timestamp' && countsFromEpoch(definition.as) && NUMERIC.includes(family)) return undefined
  const what = family === 'time' ? `${name}, a time of day with no date` : name
  return `the column's type is ${what}, which t.${builder}() cannot read. Use ${READ_WITH[family] ?? 't.string()'}, or cast the column`
}

/** Bits that come as bytes are a number. Those that come as text would be written back as text, and are not one. */
export function bitsAsNumber(bits: unknown): unknown {
  if (isBytes(bits)) return narrowInteger(bits.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n))
  if (typeof bits !== 'string' || /^0*[01]$/.test(bits)) return bits
  throw new ValueError('the column holds a string of bits. Use t.string(), or cast it to an integer')
}

/** What a column's type adds to the reading of a value, before its shape checks it. `undefined` for nothing. */
export function typeStep(definition: Definition, type: ColumnType, depth = 0): Converter | undefined {
  const mismatch = typeMismatch(definition, type)
  if (mismatch !== undefined) {
    return () => {
      throw new ValueError(mismatch)
    }
  }
  if (type.family === 'bits' && READS[definition.kind] === NUMERIC) {
    // The digits of a decimal would be written back as the bytes of their text.
    return definition.kind === 'decimal' ? (bits) => (isBytes(bits) ? bits : bitsAsNumber(bits)) : bitsAsNumber
  }
  // An array has at most six dimensions, and a shape may contain itself.
  if (type.element === undefined || definition.kind !== 'array' || depth > 6) return undefined
  const element = define(definition.element)
  // An element that is a list may be a further dimension, or JSON.
  if (element.kind !== 'array' && READS[element.kind]?.includes('array')) return undefined
  const step = typeStep(element, element.kind === 'array' ? type : type.element, depth + 1)
  return step && ((list) => (Array.isArray(list) ? list.map((item) => (item === null ? item : step(item))) : list))
}
