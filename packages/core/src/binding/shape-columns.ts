import { type AnyShape, RowbindError } from '@rowbind/mapper'
import {
  type Definition,
  define,
  type EncodeContext,
  expected,
  isShape,
  NameIndex,
  type Naming,
  type StructDefinition,
  structPipeCheck,
} from '@rowbind/mapper/internal'
import { BindError } from '../errors.ts'
import { directKeys, type Lookup, lookupOf } from './lookup.ts'
import { type Writer, writerOf } from './writer.ts'

/** One field of a shape, as a value to write. */
export interface ShapeColumn extends Writer {
  /** The property names from the root, joined by dots. */
  readonly path: string
  /** The column's name, with the prefixes of the structs around it. */
  readonly column: string
  /** Whether the field is a has-many or a recursion, which no column can hold. */
  readonly spansRows: boolean
  /** Whether the field, or a struct around it, is `.optional()`. */
  readonly mayLack: boolean
  readonly lookup: Lookup
  readonly directKeys: readonly string[]
  /** The struct field that it is in, unless that is the root. */
  readonly parent: ShapeColumn | undefined
  readonly key: string
}

export function structOf(shape: AnyShape, use: string): StructDefinition {
  const definition = isShape(shape) ? define(shape) : undefined
  if (definition?.kind === 'struct') return definition
  throw new RowbindError(`The shape ${use} must be a t.struct.`)
}

/** The fields of a struct, with those of nested structs in their place. */
export function shapeColumns(shape: AnyShape, context: EncodeContext): ShapeColumn[] {
  const { naming } = context

  function flatten(struct: StructDefinition, above: readonly Definition[], parent?: ShapeColumn): ShapeColumn[] {
    const chain = [...above, struct]
    const mayBeNull = chain.slice(1).some((outer) => outer.nullable)
    const checkPipes = struct.pipes.length === 0 ? undefined : structPipeCheck(struct)
    return naming.fieldsOf(struct.fields).flatMap(({ key, column, skipped, definition }) => {
      if (skipped) return []
      const own = checked(lookupOf(key, naming), key, checkPipes)
      const recurs =
        definition.lazy &&
        (chain.some((outer) => outer.lazy) || (definition.kind === 'struct' && definition.fields === struct.fields))
      const field: ShapeColumn = {
        ...writerOf(mayBeNull ? { ...definition, nullable: true } : definition, context),
        key,
        parent,
        path: parent === undefined ? key : `${parent.path}.${key}`,
        column: parent === undefined ? column : `${parent.column}_${column}`,
        spansRows: definition.kind === 'many' || (definition.kind === 'struct' && recurs),
        mayLack: definition.optional || parent?.mayLack === true,
        lookup: parent === undefined ? own : nested(parent.lookup, own, struct),
        directKeys: parent === undefined && checkPipes === undefined ? directKeys(key, naming) : [],
      }
      return definition.kind === 'struct' && !recurs ? flatten(definition, chain, field) : [field]
    })
  }

  return flatten(structOf(shape, 'to write through'), [])
}

function checked(lookup: Lookup, key: string, check: ReturnType<typeof structPipeCheck> | undefined): Lookup {
  if (check === undefined) return lookup
  return (source, memo) => {
    memo.of(source, check)(key)
    return lookup(source, memo)
  }
}

/** The fields of a struct that is `null` are all NULL. */
function nested(outer: Lookup, inner: Lookup, struct: Definition): Lookup {
  return (source, memo) => {
    const found = outer(source, memo)
    const parent = found === undefined ? struct.fallback?.value : found
    if (parent === null || parent === undefined) return parent
    if (typeof parent === 'object' && !Array.isArray(parent)) return inner(parent, memo)
    throw expected('an object around it', parent)
  }
}

/** The fields of a struct that is to be written whole, as one row. `user` names the function that writes it. */
export function rowColumns(shape: AnyShape, context: EncodeContext, user: string): ShapeColumn[] {
  const fields = shapeColumns(shape, context)
  if (fields.length === 0) throw new RowbindError(`The shape given to ${user} has no field to write.`)
  const spanning = fields.find((field) => field.spansRows)
  if (spanning !== undefined) {
    throw new BindError(
      `The field "${spanning.path}" holds other rows, which ${user} cannot write. Leave it out with .omit().`,
    )
  }
  refuseTwins(fields)
  return fields
}

export function refuseTwins(fields: readonly ShapeColumn[]): void {
  for (const [first, twin] of new NameIndex(fields, (field) => field.column, String).groups()) {
    if (twin === undefined) continue
    throw new BindError(
      `The fields "${first?.path}" and "${twin.path}" both write the column "${twin.column}". Leave one out.`,
    )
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
