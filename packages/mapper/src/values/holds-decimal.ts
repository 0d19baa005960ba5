import { type Definition, define } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'

/** A `t.lazy` may make new shapes without end. */
const MOST_SHAPES = 1000

function shapesIn(definition: Definition): readonly AnyShape[] {
  if (definition.kind === 'struct') return Object.values(definition.fields)
  if (definition.kind === 'json') return definition.content === undefined ? [] : [definition.content]
  if (definition.kind === 'tuple') return definition.items
  return 'element' in definition ? [definition.element] : []
}

/** Whether there may be a `t.decimal()` somewhere inside a shape. */
export function holdsDecimal(definition: Definition): boolean {
  const shapes = new Set(shapesIn(definition))
  for (const shape of shapes) {
    const inner = define(shape)
    if (inner.kind === 'decimal' || shapes.size > MOST_SHAPES) return true
    for (const deeper of shapesIn(inner)) shapes.add(deeper)
  }
  return false
}
