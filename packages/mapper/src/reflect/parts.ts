import { RowbindError } from '../base/errors.ts'
import { describe } from '../base/value-error.ts'
import { defaultMapper, RULES } from '../names/mapper.ts'
import type { NamedField } from '../names/naming.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { isShape } from '../shapes/shape.ts'

/** The definition of a shape that a user passed. */
export function definitionOf(shape: AnyShape): Definition {
  if (isShape(shape)) return define(shape)
  throw new RowbindError(`Expected a shape, such as t.struct({ id: t.int() }); found ${describe(shape)}.`)
}

/** The direct fields of a struct, for work that goes by property names alone. */
export function fieldsOf(struct: StructDefinition): readonly NamedField[] {
  return defaultMapper[RULES].naming.fieldsOf(struct.fields)
}

/** The shape inside a `t.json`, which is what its values have. Any other shape is its own content. */
export function contentOf(definition: Definition): Definition {
  return definition.kind === 'json' && definition.content !== undefined ? define(definition.content) : definition
}

/** The shape of one property or element of a value, if the value's shape says. */
export function partOf(outer: Definition | undefined, key: string | number): Definition | undefined {
  if (outer === undefined) return undefined
  const definition = contentOf(outer)
  if ('element' in definition) return define(definition.element)
  const parts = definition.kind === 'struct' ? definition.fields : definition.kind === 'tuple' ? definition.items : {}
  const part: unknown = Object.hasOwn(parts, key) ? Reflect.get(parts, key) : undefined
  return isShape(part) ? define(part) : undefined
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function joinPath(parent: string, step: string | number): string {
  return parent === '' ? String(step) : `${parent}.${step}`
}
