import { type Builder, type GroupNode, type Node, ownLists, type ValueNode } from '../plan/nodes.ts'

/** One level of a fold: the roots, or the elements of one has-many. */
export interface Level {
  readonly build: Builder
  /** A row has no element for this level when all of these are NULL. */
  readonly columns: readonly number[]
  /** The columns that identify an element, or `undefined` if every row adds one. */
  readonly identity: readonly number[] | undefined
  /** Whether a row that is all NULL stands for an element of its own, as it does for a nullable root. */
  readonly keepsNull: boolean
  /** The has-ones of an element, at any depth. Every row of the element must agree about them. */
  readonly ones: readonly GroupNode[]
  readonly below: readonly Level[]
  /** The length of an element's run in `Siblings`. */
  readonly width: number
}

function hasOnes(node: Node): GroupNode[] {
  if (node.kind !== 'group') return []
  return node.children.flatMap((child) => (child.kind === 'group' ? [child, ...hasOnes(child)] : []))
}

function levelOf(node: ValueNode | GroupNode, identity: Level['identity'], builderOf: (node: Node) => Builder): Level {
  const ones = hasOnes(node)
  const below = ownLists(node).map((list) => levelOf(list.element, list.identity, builderOf))
  return {
    build: builderOf(node),
    columns: node.kind === 'value' ? [node.column] : node.columns,
    identity,
    keepsNull: false,
    ones,
    below,
    width: 1 + below.length + ones.length,
  }
}

/** Plans the fold of a destination that has lists. */
export function rootLevel(root: GroupNode, builderOf: (node: Node) => Builder): Level {
  return { ...levelOf(root, root.identity, builderOf), keepsNull: root.whenNull !== undefined }
}
