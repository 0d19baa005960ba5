import type { AnyShape } from '@rowbind/mapper'
import { BoundedCache, describe } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { type Traits, traitsOf } from '../lexer/traits.ts'
import { Binder, type Bound } from './binder.ts'
import type { BindContext } from './fill.ts'
import { parseTemplate } from './template.ts'
import { namedUses, positionalUses } from './uses.ts'

/** The longest statement, in bytes. */
const MAX_SQL_BYTES = 64 * 1024 * 1024

export function checkSql(sql: unknown): asserts sql is string {
  if (typeof sql !== 'string') throw new BindError(`The SQL must be a string; found ${describe(sql)}.`)
  if (sql.length > MAX_SQL_BYTES || (sql.length * 3 > MAX_SQL_BYTES && Buffer.byteLength(sql) > MAX_SQL_BYTES)) {
    throw new BindError('The statement is over the limit of 64 MiB. Send its values as parameters, or as a batch.')
  }
}

/** Refuses what cannot supply named values: a primitive, or an object that is itself a value. */
export function checkNamedSource(source: unknown, what: string, fix: string): asserts source is object {
  const isValue =
    source instanceof Date || source instanceof Set || source instanceof Promise || ArrayBuffer.isView(source)
  if (typeof source === 'object' && source !== null && !isValue && !Array.isArray(source)) return
  throw new BindError(`${what} cannot be ${describe(source)}. ${fix}.`)
}

/** What is known about one SQL text. Each part is worked out when it is first needed. */
export class Statement {
  readonly sql: string
  readonly traits: Traits
  readonly #dialect: Dialect
  #positional: Binder | undefined
  #named: Binder | undefined

  constructor(sql: string, dialect: Dialect) {
    checkSql(sql)
    // PostgreSQL and SQLite take a NUL for the end of the text, and would run what stands before it.
    if (sql.includes('\0') && !dialect.syntax.backslashEscapes) {
      throw new BindError('The SQL holds a NUL character. Remove it, or send the value as a parameter.')
    }
    this.sql = sql
    this.traits = traitsOf(sql, dialect.syntax)
    this.#dialect = dialect
  }

  get named(): Binder {
    this.#named ??= new Binder(namedUses(parseTemplate(this.sql, this.#dialect.syntax)), this.#dialect)
    return this.#named
  }

  bind(args: unknown, context: BindContext, shape: AnyShape | undefined): Bound {
    if (Array.isArray(args)) {
      if (shape !== undefined) throw new BindError('The shape option needs an object of arguments, not an array.')
      this.#positional ??= new Binder(positionalUses(parseTemplate(this.sql, this.#dialect.syntax)), this.#dialect)
      return this.#positional.bindArray(args, context)
    }
    checkNamedSource(args, 'The arguments', 'Pass an array for ? and $1, or an object for :name')
    return this.named.bindObject(args, context, shape)
  }
}

/** Keeps the statements of a handle, so that each text is lexed once. */
export class Statements {
  readonly #dialect: Dialect
  readonly #cache = new BoundedCache<Statement>(1000, 1 << 21)

  constructor(dialect: Dialect) {
    this.#dialect = dialect
  }

  of(sql: string): Statement {
    let statement = this.#cache.get(sql)
    if (statement === undefined) {
      statement = new Statement(sql, this.#dialect)
      this.#cache.add(sql, statement)
    }
    return statement
  }
}
