import type { BinaryExpression, CallExpression, LogicalExpression, NewExpression, Node } from 'oxc-parser'
import { readsAsSql } from '../partial/statements.ts'
import { Unknown } from '../partial/values.ts'
import { definitionOf } from '../source/foreign.ts'
import { OriginSearch } from '../source/origins.ts'
import { keyOf, methodOf } from '../source/syntax.ts'
import { classValue, thisValue } from './classes.ts'
import { functionValue } from './functions.ts'
import { GLOBALS } from './language.ts'
import { concatenated, listValue, objectValue, templateParts } from './literals.ts'
import { Callable, type Context, HandleValue, isPrimitive, Members, type Reading } from './model.ts'
import { declared } from './types.ts'

function importOf(specifier: unknown, context: Context, reading: Reading, asRequire: boolean): unknown {
  const module = typeof specifier === 'string' ? reading.project.imported(specifier, context.module) : undefined
  if (module === undefined) return new Unknown(String(specifier))
  const whole = asRequire ? new OriginSearch(reading.project, false).ofExport(module, 'default') : undefined
  const isAssigned = whole?.kind === 'expression' && whole.node.parent?.type === 'AssignmentExpression'
  return reading.valueOf(isAssigned ? whole : { kind: 'namespace', of: module }, String(specifier))
}

/** Text that tells one connection from another: how it is made, and what the function that makes it is given. */
function databaseOf(given: Node | undefined, { module, frame }: Context, reading: Reading): string | undefined {
  if (given === undefined) return undefined
  const [node, home] = definitionOf(given, module, reading.project)
  const args = (frame?.args ?? []).map((each) => (each instanceof Unknown ? each.text : isPrimitive(each) ? each : ''))
  const isOpen = frame === undefined && node.type === 'Identifier' && home.scopes.find(node.name, node) !== undefined
  return isOpen ? undefined : [home.textOf(node), ...args].join(' ')
}

function callValue(node: CallExpression | NewExpression, context: Context, reading: Reading): unknown {
  const text = context.module.textOf(node)
  const [first] = node.arguments
  if (first !== undefined && node.callee.type === 'Identifier' && node.callee.name === 'require')
    return importOf(reading.evaluate(first, context), context, reading, true)
  const callee = reading.evaluate(node.callee, context)
  if (!(callee instanceof Callable)) {
    const sql = first !== undefined && methodOf(node) === 'prepare' ? reading.evaluate(first, context) : undefined
    return readsAsSql(sql)
      ? new HandleValue({ isUntraced: true, prepared: { sql, node: first, context } })
      : new Unknown(text)
  }
  const args = listValue(node.arguments, context, reading)
  const result = args === undefined ? new Unknown(text) : callee.call(args, reading, text)
  if (result instanceof HandleValue && result.facts.database === '')
    return new HandleValue({ ...result.facts, database: databaseOf(first, context, reading) })
  if (!(result instanceof HandleValue) || methodOf(node) !== 'prepare' || result.facts.prepared?.node) return result
  const { prepared } = result.facts
  return new HandleValue({ ...result.facts, prepared: prepared && { ...prepared, node: first, context } })
}

function binaryValue(node: BinaryExpression, context: Context, reading: Reading): unknown {
  const text = context.module.textOf(node)
  const [left, right] = [reading.evaluate(node.left, context), reading.evaluate(node.right, context)]
  if (node.operator === '+') {
    if (typeof left === 'number' && typeof right === 'number') return left + right
    if (typeof left === 'string' || typeof right === 'string' || left instanceof Unknown)
      return concatenated([left, right], text)
  }
  if (!/^[!=]==?$/.test(node.operator)) return new Unknown(text, 'data')
  const equal = node.operator.startsWith('=')
  if (isPrimitive(left) && isPrimitive(right) && node.operator.length === 3) return (left === right) === equal
  // `a === b` and `a !== b` are one condition.
  const operator = `=${node.operator.slice(1)}`
  const condition = new Unknown(
    `${context.module.textOf(node.left)} ${operator} ${context.module.textOf(node.right)}`,
    'data',
  )
  return equal ? condition : !reading.holds(condition)
}

function logicalValue(node: LogicalExpression, context: Context, reading: Reading): unknown {
  const left = reading.evaluate(node.left, context)
  const right = (): unknown => reading.evaluate(node.right, context)
  if (node.operator === '&&') return reading.holds(left) ? right() : left instanceof Unknown ? false : left
  if (node.operator === '||' || left instanceof Unknown) return reading.holds(left) ? left : right()
  return left ?? right()
}

/** What an expression gives, as far as the source says. */
export function expressionValue(node: Node, context: Context, reading: Reading): unknown {
  const { module } = context
  const inner = (part: Node): unknown => reading.evaluate(part, context)
  switch (node.type) {
    case 'Literal':
      return node.value
    case 'TemplateElement':
      return node.value.cooked ?? node.value.raw
    case 'TemplateLiteral': {
      const [strings, values] = templateParts(node, context, reading)
      const parts = strings.flatMap((text, index) => (index < values.length ? [text, values[index]] : [text]))
      return concatenated(parts, module.textOf(node))
    }
    case 'TaggedTemplateExpression': {
      const text = module.textOf(node)
      const isRaw = module.textOf(node.tag) === 'String.raw'
      const tag = inner(node.tag)
      if (!isRaw && !(tag instanceof Callable)) return new Unknown(text)
      const [strings, values] = templateParts(node.quasi, context, reading)
      if (!isRaw) return (tag as Callable).call([strings, ...values], reading, text)
      return concatenated(
        node.quasi.quasis.flatMap(({ value }, index) => [value.raw, ...values.slice(index, index + 1)]),
        text,
      )
    }
    case 'Identifier': {
      const origin = new OriginSearch(reading.project, false).ofName(node.name, node, module)
      const isGlobal = origin === undefined && Object.hasOwn(GLOBALS, node.name) && !module.scopes.find(node.name, node)
      return isGlobal ? GLOBALS[node.name] : reading.valueOf(origin, node.name, context.frame)
    }
    case 'MemberExpression': {
      const owner = inner(node.object)
      const key = keyOf(node) ?? inner(node.property)
      const text = module.textOf(node)
      return isPrimitive(key) ? reading.member(owner, String(key), text) : new Unknown(text)
    }
    case 'TSQualifiedName':
      return reading.member(inner(node.left), node.right.name, module.textOf(node))
    case 'CallExpression':
    case 'NewExpression':
      return callValue(node, context, reading)
    case 'ImportExpression':
      return importOf(inner(node.source), context, reading, false)
    case 'ArrayExpression':
      return listValue(node.elements, context, reading) ?? new Unknown(module.textOf(node), 'data')
    case 'ObjectExpression':
      return objectValue(node, context, reading)
    case 'TSEnumDeclaration':
      return new Members((key, now) => {
        const value = node.body.members.find(({ id }) => keyOf(id) === key)?.initializer
        return value ? now.evaluate(value, context) : new Unknown(`${node.id.name}.${key}`, 'data')
      })
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'TSEmptyBodyFunctionExpression':
    case 'ArrowFunctionExpression':
      return functionValue(node, context, declared)
    case 'ClassDeclaration':
    case 'ClassExpression':
      return classValue(node, context)
    case 'ThisExpression':
      return thisValue(node, context, reading)
    case 'BinaryExpression':
      return node.operator === 'in' ? new Unknown(module.textOf(node), 'data') : binaryValue(node, context, reading)
    case 'LogicalExpression':
      return logicalValue(node, context, reading)
    case 'ConditionalExpression':
      return inner(reading.holds(inner(node.test)) ? node.consequent : node.alternate)
    case 'UnaryExpression':
      return node.operator === '!' ? !reading.holds(inner(node.argument)) : new Unknown(module.textOf(node), 'data')
    case 'AssignmentExpression':
      return node.operator === '=' ? inner(node.right) : inner(node.left)
    case 'AwaitExpression':
      return inner(node.argument)
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return declared(inner(node.expression), node, context, reading)
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return inner(node.expression)
    default:
      return new Unknown(module.textOf(node))
  }
}
