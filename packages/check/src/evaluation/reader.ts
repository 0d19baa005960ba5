import { isShape } from '@rowbind/mapper/internal'
import type { Node } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import { type Origin, OriginSearch } from '../source/origins.ts'
import type { Project } from '../source/project.ts'
import { expressionValue } from './expressions.ts'
import { handleMember } from './handles.ts'
import { arrayMember, stringMember } from './language.ts'
import { libraryValue } from './library.ts'
import { Callable, type Context, type Frame, HandleValue, Members, type Reading } from './model.ts'
import { shapeMember } from './shapes.ts'
import { variableValue } from './variables.ts'

/** Past these, a value counts as unknown. They end recursion, and programs that would take long to follow. */
const MAX_DEPTH = 400
const MAX_STEPS = 200_000
const IN_PROGRESS = Symbol('in progress')

/** A piece of text that a value was made of. */
export interface Literal {
  readonly module: Module
  readonly node: Node
}

/** What all the readings of one program share. */
export interface Program {
  readonly project: Project
  readonly driverName: string
  /** The values that depend on no condition. */
  readonly constants: Map<Node, unknown>
}

const encloses = (outer: Node, inner: Node): boolean =>
  inner === outer || (inner.parent !== undefined && inner.parent !== null && encloses(outer, inner.parent))

/** Works out values from source. It runs none of it. */
export class Reader implements Reading {
  readonly project: Project
  readonly driverName: string
  /** The conditions that were met, in order, each with the answer that it got. */
  readonly answers = new Map<string, boolean>()
  /** If set, it collects the strings that are read. */
  literals: Literal[] | undefined
  readonly #constants: Map<Node, unknown>
  readonly #decide: (condition: string) => boolean
  readonly #values = new Map<Frame | undefined, Map<Node, unknown>>()
  /** Grows whenever a value is used that may not hold in another reading. */
  #doubts = 0
  #depth = 0
  #steps = 0

  constructor({ project, driverName, constants }: Program, decide: (condition: string) => boolean) {
    this.project = project
    this.driverName = driverName
    this.#constants = constants
    this.#decide = decide
  }

  evaluate(node: Node, context: Context): unknown {
    if (this.#depth > MAX_DEPTH || ++this.#steps > MAX_STEPS) return this.#givenUp(node, context)
    this.#depth++
    try {
      const value = expressionValue(node, context, this)
      if (node.type === 'TemplateElement' || (node.type === 'Literal' && typeof value === 'string'))
        this.literals?.push({ module: context.module, node })
      return value
    } finally {
      this.#depth--
    }
  }

  once(node: Node, context: Context, compute = (): unknown => this.evaluate(node, context)): unknown {
    if (context.frame === undefined && this.#constants.has(node)) return this.#constants.get(node)
    const values = this.#values.get(context.frame) ?? new Map<Node, unknown>()
    if (values.get(node) === IN_PROGRESS) return this.#givenUp(node, context)
    if (values.has(node)) {
      if (context.frame === undefined) this.#doubts++
      return values.get(node)
    }
    const doubts = this.#doubts
    this.#values.set(context.frame, values.set(node, IN_PROGRESS))
    const value = compute()
    values.set(node, value)
    if (context.frame === undefined && doubts === this.#doubts) this.#constants.set(node, value)
    return value
  }

  valueOf(origin: Origin | undefined, name: string, from?: Frame): unknown {
    switch (origin?.kind) {
      case 'binding': {
        let frame = from
        while (frame !== undefined && !encloses(frame.callee, origin.binding.id)) frame = frame.outer
        const context = { module: origin.module, frame }
        return this.once(origin.binding.id, context, () => variableValue(origin.binding, context, this))
      }
      case 'expression':
        return this.once(origin.node, origin)
      case 'property':
        return this.member(this.once(origin.node, origin), origin.name, name)
      case 'library':
        return libraryValue(origin.library, origin.name)
      case 'namespace':
        return new Members((key, now) =>
          now.valueOf(new OriginSearch(now.project, false).ofExport(origin.of, key), key),
        )
      default:
        return new Unknown(name)
    }
  }

  member(value: unknown, key: string, text: string): unknown {
    // A promise stands for its value.
    if (value instanceof HandleValue || value instanceof Members) {
      if (key === 'catch' || key === 'finally') return new Callable(() => value)
      if (key === 'then')
        return new Callable(([next], now, call) =>
          next instanceof Callable ? next.call([value], now, call) : new Unknown(call),
        )
    }
    if (value instanceof Members) return value.get(key, this)
    if (value instanceof HandleValue) return handleMember(value, key, text, this)
    if (value instanceof Callable && value.members !== undefined) return value.members.get(key, this)
    if (typeof value === 'string') return stringMember(value, key, text)
    if (Array.isArray(value)) return arrayMember(value, key, text)
    if (isShape(value)) return shapeMember(value, key, text)
    if (value === undefined || value === null) return undefined
    return new Unknown(text, value instanceof Unknown && value.kind === 'untyped' ? 'untyped' : 'any')
  }

  holds(value: unknown): boolean {
    if (!(value instanceof Unknown)) return Boolean(value)
    this.#doubts++
    const answer = this.answers.get(value.text) ?? this.#decide(value.text)
    this.answers.set(value.text, answer)
    return answer
  }

  #givenUp(node: Node, { module }: Context): Unknown {
    this.#doubts++
    return new Unknown(module.textOf(node))
  }
}
