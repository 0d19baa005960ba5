// Binding by name reads keys that are known only at run time, which the JavaScript engine cannot optimize. Once a
// statement has bound many objects, it gets generated code with its keys as constants.

import { generate } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/adapter.ts'
import type { BindContext } from './context.ts'
import { fillSlot, readInput, readInputs } from './fill.ts'
import { bindFailure, type Input } from './inputs.ts'
import { SourceMemo } from './lookup.ts'
import type { Slot } from './render.ts'

/** Writes the parameters for one object into `values`, from `offset` on. An input that may lack leaves `undefined`. */
export type Filler = (source: object, values: Parameter[], offset: number) => void

/** Generating the code costs about as much as it saves on this many objects. */
const USES_BEFORE_COMPILING = 200
/** The engine does not optimize a function much longer than this makes it. */
const MAX_SLOTS = 250

function interpret(inputs: readonly Input[], slots: readonly Slot[], context: BindContext): Filler {
  return (source, values, offset) => {
    const read = readInputs(inputs, source)
    for (const [index, slot] of slots.entries()) {
      const input = inputs[slot.input] as Input
      const value = read[slot.input]
      values[offset + index] =
        value === undefined ? (value as never) : fillSlot(slot, value, input.field, input.label, context)
    }
  }
}

/** The tests for values that `fillSlot` would give back as they are. */
const UNCHANGED = {
  string: `typeof v === 'string' && v.isWellFormed()`,
  number: `typeof v === 'number' && Math.abs(v) <= ${Number.MAX_SAFE_INTEGER}`,
  int: 'Number.isSafeInteger(v)',
  boolean: `typeof v === 'boolean'`,
  null: 'v === null',
} as const

/** Only the common cases are generated. Every other, and so every error, goes to the functions that `interpret` uses. */
function compile(inputs: readonly Input[], slots: readonly Slot[], context: BindContext, slow: Filler): Filler {
  const literals = (input: Input): string[] => input.directKeys.map((key) => JSON.stringify(key))
  const unusual = [
    'source[Symbol.toStringTag] !== undefined',
    ...inputs.flatMap(literals).map((key) => `${key} in Object.prototype`),
  ]
  const reads = inputs.map((input, index) =>
    [...literals(input).map((key) => `source[${key}]`), `read(${index}, source, memo ??= new SourceMemo())`]
      .map((attempt) => `if (v${index} === undefined) at = ${index}, v${index} = ${attempt};`)
      .join(''),
  )
  const fills = slots.map(({ input, role }, index) => {
    const kinds = role !== 'value' ? [] : (inputs[input]?.field?.unchanged ?? ['string', 'number', 'boolean', 'null'])
    const test = kinds.map((kind) => `${UNCHANGED[kind]} ? v : `).join('')
    return `v = v${input}; values[offset + ${index}] = ${test}v === undefined ? v : fill(${index}, v);`
  })
  const source = `function fillValues(source, values, offset) {
    if (${unusual.join(' || ')}) return slow(source, values, offset)
    let ${['at', 'v', 'memo', ...inputs.map((_, index) => `v${index}`)].join(', ')}
    try { ${reads.join('\n')} } catch (thrown) { throw fail(at, thrown) }
    ${fills.join('\n')}
  }`
  const scope = {
    slow,
    SourceMemo,
    read: (index: number, object: object, memo: SourceMemo): unknown => readInput(inputs[index] as Input, object, memo),
    fail: (index: number, thrown: unknown): Error => bindFailure((inputs[index] as Input).label, thrown),
    fill(index: number, value: unknown): Parameter {
      const slot = slots[index] as Slot
      const input = inputs[slot.input] as Input
      return fillSlot(slot, value, input.field, input.label, context)
    },
  }
  return generate<Filler>(source, scope) ?? slow
}

/** Fills the slots of a statement in which no list expands. */
export function fillerOf(inputs: readonly Input[], slots: readonly Slot[], context: BindContext): Filler {
  const slow = interpret(inputs, slots, context)
  if (!context.compiles || slots.length > MAX_SLOTS) return slow
  let uses = 0
  let fast: Filler | undefined
  return (source, values, offset) => {
    if (fast === undefined && ++uses > USES_BEFORE_COMPILING) fast = compile(inputs, slots, context, slow)
    return fast === undefined ? slow(source, values, offset) : fast(source, values, offset)
  }
}
