// Values that are surely no handle: what the language, Node or a driver makes.
import { isBuiltin } from 'node:module'
import type { Node } from 'oxc-parser'
import type { Module } from './module.ts'
import { OriginSearch } from './origins.ts'
import type { Project } from './project.ts'
import { annotationOf, isWritten, keyOf, parentOf } from './syntax.ts'

const CLASSES = /^(?:(?:Weak|Readonly)?Map|RegExp|Headers|URLSearchParams|FormData)$/
const DRIVER = /^(?:node:|bun:|(?:pg|mysql2|better-sqlite3|sqlite3?|postgres|@electric-sql\/pglite)(?:\/|$))/

/** The expression that a name is given where it is declared, through imports. Any other node is its own. */
export function definitionOf(node: Node, module: Module, project: Project, depth = 0): [Node, Module] {
  if (node.type === 'AwaitExpression') return definitionOf(node.argument, module, project, depth)
  if (node.type !== 'Identifier' || depth > 8) return [node, module]
  const origin = new OriginSearch(project, false).ofName(node.name, node, module)
  if (origin?.kind === 'expression') return definitionOf(origin.node, origin.module, project, depth + 1)
  if (origin?.kind !== 'binding') return [node, module]
  const { id, references } = origin.binding
  const owner = parentOf(id)
  return owner.type === 'VariableDeclarator' && owner.init !== null && !references.some(isWritten)
    ? definitionOf(owner.init, origin.module, project, depth + 1)
    : [id, origin.module]
}

/** The package that a call of `require`, or the first name in an expression or a type, comes from. */
export function packageOf(node: Node, module: Module, depth = 0): string | undefined {
  const text = module.textOf(node)
  const required = /^require\(['"](.*?)['"]\)/.exec(text)?.[1]
  const id = required === undefined ? module.scopes.find(/^[\w$]*/.exec(text)?.[0] ?? '', node, true)?.id : undefined
  for (
    let outer: Node | null | undefined = id?.parent;
    outer && !/Function|Statement/.test(outer.type);
    outer = outer.parent
  ) {
    if (outer.type === 'ImportDeclaration') return outer.source.value
    if (outer.type === 'VariableDeclarator')
      return depth === 0 && outer.init?.type === 'CallExpression' && module.textOf(outer.init.callee) === 'require'
        ? packageOf(outer.init, module, 1)
        : undefined
  }
  return required
}

export function isForeign(expression: Node, from: Module, project: Project): boolean {
  const [node, module] = definitionOf(expression, from, project)
  const isTheirs = (name: Node): boolean => {
    const source = packageOf(name, module)
    return source === undefined ? CLASSES.test(keyOf(name) ?? '') : isBuiltin(source) || DRIVER.test(source)
  }
  if (node.type === 'Literal') return true
  if (node.type === 'NewExpression') return isTheirs(node.callee)
  if (node.type === 'MemberExpression') return keyOf(node) === 'raw'
  if (node.type === 'CallExpression') return module.textOf(node.callee) === 'require' && isTheirs(node)
  const type = annotationOf(node)
  return node.type === 'Identifier' && isTheirs(type?.type === 'TSTypeReference' ? type.typeName : node)
}
