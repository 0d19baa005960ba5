import type { Node, ObjectExpression, TemplateLiteral } from 'oxc-parser'
import { GAP, Unknown } from '../partial/values.ts'
import { keyOf } from '../source/syntax.ts'
import { Callable, type Context, isPrimitive, Members, type Reading } from './model.ts'

/** The elements of an array or the arguments of a call. `undefined` if their number is not known. */
export function listValue(nodes: readonly (Node | null)[], context: Context, reading: Reading): unknown[] | undefined {
  const values: unknown[] = []
  for (const node of nodes) {
    const value = node && reading.evaluate(node.type === 'SpreadElement' ? node.argument : node, context)
    if (node?.type !== 'SpreadElement') values.push(value)
    else if (Array.isArray(value)) values.push(...value)
    else return undefined
  }
  return values
}

/** The pieces of a template and the values between them, in the order in which they are written. */
export function templateParts(node: TemplateLiteral, context: Context, reading: Reading): [string[], unknown[]] {
  const values: unknown[] = []
  const strings = node.quasis.map((quasi, index) => {
    const text = reading.evaluate(quasi, context) as string
    const expression = node.expressions[index]
    if (expression !== undefined) values.push(reading.evaluate(expression, context))
    return text
  })
  return [strings, values]
}

/** Text made of values, or the first of them that is not known. */
export function concatenated(values: readonly unknown[], text: string): unknown {
  const open = values.find((value) => !isPrimitive(value))
  if (open === undefined) return values.map(String).join('')
  const parts = values.map((value) => (isPrimitive(value) ? String(value) : ((value as Unknown).outline ?? GAP)))
  return new Unknown(open instanceof Unknown ? open.text : text, 'data', parts.join(''))
}

export function objectValue(node: ObjectExpression, context: Context, reading: Reading): Members {
  const text = context.module.textOf(node)
  const getters = new Map<string, (reading: Reading) => unknown>()
  let closed = true
  for (const property of node.properties) {
    if (property.type === 'Property') {
      const key = keyOf(property) ?? reading.evaluate(property.key, context)
      if (!isPrimitive(key)) closed = false
      else
        getters.set(String(key), (now) => {
          const value = now.once(property.value, context)
          return property.kind === 'get' && value instanceof Callable ? value.call([], now, text) : value
        })
      continue
    }
    const spread = reading.evaluate(property.argument, context)
    if (isPrimitive(spread)) continue
    const from = context.module.textOf(property.argument)
    if (!(spread instanceof Members && spread.closed)) {
      closed = false
      // It may replace what stands before it.
      for (const key of getters.keys()) getters.set(key, () => new Unknown(`${from}.${key}`))
    }
    if (spread instanceof Members) for (const key of spread.keys) getters.set(key, (now) => spread.get(key, now))
  }
  const get = (key: string, now: Reading): unknown =>
    getters.has(key) ? getters.get(key)?.(now) : closed ? undefined : new Unknown(key)
  return new Members(get, [...getters.keys()], closed)
}
