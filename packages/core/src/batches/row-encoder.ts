import type { Parameter } from '../adapter/adapter.ts'
import type { Filler } from '../binding/fast-fill.ts'
import { detach, sizeOf } from './packer.ts'

/** Writes the parameters of one item into `values` from `offset` on, and gives a bound on their bytes. */
export type RowEncoder = (item: object, values: Parameter[], offset: number) => number

export function rowEncoder(fill: Filler, width: number): RowEncoder {
  return (item, values, offset) => {
    fill(item, values, offset)
    let bytes = 0
    for (let i = offset, end = offset + width; i < end; i++) {
      const value = values[i] as Parameter
      if (typeof value === 'object') values[i] = detach(value)
      bytes += sizeOf(value)
    }
    return bytes
  }
}
