import type { EncodeContext } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { bindFailure, type Input, missingValue } from './inputs.ts'
import { KeyIndexes } from './lookup.ts'
import { asList, type Slot } from './render.ts'
import { toParameter } from './values.ts'

/** What binding depends on besides the SQL and the arguments. */
export interface BindContext extends EncodeContext {
  readonly dialect: Dialect
  readonly refuseEmptyLists: boolean
  /** Whether code may be generated. */
  readonly compiles: boolean
}

/** Reads the value of a named input, before any encoder. */
export function readInput(input: Input, source: object, keys: KeyIndexes): unknown {
  let value: unknown
  try {
    value = input.lookup(source, keys)
    if (value !== undefined || input.field?.encode(undefined) !== undefined) return value
  } catch (thrown) {
    throw bindFailure(input.label, thrown)
  }
  throw missingValue(input.label, source)
}

export function readInputs(inputs: readonly Input[], source: object): unknown[] {
  const keys = new KeyIndexes()
  return inputs.map((input) => readInput(input, source, keys))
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
