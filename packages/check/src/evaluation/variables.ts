import type { Node } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import { changesBy } from '../source/changes.ts'
import { changesElsewhere } from '../source/imported-changes.ts'
import type { Binding } from '../source/scopes.ts'
import { assignedTo, type FunctionNode, isFunction, isWritten, keyOf, methodOf, parentOf } from '../source/syntax.ts'
import { documentedHandle } from './doc-comments.ts'
import { type Context, HandleValue, Members, oneOf, type Reading } from './model.ts'
import { declared } from './types.ts'

/** A value as far as it can be trusted, given all the uses of the variable or field that holds it. */
export function afterChanges(value: unknown, references: readonly Node[], name: string): unknown {
  if (!Array.isArray(value) && !(value instanceof Members)) return value
  const { any, keys, escapes } = changesBy(references)
  if (!any && keys.size === 0 && !escapes) return value
  if (Array.isArray(value)) return new Unknown(name, 'data')
  return new Members(
    (key, reading) => {
      const member = value.get(key, reading)
      if (member instanceof HandleValue) return member
      return any || keys.has(key) || member === undefined ? new Unknown(`${name}.${key}`) : member
    },
    value.keys,
    false,
  )
}

function parameterValue(callee: FunctionNode, pattern: Node, context: Context, reading: Reading): unknown {
  const index = (callee.params as Node[]).filter((each) => keyOf(each) !== 'this').indexOf(pattern)
  for (let { frame } = context; frame !== undefined; frame = frame.outer)
    if (frame.callee === callee) return pattern.type === 'RestElement' ? frame.args.slice(index) : frame.args[index]
  const call = parentOf(callee)
  const method = methodOf(call)
  if (index === 0 && (method === 'transaction' || method === 'then') && 'callee' in call && 'object' in call.callee) {
    const owner = reading.evaluate(call.callee.object, context)
    if (
      call.arguments[0] === callee &&
      (owner instanceof HandleValue || (method === 'then' && owner instanceof Members))
    )
      return owner
  }
  const name = keyOf(pattern) ?? context.module.textOf(pattern)
  return documentedHandle(callee, name, context.module) ?? new Unknown(name, 'untyped')
}

/** What a pattern is given when it is declared, before its own annotation. */
function givenTo(pattern: Node, context: Context, reading: Reading): unknown {
  const parent = parentOf(pattern)
  const text = context.module.textOf(pattern)
  const outer = (node: Node): unknown => declared(givenTo(node, context, reading), node, context, reading)
  if (isFunction(parent)) return parameterValue(parent, pattern, context, reading)
  switch (parent.type) {
    case 'VariableDeclarator':
      if (parent.init === null) return new Unknown(text)
      return reading.evaluate(parent.init, context)
    case 'Property': {
      const key = keyOf(parent)
      return key === undefined ? new Unknown(text) : reading.member(outer(parentOf(parent)), key, text)
    }
    case 'ArrayPattern':
      return reading.member(outer(parent), String((parent.elements as unknown[]).indexOf(pattern)), text)
    case 'AssignmentPattern': {
      const value = outer(parent)
      if (value !== undefined && !(value instanceof Unknown)) return value
      const fallback = reading.evaluate(parent.right, context)
      return value === undefined ? fallback : fallback instanceof HandleValue ? new HandleValue({}) : value
    }
    case 'RestElement':
      return isFunction(parentOf(parent)) ? outer(parent) : new Unknown(text, 'data')
    case 'TSParameterProperty':
      return outer(parent)
    default:
      return new Unknown(text)
  }
}

/** The value of a variable or a parameter. Of one that is assigned to, only that it is a handle can be known. */
export function variableValue(binding: Binding, context: Context, reading: Reading): unknown {
  const { id, references } = binding
  const owner = parentOf(id)
  if ('id' in owner && owner.id === id && owner.type !== 'VariableDeclarator') return reading.evaluate(owner, context)
  const isRedeclared = (node: Node): boolean => {
    const parent = parentOf(node)
    return 'id' in parent && parent.id === node && parent.type !== 'TSDeclareFunction'
  }
  const writes = references.filter((node) => isWritten(node) || isRedeclared(node))
  let value = givenTo(id, context, reading)
  const outline = typeof value === 'string' ? value : value instanceof Unknown ? value.outline : undefined
  if (writes.length > 0) {
    const assigned = writes.map(assignedTo).map((node) => (node ? reading.evaluate(node, context) : false))
    const isUnset = owner.type === 'VariableDeclarator' && owner.init === null
    value = oneOf([isUnset ? undefined : value, ...assigned], id.name)
  }
  if (value instanceof Unknown) {
    const documented = owner.type === 'VariableDeclarator' && documentedHandle(owner, undefined, context.module)
    value = documented || new Unknown(id.name, value.kind, outline)
  }
  value = declared(value, id, context, reading)
  if (!Array.isArray(value) && !(value instanceof Members)) return value
  return afterChanges(value, [...references, ...changesElsewhere(binding, reading.project)], id.name)
}
