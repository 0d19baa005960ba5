import { copyData, isPlainObject } from '../base/objects.ts'
import { asValueError, expected, ValueError } from '../base/value-error.ts'
import { NameIndex } from '../names/name-index.ts'
import type { Naming } from '../names/naming.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { finisher } from './finish.ts'
import { holdsDecimal } from './holds-decimal.ts'
import { refuseRoundedFractions, toJson } from './json.ts'
import { scalarConverter } from './scalars.ts'
import type { TimeRules } from './time-format.ts'

/** What conversion depends on besides the shape. */
export interface ValueContext extends TimeRules {
  readonly naming: Naming
  /** Whether the user chose `zone`, as opposed to the driver. */
  readonly zoneIsChosen?: boolean | undefined
}

/** Reads one value. NULL has its own function, so that the common case is a single call. */
export interface Decoder {
  readonly value: Converter
  readonly whenNull: () => unknown
}

/** Makes the decoder of a shape for a column, or with `inJson` for a value inside parsed JSON. */
export function decoder(definition: Definition, context: ValueContext, inJson = false): Decoder {
  const convert = (inJson ? jsonConverter(definition, context) : undefined) ?? exactConverter(definition, context)
  const finish = finisher(definition)
  const value: Converter = finish === undefined ? convert : (raw) => finish(convert(raw))
  const { fallback, kind } = definition
  if (fallback !== undefined) return { value, whenNull: () => copyData(fallback.value) }
  if (definition.nullable) return { value, whenNull: () => null }
  const takesNull = kind === 'custom' || kind === 'unknown' || (inJson && kind === 'json')
  return { value, whenNull: takesNull ? () => value(null) : refuseNull }
}

function refuseNull(): never {
  throw new ValueError('found NULL. Add .nullable() or .default(value) to its shape')
}

function exactConverter(definition: Definition, context: ValueContext): Converter {
  const convert = converter(definition, context)
  if (!holdsDecimal(definition)) return convert
  return (value) => {
    const result = convert(value)
    if (typeof value === 'string') refuseRoundedFractions(value)
    return result
  }
}

/** JSON is parsed once only, and it spells bytes as PostgreSQL's `to_json` does. */
function jsonConverter(definition: Definition, context: ValueContext): Converter | undefined {
  if (definition.kind === 'json') return contentConverter(definition.content, context)
  if (definition.kind !== 'bytes' && definition.kind !== 'gzipText') return undefined
  const convert = converter(definition, context)
  return (value) =>
    convert(typeof value === 'string' && /^\\x[\da-f]*$/i.test(value) ? Buffer.from(value.slice(2), 'hex') : value)
}

/** Reads what a `t.json` holds, once it is parsed. */
function contentConverter(content: AnyShape | undefined, context: ValueContext): Converter {
  if (content === undefined) return (value) => value
  const read = part(content, context)
  return (value) => read(markParsed(value), 'the top of the JSON', true)
}

type Part = (value: unknown, place: string | number, inJson: boolean) => unknown

/** Reads one element of a container. Its decoders are made on first use, because a shape may contain itself. */
function part(shape: AnyShape, context: ValueContext): Part {
  const decoders: (Decoder | undefined)[] = []
  return (value, place, inJson) => {
    const read = decoders[Number(inJson)] ?? decoder(define(shape), context, inJson)
    decoders[Number(inJson)] = read
    try {
      return value === null || value === undefined ? read.whenNull() : read.value(value)
    } catch (thrown) {
      const error = asValueError(thrown)
      throw new ValueError(`at ${typeof place === 'number' ? `element ${place}` : place}, ${error.message}`, error)
    }
  }
}

/** Arrays that came out of JSON text. The elements of an SQL array are still as the engine sent them. */
const parsedArrays = new WeakSet<unknown[]>()

function toArray(value: unknown): unknown[] {
  const array = typeof value === 'string' ? toJson(value) : value
  if (!Array.isArray(array)) throw expected('an array', array)
  return array === value ? array : markParsed(array)
}

function toObject(value: unknown): Record<string, unknown> {
  const object = toJson(value)
  if (isPlainObject(object)) return object
  throw expected('a JSON object', object)
}

function markParsed<T>(value: T): T {
  if (Array.isArray(value)) parsedArrays.add(value)
  return value
}

function elements(array: unknown[], partAt: (index: number) => Part): unknown[] {
  const inJson = parsedArrays.has(array)
  return array.map((element, index) => partAt(index)(inJson ? markParsed(element) : element, index, inJson))
}

function converter(definition: Definition, context: ValueContext): Converter {
  switch (definition.kind) {
    case 'json': {
      if (definition.content === undefined) return toJson
      const read = contentConverter(definition.content, context)
      return (value) => {
        const parsed = toJson(value)
        return parsed === null && definition.nullable ? null : read(parsed)
      }
    }
    case 'slice':
      return toArray
    case 'array':
    case 'many': {
      const element = part(definition.element, context)
      return (value) => elements(toArray(value), () => element)
    }
    case 'tuple': {
      const items = definition.items.map((item) => part(item, context))
      return (value) => {
        const array = toArray(value)
        if (array.length !== items.length)
          throw new ValueError(`expected ${items.length} elements, found ${array.length}`)
        return elements(array, (index) => items[index] as Part)
      }
    }
    case 'map': {
      const element = part(definition.element, context)
      return (value) =>
        Object.fromEntries(
          Object.entries(toObject(value)).map(([key, inner]) => [key, element(markParsed(inner), 'an entry', true)]),
        )
    }
    case 'struct':
      return structConverter(definition, context)
    default:
      return scalarConverter(definition, context) as Converter
  }
}

/** A struct inside one column, as `json_agg` makes them. Keys match fields as columns do; spare keys are ignored. */
function structConverter(definition: StructDefinition, context: ValueContext): Converter {
  const { naming } = context
  const fields = naming.fieldsOf(definition.fields).map((field) => ({ ...field, read: part(field.shape, context) }))
  return (value) => {
    const source = toObject(value)
    const result: Record<string, unknown> = {}
    let keys: NameIndex<string> | undefined
    for (const { key, name, skipped, read, definition: inner } of fields) {
      if (!Object.hasOwn(source, name)) keys ??= new NameIndex(Object.keys(source), String, naming.comparable)
      const found = keys?.find(name) ?? [name]
      if (!skipped && found.length > 1)
        throw new ValueError(`several keys match the field "${key}". Rename all but one`)
      if (!skipped && found[0] !== undefined) result[key] = read(markParsed(source[found[0]]), `"${key}"`, true)
      else if (inner.fallback !== undefined) result[key] = copyData(inner.fallback.value)
      else if (!skipped && !inner.optional)
        throw new ValueError(`no key matches the field "${key}". Make it .optional()`)
    }
    return result
  }
}
