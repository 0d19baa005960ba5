import type { AnyShape } from '@rowbind/mapper'
import { isBytes } from '@rowbind/mapper/internal'
import type { Parameter } from '../adapter/adapter.ts'
import type { EngineDialect, UpdateOfRows } from '../adapter/engine-dialect.ts'
import { placeholderText } from '../binding/bind-types.ts'
import type { BindContext } from '../binding/context.ts'
import { fillerOf } from '../binding/fast-fill.ts'
import { fieldInput, rowInput } from '../binding/inputs.ts'
import { quoteName } from '../binding/quoting.ts'
import { rowColumns } from '../binding/shape-columns.ts'
import { BindError } from '../errors.ts'
import { traitsOf } from '../lexer/traits.ts'
import { slotsOf } from './bulk-row.ts'
import { likenessOf } from './likeness.ts'
import { type Chunk, GROUP_BYTES, GROUP_ITEMS, type Packer } from './packer.ts'
import { type RowEncoder, rowEncoder } from './row-encoder.ts'
import { chooseFields, type UpdateFields } from './upsert.ts'

/** The keys of an item, and then its other values. One that it lacks is `undefined`. */
type Row = readonly (Parameter | undefined)[]

/** A statement, and where each of its parameters comes from. */
interface Form {
  readonly sql: string
  readonly slots: readonly { readonly row: number; readonly at: number; readonly isFlag: boolean }[]
}

const TRAITS = /* @__PURE__ */ traitsOf('UPDATE', {})
const MAX_FORMS = 32

function updateOne({ table, keys, columns, value }: UpdateOfRows): string {
  const equals = (column: string): string => `${column} = ${value(0, column)}`
  return `UPDATE ${table} SET ${columns.map(equals).join(', ')} WHERE ${keys.map(equals).join(' AND ')}`
}

/** Packs the items of `bulkUpdate`. Those that may meet the same row never share a statement, so they apply in order. */
export class UpdatePacker implements Packer {
  readonly #table: string
  readonly #dialect: EngineDialect
  /** The quoted column of each place in a row. */
  readonly #names: readonly string[]
  readonly #keyCount: number
  /** The places of the values to write. */
  readonly #updated: readonly number[]
  readonly #optional: readonly number[]
  readonly #encode: RowEncoder
  readonly #maxRows: number
  readonly #forms = new Map<string, Form>()
  #rows: Row[] = []
  #sizes: number[] = []
  #bytes = 0

  constructor(table: string, shape: AnyShape, chosen: UpdateFields, context: BindContext) {
    const dialect: EngineDialect = context.dialect
    const [keys, updated] = chooseFields(rowColumns(shape, context, 'bulkUpdate'), chosen, '')
    if (keys.length === 0) throw new BindError('bulkUpdate has no keys. Name them, or put .key() on a field.')
    if (updated.length === 0) throw new BindError('bulkUpdate has no field to update. Name one in the option update.')
    const fields = [...new Set([...keys, ...updated])]
    const inputs = fields.map((field) =>
      keys.includes(field) ? fieldInput(field, `the key "${field.path}"`) : rowInput(field),
    )
    this.#table = table
    this.#dialect = dialect
    this.#names = fields.map(({ column }) => quoteName(column, dialect))
    this.#keyCount = keys.length
    this.#updated = updated.map((field) => fields.indexOf(field))
    this.#optional = this.#updated.filter((at) => fields[at]?.mayLack)
    this.#encode = rowEncoder(fillerOf(inputs, slotsOf(fields), context), fields.length)
    // At worst, each value comes with all of the keys.
    const fitting = Math.floor(dialect.maxParameters / ((keys.length + 1) * fields.length))
    this.#maxRows = Math.max(1, Math.min(dialect.updates?.rows ?? 1, fitting))
  }

  add(item: object): boolean {
    const row: Parameter[] = []
    const size = this.#encode(item, row, 0)
    this.#sizes.push(size)
    this.#bytes += size
    return this.#rows.push(row) >= GROUP_ITEMS || this.#bytes >= GROUP_BYTES
  }

  take(first: number, maxBytes: number, fewest?: boolean): Chunk[] {
    const chunks: Chunk[] = []
    for (let from = 0; from < this.#rows.length; ) {
      const most = this.#runFrom(from, maxBytes)
      // With powers of two, batches of all sizes share a dozen statements at most.
      const count = fewest ? most : 2 ** Math.floor(Math.log2(most))
      chunks.push(this.#chunk(first + from, this.#rows.slice(from, from + count)))
      from += count
    }
    this.#rows = []
    this.#sizes = []
    this.#bytes = 0
    return chunks
  }

  /** How many rows from `from` on can share a statement. */
  #runFrom(from: number, maxBytes: number): number {
    const rows = this.#rows.slice(from, from + this.#maxRows)
    const isUniform = !this.#dialect.updates?.takesGaps
    const seen = new Set<unknown>()
    const binary: boolean[] = []
    // One expression chooses among a column's values, and bytes in it would make bytes of the text.
    const mixes = (value: Parameter | undefined, at: number): boolean => {
      if (value === null || value === undefined) return false
      binary[at] ??= isBytes(value)
      return binary[at] !== isBytes(value)
    }
    let bytes = 0
    const end = rows.findIndex((row, index) => {
      const key = this.#keyCount === 1 ? likenessOf(row[0]) : row.slice(0, this.#keyCount).map(likenessOf).join()
      // The keys may be sent once for each column.
      bytes += (this.#sizes[from + index] as number) * row.length
      const differs =
        isUniform &&
        (row.some(mixes) || this.#optional.some((at) => (row[at] === undefined) !== (rows[0]?.[at] === undefined)))
      return seen.add(key).size === index || differs || (index > 0 && bytes > maxBytes)
    })
    return end < 0 ? rows.length : end
  }

  #chunk(first: number, rows: readonly Row[]): Chunk {
    const count = rows.length
    const lacking = this.#optional.filter((at) => rows.some((row) => row[at] === undefined))
    const gaps = lacking.filter((at) => rows.some((row) => row[at] !== undefined))
    const present = this.#updated.filter((at) => gaps.includes(at) || !lacking.includes(at))
    const { sql, slots } = this.#formOf(count, present, gaps)
    const args = slots.map(({ row, at, isFlag }) => {
      const value = (rows[row] as Row)[at]
      return isFlag ? Number(value !== undefined) : (value ?? null)
    })
    const request = { sql, args, traits: TRAITS, repeats: true, exact: true }
    if (count === 1) return { request, first, count }
    const size = count <= 16 ? 1 : Math.ceil(count / 4)
    const split = (): Chunk[] =>
      Array.from({ length: Math.ceil(count / size) }, (_, part) =>
        this.#chunk(first + part * size, rows.slice(part * size, (part + 1) * size)),
      )
    return { request, first, count, split, unordered: true }
  }

  #formOf(count: number, present: readonly number[], gaps: readonly number[]): Form {
    const key = `${count} ${present} ${gaps}`
    const known = this.#forms.get(key)
    if (known !== undefined) return known
    const names = this.#names
    const { bindType, updates } = this.#dialect
    const slots: Form['slots'][number][] = []
    const parameter = (row: number, column: string, isFlag: boolean): string =>
      placeholderText(bindType, slots.push({ row, at: names.indexOf(column), isFlag }))
    const update: UpdateOfRows = {
      table: this.#table,
      keys: names.slice(0, this.#keyCount),
      columns: present.map((at) => names[at] as string),
      gaps: gaps.map((at) => names[at] as string),
      rows: Array.from({ length: count }, (_, row) => row),
      value: (row, column) => parameter(row, column, false),
      has: (row, column) => parameter(row, column, true),
    }
    const write = count > 1 && updates !== undefined ? updates.write : updateOne
    const form = { sql: present.length > 0 ? write(update) : this.#touch(update), slots }
    if (this.#forms.size >= MAX_FORMS) this.#forms.clear()
    this.#forms.set(key, form)
    return form
  }

  /** Items with nothing to write still count the rows that they find. */
  #touch({ table, keys, rows, value }: UpdateOfRows): string {
    const column = this.#names[this.#updated[0] as number]
    const matches = rows.map((row) => keys.map((key) => `${key} = ${value(row, key)}`).join(' AND '))
    return `UPDATE ${table} SET ${column} = ${column} WHERE ${matches.join(' OR ')}`
  }
}
