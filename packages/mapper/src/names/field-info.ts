import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { MAX_DEPTH, type Type, tooDeep } from '../shapes/shape.ts'
import type { NamedField, Naming } from './naming.ts'

/** What a shape holds: the name of the function of `t` that made it. A `t.lazy` has the kind of its target. */
export type Kind = Type['kind']

/** One field of a struct, at any depth. */
export interface FieldInfo {
  /** The property name. */
  readonly key: string
  /** The property names from the root, joined by dots. */
  readonly path: string
  /** What columns are matched against: the tag's name, else what the mapper's `name` gives, else the key. */
  readonly name: string
  /** The column that is written for it: its given name or its key in `snake_case`, after its parents' prefixes. */
  readonly column: string
  /** Its position among its siblings, after those of its parents. */
  readonly traversal: readonly number[]
  /** The shape as it was declared. */
  readonly shape: AnyShape
  /** Which function of `t` made the shape. */
  readonly kind: Kind
  /** Whether it has `.nullable()`. */
  readonly nullable: boolean
  /** Whether it has `.optional()`. */
  readonly optional: boolean
  /** Whether it has `.default()`. */
  readonly hasDefault: boolean
  /** Whether it has `.key()`. */
  readonly isKey: boolean
  /** Whether it, or a parent, is tagged `'-'`. */
  readonly skipped: boolean
  /** The options of the mapper's tag. One with no `=` has the value `''`. */
  readonly options: ReadonlyMap<string, string>
  /** `undefined` for the root of the tree. */
  readonly parent: FieldInfo | undefined
  /** The fields of a struct, or of the struct in a `t.many`. A recursive shape has children at every depth. */
  readonly children: readonly FieldInfo[]
}

/** The struct whose fields are the children of a field. */
function structOf(shape: AnyShape): StructDefinition | undefined {
  const own = define(shape)
  const definition: Definition = own.kind === 'many' ? define(own.element) : own
  return definition.kind === 'struct' ? { ...definition, lazy: own.lazy || definition.lazy } : undefined
}

/** Whether a list of all fields ends here: at a `t.lazy` that leads back to a parent, or lies inside another. */
export function recurs(field: FieldInfo): boolean {
  const struct = structOf(field.shape)
  for (let outer = field.parent; struct?.lazy && outer !== undefined; outer = outer.parent) {
    const above = structOf(outer.shape)
    if (above?.fields === struct.fields || (above?.lazy && outer.parent !== undefined)) return true
  }
  return false
}

function fieldInfo(named: NamedField, position: number, parent: FieldInfo | undefined, naming: Naming): FieldInfo {
  const { key, name, column, shape, definition } = named
  const nested = parent?.parent !== undefined
  let kept: readonly FieldInfo[] | undefined
  const field: FieldInfo = {
    key,
    path: nested ? `${parent.path}.${key}` : key,
    name,
    column: nested ? `${parent.column}_${column}` : column,
    traversal: parent === undefined ? [] : [...parent.traversal, position],
    shape,
    kind: definition.kind,
    nullable: definition.nullable,
    optional: definition.optional,
    hasDefault: definition.fallback !== undefined,
    isKey: definition.key,
    skipped: named.skipped || parent?.skipped === true,
    options: named.tag?.options ?? new Map(),
    parent,
    get children() {
      if (kept !== undefined) return kept
      const struct = structOf(shape)
      if (struct !== undefined && field.traversal.length >= MAX_DEPTH) throw tooDeep()
      const fields = struct === undefined ? [] : naming.fieldsOf(struct.fields)
      const children = Object.freeze(fields.map((child, index) => fieldInfo(child, index, field, naming)))
      // Keeping the levels of a recursion would let look-ups grow the tree without bound.
      if (!recurs(field)) kept = children
      return children
    },
  }
  return Object.freeze(field)
}

/** The nameless field that stands for a whole struct. */
export function fieldTree(shape: AnyShape, naming: Naming): FieldInfo {
  const root = { key: '', name: '', column: '', skipped: false, tag: undefined, shape, definition: define(shape) }
  return fieldInfo(root, 0, undefined, naming)
}

/** The fields from the root's child down to this one. */
export function lineOf(field: FieldInfo): FieldInfo[] {
  return field.parent === undefined ? [] : [...lineOf(field.parent), field]
}

/** The names from the root down to a field, joined by dots: the alias that always reaches it. */
export function aliasOf(field: FieldInfo, separator = '.'): string {
  return lineOf(field)
    .map(({ name }) => name)
    .join(separator)
}

/** The fields inside one, each before its children, down to where the shape recurs. */
export function fieldsBelow(parent: FieldInfo): FieldInfo[] {
  return parent.children.flatMap((field) => (recurs(field) ? [field] : [field, ...fieldsBelow(field)]))
}
