import type { AnyShape } from '@rowbind/mapper'
import type { Dialect } from '../adapter/dialect.ts'
import type { Parameter } from '../adapter/parameter.ts'
import { BindError } from '../errors.ts'
import type { Traits } from '../lexer/traits.ts'
import type { BindContext } from './context.ts'
import { type Filler, fillerOf } from './fast-fill.ts'
import { fillSlot, readInputs } from './fill.ts'
import { type Input, plainInputs, shapedInputs } from './inputs.ts'
import { type Lists, render, type Slot, toSql, tupleWidth } from './render.ts'
import { refuseLookalikes, refuseSortValue, sortInputs, suspectNames } from './slips.ts'
import type { Spliced } from './splice.ts'
import type { Lookalike } from './template.ts'
import { refuseOperators, splicedLabel, type Uses } from './uses.ts'
import { asList } from './values.ts'

/** SQL with its arguments, ready to send. */
export interface Bound {
  readonly sql: string
  readonly args: Parameter[]
  readonly traits: Traits
}

type Origins = Spliced['origins'] | undefined

const NO_LISTS: Lists = []
/** Many statements are kept, so what each holds on to must be small. */
const MAX_KEPT_SLOTS = 2048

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
  readonly #sortInputs: readonly number[]
  readonly #suspects: readonly Lookalike[]
  readonly #traits: Traits
  readonly #own: Spliced | undefined
  #last: Reading | undefined
  /** The statement as its lists last expanded it. A long list takes longer to render than to bind. */
  #expanded: { readonly sizes: string; readonly sql: string; readonly slots: readonly Slot[] } | undefined

  /** `own` holds the values of the `$1` in a fragment's text, where that has `:name` too. */
  constructor(uses: Uses, dialect: Dialect, traits: Traits, own: Spliced | undefined) {
    if (dialect.bindType === 'question') refuseOperators(uses)
    this.uses = uses
    this.#dialect = dialect
    this.#listInputs = [
      ...new Set(uses.uses.filter((use) => use.placeholder.list !== undefined).map((use) => use.input)),
    ]
    this.#sortInputs = sortInputs(uses)
    this.#suspects = suspectNames(uses, dialect)
    this.#traits = traits
    this.#own = own
    this.#fixed = this.#render([])
  }

  get hasLists(): boolean {
    return this.#listInputs.length > 0
  }

  reading(context: BindContext, shape: AnyShape | undefined): Reading {
    if (this.#last === undefined || this.#last.context !== context || this.#last.shape !== shape) {
      const inputs = this.#inputs(context, shape)
      this.#last = { context, shape, inputs, fill: fillerOf(inputs, this.#fixed.slots, context) }
    }
    return this.#last
  }

  /** The value of each input in an object, before any encoder. */
  read(source: object, context: BindContext, shape: AnyShape | undefined): unknown[] {
    if (this.#suspects.length > 0) refuseLookalikes(this.#suspects, source, context.naming)
    return readInputs(this.reading(context, shape).inputs, source)
  }

  bindObject(source: object, context: BindContext, shape: AnyShape | undefined): Bound {
    const { inputs, fill } = this.reading(context, shape)
    if (this.#listInputs.length + this.#sortInputs.length + this.#suspects.length > 0) {
      return this.bindValues(this.read(source, context, shape), inputs, context)
    }
    const { sql, slots } = this.#fixed
    const args = new Array<Parameter>(slots.length)
    fill(source, args, 0)
    return { sql, args, traits: this.#traits }
  }

  bindValues(values: readonly unknown[], origins: Origins, context: BindContext): Bound {
    for (const input of this.#sortInputs) refuseSortValue(values[input], this.#label(input, origins), this.#dialect)
    const lists = this.hasLists ? this.#listsIn(values, origins, context) : NO_LISTS
    const { sql, slots } = lists.length === 0 ? this.#fixed : this.#expand(lists)
    const args = new Array<Parameter>(slots.length)
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as Slot
      const { input } = slot
      const value = slot.role === 'element' || slot.role === 'array' ? lists[input] : values[input]
      args[i] = fillSlot(slot, value, origins?.[input]?.field, this.#label(input, origins), context)
    }
    return { sql, args, traits: this.#traits }
  }

  #label(input: number, origins: Origins): string {
    return origins?.[input]?.label ?? (this.uses.labels[input] as string)
  }

  #inputs(context: BindContext, shape: AnyShape | undefined): Input[] {
    const { labels } = this.uses
    const comparesOnly = this.#traits.verb === 'SELECT'
    const inputs =
      shape === undefined
        ? plainInputs(labels, context.naming)
        : shapedInputs(labels, shape, { ...context, comparesOnly })
    return inputs.map((input) => {
      if (this.#own === undefined || !input.label.startsWith('$')) return input
      const index = Number(input.key) - 1
      const value = this.#own.values[index]
      const { label = splicedLabel(index), field } = this.#own.origins[index] ?? {}
      return { label, key: input.key, lookup: () => value, directKeys: [], field }
    })
  }

  #listsIn(values: readonly unknown[], origins: Origins, context: BindContext): Lists {
    const lists: (readonly unknown[] | undefined)[] = []
    for (const input of this.#listInputs) {
      const list = asList(values[input])
      if (list === undefined) continue
      if (list.length === 0 && context.refuseEmptyLists) throw emptyListRefused(this.#label(input, origins))
      if (!this.#dialect.arrays) this.#checkLimit(list.length)
      lists[input] = list
    }
    return lists
  }

  #expand(lists: Lists): { sql: string; slots: readonly Slot[] } {
    const { labels } = this.uses
    const sizes = lists
      .map((list, input) => list && `${list.length}×${tupleWidth(list, labels[input] as string)}`)
      .join()
    if (this.#expanded?.sizes === sizes) return this.#expanded
    const expanded = { sizes, ...this.#render(lists) }
    if (expanded.slots.length <= MAX_KEPT_SLOTS) this.#expanded = expanded
    return expanded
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
