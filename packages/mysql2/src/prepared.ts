import type { Parameter, Request } from '@rowbind/core'
import { BoundedCache, Unfinished } from '@rowbind/core/internal'
import {
  DecimalText,
  imprintOf,
  mayBeVector,
  placesIn,
  types,
  type Value,
  withBooleans,
  withVectors,
} from '@rowbind/engines/mysql'
import { nativeOf } from './native.ts'
import { hasAttributes } from './protocol/command.ts'
import type { DriverConnection } from './protocol/driver.ts'
import { ExecutePacket } from './protocol/parameters.ts'
import { Statement } from './protocol/statement.ts'
import { encodingOf } from './protocol/text.ts'

const NO_ARGS: readonly Parameter[] = []
/** With these, the server may count other parameters than the lexer does. */
const READ_OTHERWISE = /\\|\/\*M?!/

/** The texts that the server has been seen to derive no `VECTOR` for. */
const withoutVectors = new BoundedCache<true>(1000, 1 << 21)

/** A statement, and how values become its parameters. */
export class Prepared {
  readonly statement: Statement
  /** How often the connection had been reset when this was made. A reset frees every statement. */
  readonly resets: number
  readonly #raw: DriverConnection
  readonly #isMariadb: boolean
  #decimals: DecimalText | undefined
  #hasVectors: boolean | undefined
  /** What its first values left on it. */
  #imprint: string | undefined

  constructor(raw: DriverConnection, request: Request, resets: number, isMariadb: boolean) {
    this.statement = new Statement(withBooleans(request), (field) => nativeOf(field, raw.config))
    this.resets = resets
    this.#raw = raw
    this.#isMariadb = isMariadb
  }

  /** Whether it treats these values as a new statement would. */
  fits(request: Request): boolean {
    const { args = NO_ARGS, repeats = false } = request
    if (withBooleans(request) !== this.statement.sql) return false
    return this.#imprint === undefined || this.#imprint === imprintOf(this.statement, args, repeats)
  }

  /** A promise, if the server must be asked something before these values can be sent. */
  learn({ args = NO_ARGS }: Request, refusalOf: (sql: string) => Promise<string>): Promise<void> | undefined {
    if (this.#isMariadb && args.some((value) => typeof value === 'string'))
      this.#decimals ??= new DecimalText(this.statement.sql)
    return this.#decimals?.learn(args, refusalOf)
  }

  /** Whether the packet that runs it can be written before the server has described it. */
  isPlain({ args = NO_ARGS }: Request): boolean {
    const { sql } = this.statement
    if (READ_OTHERWISE.test(sql) || placesIn(sql).offsets.length !== args.length) return false
    return this.#isMariadb || !args.some(mayBeVector) || withoutVectors.get(sql) === true
  }

  /** The packet that runs it by an id that it has yet to get. */
  packetAhead({ args = NO_ARGS }: Request, id: number): Buffer {
    return this.#write(id, this.#decimals?.exact(args) ?? args, undefined)
  }

  /** After such a packet has run: the error, if it had text for a `VECTOR` all the same. */
  misuseBy({ args = NO_ARGS }: Request): unknown {
    try {
      if (this.#hasVectors) withVectors(args, this.statement.types)
      return undefined
    } catch (error) {
      return new Unfinished(error, 'partial')
    }
  }

  /** Takes note of its first values. Tells whether the server prepares it again for them. */
  imprint({ args = NO_ARGS }: Request, sentUnsigned: boolean): boolean {
    const { statement } = this
    if (this.#hasVectors !== undefined) return false
    this.#hasVectors = statement.types.includes(types.VECTOR)
    if (this.#isMariadb) return false
    if (!this.#hasVectors && withoutVectors.get(statement.sql) === undefined) withoutVectors.add(statement.sql, true)
    this.#imprint = imprintOf(statement, args, sentUnsigned)
    return this.#imprint !== ''
  }

  /** The packet that runs it, once it is prepared and has its imprint. */
  packetFor({ args = NO_ARGS, repeats = false }: Request): Buffer {
    const { statement } = this
    if (args.length !== statement.types.length) {
      throw new RangeError(
        `The server counts ${statement.types.length} bind parameters, and ${args.length} were given. Look for one in a comment.`,
      )
    }
    const values: readonly Value[] = this.#decimals?.exact(args) ?? args
    // A batch into an unsigned column would otherwise be prepared again whenever its NULLs fall differently.
    const unsigned = repeats && this.#imprint === '' ? statement.unsigned : undefined
    return this.#write(
      statement.id as number,
      this.#hasVectors ? withVectors(values, statement.types) : values,
      unsigned,
    )
  }

  #write(id: number, values: readonly Value[], unsigned: readonly boolean[] | undefined): Buffer {
    const wording = { encoding: encodingOf(this.#raw.config.charsetNumber), named: hasAttributes(this.#raw) }
    return ExecutePacket.write(id, values, wording, unsigned)
  }
}
