import type { CallExpression, Class, Comment, NewExpression, Node, Program } from 'oxc-parser'
import { COMPONENT_FILE, scriptsOf } from './components.ts'
import { Scopes } from './scopes.ts'
import { isClass, withoutCasts } from './syntax.ts'

export type Parser = Pick<typeof import('oxc-parser'), 'parseSync' | 'visitorKeys'>

/** A place in a file. Both numbers count from 1. */
export interface Position {
  readonly line: number
  readonly column: number
}

/** One source file, parsed. It is only ever read, and never run. */
export class Module {
  readonly path: string
  readonly text: string
  readonly program: Program
  readonly comments: readonly Comment[]
  /** Why it does not parse. It then counts as empty. */
  readonly syntaxError: { readonly message: string; readonly offset: number } | undefined
  readonly scopes: Scopes
  readonly calls: (CallExpression | NewExpression)[] = []
  /** Each string and each template. */
  readonly strings: Node[] = []
  readonly classes: Class[] = []
  /** Each `this.name`. */
  readonly ownProperties: Node[] = []
  #lineStarts: number[] | undefined

  constructor(path: string, text: string, { parseSync, visitorKeys }: Parser) {
    this.path = path
    this.text = text
    const isComponent = COMPONENT_FILE.test(path)
    const { code, lang } = isComponent
      ? scriptsOf(path, text)
      : { code: text, lang: /\.[cm]?js$/.test(path) ? ('jsx' as const) : undefined }
    const sourceType = path.endsWith('.cjs')
      ? 'commonjs'
      : isComponent || /\.m[jt]s$/.test(path)
        ? 'module'
        : 'unambiguous'
    const { program, comments, errors } = parseSync(path, code, { lang, sourceType, preserveParens: false })
    // The front matter of an Astro page is the body of a function.
    const error = errors.find(({ message }) => !(isComponent && message.includes("'return' statement")))
    this.syntaxError = error && { message: error.message, offset: error.labels[0]?.start ?? 0 }
    this.program = error === undefined ? program : { ...program, body: [] }
    this.comments = comments

    const identifiers: (Node & { type: 'Identifier' })[] = []
    const nodes: Node[] = [this.program]
    for (const node of nodes) {
      // `db.get!(…)` calls `db.get`.
      if (node.type === 'CallExpression') node.callee = withoutCasts(node.callee)
      if (node.type === 'Identifier') identifiers.push(node)
      else if (node.type === 'CallExpression' || node.type === 'NewExpression') this.calls.push(node)
      else if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression') this.ownProperties.push(node)
      else if (node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string'))
        this.strings.push(node)
      else if (isClass(node)) this.classes.push(node)
      for (const key of visitorKeys[node.type] ?? []) {
        const children = node[key as keyof Node] as Node | (Node | null)[] | null | undefined
        for (const child of Array.isArray(children) ? children : [children]) {
          if (!child) continue
          child.parent = node as never
          nodes.push(child)
        }
      }
    }
    this.calls.sort((a, b) => a.start - b.start)
    this.scopes = new Scopes(identifiers)
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start, end)
  }

  positionOf(offset: number): Position {
    const starts = this.#starts()
    let [low, high] = [0, starts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((starts[middle] as number) <= offset) low = middle
      else high = middle
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 }
  }

  lineText(line: number): string {
    const starts = this.#starts()
    return this.text.slice(starts[line - 1], starts[line]).trimEnd()
  }

  #starts(): number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]
    return this.#lineStarts
  }
}
