import type { Node } from 'oxc-parser'
import { isWritten, keyOf, methodOf, parentOf, withWrappers } from './syntax.ts'

/** What may happen to an array or an object after it is made. */
export interface Changes {
  /** Whether any part of it may be different. */
  readonly any: boolean
  /** The properties at or below which something is written. */
  readonly keys: ReadonlySet<string>
  /** Whether code that is not followed gets hold of it, and may add to it. */
  readonly escapes: boolean
}

const MUTATORS = new Set('push pop shift unshift splice sort reverse fill copyWithin'.split(' '))
/** Methods, of rowbind and of the language, that only read their arguments. */
const READERS = new Set(
  `struct extend tuple enum pick omit and or join orderBy columns values set id keys entries freeze stringify concat log
  get getOrNull select stream exec namedExec namedSelect bulkInsert bulkUpdate page replicas with wrap connect`.split(
    /\s+/,
  ),
)

/** Whether a use of a value hands it on, to be kept or changed elsewhere. */
export function isHandedOn(reference: Node): boolean {
  const node = withWrappers(reference)
  const parent = parentOf(node)
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier'
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return isHandedOn(parent)
    default:
      return /^(?:Property|PropertyDefinition|Assignment\w+|ArrayExpression|ReturnStatement|Arrow\w+)$/.test(
        parent.type,
      )
  }
}

/** Looks at every use of a variable or a field for what could change the array or object in it. */
export function changesBy(references: readonly Node[]): Changes {
  const changes = { any: false, keys: new Set<string>(), escapes: false }
  for (const reference of references) {
    const path: (string | undefined)[] = []
    let node = withWrappers(reference)
    for (
      let outer = parentOf(node);
      outer.type === 'MemberExpression' && outer.object === node;
      outer = parentOf(node)
    ) {
      path.push(keyOf(outer))
      node = withWrappers(outer)
    }
    const parent = parentOf(node)
    const method = methodOf(parent) ?? ''
    const isCalled = parent.type === 'CallExpression' && parent.callee === node
    const mutates = isCalled ? MUTATORS.has(method) : method === 'assign' || (path.length > 0 && isWritten(node))
    const [key] = isCalled ? path.slice(0, -1) : path
    if (mutates && key !== undefined) changes.keys.add(key)
    else if (mutates) changes.any = true
    else if (path.length === 0 && !isWritten(node) && isHandedOn(node) && !READERS.has(method)) changes.escapes = true
  }
  return changes
}
