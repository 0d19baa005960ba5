import { RowbindError, ScanError } from '../base/errors.ts'
import { copyData, isPlainObject } from '../base/objects.ts'
import { describe, expected, ValueError } from '../base/value-error.ts'
import { RULES } from '../names/mapper.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { convertersOf } from './converters.ts'
import { attempt, ENTRY, within } from './failure.ts'
import { type Header, headerFor } from './header.ts'
import { type ReflectOptions, type Settings, settingsOf } from './options.ts'
import { parseScalar } from './parse-scalar.ts'
import { definitionOf } from './parts.ts'
import { splitList, splitPairs } from './separated.ts'

/** The options of {@link parse}. */
export interface ParseOptions extends ReflectOptions {
  /** Ignores keys of a record that have no field. */
  readonly unsafe?: boolean
}

interface TextRecord {
  readonly keys: readonly string[]
  readonly texts: readonly unknown[]
}

/** The kinds for which an empty string is a value. */
const MAY_BE_EMPTY = new Set(['string', 'gzipText', 'unknown', 'bytes', 'array', 'many', 'slice', 'map', 'struct'])
const NO_HEADER: Header = new Map()

const isEmpty = (text: unknown): boolean => text === '' || text === null || text === undefined

function allEmpty(place: number | Header, record: TextRecord): boolean {
  if (typeof place === 'number') return isEmpty(record.texts[place])
  return [...place.values()].every((inner) => allEmpty(inner, record))
}

/** Reads one string. An empty one is NULL wherever the shape has a use for NULL. */
export function parseText(shape: AnyShape, text: string, settings: Settings): unknown {
  const definition = define(shape)
  const { finish, utc: decode } = convertersOf(definition)
  if (text === '') {
    if (definition.fallback !== undefined) return copyData(definition.fallback.value)
    if (definition.nullable) return null
    if (definition.kind === 'custom') return finish(decode(null))
    if (!MAY_BE_EMPTY.has(definition.kind) && !(definition.kind === 'enum' && definition.values.includes(''))) {
      throw new ValueError('it is empty. Give a value, or add .nullable() or .default(value) to its shape')
    }
  }
  return finish(parseContent(shape, definition, text, settings))
}

function parseContent(shape: AnyShape, definition: Definition, text: string, settings: Settings): unknown {
  const part = (step: string | number, inner: AnyShape, piece: string): unknown =>
    within(step, () => parseText(inner, piece, settings))
  switch (definition.kind) {
    case 'slice':
      return splitList(text)
    case 'array':
    case 'many':
      return splitList(text).map((piece, index) => part(index, definition.element, piece))
    case 'tuple': {
      const { items } = definition
      const pieces = splitList(text)
      if (pieces.length !== items.length)
        throw new ValueError(`expected ${items.length} elements, found ${pieces.length}`)
      return pieces.map((piece, index) => part(index, items[index] as AnyShape, piece))
    }
    case 'map':
      return Object.fromEntries(splitPairs(text).map(([key, piece]) => [key, part(ENTRY, definition.element, piece)]))
    case 'struct': {
      const pairs = splitPairs(text)
      const record = { keys: pairs.map(([key]) => key), texts: pairs.map(([, piece]) => piece) }
      return parseFields(definition, headerInText(shape, record.keys, settings), record, settings)
    }
    default:
      return parseScalar(definition, text, settings)
  }
}

/** Keys inside a string are part of the value, so the error that quotes them stays a cause. */
function headerInText(shape: AnyShape, keys: readonly string[], settings: Settings): Header {
  try {
    return headerFor(shape, keys, settings)
  } catch (cause) {
    if (!(cause instanceof ScanError)) throw cause
    throw new ValueError('its keys do not pair up with the fields of the struct. See `cause`', { cause })
  }
}

function parseCell(shape: AnyShape, text: unknown, settings: Settings): unknown {
  if (typeof text === 'string' || isEmpty(text)) return parseText(shape, (text ?? '') as string, settings)
  throw expected('text', text)
}

function parseFields(struct: StructDefinition, header: Header, record: TextRecord, settings: Settings): object {
  const result: Record<string, unknown> = {}
  for (const { key, shape, definition, skipped } of settings.mapper[RULES].naming.fieldsOf(struct.fields)) {
    const place = header.get(key)
    if (place === undefined || allEmpty(place, record)) {
      const { fallback, nullable, optional, lazy, kind } = definition
      if (fallback !== undefined || (nullable && (place !== undefined || (lazy && !optional && !skipped)))) {
        result[key] = fallback === undefined ? null : copyData(fallback.value)
        continue
      }
      if (optional || skipped) continue
      if (place === undefined && (kind !== 'struct' || lazy)) {
        within(key, () => {
          throw new ValueError('no key matches it. Add one of that name, or make the field .optional()')
        })
      }
    }
    result[key] =
      typeof place === 'number'
        ? within(key, () => parseCell(shape, record.texts[place], settings), record.keys[place])
        : within(key, () =>
            convertersOf(definition).finish(
              parseFields(definition as StructDefinition, place ?? NO_HEADER, record, settings),
            ),
          )
  }
  return result
}

/**
 * Reads a string, or a record of strings such as a CSV row, into a shape. Keys match fields as columns do.
 * An empty string gives the default, else `null` or no property where the shape allows that.
 * Throws a `ScanError` that names the field and the cause, and never quotes the text.
 *
 * @example
 * ```ts
 * import { t } from 'rowbind'
 * import { parse } from 'rowbind/reflect'
 *
 * const User = t.struct({ id: t.int(), isAdmin: t.boolean(), roles: t.array(t.string()) })
 * parse(User, { ID: '7', 'Is Admin': 'No', Roles: 'a,b' }) // { id: 7, isAdmin: false, roles: ['a', 'b'] }
 * ```
 */
export function parse<S extends AnyShape>(
  shape: S,
  input: string | Readonly<Record<string, string | null | undefined>>,
  options?: ParseOptions,
): Infer<S> {
  const definition = definitionOf(shape)
  const settings = settingsOf(options)
  if (typeof input === 'string') return attempt('parse', () => parseText(shape, input, settings)) as Infer<S>
  if (!isPlainObject(input)) throw new RowbindError(`parse() needs a string or a record; found ${describe(input)}.`)
  const { finish } = convertersOf(definition)
  if (definition.kind === 'map') {
    const entry = ([key, text]: [string, unknown]): [string, unknown] => [
      key,
      within(key, () => parseCell(definition.element, text, settings), key),
    ]
    return attempt('parse', () => finish(Object.fromEntries(Object.entries(input).map(entry)))) as Infer<S>
  }
  if (definition.kind !== 'struct') throw new RowbindError('A record can be parsed only into a t.struct or a t.map.')
  const record = { keys: Object.keys(input), texts: Object.values(input) }
  const header = headerFor(shape, record.keys, settings)
  return attempt('parse', () => finish(parseFields(definition, header, record, settings))) as Infer<S>
}
