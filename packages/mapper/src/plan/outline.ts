import { RowbindError } from '../base/errors.ts'
import type { Naming } from '../names/naming.ts'
import { type Definition, define, type StructDefinition } from '../shapes/definition.ts'
import type { Fields } from '../shapes/shape.ts'
import { MAX_DEPTH, tooDeep } from '../shapes/shape.ts'

/** A field of the destination, at any depth, while columns are being found for it. */
export interface Place {
  readonly key: string
  /** Property names from the root, joined by dots. */
  readonly path: string
  /** The names that columns are matched against, from the root down to this field. */
  readonly names: readonly string[]
  /** For a has-many, the definition of its element. */
  readonly definition: Definition
  readonly list: (Definition & { readonly kind: 'many' }) | undefined
  /** The fields of a struct. `undefined` for a field that takes one column. */
  readonly children: readonly Place[] | undefined
  readonly skipped: boolean
  /** The index of the column that the field was given, or -1. */
  column: number
}

/** A name with its separators taken out, to tell whether a column starts with a prefix. */
function squeeze(name: string, naming: Naming): string {
  return naming.comparable(name).replace(/[._]/g, '')
}

/** Unfolds a struct into its places. A `t.lazy` is followed only where some column carries its prefix. */
export function outline(root: StructDefinition, columns: readonly string[], naming: Naming): Place {
  const squeezed = columns.map((column) => squeeze(column, naming))

  function isReached(names: readonly string[], above: readonly Fields[], fields: Fields): boolean {
    // A prefix may leave out ancestors, but no part of a recursion: that would match at every depth.
    const recursions = [
      names.findIndex((name, index) => names.lastIndexOf(name) > index),
      above.findIndex((outer, index) => outer === fields || above.lastIndexOf(outer) > index),
    ]
    const latest = Math.min(names.length - 1, ...recursions.filter((index) => index >= 0))
    return names.slice(0, latest + 1).some((_, start) => {
      const prefix = squeeze(names.slice(start).join('_'), naming)
      return squeezed.some((column) => column.length > prefix.length && column.startsWith(prefix))
    })
  }

  function unfold(
    struct: StructDefinition,
    parentPath: string,
    parentNames: readonly string[],
    outer: readonly Fields[],
  ): Place[] {
    const above = [...outer, struct.fields]
    if (parentNames.length >= MAX_DEPTH) throw tooDeep()
    return naming.fieldsOf(struct.fields).map(({ key, name, skipped, definition: field }) => {
      const path = parentPath === '' ? key : `${parentPath}.${key}`
      const names = [...parentNames, name]
      const list = field.kind === 'many' ? field : undefined
      const definition = list === undefined ? field : define(list.element)
      if (definition.kind === 'many') {
        throw new RowbindError(`The field "${path}" is a t.many of a t.many. Put a t.struct with a key between them.`)
      }
      let children: Place[] | undefined
      if (definition.kind === 'struct') {
        const cut = skipped || ((field.lazy || definition.lazy) && !isReached(names, above, definition.fields))
        children = cut ? [] : unfold(definition, path, names, above)
      }
      return { key, path, names, definition, list, children, skipped, column: -1 }
    })
  }

  const children = unfold(root, '', [], [])
  return { key: '', path: '', names: [], definition: root, list: undefined, children, skipped: false, column: -1 }
}

/** The places that take one column each, in declaration order. */
export function leavesOf(place: Place): Place[] {
  if (place.skipped) return []
  return place.children === undefined ? [place] : place.children.flatMap(leavesOf)
}
