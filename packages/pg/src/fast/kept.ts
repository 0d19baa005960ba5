import { randomBytes } from 'node:crypto'
import type { RowFormat } from './rows.ts'

/** Behind a pooler, other processes prepare statements on the same server connection. */
const PREFIX = `rowbind_${randomBytes(8).toString('hex')}_`
let lastNumber = 0

/** A named statement on the server, which is parsed and described once. */
export class Kept {
  readonly name = PREFIX + (++lastNumber).toString(36)
  format: RowFormat | undefined
  parameterTypes: readonly number[] | undefined
  /** Whether the server has parsed it. */
  ready = false
  /** The flight that asks the server to. Later statements of that flight can use it. */
  parsedIn: object | undefined
}
