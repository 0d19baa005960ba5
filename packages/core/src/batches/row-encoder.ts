import type { Parameter } from '../adapter/adapter.ts'
import { fillerOf } from '../binding/fast-fill.ts'
import type { BindContext } from '../binding/fill.ts'
import type { Input } from '../binding/inputs.ts'
import type { Slot } from '../binding/render.ts'
import { detach, sizeOf } from './packer.ts'

/** Writes the parameters of one item into `values` from `offset` on, and gives a bound on their bytes. */
export type RowEncoder = (item: object, values: Parameter[], offset: number) => number

export function rowEncoder(inputs: readonly Input[], slots: readonly Slot[], context: BindContext): RowEncoder {
  const fill = fillerOf(inputs, slots, context)
  return (item, values, offset) => {
    fill(item, values, offset)
    let bytes = 0
    for (let i = offset, end = offset + slots.length; i < end; i++) {
      const value = values[i] as Parameter
      if (typeof value === 'object') values[i] = detach(value)
      bytes += sizeOf(value)
    }
    return bytes
  }
}
