import type { Parameter, Request } from '@rowbind/core'

/** Digits that are to be a `DECIMAL`, as they would be if they stood in the SQL. */
export class Digits {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type Value = Parameter | Digits

/** Whether JavaScript writes a number that is not zero with an exponent. */
export function hasExponent(value: number): boolean {
  return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e21
}

/** What a parameter adds to a packet besides its own bytes: its type, its length and its bit among the NULLs. */
const OVERHEAD_BYTES = 13
const MOST_NUMBER_BYTES = 32

/** The size of a statement's larger packet: its text, or its values. `measure` gives the bytes of a string. */
export function packetBytes({ sql, args = [] }: Request, measure: (text: string) => number): number {
  return Math.max(valueBytes(args, measure), measure(sql)) + OVERHEAD_BYTES
}

export function valueBytes(values: readonly Value[], measure: (text: string) => number): number {
  let bytes = values.length * OVERHEAD_BYTES
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as Value
    if (typeof value === 'string') bytes += measure(value)
    else if (typeof value === 'number') bytes += Number.isSafeInteger(value) ? 0 : MOST_NUMBER_BYTES
    else if (typeof value === 'bigint') bytes += BigInt.asIntN(64, value) === value ? 0 : String(value).length
    else if (value instanceof Digits) bytes += value.text.length
    else if (value instanceof Uint8Array) bytes += value.length
  }
  return bytes
}
