// What stands for a program's values while its source is read. Besides these, there are primitives, arrays, real shapes
// and mappers, and the classes of partial/values.ts.
import type { Mapper } from '@rowbind/core'
import type { Node } from 'oxc-parser'
import { Unknown } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import type { Origin } from '../source/origins.ts'
import type { Project } from '../source/project.ts'
import type { FunctionNode } from '../source/syntax.ts'

/** A call of one of the program's functions that is being followed. */
export interface Frame {
  readonly callee: FunctionNode
  readonly args: readonly unknown[]
  /** The frame in which the function was made. */
  readonly outer: Frame | undefined
}

/** Where an expression stands. */
export interface Context {
  readonly module: Module
  readonly frame?: Frame | undefined
}

/** One reading of the source, under one answer to each condition that only run time decides. */
export interface Reading {
  readonly project: Project
  /** That of the database that is checked against. */
  readonly driverName: string
  evaluate(node: Node, context: Context): unknown
  /** The same, but each time the very same value, as for a variable. */
  once(node: Node, context: Context, compute?: () => unknown): unknown
  valueOf(origin: Origin | undefined, name: string, frame?: Frame): unknown
  /** What a value has under a key. `text` is the code that asks for it. */
  member(value: unknown, key: string, text: string): unknown
  /** Whether a value counts as true in this reading. */
  holds(value: unknown): boolean
}

/** An object, whose properties are worked out when they are asked for. */
export class Members {
  readonly get: (key: string, reading: Reading) => unknown
  readonly keys: readonly string[]
  /** Whether it surely has no other key. */
  readonly closed: boolean

  constructor(get: Members['get'], keys: readonly string[] = [], closed = false) {
    this.get = get
    this.keys = keys
    this.closed = closed
  }

  static of(table: Readonly<Record<string, unknown>>, name: string): Members {
    return new Members((key) => (Object.hasOwn(table, key) ? table[key] : new Unknown(`${name}.${key}`)))
  }
}

/** A function or a class. `text` is the code of the call. */
export class Callable {
  readonly call: (args: readonly unknown[], reading: Reading, text: string) => unknown
  readonly members: Members | undefined

  constructor(call: Callable['call'], members?: Members) {
    this.call = call
    this.members = members
  }
}

/** What is known of a handle. What is `undefined` depends on code that is not followed, such as a function's callers. */
export interface HandleFacts {
  readonly driverName?: string | undefined
  /** The code that says what it connects to. */
  readonly database?: string | undefined
  /** Whether it is a statement that was prepared on something that may be no handle. */
  readonly isUntraced?: boolean | undefined
  readonly unsafe?: boolean | undefined
  readonly mapper?: Mapper | Unknown | undefined
  /** For a prepared statement, its SQL and where that is written. */
  readonly prepared?: { readonly sql: unknown; readonly node?: Node; readonly context?: Context } | undefined
}

/** A `DB`, `Conn`, `Tx` or `Stmt`. */
export class HandleValue {
  readonly facts: HandleFacts

  constructor(facts: HandleFacts) {
    this.facts = facts
  }
}

/** What is sure of a value that may be any of several: that it is a handle, or else nothing. */
export function oneOf(values: readonly unknown[], text: string): unknown {
  const given = [...new Set(values.filter((value) => value !== undefined && value !== null))]
  const handles = given.filter((value) => value instanceof HandleValue).map(({ facts }) => facts)
  const [first] = handles
  if (first === undefined || handles.length < given.length) return new Unknown(text)
  const shared = <K extends keyof HandleFacts>(key: K): HandleFacts[K] =>
    handles.every((facts) => facts[key] === first[key]) ? first[key] : undefined
  const prepared = first.prepared && (shared('prepared') ?? { sql: new Unknown(text) })
  return new HandleValue({
    driverName: shared('driverName'),
    database: shared('database'),
    isUntraced: handles.some(({ isUntraced }) => isUntraced),
    unsafe: shared('unsafe'),
    mapper: shared('mapper'),
    prepared,
  })
}

export const isPrimitive = (value: unknown): boolean => value === null || typeof value !== 'object'
