import type { Node } from 'oxc-parser'
import type { Module } from '../source/module.ts'
import { libraryOf } from '../source/project.ts'
import { ancestorsOf } from '../source/syntax.ts'
import { HandleValue } from './model.ts'

const HANDLE = '(?:DB|Conn|Tx|Queryer|Readers)\\b'

/** The doc comment that stands directly before a node, or before the statement or member that it is the value of. */
function commentBefore(node: Node, { comments, text }: Module): string {
  for (const owner of [node, ...ancestorsOf(node)]) {
    if (/^(?:Program|BlockStatement|ClassBody|ObjectExpression|CallExpression)$/.test(owner.type)) break
    const comment = comments.findLast(({ end }) => end <= owner.start)
    if (comment?.type === 'Block' && text.slice(comment.end, owner.start).trim() === '') return comment.value
  }
  return ''
}

function isHandleType(type: string, module: Module): boolean {
  const [, direct] = new RegExp(`^import\\(['"](.+?)['"]\\)\\.${HANDLE}`).exec(type) ?? []
  if (direct !== undefined) return libraryOf(direct) !== undefined
  const [name] = /^\w+/.exec(type) ?? []
  if (name === undefined) return false
  const [, defined] = new RegExp(`@typedef\\s*\\{(import\\(.*?)\\}\\s*${name}\\b`).exec(module.text) ?? []
  if (defined !== undefined) return isHandleType(defined, module)
  const [, from] =
    new RegExp(`@import\\s*\\{[^}]*\\b${name}\\b[^}]*\\}\\s*from\\s*['"](.+?)['"]`).exec(module.text) ?? []
  return from !== undefined && isHandleType(`import('${from}').${name}`, module)
}

/** A handle, if JSDoc gives one of their types to a function's parameter or, with no name, to a variable or a field. */
export function documentedHandle(node: Node, parameter: string | undefined, module: Module): HandleValue | undefined {
  if (/\.[cm]?tsx?$/.test(module.path)) return undefined
  for (const [, tag, type = '', name] of commentBefore(node, module).matchAll(
    /@(param|type)\s*\{(.+?)\}\s*\[?([\w$.]*)/g,
  )) {
    const applies = parameter === undefined ? tag === 'type' : tag === 'param' && name === parameter
    if (applies && isHandleType(type.trim(), module)) return new HandleValue({})
  }
  return undefined
}
