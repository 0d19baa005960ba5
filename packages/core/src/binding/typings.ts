import { BoundedCache } from '@rowbind/mapper/internal'
import type { Request, Trial } from '../adapter/adapter.ts'
import type { EngineDialect, Typing } from '../adapter/engine-dialect.ts'
import type { Parameter } from '../adapter/parameter.ts'
import { QueryError, TransactionError } from '../errors.ts'

function needsType(value: Parameter): boolean {
  if (typeof value !== 'object') return typeof value !== 'string'
  return Array.isArray(value) && value.some(needsType)
}

/** A request as `Typings` gives it. */
interface Typed extends Request {
  readonly untyped?: Request
}

/** Keeps the typings of a handle's statements. */
export class Typings {
  readonly #dialect: EngineDialect
  readonly #cache = new BoundedCache<Typing>(1000, 1 << 21)

  constructor(dialect: EngineDialect) {
    this.#dialect = dialect
  }

  apply(request: Request): Typed {
    const typing = this.#of(request)
    if (typing === undefined) return request
    const typed = typing.apply(request)
    const pass = typing.doubt(request)
    if (pass === undefined) return typed === request ? request : Object.assign(typed, { untyped: request })
    const trial: Trial = { pass, retype: (code, message) => typing.retype(request, typed.sql, code, message) }
    return { ...typed, untyped: request, trial }
  }

  /** Runs a request again after `error`, if other types may mend that. A refusal of those leaves the first error. */
  async retry<T>(sent: Typed, error: unknown, send: (request: Request) => Promise<T>): Promise<T> {
    const request = sent.untyped ?? sent
    if (!(error instanceof QueryError) || Reflect.get(error, 'outcome') !== undefined || !request.traits.data)
      throw error
    const retyped = this.#of(request)?.retype(request, sent.sql, error.code ?? '', error.message)
    if (retyped === undefined) throw error
    try {
      const result = await send(retyped.request)
      retyped.keep()
      return result
    } catch (second) {
      const isRefused = second instanceof QueryError && /^(?:42|25P02)/.test(second.code ?? '')
      throw isRefused || second instanceof TransactionError ? error : second
    }
  }

  #of({ sql, args }: Request): Typing | undefined {
    const { typing, syntax } = this.#dialect
    if (typing === undefined || !args?.some(needsType)) return undefined
    let known = this.#cache.get(sql)
    if (known === undefined) {
      known = typing(sql, syntax)
      this.#cache.add(sql, known)
    }
    return known
  }
}
