import { setOwn } from '../base/objects.ts'
import { scanFailure } from '../base/value-error.ts'
import { allNull, type Builder, type GroupNode, type ListNode, type Node, ownLists, type ValueNode } from './nodes.ts'

/** Makes a node's builder out of closures. `compile` gives the same results faster, where it is allowed. */
export function interpret(node: Node, lists: readonly ListNode[] = ownLists(node)): Builder {
  switch (node.kind) {
    case 'value':
      return valueBuilder(node)
    case 'constant':
      return node.make
    case 'group':
      return groupBuilder(node, lists)
    case 'list': {
      const index = lists.indexOf(node)
      return (_row, _rowNumber, given) => given[index]?.items
    }
  }
}

function valueBuilder({ column, columnName, path, read, decode, whenNull }: ValueNode): Builder {
  return (row, rowNumber) => {
    const raw = row[column]
    try {
      if (raw === null || raw === undefined) return whenNull()
      return decode(read === undefined ? raw : read(raw))
    } catch (thrown) {
      throw scanFailure(thrown, columnName, path, rowNumber)
    }
  }
}

function groupBuilder(node: GroupNode, lists: readonly ListNode[]): Builder {
  const { keys, columns, whenNull, finish } = node
  const builders = node.children.map((child) => interpret(child, lists))
  const omittedBy = node.children.map((child) =>
    child.kind === 'group' && child.whenNull === 'omit' ? child.columns : undefined,
  )
  return (row, rowNumber, given) => {
    if (typeof whenNull === 'function' && allNull(row, columns)) return whenNull()
    const result: object = keys === undefined ? [] : {}
    for (let i = 0; i < builders.length; i++) {
      const omitted = omittedBy[i]
      if (omitted !== undefined && allNull(row, omitted)) continue
      const value = (builders[i] as Builder)(row, rowNumber, given)
      if (keys === undefined) (result as unknown[]).push(value)
      else setOwn(result, keys[i] as string, value)
    }
    return finish === undefined ? result : finish(result, rowNumber)
  }
}
