import { isDate } from '../base/built-ins.ts'
import { bytesOf, textOf } from '../base/contents.ts'
import { RowbindError } from '../base/errors.ts'
import { getProperty, isPlainObject } from '../base/objects.ts'
import { expected, ValueError } from '../base/value-error.ts'
import { RULES } from '../names/mapper.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { t } from '../shapes/t.ts'
import { encoder } from '../values/encode.ts'
import { stringifyJson } from '../values/json.ts'
import { toTimestamp } from '../values/time.ts'
import { convertersOf, jsonContext } from './converters.ts'
import { attempt, ENTRY, entering, within } from './failure.ts'
import { type ReflectOptions, type Settings, settingsOf } from './options.ts'
import { definitionOf, isObject, partOf } from './parts.ts'
import { joinList, joinPairs } from './separated.ts'

interface Formatting extends Settings {
  readonly open: Set<unknown>
}

type Pair = [name: string, text: string]

/** The text of a value that is checked already, or that no shape describes. */
function plainText(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new ValueError('NaN and Infinity have no text that reads back. Use null')
    // Written out in full, a large number would claim digits that it does not have.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
  }
  if (typeof value === 'function' || typeof value === 'symbol') throw expected('data', value)
  if (!isObject(value)) return String(value)
  if (isDate(value)) return toTimestamp(value, 'utc').toISOString()
  return bytesOf(value)?.toString('hex') ?? (Array.isArray(value) ? undefined : textOf(value)) ?? stringifyJson(value)
}

function formatValue(definition: Definition, value: unknown, formatting: Formatting): string {
  const { kind } = definition
  if (value === null || value === undefined) {
    if (definition.nullable || definition.optional || definition.fallback !== undefined || kind === 'unknown') return ''
    if (value === undefined || (kind !== 'json' && kind !== 'custom')) throw expected('a value', value)
  }
  const part = (step: string | number, inner: unknown): string =>
    within(step, () => formatValue(partOf(definition, step) ?? define(t.unknown()), inner, formatting))
  switch (definition.kind) {
    case 'slice':
    case 'array':
    case 'many':
    case 'tuple':
      if (!Array.isArray(value)) throw expected('an array', value)
      if (definition.kind === 'tuple' && value.length !== definition.items.length) {
        throw new ValueError(`expected ${definition.items.length} elements, found ${value.length}`)
      }
      return entering(formatting.open, value, () => joinList(Array.from(value, (item, index) => part(index, item))))
    case 'map':
      if (!isPlainObject(value)) throw expected('a plain object', value)
      return entering(formatting.open, value, () =>
        joinPairs(Object.entries(value).map(([key, inner]) => [key, part(ENTRY, inner)])),
      )
    case 'struct':
      return joinPairs(formatFields(definition, value, formatting))
    case 'json':
      if (definition.content === undefined) return stringifyJson(value)
      return encoder({ ...definition, pipes: [] }, jsonContext(formatting.timezone))(value) as string
    case 'custom':
      return plainText(definition.encode === undefined ? value : definition.encode(value as never))
    case 'gzipText':
      if (typeof value !== 'string') throw expected('text', value)
      return value
    default:
      return plainText(convertersOf(definition)[formatting.timezone](value))
  }
}

/** A lazy struct is one key, and a missing one has all of its keys, so that every value gives the same keys. */
function formatFields(struct: StructDefinition, value: unknown, formatting: Formatting, blank = false): Pair[] {
  if (!blank && !isObject(value)) throw expected('an object', value)
  const fields = formatting.mapper[RULES].naming.fieldsOf(struct.fields).filter((field) => !field.skipped)
  const pairs = (): Pair[] =>
    fields.flatMap(({ key, name, definition }) =>
      within(key, (): Pair[] => {
        const inner = blank ? undefined : getProperty(value as object, key)
        if (definition.kind !== 'struct' || definition.lazy) {
          return [[name, blank ? '' : formatValue(definition, inner, formatting)]]
        }
        const missing = blank || (!isObject(inner) && formatValue(definition, inner, formatting) === '')
        return formatFields(definition, inner, formatting, missing).map(([below, text]) => [`${name}.${below}`, text])
      }),
    )
  return blank ? pairs() : entering(formatting.open, value, pairs)
}

/** Writes a value as the string that `parse` reads back. Throws a `ScanError` if it does not fit its shape. */
export function format<S extends AnyShape>(shape: S, value: Infer<S>, options?: ReflectOptions): string {
  const definition = definitionOf(shape)
  const formatting = { ...settingsOf(options), open: new Set() }
  return attempt('format', () => formatValue(definition, value, formatting))
}

/**
 * Writes a struct as the record of strings that `parse` reads back, with dotted keys for nested structs.
 * Every value of a shape gives the same keys. Throws a `ScanError` if the value does not fit.
 */
export function formatRecord<S extends AnyShape>(
  shape: S,
  value: Infer<S>,
  options?: ReflectOptions,
): Record<string, string> {
  const definition = definitionOf(shape)
  if (definition.kind !== 'struct') throw new RowbindError('formatRecord() needs a t.struct. Use format() for others.')
  const formatting = { ...settingsOf(options), open: new Set() }
  return attempt('format', () => Object.fromEntries(formatFields(definition, value, formatting)))
}
