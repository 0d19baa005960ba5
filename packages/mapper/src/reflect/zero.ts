import { copyData, getProperty } from '../base/objects.ts'
import { ValueError } from '../base/value-error.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { MAX_DEPTH } from '../shapes/shape.ts'
import { compareAs } from './compare.ts'
import { convertersOf } from './converters.ts'
import { attempt, within } from './failure.ts'
import { definitionOf, fieldsOf, isObject } from './parts.ts'

function zeroOf(definition: Definition, defaults: boolean, depth: number): unknown {
  const { fallback, nullable } = definition
  if (fallback !== undefined && (defaults || fallback.value === null)) return copyData(fallback.value)
  if (nullable && fallback === undefined) return null
  const value = emptyValue(definition, defaults, depth)
  if (definition.pipes.length === 0) return value
  try {
    return convertersOf(definition).finish(value)
  } catch (thrown) {
    // A zero is a place to start from, and few pass a schema such as "an email address".
    if (thrown instanceof ValueError && thrown.issues !== undefined) return value
    throw thrown
  }
}

function emptyStruct(struct: StructDefinition, defaults: boolean, depth: number): object {
  const fields = fieldsOf(struct)
    .filter(({ definition, skipped }) => definition.fallback !== undefined || !(definition.optional || skipped))
    .map(({ key, definition }) => [key, within(key, () => zeroOf(definition, defaults, depth + 1))])
  return Object.assign(struct.into === undefined ? {} : new struct.into(), Object.fromEntries(fields))
}

/** The zero of a shape, even of a nullable one. With `defaults`, the fields inside it that have one take it. */
export function emptyValue(definition: Definition, defaults: boolean, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new ValueError('the shape always contains itself. Make its t.lazy .nullable()')
  switch (definition.kind) {
    case 'string':
      return definition.uuid ? '00000000-0000-0000-0000-000000000000' : ''
    case 'gzipText':
      return ''
    case 'enum':
      return definition.values[0]
    case 'int':
      return Math.min(Math.max(0, Math.ceil(definition.min)), Math.floor(definition.max))
    case 'number':
      return 0
    case 'bigint':
      return 0n
    case 'decimal':
      return '0'
    case 'boolean':
      return false
    case 'timestamp':
      return new Date(0)
    case 'date':
      return '1970-01-01'
    case 'bytes':
      return new Uint8Array()
    case 'json':
      return definition.content === undefined ? null : zeroOf(define(definition.content), defaults, depth + 1)
    case 'unknown':
      return null
    case 'custom':
      return definition.decode(null)
    case 'array':
    case 'many':
    case 'slice':
      return []
    case 'map':
      return {}
    case 'tuple':
      return definition.items.map((item, index) => within(index, () => zeroOf(define(item), defaults, depth + 1)))
    case 'struct':
      return emptyStruct(definition, defaults, depth)
  }
}

/**
 * The emptiest value of a shape: `null` if it is nullable, else `0`, `''`, `false`, `[]` and so on. Defaults play no
 * part. Throws a `ScanError` if a custom decoder refuses NULL.
 */
export function zero<S extends AnyShape>(shape: S): Infer<S> {
  const definition = definitionOf(shape)
  return attempt('make a zero for', () => zeroOf(definition, false, 0)) as Infer<S>
}

function isZeroAs(definition: Definition, value: unknown, depth: number): boolean {
  if (value === null || value === undefined) return true
  const { kind, nullable, optional, fallback } = definition
  if (depth > MAX_DEPTH || (fallback === undefined && (nullable || optional))) return false
  if (kind === 'struct' && definition.pipes.length === 0 && fallback?.value !== null && isObject(value)) {
    return fieldsOf(definition).every((field) => isZeroAs(field.definition, getProperty(value, field.key), depth + 1))
  }
  let empty: unknown
  try {
    empty = zeroOf(definition, false, depth)
  } catch {
    // A shape with no zero has no value that equals it.
    return false
  }
  return compareAs(definition, value, empty) === 0
}

/** Whether a value is missing, `null`, or equal to the shape's {@link zero}. In a nullable field, `0` is not zero. */
export function isZero<S extends AnyShape>(shape: S, value: Infer<S> | null | undefined): boolean {
  return isZeroAs(definitionOf(shape), value, 0)
}
