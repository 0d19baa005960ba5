import { type FieldInfo, lineOf } from '../names/field-info.ts'
import { defaultMapper, type Mapper } from '../names/mapper.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { type Filter, matcherOf, NO_ANCESTORS } from './filter.ts'

/** The options of {@link listFields}. */
export interface ListOptions {
  /** Also lists the fields of has-ones and has-manys, each after its parent. */
  readonly deep?: boolean
  /** Keeps only the fields that match. */
  readonly filter?: Filter
  /** The rule that gives `name`, `column` and `options`. */
  readonly mapper?: Mapper
}

/** The fields of a struct, in declaration order. Throws for any other shape. */
export function listFields(shape: AnyShape, options: ListOptions = {}): FieldInfo[] {
  const { deep = false, filter = { and: [] }, mapper = defaultMapper } = options
  const { tree, index } = mapper.typeMap(shape)
  const { matches, descend } = matcherOf(filter)
  return (deep ? index : tree.children).filter((field) => {
    const parents = lineOf(field).slice(0, -1)
    const ancestry = parents.reduce((above, parent) => descend(parent.shape, above), NO_ANCESTORS)
    return matches(field.shape, ancestry)
  })
}

/** The field of a struct at a path of property names, such as `'author.firstName'`, or `undefined`. */
export function findField(
  shape: AnyShape,
  path: string,
  options: Pick<ListOptions, 'mapper'> = {},
): FieldInfo | undefined {
  return (options.mapper ?? defaultMapper).typeMap(shape).getByPath(path)
}
