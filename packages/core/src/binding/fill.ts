import { ValueError } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/parameter.ts'
import { BindError } from '../errors.ts'
import type { BindContext } from './context.ts'
import { isFragment } from './fragment.ts'
import { bindFailure, type Input, missingValue } from './inputs.ts'
import { SourceMemo } from './lookup.ts'
import { elementOf, type Slot } from './render.ts'
import { asList, toParameter } from './values.ts'
import type { Writer } from './writer.ts'

/** A value is a fragment, so the text of the statement has to change. It reaches the user only where that cannot be. */
export class FragmentAsValue extends BindError {
  constructor(label: string) {
    super(`Cannot bind ${label}: it is a fragment, and only a value can stand here. Put the fragment in the SQL.`)
  }
}

/** Reads the value of a named input, before any encoder. */
export function readInput(input: Input, source: object, memo: SourceMemo): unknown {
  let value: unknown
  try {
    value = input.lookup(source, memo)
  } catch (thrown) {
    throw bindFailure(input.label, thrown)
  }
  if (value === undefined) value = input.field?.definition.fallback?.value
  if (value === undefined && !input.mayLack?.(source, memo)) throw missingValue(input.label, source)
  return value
}

export function readInputs(inputs: readonly Input[], source: object): unknown[] {
  const memo = new SourceMemo()
  return inputs.map((input) => readInput(input, source, memo))
}

function write(value: unknown, writer: Writer | undefined, context: BindContext): Parameter {
  return toParameter(writer === undefined ? value : writer.encode(value), context)
}

/** A list's field may have the shape of the whole list, or of one element. `position` is the place in a tuple. */
function elementWriter(field: Writer | undefined, index: number, position: number | undefined): Writer | undefined {
  if (field?.partAt === undefined) return field
  const isOneTuple = position !== undefined && field.definition.kind === 'tuple' && !field.partAt(0)?.partAt
  const element = isOneTuple ? field : field.partAt(index)
  const writer = position === undefined || element?.partAt === undefined ? element : element.partAt(position)
  if (writer === undefined) throw new ValueError('it has more elements than its t.tuple. Correct it, or use t.array()')
  return writer
}

/** Turns an input's value into the parameter for one slot. A list that expands is given as an array. */
export function fillSlot(
  slot: Slot,
  value: unknown,
  field: Writer | undefined,
  label: string,
  context: BindContext,
): Parameter {
  if (typeof value === 'object' && isFragment(value)) throw new FragmentAsValue(label)
  try {
    if (slot.role === 'value') return write(value, field, context)
    if (slot.role === 'nullTest')
      return asList(value) === undefined && write(value, field, context) === null ? null : ''
    // The pipes of a list see it whole, so they are tried once, with its first element.
    if (field?.partAt && field.definition.pipes.length > 0 && !slot.index && !slot.position) field.encode(asList(value))
    if (slot.role === 'element')
      return write(elementOf(value, slot), elementWriter(field, slot.index ?? 0, slot.position), context)
    return Array.from(value as unknown[], (element, index) =>
      write(element, elementWriter(field, index, undefined), context),
    )
  } catch (thrown) {
    throw bindFailure(label, thrown)
  }
}

/** The parameters of a query that another library has built. */
export function builtParameters(values: readonly unknown[], context: BindContext): Parameter[] {
  return values.map((value, index) => {
    try {
      return toParameter(value, context)
    } catch (thrown) {
      throw bindFailure(`parameter ${index + 1} of the built query`, thrown)
    }
  })
}
