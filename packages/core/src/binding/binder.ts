import type { AnyShape } from '@rowbind/mapper'
import type { Parameter } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { type Filler, fillerOf } from './fast-fill.ts'
import { type BindContext, fillSlot, readInputs } from './fill.ts'
import { type Input, plainInputs, shapedInputs } from './inputs.ts'
import { asList, type Lists, render, type Slot, toSql } from './render.ts'
import { checkCount, refuseOperators, type Uses } from './uses.ts'

/** SQL with its arguments, ready to send. */
export interface Bound {
  readonly sql: string
  readonly args: Parameter[]
}

/** How objects are read for one handle and one `shape` option. */
interface Reading {
  readonly context: BindContext
  readonly shape: AnyShape | undefined
  readonly inputs: readonly Input[]
  readonly fill: Filler
}

export function tooManyParameters(count: number, dialect: Dialect, fix: string): BindError {
  return new BindError(
    `The statement needs ${count} parameters, over this engine's limit of ${dialect.maxParameters}. ${fix}.`,
  )
}

export function emptyListRefused(label: string): BindError {
  return new BindError(`The list for ${label} is empty, and emptyList is 'error'. Skip the statement, or give a value.`)
}

/** Binds one statement under one style of arguments, for one dialect. It is made once and used for every call. */
export class Binder {
  readonly uses: Uses
  readonly #dialect: Dialect
  /** The inputs that stand in an `IN ( )`. */
  readonly #listInputs: readonly number[]
  /** The statement as it is whenever no list expands. */
  readonly #fixed: { readonly sql: string; readonly slots: readonly Slot[] }
  #last: Reading | undefined

  constructor(uses: Uses, dialect: Dialect) {
    if (dialect.bindType === 'question') refuseOperators(uses)
    this.uses = uses
    this.#dialect = dialect
    this.#listInputs = [
      ...new Set(uses.uses.filter((use) => use.placeholder.list !== undefined).map((use) => use.input)),
    ]
    this.#fixed = this.#render([])
  }

  get hasLists(): boolean {
    return this.#listInputs.length > 0
  }

  reading(context: BindContext, shape: AnyShape | undefined): Reading {
    if (this.#last === undefined || this.#last.context !== context || this.#last.shape !== shape) {
      const { labels } = this.uses
      const inputs = shape === undefined ? plainInputs(labels, context.naming) : shapedInputs(labels, shape, context)
      this.#last = { context, shape, inputs, fill: fillerOf(inputs, this.#fixed.slots, context) }
    }
    return this.#last
  }

  bindArray(values: readonly unknown[], context: BindContext): Bound {
    checkCount(this.uses, values.length)
    return this.#bind(values, undefined, context)
  }

  bindObject(source: object, context: BindContext, shape: AnyShape | undefined): Bound {
    const { inputs, fill } = this.reading(context, shape)
    if (this.hasLists) return this.#bind(readInputs(inputs, source), inputs, context)
    const { sql, slots } = this.#fixed
    const args = new Array<Parameter>(slots.length)
    fill(source, args, 0)
    return { sql, args }
  }

  #bind(values: readonly unknown[], inputs: readonly Input[] | undefined, context: BindContext): Bound {
    const { labels } = this.uses
    const { sql, slots } = this.hasLists ? this.#expand(values, context) : this.#fixed
    const args = new Array<Parameter>(slots.length)
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as Slot
      args[i] = fillSlot(slot, values[slot.input], inputs?.[slot.input], labels[slot.input] as string, context)
    }
    return { sql, args }
  }

  #expand(values: readonly unknown[], context: BindContext): { sql: string; slots: readonly Slot[] } {
    const lists: (readonly unknown[] | undefined)[] = []
    for (const input of this.#listInputs) {
      const list = asList(values[input])
      if (list === undefined) continue
      if (list.length === 0 && context.refuseEmptyLists) throw emptyListRefused(this.uses.labels[input] as string)
      if (!this.#dialect.arrays) this.#checkLimit(list.length)
      lists[input] = list
    }
    return lists.length === 0 ? this.#fixed : this.#render(lists)
  }

  #render(lists: Lists): { sql: string; slots: readonly Slot[] } {
    const rendering = render(this.uses, lists, this.#dialect)
    this.#checkLimit(rendering.slots.length)
    return { sql: toSql(rendering, this.#dialect.bindType), slots: rendering.slots }
  }

  #checkLimit(count: number): void {
    if (count <= this.#dialect.maxParameters) return
    throw tooManyParameters(
      count,
      this.#dialect,
      'Split the list, or load it into a table with bulkInsert and join that',
    )
  }
}
