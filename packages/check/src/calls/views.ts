// A parameter of the type `DB` may be given any handle. These find the kinds of handle that the program has to give.
import type { Mapper } from '@rowbind/core'
import { RULES } from '@rowbind/mapper/internal'
import type { Node } from 'oxc-parser'
import { HandleValue } from '../evaluation/model.ts'
import { type Program, Reader } from '../evaluation/reader.ts'
import { mapperClass } from '../evaluation/shapes.ts'
import { Unknown } from '../partial/values.ts'
import { isHandedOn } from '../source/changes.ts'
import type { Module } from '../source/module.ts'
import { OriginSearch } from '../source/origins.ts'
import type { Project } from '../source/project.ts'
import type { Binding } from '../source/scopes.ts'
import { isFunction, methodOf, parentOf, withWrappers } from '../source/syntax.ts'

/** The program's mappers that name fields in a way of their own. */
export function mappersIn(program: Program): (Mapper | Unknown)[] {
  return [...program.project.modules.values()].flatMap((module) =>
    module.calls.flatMap((node) => {
      if (node.type !== 'NewExpression' || !module.text.includes('Mapper')) return []
      const reader = new Reader(program, () => true)
      if (reader.evaluate(node.callee, { module }) !== mapperClass) return []
      const mapper = reader.evaluate(node, { module }) as Mapper | Unknown
      const isUsual = !(mapper instanceof Unknown) && !mapper[RULES].naming.rename && mapper[RULES].naming.tag === 'db'
      return isUsual ? [] : [mapper]
    }),
  )
}

/** The uses of a variable, in its own file and in those that import it. */
function usesOf(binding: Binding, home: Module, project: Project): [Node, Module][] {
  const own = binding.references.map((node): [Node, Module] => [node, home])
  const imported = [...project.modules.values()].flatMap((module) =>
    module.program.body
      .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
      .flatMap(({ local }) => {
        const origin = new OriginSearch(project, false).ofName(local.name, local, module)
        const uses =
          origin?.kind === 'binding' && origin.binding === binding ? module.scopes.find(local.name, local) : undefined
        return uses?.references.map((node): [Node, Module] => [node, module]) ?? []
      }),
  )
  return [...own, ...imported]
}

/** Whether a handle, or one that is made from it, gets to where only its type is seen. */
function escapes(expression: Node, module: Module, project: Project, seen: Set<Binding | undefined>): boolean {
  const node = withWrappers(expression)
  const parent = parentOf(node)
  const through = (id: Node | undefined): boolean => {
    const binding = id?.type === 'Identifier' ? module.scopes.find(id.name, id) : undefined
    if (binding === undefined || seen.has(binding)) return false
    seen.add(binding)
    return usesOf(binding, module, project).some(([use, where]) => escapes(use, where, project, seen))
  }
  if (parent.type === 'VariableDeclarator') return through(parent.id)
  if (parent.type !== 'MemberExpression') return isHandedOn(node)
  const call = parentOf(parent)
  const method = methodOf(call) ?? ''
  if (method !== 'transaction')
    return ['with', 'conn', 'begin', 'unsafe'].includes(method) && escapes(call, module, project, seen)
  const [work] = call.type === 'CallExpression' ? call.arguments : []
  return work === undefined || !isFunction(work) || through(work.params[0])
}

/** Whether the program hands on what `unsafe()` gives. */
export function handsOnUnsafe(program: Program): boolean {
  const { project } = program
  return [...project.modules.values()].some((module) =>
    module.calls.some((node) => {
      if (methodOf(node) !== 'unsafe' || node.arguments.length > 0) return false
      const value = new Reader(program, () => true).evaluate(node, { module })
      return (value instanceof HandleValue || value instanceof Unknown) && escapes(node, module, project, new Set())
    }),
  )
}
