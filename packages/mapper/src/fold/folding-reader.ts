import type { Row } from '../plan/column.ts'
import type { GroupNode, Node } from '../plan/nodes.ts'
import type { Reader, ReadMode } from '../plan/reader.ts'
import { keyOf } from './keys.ts'
import type { Level } from './level.ts'
import { Siblings } from './siblings.ts'

function needsCompletion(node: Node): boolean {
  if (node.kind === 'list') return node.complete !== undefined || needsCompletion(node.element)
  return node.kind === 'group' && (node.complete !== undefined || node.children.some(needsCompletion))
}

/** Applies the `.into()` and `.pipe()` steps that had to wait for full lists, innermost first. */
function complete(node: Node, value: unknown, rowNumber: number): unknown {
  if (typeof value !== 'object' || value === null || !needsCompletion(node)) return value
  if (node.kind === 'list') {
    const list = (value as unknown[]).map((element) => complete(node.element, element, rowNumber))
    return node.complete === undefined ? list : node.complete(list, rowNumber)
  }
  const { keys = [], children, complete: step } = node as GroupNode
  const object = value as Record<string, unknown>
  for (const [index, key] of keys.entries()) {
    if (Object.hasOwn(object, key)) object[key] = complete(children[index] as Node, object[key], rowNumber)
  }
  return step === undefined ? object : step(object)
}

/** The reader for a destination with has-many lists. It folds in one pass. */
export class FoldingReader implements Reader {
  more = false
  readonly #root: GroupNode
  readonly #level: Level
  readonly #mode: ReadMode
  #roots = new Siblings()
  /** The row at which each of `#roots` began. */
  #firstRows: number[] = []
  #ready: unknown[] = []
  #rowNumber = 0

  constructor(root: GroupNode, level: Level, mode: ReadMode) {
    this.#root = root
    this.#level = level
    this.#mode = mode
  }

  push(row: Row): void {
    this.#rowNumber++
    if (this.#mode !== 'all' && this.#firstRows.length > 0 && this.#roots.find(keyOf(row, this.#root.identity)) < 0) {
      if (this.#mode === 'first') {
        this.more = true
        return
      }
      this.#ready.push(...this.#close())
    }
    this.#roots.add(this.#level, row, this.#rowNumber)
    if (this.#roots.items.length > this.#firstRows.length) this.#firstRows.push(this.#rowNumber)
  }

  take(): unknown[] {
    return this.#ready.splice(0)
  }

  end(): unknown[] {
    return this.take().concat(this.#close())
  }

  #close(): unknown[] {
    const { items } = this.#roots
    const firstRows = this.#firstRows
    this.#roots = new Siblings()
    this.#firstRows = []
    if (!needsCompletion(this.#root)) return items
    return items.map((item, index) => complete(this.#root, item, firstRows[index] as number))
  }
}
