import type {
  ArrowFunctionExpression,
  Class,
  Expression,
  Function as FunctionDeclaration,
  Node,
  TSType,
} from 'oxc-parser'

export type FunctionNode = FunctionDeclaration | ArrowFunctionExpression

const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'])
/** What changes only the type of the expression inside it, or waits for it. A promise stands for its value. */
const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'ChainExpression',
  'AwaitExpression',
])

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.has(node.type)
export const isClass = (node: Node): node is Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression'

/** Only the program has none, and it is never asked. */
export const parentOf = (node: Node): Node => node.parent as Node

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let outer = node.parent; outer; outer = outer.parent) yield outer
}

export function closest<T extends Node>(node: Node, test: (node: Node) => node is T): T | undefined {
  for (const outer of ancestorsOf(node)) if (test(outer)) return outer
  return undefined
}

/** An expression together with the casts and `await`s around it. */
export function withWrappers(node: Node): Node {
  return WRAPPERS.has(parentOf(node).type) ? withWrappers(parentOf(node)) : node
}

export function withoutCasts(node: Expression): Expression {
  return node.type.startsWith('TS') && 'expression' in node ? withoutCasts(node.expression as Expression) : node
}

/** The name of a property, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : node
  if (key.type === 'Literal') return String(key.value)
  if ('computed' in node && node.computed) return undefined
  return key.type === 'Identifier' ? key.name : key.type === 'PrivateIdentifier' ? `#${key.name}` : undefined
}

/** The name in `something.name(…)`. */
export function methodOf(node: Node): string | undefined {
  return node.type === 'CallExpression' && node.callee.type === 'MemberExpression' ? keyOf(node.callee) : undefined
}

export function annotationOf(node: Node): TSType | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : (annotation ?? undefined)
}

/** Whether an expression is assigned to, alone or as a part of a pattern. */
export function isWritten(expression: Node): boolean {
  const node = withWrappers(expression)
  const parent = parentOf(node)
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForOfStatement':
    case 'ForInStatement':
      return parent.left === node
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'Property':
      return parentOf(parent).type === 'ObjectPattern' && parent.value === node
    default:
      return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent.type)
  }
}

/** What `target = value`, or `target ??= value`, assigns. */
export function assignedTo(target: Node): Node | undefined {
  const parent = parentOf(withWrappers(target))
  return parent.type === 'AssignmentExpression' && /^(\?\?|\|\|)?=$/.test(parent.operator) ? parent.right : undefined
}
