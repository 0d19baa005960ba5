import type { Node } from 'oxc-parser'
import { ancestorsOf, closest, isFunction, parentOf } from './syntax.ts'

type Identifier = Node & { readonly type: 'Identifier' }

/** A declared name. */
export interface Binding {
  readonly id: Identifier
  /** Every other place that names it. */
  readonly references: Node[]
}

const BLOCKS = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
])
const isBlock = (node: Node): node is Node => BLOCKS.has(node.type)
const hoistsVariables = (node: Node): node is Node => node.type === 'Program' || isFunction(node)

/** The whole pattern of which a node is a target: `{ a: [b] = [] }` for `b`. */
function patternOf(node: Node): Node {
  const parent = parentOf(node)
  const isTarget =
    parent.type === 'Property'
      ? parent.value === node && parentOf(parent).type === 'ObjectPattern'
      : parent.type === 'AssignmentPattern'
        ? parent.left === node
        : ['ObjectPattern', 'ArrayPattern', 'RestElement', 'TSParameterProperty'].includes(parent.type)
  return isTarget ? patternOf(parent) : node
}

/** The node in which an identifier declares its name, if it does. */
function scopeOf(id: Identifier): Node | undefined {
  const pattern = patternOf(id)
  const owner = parentOf(pattern)
  if (isFunction(owner) && (owner.params as Node[]).includes(pattern)) return owner
  if (owner.type === 'CatchClause') return owner
  if (owner.type === 'TSTypeParameter' && owner.name === id) return parentOf(parentOf(owner))
  if (owner.type.startsWith('Import') && 'local' in owner && owner.local === id) return closest(owner, isBlock)
  if (!('id' in owner) || owner.id !== pattern || owner.type === 'TSDeclareFunction') return undefined
  if (owner.type === 'FunctionExpression' || owner.type === 'ClassExpression') return owner
  const declaration = parentOf(owner)
  return closest(
    owner,
    declaration.type === 'VariableDeclaration' && declaration.kind === 'var' ? hoistsVariables : isBlock,
  )
}

/** Whether an identifier is only the name of a property, and so no use of a variable. */
function isPropertyName(id: Identifier): boolean {
  const parent = parentOf(id)
  if ('computed' in parent && parent.computed) return false
  if (parent.type === 'Property' && parent.value === id) return false
  if (parent.type === 'TSEnumMember') return parent.id === id
  return ('property' in parent && parent.property === id) || ('key' in parent && parent.key === id)
}

const TYPE_DECLARATIONS = new Set(['TSTypeAliasDeclaration', 'TSInterfaceDeclaration', 'TSTypeParameter'])

/** The names of one file: where each is declared, and where it is used. Types have names of their own. */
export class Scopes {
  readonly #scopes = new Map<Node, Map<string, Binding>>()

  /** `identifiers` are all those of the file, with their parents set. */
  constructor(identifiers: readonly Identifier[]) {
    const uses = identifiers.filter((id) => !isPropertyName(id) && !this.#declare(id))
    for (const id of uses) this.find(id.name, id)?.references.push(id)
  }

  /** What a name means at a node. */
  find(name: string, at: Node, asType = false): Binding | undefined {
    for (const outer of ancestorsOf(at)) {
      const scope = this.#scopes.get(outer)
      const binding = (asType ? scope?.get(`type ${name}`) : undefined) ?? scope?.get(name)
      if (binding !== undefined) return binding
    }
    return undefined
  }

  /** A second `var` of one name counts as a use that writes it. */
  #declare(id: Identifier): boolean {
    const node = scopeOf(id)
    if (node === undefined) return false
    const scope = this.#scopes.get(node) ?? new Map<string, Binding>()
    const name = TYPE_DECLARATIONS.has(parentOf(id).type) ? `type ${id.name}` : id.name
    if (scope.has(name)) return false
    this.#scopes.set(node, scope.set(name, { id, references: [] }))
    return true
  }
}
