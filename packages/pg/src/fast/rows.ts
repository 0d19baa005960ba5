import type { Column } from '@rowbind/core'
import { utf8At, type Zone } from '@rowbind/core/internal'
import type { Field, TypeParsers } from '@rowbind/engines/postgres'
import { Description, oids, POWERS_OF_TEN } from '@rowbind/engines/postgres'

const NUMBERS: ReadonlySet<number> = new Set([oids.INT2, oids.INT4, oids.INT8, oids.FLOAT4, oids.FLOAT8])
const [MINUS, POINT, ZERO] = [45, 46, 48]

type Converter = (raw: never, zone: Zone, chosen: boolean) => unknown

/** Plans are cached by the identity of a column's functions, so each gets its twin only once. */
function twinning(make: (ofText: Converter) => Converter): (ofText: Converter | undefined) => never {
  const twins = new WeakMap<Converter, Converter>()
  return (ofText) => {
    if (ofText !== undefined && !twins.has(ofText)) twins.set(ofText, make(ofText))
    return (ofText && twins.get(ofText)) as never
  }
}

const readingNumbers = twinning(
  (read) => (raw, zone, chosen) => (typeof raw === 'number' ? raw : read(raw, zone, chosen)),
)
const parsingNumbers = twinning((parse) => (raw, zone, chosen) => parse(`${raw}` as never, zone, chosen))

/** The number that at most 15 plain digits spell, if it would be written as those again. Else `undefined`. */
function plainNumber(bytes: Buffer, start: number, end: number): number | undefined {
  if (end - start > 15) return undefined
  const negative = bytes[start] === MINUS
  let digits = 0
  let point = -1
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const digit = (bytes[at] as number) - ZERO
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit
    else if (digit === POINT - ZERO) point = at
    else return undefined
  }
  // The digits and their power of ten are both exact, so one division rounds as the full algorithm does.
  const size = point < 0 ? digits : digits / (POWERS_OF_TEN[end - 1 - point] as number)
  return negative ? (size === 0 ? undefined : -size) : size
}

/** How the rows of one result are read straight from the socket's bytes. A value is its text, or a plain number. */
export class RowFormat {
  readonly #description: Description
  readonly #isNumber: readonly boolean[]
  #ofText: readonly Column[] | undefined
  #columns: readonly Column[] = []

  constructor(fields: readonly Field[], types: TypeParsers) {
    this.#description = new Description(fields, types)
    this.#isNumber = fields.map(({ dataTypeID, format }) => NUMBERS.has(dataTypeID) && format !== 'binary')
  }

  /** The same array each time, until the client is given another type parser. */
  columns(): readonly Column[] {
    const ofText = this.#description.columns()
    if (ofText !== this.#ofText) {
      this.#ofText = ofText
      this.#columns = ofText.map((column, index) =>
        this.#isNumber[index]
          ? { ...column, read: readingNumbers(column.read), native: parsingNumbers(column.native) }
          : column,
      )
    }
    return this.#columns
  }

  /** Reads a DataRow message whose first value's length is at `start`. */
  read(bytes: Buffer, start: number): unknown[] {
    const isNumber = this.#isNumber
    const row = new Array<unknown>(isNumber.length)
    let at = start
    for (let index = 0; index < isNumber.length; index++) {
      const length = int32At(bytes, at)
      at += 4
      if (length < 0) {
        row[index] = null
        continue
      }
      const end = at + length
      row[index] = (isNumber[index] ? plainNumber(bytes, at, end) : undefined) ?? utf8At(bytes, at, end)
      at = end
    }
    return row
  }
}

export function int32At(bytes: Buffer, at: number): number {
  const high = ((bytes[at] as number) << 24) | ((bytes[at + 1] as number) << 16)
  return high | ((bytes[at + 2] as number) << 8) | (bytes[at + 3] as number)
}
