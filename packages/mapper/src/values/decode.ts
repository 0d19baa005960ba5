import { copyData, isPlainObject } from '../base/objects.ts'
import { asValueError, expected, ValueError } from '../base/value-error.ts'
import { NameIndex } from '../names/name-index.ts'
import type { Naming } from '../names/naming.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { finisher } from './finish.ts'
import { toExactJson, toJson } from './json.ts'
import { withPlainNumbers } from './json-numbers.ts'
import { fromJson } from './json-scalars.ts'
import { scalarConverter } from './scalars.ts'
import type { TimeRules } from './time-format.ts'

/** What conversion depends on besides the shape. */
export interface ValueContext extends TimeRules {
  readonly naming: Naming
  /** Whether the user chose `zone`, as opposed to the driver. */
  readonly zoneIsChosen?: boolean | undefined
  /** Inside JSON text: told of a number that is read as text, and may have lost its trailing zeros. */
  readonly onNumber?: (() => void) | undefined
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

/** Keeping how each number is spelled is slow, so it starts only when a part of the shape has read one as text. */
function exactConverter(definition: Definition, context: ValueContext): Converter {
  if (definition.kind !== 'json') {
    const scalar = scalarConverter(definition, context)
    if (scalar !== undefined) return scalar
  }
  let spelling = false
  const onNumber = (): void => {
    spelling = true
    context.onNumber?.()
  }
  const convert = container(definition, { ...context, onNumber }, (value) => toExactJson(value, spelling))
  return (value) => {
    if (spelling || typeof value !== 'string') return convert(value)
    try {
      const result = convert(value)
      if (!spelling) return result
    } catch (error) {
      if (!spelling) throw error
    }
    return convert(value)
  }
}

/** JSON is parsed once only. */
function jsonConverter(definition: Definition, context: ValueContext): Converter | undefined {
  if (definition.kind === 'json') return contentConverter(definition.content, context)
  const convert = scalarConverter(definition, context)
  return convert && fromJson(definition, convert, context.onNumber)
}

/** Reads what a `t.json` holds, once it is parsed. */
function contentConverter(content: AnyShape | undefined, context: ValueContext): Converter {
  if (content === undefined) return withPlainNumbers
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

function toArray(value: unknown, parse: Converter): unknown[] {
  const array = typeof value === 'string' ? parse(value) : value
  if (!Array.isArray(array)) throw expected('an array', withPlainNumbers(array))
  return array === value ? array : markParsed(array)
}

function toObject(value: unknown, parse: Converter): Record<string, unknown> {
  const object = parse(value)
  if (isPlainObject(object)) return object
  throw expected('a JSON object', withPlainNumbers(object))
}

function markParsed<T>(value: T): T {
  if (Array.isArray(value)) parsedArrays.add(value)
  return value
}

function elements(array: unknown[], partAt: (index: number) => Part): unknown[] {
  const inJson = parsedArrays.has(array)
  return array.map((element, index) => partAt(index)(inJson ? markParsed(element) : element, index, inJson))
}

/** Reads a shape that holds other shapes. `parse` takes its JSON text. */
function container(definition: Definition, context: ValueContext, parse: Converter): Converter {
  switch (definition.kind) {
    case 'json': {
      if (definition.content === undefined) return toJson
      const read = contentConverter(definition.content, context)
      return (value) => {
        const parsed = parse(value)
        return parsed === null && definition.nullable ? null : read(parsed)
      }
    }
    case 'slice':
      return (value) => withPlainNumbers(toArray(value, parse))
    case 'array':
    case 'many': {
      const element = part(definition.element, context)
      return (value) => elements(toArray(value, parse), () => element)
    }
    case 'tuple': {
      const items = definition.items.map((item) => part(item, context))
      return (value) => {
        const array = toArray(value, parse)
        if (array.length !== items.length)
          throw new ValueError(`expected ${items.length} elements, found ${array.length}`)
        return elements(array, (index) => items[index] as Part)
      }
    }
    case 'map': {
      const element = part(definition.element, context)
      return (value) =>
        Object.fromEntries(
          Object.entries(toObject(value, parse)).map(([key, inner]) => [
            key,
            element(markParsed(inner), 'an entry', true),
          ]),
        )
    }
    default:
      return structConverter(definition as StructDefinition, context, parse)
  }
}

/** A struct inside one column, as `json_agg` makes them. Keys match fields as columns do; spare keys are ignored. */
function structConverter(definition: StructDefinition, context: ValueContext, parse: Converter): Converter {
  const { naming } = context
  const fields = naming.fieldsOf(definition.fields).map((field) => ({ ...field, read: part(field.shape, context) }))
  return (value) => {
    const source = toObject(value, parse)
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
