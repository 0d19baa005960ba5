import type { Class, Node } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import type { Project } from '../source/project.ts'
import { ancestorsOf, assignedTo, closest, isClass, isWritten, keyOf, parentOf } from '../source/syntax.ts'
import { documentedHandle } from './doc-comments.ts'
import { Callable, type Context, HandleValue, Members, oneOf, type Reading } from './model.ts'
import { declared } from './types.ts'
import { afterChanges } from './variables.ts'

const overrides = new WeakMap<Project, Map<string, Class[]>>()

/** Whether a class that extends another has a member of this name too, and so may replace that of `owner`. */
function mayBeReplaced(key: string, owner: Class, project: Project): boolean {
  let byName = overrides.get(project)
  if (byName === undefined) {
    byName = new Map()
    for (const { classes, ownProperties } of project.modules.values()) {
      for (const node of [...classes.flatMap(({ body }) => body.body), ...ownProperties.filter(isWritten)]) {
        const [name = '', home] = [keyOf(node), closest(node, isClass)]
        if (home?.superClass && !name.startsWith('#')) byName.set(name, [...(byName.get(name) ?? []), home])
      }
    }
    overrides.set(project, byName)
  }
  return byName.get(key)?.some((other) => other !== owner) ?? false
}

function declarationOf(owner: Class, key: string, isStatic: boolean): Node | undefined {
  for (const member of owner.body.body) {
    if (!('key' in member) || member.static !== isStatic) continue
    if (keyOf(member) === key && !('kind' in member && member.kind === 'set')) return member
    if (!('kind' in member) || member.kind !== 'constructor') continue
    for (const each of member.value.params) {
      if (each.type !== 'TSParameterProperty') continue
      const id = each.parameter.type === 'AssignmentPattern' ? each.parameter.left : each.parameter
      if (keyOf(id) === key) return id
    }
  }
  return undefined
}

function memberValue(owner: Class, key: string, isStatic: boolean, context: Context, reading: Reading): unknown {
  const text = `this.${key}`
  const member = declarationOf(owner, key, isStatic)
  const uses = context.module.ownProperties.filter((node) => keyOf(node) === key && closest(node, isClass) === owner)
  const writes = uses.filter(isWritten).map(assignedTo)
  if (member === undefined && writes.length === 0) {
    const base = owner.superClass && reading.evaluate(owner.superClass, context)
    if (!(base instanceof Callable)) return new Unknown(text)
    return reading.member(isStatic ? base : base.call([], reading, text), key, text)
  }
  // A parameter of the constructor is its own first value.
  const initial =
    member?.type === 'Identifier' ? member : member && 'value' in member ? (member.value as Node | null) : null
  const values = [...(initial ? [initial] : []), ...writes].map((node) =>
    node ? reading.evaluate(node, context) : false,
  )
  let value = values.length === 1 && initial ? afterChanges(values[0], uses, text) : oneOf(values, text)
  if (values.length === 1 && (values[0] instanceof Members || values[0] instanceof Callable) && !initial)
    [value] = values
  if (member && 'kind' in member && member.kind === 'get' && value instanceof Callable)
    value = value.call([], reading, text)
  if (value === null || value === undefined) value = new Unknown(text)
  if (mayBeReplaced(key, owner, reading.project)) value = onlyHandles(value, text)
  if (value instanceof Unknown && member) value = documentedHandle(member, undefined, context.module) ?? value
  return declared(value, member, context, reading)
}

/** What replaces a handle, or a method that gives one, must do the same. Of anything else, nothing is sure. */
function onlyHandles(value: unknown, text: string): unknown {
  if (value instanceof Callable) return new Callable((...args) => onlyHandles(value.call(...args), text))
  return value instanceof HandleValue ? value : new Unknown(text)
}

function membersOf(owner: Class, isStatic: boolean, context: Context): Members {
  return new Members((key, reading) => {
    const compute = (): unknown => memberValue(owner, key, isStatic, context, reading)
    const node =
      declarationOf(owner, key, isStatic) ??
      context.module.ownProperties.find((each) => keyOf(each) === key && closest(each, isClass) === owner)
    // A parameter of the constructor is remembered as a variable already.
    return node === undefined
      ? compute()
      : reading.once(node.type === 'Identifier' ? parentOf(node) : node, context, compute)
  })
}

/** A class. Its instances are all alike: what a constructor is given counts only by its type. */
export function classValue(node: Class, context: Context): Callable {
  return new Callable(() => membersOf(node, false, context), membersOf(node, true, context))
}

/** What `this` is at a node: an instance, a class, or the object of a method. */
export function thisValue(node: Node, context: Context, reading: Reading): unknown {
  for (const outer of ancestorsOf(node)) {
    const isFunction = outer.type === 'FunctionExpression' || outer.type === 'FunctionDeclaration'
    const member = isFunction ? parentOf(outer) : outer
    const body = member.parent
    if (body?.type === 'ClassBody')
      return membersOf(parentOf(body) as Class, !('static' in member) || member.static === true, context)
    if (isFunction) return body?.type === 'ObjectExpression' ? reading.evaluate(body, context) : new Unknown('this')
  }
  return new Unknown('this')
}
