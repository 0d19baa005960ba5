import { FragmentAsValue } from '../binding/fill.ts'
import type { Chunk, Packer } from './packer.ts'

/** An item with a fragment among its values needs SQL of its own. From the first such, the rest of a group goes singly. */
export class FragmentPacker implements Packer {
  readonly #together: Packer
  readonly #singly: Packer
  #packed = 0
  #metFragment = false

  constructor(together: Packer, singly: Packer) {
    this.#together = together
    this.#singly = singly
  }

  add(item: object): boolean {
    if (this.#metFragment) return this.#singly.add(item)
    try {
      const full = this.#together.add(item)
      this.#packed++
      return full
    } catch (error) {
      if (!(error instanceof FragmentAsValue)) throw error
      this.#metFragment = true
      return this.#singly.add(item)
    }
  }

  take(first: number, maxBytes: number, fewest?: boolean): Chunk[] {
    const chunks = [
      ...this.#together.take(first, maxBytes, fewest),
      ...this.#singly.take(first + this.#packed, maxBytes),
    ]
    this.#packed = 0
    this.#metFragment = false
    return chunks
  }
}
