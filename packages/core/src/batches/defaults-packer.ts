import type { Parameter } from '../adapter/adapter.ts'
import { type Chunk, GROUP_BYTES, GROUP_ITEMS, type Packer } from './packer.ts'
import type { RowEncoder } from './row-encoder.ts'

interface Row {
  readonly values: (Parameter | undefined)[]
  readonly bytes: number
}

/** Makes the packer for some columns, by position. With `gaps`, a row may have `undefined` for a column's default. */
export type PackerFor = (columns: readonly number[], gaps: boolean, encode: RowEncoder) => Packer

const lacks = (row: Row | undefined, column: number): boolean => row?.values[column] === undefined

/** Packs items that may lack fields. A column that a whole group lacks is left out, so that `COPY` can still load it. */
export class DefaultsPacker implements Packer {
  readonly #encode: RowEncoder
  readonly #packerFor: PackerFor
  readonly #apart: readonly number[]
  #rows: Row[] = []
  #bytes = 0
  #last: { readonly key: string; readonly packer: Packer } | undefined

  /** Items that differ in having a column of `apart` never share a statement. */
  constructor(encode: RowEncoder, packerFor: PackerFor, apart: readonly number[]) {
    this.#apart = apart
    this.#encode = encode
    this.#packerFor = packerFor
  }

  add(item: object): boolean {
    const values: Parameter[] = []
    const bytes = this.#encode(item, values, 0)
    this.#bytes += bytes
    return this.#rows.push({ values, bytes }) >= GROUP_ITEMS || this.#bytes >= GROUP_BYTES
  }

  take(first: number, maxBytes: number, fewest?: boolean): Chunk[] {
    const rows = this.#rows.splice(0)
    this.#bytes = 0
    const starts = [...rows.keys()].filter(
      (at) => at === 0 || this.#apart.some((column) => lacks(rows[at], column) !== lacks(rows[at - 1], column)),
    )
    return starts.flatMap((start, run) =>
      this.#pack(rows.slice(start, starts[run + 1]), first + start, maxBytes, fewest),
    )
  }

  #pack(rows: readonly Row[], first: number, maxBytes: number, fewest?: boolean): Chunk[] {
    const present = [...(rows[0]?.values.keys() ?? [])].filter((at) => rows.some((row) => row.values[at] !== undefined))
    // A row needs one column, even if all of it is defaults.
    const columns = present.length > 0 ? present : [0]
    const gaps = rows.some((row) => columns.some((at) => row.values[at] === undefined))
    const key = `${gaps} ${columns}`
    if (this.#last?.key !== key) {
      const copy: RowEncoder = (row, into, offset) => {
        const { values, bytes } = row as Row
        for (let i = 0; i < columns.length; i++) into[offset + i] = values[columns[i] as number] as Parameter
        return bytes
      }
      this.#last = { key, packer: this.#packerFor(columns, gaps, copy) }
    }
    for (const row of rows) this.#last.packer.add(row)
    return this.#last.packer.take(first, maxBytes, fewest)
  }
}
