import type { Node } from 'oxc-parser'
import type { Module } from './module.ts'
import type { Project } from './project.ts'
import type { Binding } from './scopes.ts'
import { keyOf, parentOf } from './syntax.ts'

/** Where a name comes from, after every import and re-export. */
export type Origin =
  | { readonly kind: 'binding'; readonly module: Module; readonly binding: Binding }
  | { readonly kind: 'expression'; readonly module: Module; readonly node: Node }
  /** A property of what CommonJS assigns to `module.exports`. */
  | { readonly kind: 'property'; readonly module: Module; readonly node: Node; readonly name: string }
  | { readonly kind: 'library'; readonly library: string; readonly name: string }
  | { readonly kind: 'namespace'; readonly of: Module | string }

/** One search through imports and exports, for values or for types. */
export class OriginSearch {
  readonly #project: Project
  readonly #asType: boolean
  readonly #seen = new Set<string>()

  constructor(project: Project, asType: boolean) {
    this.#project = project
    this.#asType = asType
  }

  ofName(name: string, at: Node, module: Module): Origin | undefined {
    const binding = module.scopes.find(name, at, this.#asType)
    if (binding === undefined) return undefined
    const owner = parentOf(binding.id)
    if (owner.type === 'TSImportEqualsDeclaration' && owner.moduleReference.type === 'TSExternalModuleReference')
      return this.#from(owner.moduleReference.expression.value, '*', module)
    const declaration = parentOf(owner)
    if (declaration.type !== 'ImportDeclaration') return { kind: 'binding', module, binding }
    const whole = owner.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
    return this.#from(
      declaration.source.value,
      owner.type === 'ImportSpecifier' ? keyOf(owner.imported) : whole,
      module,
    )
  }

  ofExport(module: Module | string, name: string): Origin | undefined {
    if (typeof module === 'string')
      return name === 'default' ? { kind: 'namespace', of: module } : { kind: 'library', library: module, name }
    const key = `${module.path}\0${name}`
    if (this.#seen.has(key)) return undefined
    this.#seen.add(key)
    const { body } = module.program
    for (const statement of body) {
      const origin = this.#exportedBy(statement, name, module)
      if (origin !== undefined) return origin
    }
    // Of several `export *`, one of the project's own files is sure to have the name, and rowbind only may.
    const starred = body.flatMap((statement) =>
      statement.type === 'ExportAllDeclaration' && statement.exported === null && name !== 'default'
        ? (this.#from(statement.source.value, name, module) ?? [])
        : [],
    )
    return starred.find(({ kind }) => kind !== 'library') ?? starred[0]
  }

  #from(specifier: string, name: string | undefined, importer: Module): Origin | undefined {
    const module = this.#project.imported(specifier, importer)
    if (module === undefined || name === undefined) return undefined
    return name === '*' ? { kind: 'namespace', of: module } : this.ofExport(module, name)
  }

  #exportedBy(statement: Node, name: string, module: Module): Origin | undefined {
    switch (statement.type) {
      case 'ExportNamedDeclaration': {
        const specifier = statement.specifiers.find(({ exported }) => keyOf(exported) === name)
        const local = specifier && keyOf(specifier.local)
        if (statement.source !== null) return specifier && this.#from(statement.source.value, local, module)
        if (local !== undefined) return this.ofName(local, statement, module)
        const declared = statement.declaration && module.scopes.find(name, statement, this.#asType)?.id
        const isHere = declared && declared.start >= statement.start && declared.end <= statement.end
        return isHere ? this.ofName(name, statement, module) : undefined
      }
      case 'ExportAllDeclaration':
        return statement.exported !== null && keyOf(statement.exported) === name
          ? this.#from(statement.source.value, '*', module)
          : undefined
      case 'ExportDefaultDeclaration': {
        if (name !== 'default') return undefined
        const node: Node = statement.declaration
        const id = 'id' in node && node.type.endsWith('Declaration') ? node.id : node
        return id?.type === 'Identifier'
          ? this.ofName(id.name, statement, module)
          : { kind: 'expression', module, node }
      }
      case 'ExpressionStatement': {
        if (statement.expression.type !== 'AssignmentExpression') return undefined
        const { left, right: node } = statement.expression
        const target = module.textOf(left)
        if (target === `exports.${name}` || target === `module.exports.${name}`)
          return { kind: 'expression', module, node }
        if (target !== 'module.exports') return undefined
        return name === 'default' ? { kind: 'expression', module, node } : { kind: 'property', module, node, name }
      }
      default:
        return undefined
    }
  }
}
