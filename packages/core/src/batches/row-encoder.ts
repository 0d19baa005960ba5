import type { Parameter } from '../adapter/adapter.ts'
import { type BindContext, fillSlot, readInput } from '../binding/binder.ts'
import type { Input } from '../binding/inputs.ts'
import type { Slot } from '../binding/render.ts'
import { detach, sizeOf } from './packer.ts'

/** Writes the parameters of one item into `values` from `offset` on, and gives a bound on their bytes. */
export type RowEncoder = (item: object, values: Parameter[], offset: number) => number

export function rowEncoder(inputs: readonly Input[], slots: readonly Slot[], context: BindContext): RowEncoder {
  const read = new Array<unknown>(inputs.length)
  return (item, values, offset) => {
    for (let i = 0; i < inputs.length; i++) read[i] = readInput(inputs[i] as Input, item)
    let bytes = 0
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as Slot
      const input = inputs[slot.input] as Input
      const value = detach(fillSlot(slot, read[slot.input], input, input.label, context))
      values[offset + i] = value
      bytes += sizeOf(value)
    }
    return bytes
  }
}
