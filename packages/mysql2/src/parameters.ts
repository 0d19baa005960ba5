import type { Request } from '@rowbind/core'
import mysql from 'mysql2'

/** What a parameter adds to a packet besides its own bytes: its type, its length and its bit among the NULLs. */
const OVERHEAD_BYTES = 12

function toInteger(value: bigint): unknown {
  const { LONGLONG, NEWDECIMAL } = mysql.TypedParameter
  if (BigInt.asIntN(64, value) === value) return LONGLONG(value)
  return BigInt.asUintN(64, value) === value ? LONGLONG.unsigned(value) : NEWDECIMAL(String(value))
}

/** The driver would send a number as a double, and a bigint as text. */
export function toValues({ args, numbersAsFloats }: Request): unknown[] | undefined {
  if (args === undefined) return undefined
  const values = new Array<unknown>(args.length)
  for (let i = 0; i < args.length; i++) {
    const value = args[i]
    if (typeof value === 'number')
      values[i] = numbersAsFloats || !Number.isSafeInteger(value) ? value : mysql.TypedParameter.LONGLONG(value)
    else values[i] = typeof value === 'bigint' ? toInteger(value) : value
  }
  return values
}

/** The size of a statement's larger packet: its text, or its values. `measure` gives the bytes of a string. */
export function packetBytes({ sql, args = [] }: Request, measure: (text: string) => number): number {
  let bytes = args.length * OVERHEAD_BYTES
  for (let i = 0; i < args.length; i++) {
    const value = args[i]
    if (typeof value === 'string') bytes += measure(value)
    else if (typeof value === 'object' && value !== null) bytes += value.length
  }
  return Math.max(bytes, measure(sql)) + OVERHEAD_BYTES
}
