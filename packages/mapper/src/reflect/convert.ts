import { copyData, getProperty, isPlainObject } from '../base/objects.ts'
import { expected, ValueError } from '../base/value-error.ts'
import { loosen, NameIndex } from '../names/name-index.ts'
import type { NamedField } from '../names/naming.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { convertersOf } from './converters.ts'
import { ENTRY, entering, within } from './failure.ts'
import type { Settings } from './options.ts'
import { parseText } from './parse.ts'
import { contentOf, fieldsOf, isObject, partOf } from './parts.ts'

/** One run of {@link convert}. */
export interface Conversion extends Settings {
  /** Whether a struct or a list of the source has been through its own `.pipe()` already. */
  readonly finished: boolean
  readonly open: Set<unknown>
}

const HOLDS_TEXT = new Set(['string', 'gzipText', 'json', 'unknown'])

function samePipes(a: Definition, b: Definition): boolean {
  return a.pipes.length === b.pipes.length && a.pipes.every((schema, index) => schema === b.pipes[index])
}

/** Whether the value came out of the target's own decoder or schemas, which must not transform it twice. */
function isFinal(target: Definition, source: Definition | undefined, { finished }: Conversion): boolean {
  if (source?.kind !== target.kind || !samePipes(source, target)) return false
  if (source.kind === 'custom' && target.kind === 'custom') return source.decode === target.decode
  const isContainer = target.kind === 'struct' || target.kind === 'tuple' || 'element' in target
  return target.pipes.length > 0 && (finished || !isContainer)
}

/**
 * Makes a value of a shape out of one that a program holds, where a decoder takes one that a column holds.
 * `source` is the shape that the value has now, if that is known. `undefined` stays so only for an optional shape.
 */
export function convert(
  shape: AnyShape,
  value: unknown,
  source: Definition | undefined,
  conversion: Conversion,
): unknown {
  const target = define(shape)
  if (value === null || value === undefined) {
    if (target.fallback !== undefined) return copyData(target.fallback.value)
    if (value === undefined && target.optional) return undefined
    if (target.nullable) return null
    if (value === undefined && target.kind === 'struct' && !target.lazy)
      return convert(shape, {}, undefined, conversion)
    if (value === undefined)
      throw new ValueError('it has no value. Give one, or add .optional() or .default() to its shape')
    if (!['custom', 'json', 'unknown'].includes(target.kind)) {
      throw new ValueError('found null. Add .nullable() or .default(value) to its shape')
    }
    // This null stands for NULL, and came out of no decoder or schema.
    if (source?.nullable) return convert(shape, null, undefined, conversion)
  }
  if (isFinal(target, source, conversion)) return copyFinal(target, value, source as Definition, conversion)
  const { finish, utc: decode } = convertersOf(target)
  if (source?.kind === 'custom' && source.encode !== undefined) {
    const stored = source.encode(value as never)
    return target.kind === 'custom' ? finish(decode(stored)) : convert(shape, stored, undefined, conversion)
  }
  if (target.kind === 'json' && target.content !== undefined) {
    return finish(convert(target.content, value, source && contentOf(source), conversion))
  }
  if (typeof value === 'string' && !HOLDS_TEXT.has(target.kind)) return parseText(shape, value, conversion)
  if (target.kind === 'custom' && (source !== undefined || value === null)) return finish(decode(value))
  return finish(entering(conversion.open, value, () => convertContent(target, value, source, conversion)))
}

/** Copies what came out of the target's own schemas. Where the shapes differ inside, the target's parts decide. */
function copyFinal(target: Definition, value: unknown, source: Definition, conversion: Conversion): unknown {
  if (target.kind === 'struct' && source.kind === 'struct') {
    if (target.fields === source.fields || !isObject(value) || Array.isArray(value)) return copyData(value)
    // What both declare alike, and what the schemas added, is final. The schemas may have renamed or dropped fields.
    const isShared = (key: string): boolean => getProperty(source.fields, key) === getProperty(target.fields, key)
    const fields = Object.fromEntries(Object.entries(target.fields).filter(([key]) => !isShared(key)))
    const kept = copyData(Object.fromEntries(Object.entries(value).filter(([key]) => isShared(key))))
    const result = { ...(kept as object), ...convertFields({ ...target, fields }, value, source, conversion) }
    return target.into === undefined ? result : Object.assign(new target.into(), result)
  }
  if (target.kind === 'json' && target.content !== undefined && contentOf(target) !== contentOf(source)) {
    return convert(target.content, value, contentOf(source), conversion)
  }
  const differs = (target.kind === 'tuple' ? target.items : [0]).some(
    (_, at) => partOf(target, at) !== partOf(source, at),
  )
  const isContainer = target.kind === 'map' ? isPlainObject(value) : target.kind !== 'json' && Array.isArray(value)
  return differs && isContainer ? convertContent(target, value, source, conversion) : copyData(value)
}

function convertContent(
  target: Definition,
  value: unknown,
  source: Definition | undefined,
  conversion: Conversion,
): unknown {
  const part = (step: string | number, shape: AnyShape, inner: unknown): unknown =>
    within(step, () => convert(shape, inner, partOf(source, step), conversion))
  switch (target.kind) {
    case 'slice':
      if (!Array.isArray(value)) throw expected('an array', value)
      return copyData(value)
    case 'array':
    case 'many':
      if (!Array.isArray(value)) throw expected('an array', value)
      return Array.from(value, (element, index) => part(index, target.element, element))
    case 'tuple':
      if (!Array.isArray(value) || value.length !== target.items.length) {
        throw expected(`an array of ${target.items.length} elements`, value)
      }
      return target.items.map((item, index) => part(index, item, value[index]))
    case 'map':
      if (!isPlainObject(value)) throw expected('a plain object', value)
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, part(ENTRY, target.element, inner)]))
    case 'struct':
      return convertFields(target, value, source, conversion)
    case 'gzipText':
      if (typeof value !== 'string') throw expected('text', value)
      return value
    case 'json':
    case 'custom':
      return copyData(value)
    default:
      return copyData(convertersOf(target)[conversion.timezone](value))
  }
}

const fieldIndexes = new WeakMap<StructDefinition, NameIndex<NamedField>>()

/** The field of the source that has this key, or else has it but for case and underscores. */
function counterpart(key: string, source: StructDefinition): NamedField | undefined {
  const index = fieldIndexes.get(source) ?? new NameIndex(fieldsOf(source), (field) => field.key, loosen)
  fieldIndexes.set(source, index)
  const alike = index.find(key)
  if (alike.length < 2) return alike[0]
  throw new ValueError(
    `the fields ${alike.map((field) => `"${field.key}"`).join(', ')} match it equally well. Omit one`,
  )
}

/** The fields of a struct, before `.into()` and `.pipe()`. `rest` supplies those that the value lacks. */
export function convertFields(
  target: StructDefinition,
  value: unknown,
  source: Definition | undefined,
  conversion: Conversion,
  rest: object = {},
): object {
  if (!isObject(value) || Array.isArray(value)) throw expected('an object', value)
  const result: Record<string, unknown> = {}
  for (const { key, shape, definition, skipped } of fieldsOf(target)) {
    const converted = within(key, () => {
      const from = source?.kind === 'struct' ? counterpart(key, source) : { key, definition: undefined }
      const found = from === undefined ? undefined : getProperty(value, from.key)
      if (found !== undefined) return convert(shape, found, from?.definition, conversion)
      const given = getProperty(rest, key)
      if (given === undefined && skipped && definition.fallback === undefined) return undefined
      return convert(shape, given, definition, conversion)
    })
    if (converted !== undefined) result[key] = converted
  }
  return result
}
