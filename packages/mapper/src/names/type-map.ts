import { RowbindError } from '../base/errors.ts'
import { define } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { isShape } from '../shapes/shape.ts'
import { aliasOf, type FieldInfo, fieldsBelow, fieldTree } from './field-info.ts'
import type { Naming } from './naming.ts'

/** The fields of a struct, as one mapper sees them. */
export interface TypeMap {
  /** The struct itself, as a field with no name. */
  readonly tree: FieldInfo
  /** Every field in declaration order, each before its children. It stops where the shape recurs. */
  readonly index: readonly FieldInfo[]
  /** The fields of `index` by `path`. */
  readonly paths: ReadonlyMap<string, FieldInfo>
  /** The fields of `index` that are not skipped, by their `name` after those of their parents, joined by dots. */
  readonly names: ReadonlyMap<string, FieldInfo>
  /** The field at a path of property names, such as `'author.firstName'`, through any recursion. */
  getByPath(path: string): FieldInfo | undefined
  /** The field at these positions, such as `[2, 0]` for the first field of the third. */
  getByTraversal(traversal: readonly number[]): FieldInfo | undefined
}

export function makeTypeMap(shape: AnyShape, naming: Naming): TypeMap {
  if (!isShape(shape) || define(shape).kind !== 'struct')
    throw new RowbindError('Only a t.struct has fields. Pass one.')
  const tree = fieldTree(shape, naming)
  const index = Object.freeze(fieldsBelow(tree))
  const paths = new Map(index.map((field) => [field.path, field]))
  const follow = <Step>(steps: readonly Step[], pick: (from: FieldInfo, step: Step) => FieldInfo | undefined) =>
    steps.reduce<FieldInfo | undefined>(
      (field, step) => field && pick(field, step),
      steps.length > 0 ? tree : undefined,
    )
  return {
    tree,
    index,
    paths,
    names: new Map(index.filter((field) => !field.skipped).map((field) => [aliasOf(field), field])),
    getByPath: (path) =>
      paths.get(path) ?? follow(path.split('.'), (from, key) => from.children.find((child) => child.key === key)),
    getByTraversal: (traversal) => follow(traversal, (from, position) => from.children[position]),
  }
}
