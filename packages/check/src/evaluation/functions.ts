import type { Node } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import { type FunctionNode, isFunction } from '../source/syntax.ts'
import { Callable, type Context, oneOf, type Reading } from './model.ts'

/** Reads a type annotation. It is handed in, as types in turn refer to functions. */
export type Declared = (
  value: unknown,
  annotated: Node | null | undefined,
  context: Context,
  reading: Reading,
) => unknown

const NOT_ENDED = Symbol('not ended')

function returnsIn(node: Node | null | undefined): Node[] {
  if (!node || isFunction(node)) return []
  if (node.type === 'ReturnStatement') return [node]
  const parts = ['body', 'consequent', 'alternate', 'block', 'handler', 'finalizer', 'cases']
  return parts.flatMap((key) => [node[key as keyof Node] as Node | Node[]].flat().flatMap(returnsIn))
}

/** Follows statements to the `return` that this reading reaches. Variables are looked up when they are used. */
function follow(statement: Node | null, context: Context, reading: Reading, text: string): unknown {
  const returns = returnsIn(statement)
  if (statement === null || returns.length === 0) return NOT_ENDED
  switch (statement.type) {
    case 'ReturnStatement':
      return statement.argument === null ? undefined : reading.evaluate(statement.argument, context)
    case 'IfStatement': {
      const taken = reading.holds(reading.evaluate(statement.test, context))
        ? statement.consequent
        : statement.alternate
      return follow(taken, context, reading, text)
    }
    case 'BlockStatement':
      for (const inner of statement.body) {
        const result = follow(inner, context, reading, text)
        if (result !== NOT_ENDED) return result
      }
      return NOT_ENDED
    default:
      return oneOf(
        returns.map((each) => follow(each, context, reading, text)),
        text,
      )
  }
}

/** One of the program's own functions. Calling it reads its body, with the arguments in place of the parameters. */
export function functionValue(callee: FunctionNode, { module, frame: outer }: Context, declared: Declared): Callable {
  return new Callable((args, reading, text) => {
    const context = { module, frame: { callee, args, outer } }
    const { body } = callee
    let result: unknown = NOT_ENDED
    if (body !== null && !callee.generator)
      result = body.type === 'BlockStatement' ? follow(body, context, reading, text) : reading.evaluate(body, context)
    return declared(result === NOT_ENDED ? new Unknown(text) : result, callee.returnType, context, reading)
  })
}
