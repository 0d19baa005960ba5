import { getProperty } from '../base/objects.ts'
import { RULES } from '../names/mapper.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { compareAs } from './compare.ts'
import { type ReflectOptions, settingsOf } from './options.ts'
import { definitionOf, isObject, joinPath } from './parts.ts'

/** One difference between two values. */
export interface Change {
  /** Where it is, such as `'address.city'` or `'posts.0.title'`. Empty for the value itself. */
  readonly path: string
  /** The column that holds it. `undefined` for a skipped field, a whole struct, and anything in a `t.many`. */
  readonly column: string | undefined
  /** `undefined` for what was added. */
  readonly before: unknown
  /** `undefined` for what was removed. */
  readonly after: unknown
}

/**
 * Lists what differs between two values of a shape, in declaration order. It goes into structs, and into a `t.many`
 * by position. What one column holds, such as JSON or a `t.array`, is one change.
 */
export function diff<S extends AnyShape>(
  shape: S,
  before: Infer<S>,
  after: Infer<S>,
  options?: Pick<ReflectOptions, 'mapper'>,
): Change[] {
  const { naming } = settingsOf(options).mapper[RULES]
  const changes: Change[] = []
  const open: [object, object][] = []

  function visit(definition: Definition, a: unknown, b: unknown, path: string, column: string | undefined): void {
    if (a === b || open.some(([left, right]) => left === a && right === b)) return
    const found = changes.length
    if (definition.kind === 'struct' && isObject(a) && isObject(b)) {
      open.push([a, b])
      for (const { key, skipped, column: own, definition: field } of naming.fieldsOf(definition.fields)) {
        const inner = skipped || column === undefined ? undefined : column === '' ? own : `${column}_${own}`
        visit(field, getProperty(a, key), getProperty(b, key), joinPath(path, key), inner)
      }
      open.pop()
      // A schema may have given the value properties that the shape does not know.
      if (definition.pipes.length === 0 || changes.length > found) return
    } else if (definition.kind === 'many' && Array.isArray(a) && Array.isArray(b)) {
      for (let index = 0; index < a.length || index < b.length; index++) {
        visit(define(definition.element), a[index], b[index], joinPath(path, index), undefined)
      }
      return
    }
    if (compareAs(definition, a, b) === 0) return
    const isColumn = definition.kind !== 'struct' && definition.kind !== 'many' && column !== ''
    changes.push({ path, column: isColumn ? column : undefined, before: a, after: b })
  }

  visit(definitionOf(shape), before, after, '', '')
  return changes
}
