import type { Destination } from '@rowbind/mapper'
import {
  type Column,
  define,
  defineDestination,
  keepHiddenClass,
  type Plan,
  type PlanSettings,
  planFor,
  type Reader,
  type ReadMode,
  type Row,
} from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import type { Failure } from '../connections/call.ts'
import type { CountingSink } from '../connections/sinks.ts'
import { refuseCutNames } from './cut-names.ts'

/** What reading depends on besides the destination and the result. */
export interface ReadContext extends PlanSettings {
  readonly dialect: Dialect
}

/** What is known of a destination before there are any columns. */
export interface Target {
  readonly destination: Destination
  /** Whether it can have lists, so that rows after the first may belong to the first result. */
  readonly mayFold: boolean
  readonly usesNames: boolean
  /** The plan that was used last with each array of columns. A kept statement brings the same array every time. */
  readonly plans: WeakMap<readonly Column[], { readonly context: ReadContext; readonly plan: Plan }>
}

const targets = new WeakMap<Destination, Target>()

/** Throws for something that is no destination, before any statement is sent. */
export function targetOf(destination: Destination): Target {
  let target = targets.get(destination)
  if (target === undefined) {
    const root = defineDestination(destination)
    const mayFold =
      root.kind === 'struct' &&
      Object.values(root.fields).some((field) => ['many', 'struct'].includes(define(field).kind))
    target = { destination, mayFold, usesNames: root.kind === 'struct' || root.kind === 'map', plans: new WeakMap() }
    targets.set(destination, target)
  }
  return target
}

export function planOf(target: Target, columns: readonly Column[], sql: string, context: ReadContext): Plan {
  const known = target.plans.get(columns)
  if (known?.context === context) return known.plan
  if (target.usesNames) refuseCutNames(columns, sql, context.dialect)
  const plan = planFor(target.destination, columns, context)
  target.plans.set(columns, { context, plan })
  return plan
}

/** Reads rows into results as they arrive. An error is kept for later, as it must not pass through the driver. */
export class ResultSink implements CountingSink {
  count = 0
  failure: Failure
  names: readonly Column[] | undefined
  plan: Plan | undefined
  reader: Reader | undefined
  readonly #target: Target
  readonly #mode: ReadMode
  readonly #sql: string
  readonly #context: ReadContext

  constructor(target: Target, mode: ReadMode, sql: string, context: ReadContext) {
    this.#target = target
    this.#mode = mode
    this.#sql = sql
    this.#context = context
  }

  columns(columns: readonly Column[]): void {
    this.names = columns
    try {
      this.plan = planOf(this.#target, columns, this.#sql, this.#context)
      this.reader = this.plan.reader(this.#mode)
    } catch (error) {
      this.failure = { error }
    }
  }

  row(row: Row): void {
    this.count++
    if (this.failure !== undefined) return
    try {
      ;(this.reader as Reader).push(row)
    } catch (error) {
      this.failure = { error }
    }
  }

  /** The results, after the last row. A statement that gives no result set has none. */
  end(): unknown[] {
    if (this.failure !== undefined) throw this.failure.error
    return this.reader === undefined ? [] : this.reader.end()
  }
}

keepHiddenClass(new ResultSink({} as Target, 'all', '', {} as ReadContext))
