import type { AnyShape } from '@rowbind/mapper'
import type { EncodeContext } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { bindFailure, type Input, missingValue, plainInputs, shapedInputs } from './inputs.ts'
import { asList, type Lists, render, type Slot, toSql } from './render.ts'
import { checkCount, refuseOperators, type Uses } from './uses.ts'
import { toParameter } from './values.ts'

/** What binding depends on besides the SQL and the arguments. */
export interface BindContext extends EncodeContext {
  readonly dialect: Dialect
  readonly refuseEmptyLists: boolean
}

/** SQL with its arguments, ready to send. */
export interface Bound {
  readonly sql: string
  readonly args: Parameter[]
}

export function tooManyParameters(count: number, dialect: Dialect, fix: string): BindError {
  return new BindError(
    `The statement needs ${count} parameters, over this engine's limit of ${dialect.maxParameters}. ${fix}.`,
  )
}

export function emptyListRefused(label: string): BindError {
  return new BindError(`The list for ${label} is empty, and emptyList is 'error'. Skip the statement, or give a value.`)
}

/** Reads the value of a named input, before any encoder. */
export function readInput(input: Input, source: object): unknown {
  let value: unknown
  try {
    value = input.lookup(source)
    if (value !== undefined || input.field?.encode(undefined) !== undefined) return value
  } catch (thrown) {
    throw bindFailure(input.label, thrown)
  }
  throw missingValue(input.label, source)
}

/** Turns an input's value into the parameter for one slot. */
export function fillSlot(
  slot: Slot,
  value: unknown,
  input: Input | undefined,
  label: string,
  context: BindContext,
): Parameter {
  const { dialect, zone } = context
  const encode = input?.field?.encode
  try {
    if (slot.role === 'value') return toParameter(encode === undefined ? value : encode(value), dialect, zone)
    if (slot.role === 'nullTest') {
      return asList(value) === undefined && fillSlot({ ...slot, role: 'value' }, value, input, label, context) === null
        ? null
        : ''
    }
    const encodeElement = encode === undefined || input?.field?.isArray ? undefined : encode
    const element = (raw: unknown): Parameter =>
      toParameter(encodeElement === undefined ? raw : encodeElement(raw), dialect, zone)
    return slot.role === 'element' ? element(slot.value) : Array.from(slot.value as unknown[], element)
  } catch (thrown) {
    throw bindFailure(label, thrown)
  }
}

/** Binds one statement under one style of arguments, for one dialect. It is made once and used for every call. */
export class Binder {
  readonly uses: Uses
  readonly #dialect: Dialect
  /** The inputs that stand in an `IN ( )`. */
  readonly #listInputs: readonly number[]
  /** The statement as it is whenever no list expands. */
  readonly #fixed: { readonly sql: string; readonly slots: readonly Slot[] }
  #last: { readonly context: BindContext; readonly shape: AnyShape | undefined; readonly inputs: Input[] } | undefined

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

  inputs(context: BindContext, shape: AnyShape | undefined): readonly Input[] {
    if (this.#last === undefined || this.#last.context !== context || this.#last.shape !== shape) {
      const { labels } = this.uses
      const inputs = shape === undefined ? plainInputs(labels, context.naming) : shapedInputs(labels, shape, context)
      this.#last = { context, shape, inputs }
    }
    return this.#last.inputs
  }

  bindArray(values: readonly unknown[], context: BindContext): Bound {
    checkCount(this.uses, values.length)
    return this.#bind(values, undefined, context)
  }

  bindObject(source: object, context: BindContext, shape: AnyShape | undefined): Bound {
    const inputs = this.inputs(context, shape)
    const values = new Array<unknown>(inputs.length)
    for (let i = 0; i < inputs.length; i++) values[i] = readInput(inputs[i] as Input, source)
    return this.#bind(values, inputs, context)
  }

  #bind(values: readonly unknown[], inputs: readonly Input[] | undefined, context: BindContext): Bound {
    const { labels } = this.uses
    const { sql, slots } = this.#listInputs.length === 0 ? this.#fixed : this.#expand(values, context)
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
