import { copyData } from '../base/objects.ts'
import type { StructDefinition } from '../shapes/definition.ts'
import type { ValueContext } from '../values/decode.ts'
import type { Column } from './column.ts'
import { matchColumns } from './match.ts'
import { duplicateColumn, missingColumn, multipliedList, unmappedColumn } from './mismatches.ts'
import type { ConstantNode, GroupNode, ListNode, Node } from './nodes.ts'
import { leavesOf, outline, type Place } from './outline.ts'
import { deferredSteps, finishStep, listStep } from './steps.ts'
import { valueNode } from './value-node.ts'

const columnsOf = (place: Place): number[] =>
  leavesOf(place)
    .map((leaf) => leaf.column)
    .filter((column) => column >= 0)

/** The lists at and below a place that the result has columns for. */
function listsIn(place: Place): Place[] {
  const below = place.children?.flatMap(listsIn) ?? []
  return place.list !== undefined && columnsOf(place).length > 0 ? [place, ...below] : below
}

/** The `.key()` fields of a struct, if the result has them all. Part of a key would merge different objects. */
function keysOf(place: Place): Place[] | undefined {
  const keys = place.children?.filter((child) => child.definition.key && child.list === undefined) ?? []
  return keys.length > 0 && keys.every((key) => columnsOf(key).length > 0) ? keys : undefined
}

function identityOf(place: Place): number[] {
  if (place.children === undefined) return columnsOf(place)
  return (keysOf(place) ?? place.children.filter((child) => child.list === undefined)).flatMap(identityOf)
}

/** Plans a struct destination: pairs columns with fields, and refuses whatever is missing, spare or ambiguous. */
export function structNode(
  struct: StructDefinition,
  columns: readonly Column[],
  context: ValueContext,
  unsafe: boolean,
): GroupNode {
  const names = columns.map((column) => column.name)
  const root = outline(struct, names, context.naming)
  const leaves = leavesOf(root)
  const [spare] = matchColumns(leaves, names, context.naming, struct.inOrder === true)
  if (spare !== undefined && !unsafe) {
    const name = names[spare] as string
    throw names.lastIndexOf(name) === names.indexOf(name) ? unmappedColumn(name, leaves) : duplicateColumn(name, leaves)
  }
  const lists = listsIn(root)

  /** What a field with no column holds. `undefined` leaves the property out. */
  function absent(place: Place): ConstantNode | GroupNode | undefined {
    const { fallback, optional, nullable } = place.list ?? place.definition
    if (fallback !== undefined) return { kind: 'constant', make: () => copyData(fallback.value) }
    if (optional || place.skipped) return undefined
    if (place.children === undefined) throw missingColumn(place, names)
    if (place.definition.lazy || place.list?.lazy) {
      if (place.list !== undefined) return { kind: 'constant', make: () => [] }
      if (nullable) return { kind: 'constant', make: () => null }
    } else {
      const empty = group(place)
      if (place.list === undefined) return empty
    }
    throw missingColumn(place, names)
  }

  function single(place: Place): ListNode['element'] {
    return place.children === undefined
      ? valueNode(place.definition, place.path, columns, place.column, context)
      : group(place)
  }

  function list(place: Place, definition: NonNullable<Place['list']>): ListNode {
    const element = single(place)
    const other = lists.find((candidate) => !listsIn(candidate).includes(place))
    const identified =
      definition.distinct || keysOf(place) !== undefined || (element.kind === 'value' && place.definition.key)
    if (other !== undefined && element.kind === 'value' && !identified) throw multipliedList(place, other)
    const identity = identified || other !== undefined ? identityOf(place) : undefined
    return {
      kind: 'list',
      path: place.path,
      element,
      columns: columnsOf(place),
      identity,
      complete: listStep(finishStep(definition, place.path), element),
    }
  }

  function group(place: Place): GroupNode {
    const keys: string[] = []
    const children: Node[] = []
    for (const child of place.children ?? []) {
      const node = columnsOf(child).length === 0 ? absent(child) : child.list ? list(child, child.list) : single(child)
      if (node === undefined) continue
      keys.push(child.key)
      children.push(node)
    }
    const { fallback, nullable, optional } = place.definition
    let whenNull: GroupNode['whenNull']
    if (fallback !== undefined) whenNull = () => copyData(fallback.value)
    else if (nullable) whenNull = () => null
    else if (optional && place !== root && place.list === undefined) whenNull = 'omit'
    const finish = finishStep(place.definition, place.path)
    const holdsLists = listsIn(place).some((inner) => inner !== place)
    const steps = holdsLists ? deferredSteps(finish, keys, children) : { finish, complete: undefined }
    return {
      kind: 'group',
      path: place.path,
      keys,
      children,
      columns: columnsOf(place),
      whenNull,
      identity: identityOf(place),
      ...steps,
    }
  }

  return group(root)
}
