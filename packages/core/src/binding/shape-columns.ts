import { type AnyShape, RowbindError } from '@rowbind/mapper'
import {
  type Definition,
  define,
  type EncodeContext,
  encoder,
  isShape,
  NameIndex,
  type Naming,
  type Unencoded,
  unencoded,
} from '@rowbind/mapper/internal'
import { BindError } from '../errors.ts'
import { directKeys, type Lookup, lookupOf } from './lookup.ts'

/** One field of a shape, as a value to write. */
export interface ShapeColumn {
  /** The property names from the root, joined by dots. */
  readonly path: string
  /** The column's name, with the prefixes of the structs around it. */
  readonly column: string
  /** Whether the field is a has-many or a recursion, which no column can hold. */
  readonly spansRows: boolean
  /** Whether the field's own value is an array. */
  readonly isArray: boolean
  readonly lookup: Lookup
  readonly directKeys: readonly string[]
  readonly encode: (value: unknown) => unknown
  /** The values that `encode` gives back as they are. */
  readonly unchanged: readonly Unencoded[]
}

/** The fields of a struct, with those of nested structs in their place. */
export function shapeColumns(shape: AnyShape, context: EncodeContext): ShapeColumn[] {
  const root = isShape(shape) ? define(shape) : undefined
  if (root?.kind !== 'struct') throw new RowbindError('The shape to write through must be a t.struct.')
  const { naming } = context

  function flatten(
    struct: Definition & { kind: 'struct' },
    above: readonly Definition[],
    parent: ShapeColumn | undefined,
  ): ShapeColumn[] {
    const chain = [...above, struct]
    const mayBeNull = chain.slice(1).some((outer) => outer.nullable)
    return naming.fieldsOf(struct.fields).flatMap(({ key, column, skipped, definition }) => {
      if (skipped) return []
      const own = lookupOf(key, naming)
      const recurs =
        definition.lazy &&
        (chain.some((outer) => outer.lazy) || (definition.kind === 'struct' && definition.fields === struct.fields))
      const field: ShapeColumn = {
        path: parent === undefined ? key : `${parent.path}.${key}`,
        column: parent === undefined ? column : `${parent.column}_${column}`,
        spansRows: definition.kind === 'many' || (definition.kind === 'struct' && recurs),
        isArray: ['array', 'many', 'tuple', 'slice'].includes(definition.kind),
        lookup: parent === undefined ? own : nested(parent.lookup, own, struct),
        directKeys: parent === undefined ? directKeys(key, naming) : [],
        unchanged: unencoded(definition),
        encode: encoder(mayBeNull ? { ...definition, nullable: true } : definition, context),
      }
      return definition.kind === 'struct' && !recurs ? flatten(definition, chain, field) : [field]
    })
  }

  return flatten(root, [], undefined)
}

/** The fields of a struct that is `null` are all NULL. */
function nested(outer: Lookup, inner: Lookup, struct: Definition): Lookup {
  return (source, keys) => {
    const found = outer(source, keys)
    const parent = found === undefined ? struct.fallback?.value : found
    return parent === null ? null : typeof parent === 'object' ? inner(parent, keys) : undefined
  }
}

/** Finds the field that a parameter's name stands for: by its column, else by its property. Throws for a tie. */
export function columnFinder(
  columns: readonly ShapeColumn[],
  naming: Naming,
): (name: string) => ShapeColumn | undefined {
  const loose = (name: string): string => naming.comparable(name.replaceAll('.', '_'))
  const byColumn = new NameIndex(columns, (field) => field.column, loose)
  const byPath = new NameIndex(columns, (field) => field.path, loose)
  return (name) => {
    const [ofColumn, ofPath] = [byColumn.find(name), byPath.find(name)]
    const exact = ofColumn.find(({ column }) => column === name) ?? ofPath.find(({ path }) => path === name)
    const alike = ofColumn.length > 0 ? ofColumn : ofPath
    if (exact !== undefined || alike.length < 2) return exact ?? alike[0]
    const paths = alike.map(({ path }) => `:${path}`)
    throw new BindError(`Several fields of the shape match :${name} equally well. Write ${paths.join(' or ')}.`)
  }
}
