import { BoundedCache } from '@rowbind/mapper/internal'
import type { Request } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import type { Parameter } from '../adapter/parameter.ts'
import { QueryError } from '../errors.ts'

/** Gives the parameters of one statement their types, in its text. */
export interface Typing {
  /** The request as it is to be sent. */
  apply(request: Request): Request
  /** After the engine has refused what `apply` gave: the same with other types, if types may have been the cause. */
  retype(request: Request, code: string, message: string): Retyped | undefined
}

/** A second way to send a request. */
export interface Retyped {
  readonly request: Request
  /** Says that it worked, so that `apply` gives it from now on. */
  keep(): void
}

/** A dialect whose engine does not take a parameter's type from its value. */
export interface TypedDialect extends Dialect {
  readonly typing?: (sql: string, syntax: Dialect['syntax']) => Typing
}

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
  readonly #dialect: TypedDialect
  readonly #cache = new BoundedCache<Typing>(1000, 1 << 21)

  constructor(dialect: TypedDialect) {
    this.#dialect = dialect
  }

  apply(request: Request): Typed {
    const typed = this.#of(request)?.apply(request) ?? request
    return typed === request ? request : Object.assign(typed, { untyped: request })
  }

  /** Runs a request again after `error`, if other types may mend that. A refusal of those leaves the first error. */
  async retry<T>(sent: Typed, error: unknown, send: (request: Request) => Promise<T>): Promise<T> {
    const request = sent.untyped ?? sent
    if (!(error instanceof QueryError) || Reflect.get(error, 'outcome') !== undefined || !request.traits.data)
      throw error
    const retyped = this.#of(request)?.retype(request, error.code ?? '', error.message)
    if (retyped === undefined) throw error
    try {
      const result = await send(retyped.request)
      retyped.keep()
      return result
    } catch (second) {
      throw second instanceof QueryError && /^(?:42|25P02)/.test(second.code ?? '') ? error : second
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
