import { generate } from '../base/generate.ts'
import { scanFailure } from '../base/value-error.ts'
import { interpret } from './interpret.ts'
import { type Builder, type GroupNode, type Node, ownLists, type ValueNode } from './nodes.ts'

/** `allNull`, as generated code. */
export function allNullCode(columns: readonly number[]): string {
  return columns.map((column) => `row[${column}] == null`).join(' && ') || 'true'
}

/**
 * Generates a node's builder as straight-line code: one object literal, so that every result has the same hidden
 * class, and one call site for each converter, so that each can be inlined.
 */
export function compile(root: Node): Builder {
  if (root.kind !== 'group') return interpret(root)
  const lists = ownLists(root)
  const constants: Record<string, unknown> = {}
  let count = 0
  const values: ValueNode[] = []

  function constant(value: unknown): string {
    constants[`c${count}`] = value
    return `c${count++}`
  }

  function value(node: ValueNode): string {
    const read = node.read === undefined ? '' : `v = ${constant(node.read)}(v), `
    const shortcut = node.accepts === undefined ? '' : `typeof v === '${node.accepts}' ? v : `
    const present = `(${read}${shortcut}${constant(node.decode)}(v))`
    return `(at = ${values.push(node) - 1}, v = row[${node.column}], v == null ? ${constant(node.whenNull)}() : ${present})`
  }

  function property(key: string, child: Node): string {
    // Only a computed `__proto__` key makes an own property.
    const entry = `${key === '__proto__' ? '["__proto__"]' : JSON.stringify(key)}: ${expression(child)}`
    return child.kind === 'group' && child.whenNull === 'omit'
      ? `...(${allNullCode(child.columns)} ? null : { ${entry} })`
      : entry
  }

  function group(node: GroupNode): string {
    const { keys, children, finish, whenNull } = node
    let code =
      keys === undefined
        ? `[${children.map(expression).join(', ')}]`
        : `{ ${children.map((child, index) => property(keys[index] as string, child)).join(', ')} }`
    if (finish !== undefined) code = `(v = ${code}, at = -1, ${constant(finish)}(v, rowNumber))`
    return typeof whenNull === 'function' ? `(${allNullCode(node.columns)} ? ${constant(whenNull)}() : ${code})` : code
  }

  function expression(node: Node): string {
    if (node.kind === 'value') return value(node)
    if (node.kind === 'group') return group(node)
    return node.kind === 'list' ? `lists[${lists.indexOf(node)}].items` : `${constant(node.make)}()`
  }

  function fail(thrown: unknown, at: number, rowNumber: number): unknown {
    const node = values[at]
    return node === undefined ? thrown : scanFailure(thrown, node.columnName, node.path, rowNumber)
  }

  const source = `function build(row, rowNumber, lists) {
    let at = -1, v
    try { return ${expression(root)} } catch (thrown) { throw fail(thrown, at, rowNumber) }
  }`
  return generate<Builder>(source, { ...constants, fail }) ?? interpret(root)
}
