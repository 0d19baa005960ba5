import { BoundedCache } from '@rowbind/mapper/internal'
import type { Parameter, Request } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { placeholderText } from '../binding/bind-types.ts'
import { tooManyParameters } from '../binding/binder.ts'
import { type Rendering, toSql } from '../binding/render.ts'
import type { Traits } from '../lexer/traits.ts'
import { type Chunk, GROUP_BYTES, GROUP_ITEMS, type Packer } from './packer.ts'
import type { RowEncoder } from './row-encoder.ts'

/** A statement with one part that repeats for each item. */
export interface Repeatable {
  readonly head: string
  readonly tuple: Rendering
  readonly tail: string
  readonly traits: Traits
  /** `'anywhere'` for the rows of an insert; for another list, whether it may be cut at the engine's limit. */
  readonly cut: 'anywhere' | 'atLimit' | 'never'
  /** Whether the engine refuses a statement that meets one key twice. */
  readonly mayRepeatKey: boolean
  /** Whether a value may be `undefined`, for the column's default. Each slot must then be a whole column. */
  readonly gaps?: boolean
  /** Matches the message by which the statement fails at an item that is to be passed over. */
  readonly skips?: RegExp | undefined
}

const SHORT_TEXT = 4096
/** Making the text anew would take a small batch longer than all else that it does. */
const shortTexts = new BoundedCache<string>(200, 200 * SHORT_TEXT)

const floorPowerOfTwo = (count: number): number => 2 ** Math.floor(Math.log2(count))

/** Packs many items into each statement by repeating its tuple. */
export class TuplePacker implements Packer {
  readonly #statement: Repeatable
  readonly #encode: RowEncoder
  readonly #dialect: Dialect
  readonly #width: number
  readonly #maxRows: number
  readonly #sqlByRows = new Map<number, string>()
  #values: Parameter[] = []
  #sizes: number[] = []
  #bytes = 0

  constructor(statement: Repeatable, encode: RowEncoder, dialect: Dialect) {
    this.#statement = statement
    this.#encode = encode
    this.#dialect = dialect
    this.#width = statement.tuple.slots.length
    const limit = Math.floor(dialect.maxParameters / this.#width)
    if (limit === 0) throw tooManyParameters(this.#width, dialect, 'Write fewer columns at a time')
    this.#maxRows = statement.cut === 'anywhere' ? floorPowerOfTwo(Math.min(limit, dialect.batchRows)) : limit
  }

  add(item: object): boolean {
    const { cut } = this.#statement
    if (cut === 'never' && this.#sizes.length === this.#maxRows) {
      const fix = 'Cutting this VALUES list could change its meaning. If it does not, pass { split: true }'
      throw tooManyParameters(this.#values.length + this.#width, this.#dialect, fix)
    }
    const size = this.#encode(item, this.#values, this.#values.length)
    const count = this.#sizes.push(size)
    this.#bytes += size
    if (cut === 'anywhere') return count >= Math.max(GROUP_ITEMS, this.#maxRows) || this.#bytes >= GROUP_BYTES
    return cut === 'atLimit' && count === this.#maxRows
  }

  take(first: number, maxBytes: number, fewest?: boolean): Chunk[] {
    const { cut } = this.#statement
    const values = this.#values
    const sizes = this.#sizes
    // An item that failed may have left some of its values.
    values.length = sizes.length * this.#width
    const fitsWhole = cut === 'never' || this.#bytes <= maxBytes
    const chunks: Chunk[] = []
    for (let from = 0; from < sizes.length; ) {
      let count = Math.min(this.#maxRows, sizes.length - from)
      if (!fitsWhole) count = rowsWithin(sizes, from, count, maxBytes)
      // With powers of two, batches of all sizes share a dozen statements at most.
      if (cut === 'anywhere' && !fewest) count = floorPowerOfTwo(count)
      const args = count === sizes.length ? values : values.slice(from * this.#width, (from + count) * this.#width)
      chunks.push(this.#chunk(first + from, count, args))
      from += count
    }
    this.#values = []
    this.#sizes = []
    this.#bytes = 0
    return chunks
  }

  #chunk(first: number, count: number, args: Parameter[]): Chunk {
    const { traits, mayRepeatKey, gaps, skips } = this.#statement
    const request = gaps ? this.#withDefaults(args) : { sql: this.#sqlFor(count), args, traits, repeats: true }
    if (!(mayRepeatKey || skips) || count === 1) return { request, first, count, skips }
    const rows = count <= 16 ? 1 : Math.ceil(count / 4)
    const split = (): Chunk[] =>
      Array.from({ length: Math.ceil(count / rows) }, (_, part) => {
        const values = args.slice(part * rows * this.#width, (part + 1) * rows * this.#width)
        return this.#chunk(first + part * rows, values.length / this.#width, values)
      })
    return { request, first, count, split, skips }
  }

  #withDefaults(values: readonly (Parameter | undefined)[]): Request {
    const { head, tail, traits } = this.#statement
    const args: Parameter[] = []
    const rows = values.map((value, at) => {
      const opener = at === 0 ? '(' : at % this.#width === 0 ? '), (' : ', '
      return opener + (value === undefined ? 'DEFAULT' : placeholderText(this.#dialect.bindType, args.push(value)))
    })
    return { sql: `${head}${rows.join('')})${tail}`, args, traits, repeats: true }
  }

  #sqlFor(rows: number): string {
    const sql = this.#sqlByRows.get(rows) ?? textOf(this.#statement, this.#dialect, rows)
    if (this.#statement.cut === 'anywhere' || rows === this.#maxRows) this.#sqlByRows.set(rows, sql)
    return sql
  }
}

function textOf({ head, tuple, tail }: Repeatable, { bindType }: Dialect, rows: number): string {
  const key = `${rows} ${head}${toSql(tuple, bindType)}${tail}`
  let sql = shortTexts.get(key)
  if (sql === undefined) {
    const tuples = Array.from({ length: rows }, (_, row) => toSql(tuple, bindType, row * tuple.slots.length))
    sql = head + tuples.join(', ') + tail
    if (sql.length <= SHORT_TEXT) shortTexts.add(key, sql)
  }
  return sql
}

/** How many of the rows from `from` on fit. A row that is too large by itself goes alone, for the adapter to judge. */
function rowsWithin(sizes: readonly number[], from: number, most: number, maxBytes: number): number {
  let bytes = sizes[from] as number
  for (let count = 1; count < most; count++) {
    bytes += sizes[from + count] as number
    if (bytes > maxBytes) return count
  }
  return most
}
