import type { Parameter, Request } from '@rowbind/core'
import { DecimalText, imprintOf, types, type Value, withBooleans, withVectors } from '@rowbind/engines/mysql'
import type { DriverConnection } from './protocol/driver.ts'
import { ExecutePacket } from './protocol/parameters.ts'
import { Statement } from './protocol/statement.ts'
import { encodingOf } from './protocol/text.ts'

const QUERY_ATTRIBUTES = 0x8000000
const NO_ARGS: readonly Parameter[] = []

/** A statement, and how values become its parameters. */
export class Prepared {
  readonly statement: Statement
  /** How often the connection had been reset when this was made. A reset frees every statement. */
  readonly resets: number
  readonly #raw: DriverConnection
  readonly #isMariadb: boolean
  #decimals: DecimalText | undefined
  #hasRun = false
  #hasVectors: boolean | undefined
  /** What its first values left on it. */
  #imprint: string | undefined
  readonly #encoded = new WeakMap<Request, Buffer>()

  constructor(raw: DriverConnection, request: Request, resets: number) {
    this.statement = new Statement(withBooleans(request))
    this.resets = resets
    this.#raw = raw
    this.#isMariadb = /mariadb/i.test(raw._handshakePacket?.serverVersion ?? '')
  }

  /** Whether it treats these values as a new statement would. */
  fits(request: Request): boolean {
    const { args = NO_ARGS, repeats = false } = request
    if (repeats && this.#encoded.has(request)) return true
    if (withBooleans(request) !== this.statement.sql) return false
    return this.#imprint === undefined || this.#imprint === imprintOf(this.statement, args, repeats)
  }

  /** A promise, if the server must be asked something before these values can be sent. */
  learn(request: Request, refusalOf: (sql: string) => Promise<string>): Promise<void> | undefined {
    return this.#decimalsFor(request)?.learn(request.args ?? NO_ARGS, refusalOf)
  }

  #decimalsFor({ args = NO_ARGS }: Request): DecimalText | undefined {
    if (this.#isMariadb && args.some((value) => typeof value === 'string'))
      this.#decimals ??= new DecimalText(this.statement.sql)
    return this.#decimals
  }

  /** The packet that runs it, once it is prepared. */
  packetFor(request: Request): Buffer {
    this.#hasRun = true
    return (request.repeats ? this.#encoded.get(request) : undefined) ?? this.#encode(request)
  }

  /** Encodes a request now if it is one for this statement, and nothing more need be known for it. */
  anticipate(request: Request): void {
    if (!this.#hasRun || !this.fits(request) || this.#decimalsFor(request)?.hasGroups) return
    try {
      this.#encoded.set(request, this.#encode(request))
    } catch {
      // It fails again in its turn.
    }
  }

  #encode({ args = NO_ARGS, repeats = false }: Request): Buffer {
    const { statement } = this
    const { config, serverCapabilityFlags } = this.#raw
    if (args.length !== statement.types.length) {
      throw new RangeError(
        `The server counts ${statement.types.length} bind parameters, and ${args.length} were given. Look for one in a comment.`,
      )
    }
    let values: readonly Value[] = this.#decimals?.exact(args) ?? args
    this.#hasVectors ??= statement.types.includes(types.VECTOR)
    if (this.#hasVectors) values = withVectors(values, statement.types)
    if (!this.#isMariadb) this.#imprint ??= imprintOf(statement, args, repeats)
    const wording = {
      encoding: encodingOf(config.charsetNumber),
      named: (config.clientFlags & serverCapabilityFlags & QUERY_ATTRIBUTES) !== 0,
    }
    // A batch into an unsigned column would otherwise be prepared again whenever its NULLs fall differently.
    const unsigned = repeats && this.#imprint === '' ? statement.unsigned : undefined
    return ExecutePacket.write(statement.id as number, values, wording, unsigned)
  }
}
