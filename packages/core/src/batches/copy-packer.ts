import type { CopyFormat, Parameter } from '../adapter/adapter.ts'
import type { Traits } from '../lexer/traits.ts'
import { type Chunk, GROUP_BYTES, GROUP_ITEMS, type Packer } from './packer.ts'
import type { RowEncoder } from './row-encoder.ts'

const COPY_ITEMS = 4 * GROUP_ITEMS
const COPY: Traits = { verb: 'COPY', writes: true, data: false, controlsTransaction: false }

/** Packs each group into one `COPY`. Between two of them the connection is free, so the source can read through it. */
export class CopyPacker implements Packer {
  readonly #sql: string
  readonly #format: CopyFormat
  readonly #encode: RowEncoder
  readonly #values: Parameter[] = []
  readonly #lines: string[] = []
  #length = 0

  constructor(sql: string, format: CopyFormat, encode: RowEncoder) {
    this.#sql = sql
    this.#format = format
    this.#encode = encode
  }

  add(item: object): boolean {
    this.#encode(item, this.#values, 0)
    const line = this.#format.line(this.#values)
    this.#length += line.length
    return this.#lines.push(line) >= COPY_ITEMS || this.#length >= GROUP_BYTES
  }

  take(first: number): Chunk[] {
    const count = this.#lines.length
    const text = this.#lines.splice(0).join('')
    this.#length = 0
    return [{ request: { sql: this.#sql, args: undefined, traits: COPY, copyData: [text] }, first, count }]
  }
}
