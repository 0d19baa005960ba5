// The option `settings`. They only ever hold for a transaction, so the engine itself ends them, whatever happens here.
import { describe, isPlainObject } from '@rowbind/mapper/internal'
import type { Connection, Lead, Request } from '../adapter/adapter.ts'
import type { EngineDialect, LocalSettings } from '../adapter/engine-dialect.ts'
import { BindError } from '../errors.ts'

const isText = (text: unknown): text is string =>
  typeof text === 'string' && text.isWellFormed() && !text.includes('\0')

/** Some settings of the engine's, with their values. It is also the statement that sets them. */
export class Local implements Lead {
  readonly sql: string
  readonly args: readonly string[]
  /** The same for the same settings. */
  readonly key: string
  readonly #values: ReadonlyMap<string, string>
  readonly #rules: LocalSettings

  /** Adds what a user gave to `base`. Nothing is ever taken away, so that a view cannot lose its tenant by a slip. */
  static of(given: object | undefined, base: Local | undefined, dialect: EngineDialect): Local | undefined {
    if (given === undefined) return base
    if (!isPlainObject(given)) throw new BindError(`The option "settings" must be a plain object of names and texts.`)
    const rules = dialect.localSettings
    if (rules === undefined) throw new BindError('Only PostgreSQL has the option "settings". Leave it out.')
    const values = Object.entries(given).map(([spelled, value]): [string, string] => {
      const name = spelled.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
      const refusal = !isText(name)
        ? 'Its name must be well-formed text with no NUL'
        : isText(value)
          ? rules.refusal(name)
          : `Its value must be well-formed text with no NUL; found ${describe(value)}`
      if (refusal === undefined) return [name, value as string]
      throw new BindError(`Cannot set ${JSON.stringify(spelled.slice(0, 80))}. ${refusal}.`)
    })
    return values.length === 0 ? base : new Local(values, rules).over(base)
  }

  private constructor(values: readonly (readonly [string, string])[], rules: LocalSettings) {
    this.#values = new Map(values.toSorted(([a], [b]) => Number(a === rules.last) - Number(b === rules.last)))
    this.#rules = rules
    this.sql = rules.statement(this.#values.size, false)
    this.args = [...this.#values].flat()
    this.key = this.args.join('\0')
  }

  get values(): Record<string, string> {
    return Object.fromEntries(this.#values)
  }

  over(base: Local | undefined): Local {
    return base === undefined ? this : new Local([...base.#values, ...this.#values], this.#rules)
  }

  /** Whether all of these hold where `other` does. */
  isWithin(other: Local | undefined): boolean {
    if (other === undefined || other === this) return other === this
    return [...this.#values].every(([name, value]) => other.#values.get(name) === value)
  }

  /** Sets them, and gives a row for `restoring`. */
  get swapping(): Lead {
    return { sql: this.#rules.statement(this.#values.size, true), args: this.args }
  }

  restoring(before: readonly (string | null)[]): Lead {
    const pairs = [...this.#values.keys()].map((name, at) => [name, before[at] ?? null])
    return { sql: this.sql, args: pairs.reverse().flat() }
  }

  /** The request with these in its own implicit transaction, or `undefined` if it needs an explicit one. */
  leading(request: Request, connection: Connection): Request | undefined {
    const { sql, args, traits } = request
    // A procedure, or a text of several statements, could commit and go on without them.
    const isOne = traits.data && traits.verb !== 'CALL' && (args !== undefined || !sql.includes(';'))
    return isOne && connection.leads && connection.state() === 'idle' ? { ...request, lead: this } : undefined
  }
}

/** The settings of a call, unless they hold in its scope already. */
export function lacking(
  scope: { readonly local?: Local | undefined },
  { local }: { readonly local?: Local | undefined },
): Local | undefined {
  return local?.isWithin(scope.local) ? undefined : local
}
