import { gzipSync } from 'node:zlib'
import { isBytes, isMap } from '../base/built-ins.ts'
import { getProperty, isPlainObject } from '../base/objects.ts'
import { expected, ValueError } from '../base/value-error.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { decoder, type ValueContext } from './decode.ts'
import { refusePromise, stringifyJson, unmarkJson } from './json.ts'
import { pipeCheck, withoutEncoder } from './read-back.ts'
import { isAnyInt, isUuid, scalarConverter } from './scalars.ts'
import { storedTime } from './time-format.ts'

/** What writing depends on besides the shape. */
export interface EncodeContext extends ValueContext {
  /** Whether a column can hold an array. If not, `t.array` is written as JSON text. */
  readonly arrays: boolean
  /** Whether values are only compared with stored ones. One that a `.pipe()` refuses then just finds nothing. */
  readonly comparesOnly?: boolean
}

/**
 * Makes the function that checks a value against its shape and gives what is stored for it.
 * `undefined` stays `undefined` unless the shape has a default.
 */
export function encoder(definition: Definition, context: EncodeContext, inJson = false): Converter {
  const convert = checkedConverter(definition, context, inJson)
  const { fallback, kind } = definition
  const writesNull = definition.nullable || fallback !== undefined || kind === 'unknown'
  return (given) => {
    const value = given === undefined ? fallback?.value : given
    if (value === undefined) return undefined
    if (value !== null) return convert(kind === 'json' ? unmarkJson(value) : value)
    if (writesNull) return null
    if (kind === 'custom' || kind === 'json') return convert(null)
    throw new ValueError('found null. Add .nullable() to its shape')
  }
}

function checkedConverter(definition: Definition, context: EncodeContext, inJson: boolean): Converter {
  const store = inJson ? toJsonValue(definition, context) : toColumnValue(definition, context)
  if (definition.pipes.length === 0) return store
  const { value: load, whenNull } = decoder({ ...definition, pipes: [] }, context, inJson)
  const check = pipeCheck(
    definition,
    store,
    (stored) => (stored === null ? whenNull() : load(stored)),
    !context.comparesOnly,
  )
  return (value) => {
    const stored = store(value)
    check(value, stored)
    return stored
  }
}

/** A kind of value that a shape may store as it is. */
export type Unencoded = 'string' | 'number' | 'int' | 'boolean' | 'null'

/** The kinds of value that a shape's `encoder` accepts whole and does not change, so that a hot path can skip it. */
export function unencoded(definition: Definition): Unencoded[] {
  const kinds: Unencoded[] = definition.nullable ? ['null'] : []
  const { kind } = definition
  if (definition.pipes.length > 0 || isUuid(definition)) return kinds
  if (kind === 'string' || kind === 'number' || kind === 'boolean') return [kind, ...kinds]
  return isAnyInt(definition) ? ['int', ...kinds] : kinds
}

function toColumnValue(definition: Definition, context: EncodeContext): Converter {
  switch (definition.kind) {
    case 'json':
      if (definition.content === undefined) return stringifyJson
      break
    case 'timestamp': {
      const read = scalarConverter(definition, context) as Converter
      const { as } = definition
      return as === undefined ? read : (value) => storedTime(read(value) as Date, as, context)
    }
    case 'gzipText':
      return (value) => {
        if (typeof value !== 'string' || !value.isWellFormed()) throw expected('well-formed text', value)
        return gzipSync(value)
      }
    case 'custom':
      return (definition.encode as Converter | undefined) ?? withoutEncoder(definition.decode)
    case 'array':
      if (context.arrays) return list(() => definition.element, context, false)
      break
  }
  const check = definition.kind === 'json' ? undefined : scalarConverter(definition, context)
  if (check !== undefined) return check
  const convert = toJsonValue(definition, context)
  return (value) => stringifyJson(convert(value))
}

function toJsonValue(definition: Definition, context: EncodeContext): Converter {
  switch (definition.kind) {
    case 'json': {
      const { content } = definition
      const encode = parts(context, true)
      return content === undefined ? (value) => value : (value) => encode(content, value)
    }
    case 'slice':
      return (value) => {
        if (Array.isArray(value)) return value
        throw expected('an array', value)
      }
    case 'array':
    case 'many':
      return list(() => definition.element, context, true)
    case 'tuple': {
      const convert = list((index) => definition.items[index] as AnyShape, context, true)
      return (value) => {
        if (Array.isArray(value) && value.length === definition.items.length) return convert(value)
        throw expected(`an array of ${definition.items.length} elements`, value)
      }
    }
    case 'map': {
      const encode = parts(context, true)
      return (value) => {
        if (!isPlainObject(value)) throw expected('a plain object', value)
        return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, encode(definition.element, inner)]))
      }
    }
    case 'struct': {
      const encode = parts(context, true)
      const fields = context.naming.fieldsOf(definition.fields).filter((field) => !field.skipped)
      return (value) => {
        refusePromise(value)
        if (typeof value !== 'object' || Array.isArray(value) || isMap(value)) throw expected('an object', value)
        return Object.fromEntries(
          fields.map((field) => [field.name, encode(field.shape, getProperty(value as object, field.key))]),
        )
      }
    }
    default: {
      const convert = toColumnValue(definition, context)
      return (value) => {
        const stored = convert(value)
        if (isBytes(stored)) return `\\x${Buffer.from(stored).toString('hex')}`
        return typeof stored === 'bigint' ? String(stored) : stored
      }
    }
  }
}

/** Encodes the parts of a container. Encoders are made on first use, because a shape may contain itself. */
function parts(context: EncodeContext, inJson: boolean): (shape: AnyShape, value: unknown) => unknown {
  const encoders = new Map<AnyShape, Converter>()
  return (shape, value) => {
    const encode = encoders.get(shape) ?? encoder(define(shape), context, inJson)
    encoders.set(shape, encode)
    const encoded = encode(value)
    if (encoded === undefined && !define(shape).optional) throw new ValueError('a part of it is missing or undefined')
    return encoded
  }
}

function list(shapeAt: (index: number) => AnyShape, context: EncodeContext, inJson: boolean): Converter {
  const encode = parts(context, inJson)
  return (value) => {
    if (!Array.isArray(value)) throw expected('an array', value)
    return Array.from(value, (element, index) => encode(shapeAt(index), element))
  }
}
