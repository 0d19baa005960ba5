import type { Request } from '../adapter/adapter.ts'
import type { BoundStatement } from '../binding/statement.ts'
import { type Chunk, detach, GROUP_BYTES, GROUP_ITEMS, type Packer, sizeOf } from './packer.ts'

/** Runs the statement once for each item. */
export class EachPacker implements Packer {
  readonly #bind: (item: object) => BoundStatement
  #requests: Request[] = []
  #bytes = 0

  constructor(bind: (item: object) => BoundStatement) {
    this.#bind = bind
  }

  add(item: object): boolean {
    const { sql, args = [], traits } = this.#bind(item)
    this.#bytes += sizeOf(args)
    const count = this.#requests.push({ sql, args: args.map(detach), traits, repeats: true })
    return count >= GROUP_ITEMS || this.#bytes >= GROUP_BYTES
  }

  take(first: number): Chunk[] {
    this.#bytes = 0
    return this.#requests.splice(0).map((request, index) => ({ request, first: first + index, count: 1 }))
  }
}
