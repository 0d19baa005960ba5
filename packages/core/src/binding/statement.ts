import type { AnyShape } from '@rowbind/mapper'
import { BoundedCache, describe, isDate, isSet, isThenable } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import type { Parameter } from '../adapter/parameter.ts'
import { BindError } from '../errors.ts'
import { type Traits, traitsOf } from '../lexer/traits.ts'
import { Binder } from './binder.ts'
import type { BindContext } from './context.ts'
import { FragmentAsValue } from './fill.ts'
import { CONTENT, Fragment, isFragment, type Origin } from './fragment.ts'
import { type Spliced, splice } from './splice.ts'
import { checkSql } from './sql-text.ts'
import { parseTemplate, type Template } from './template.ts'
import { Typings } from './typings.ts'
import { checkCount, namedUses, positionalUses, splicedUses, textAround, type Uses } from './uses.ts'

/** SQL with its arguments, ready to send. */
export interface BoundStatement {
  readonly sql: string
  /** `undefined` for SQL that is sent untouched. */
  readonly args: Parameter[] | undefined
  readonly traits: Traits
}

/** Refuses what cannot supply named values: a primitive, or an object that is itself a value. */
export function checkNamedSource(source: unknown, what: string, fix: string): asserts source is object {
  if (typeof source === 'object' && source !== null && !Array.isArray(source)) {
    if (Object.getPrototypeOf(source) === Object.prototype) return
    if (!(isDate(source) || isSet(source) || isThenable(source) || isFragment(source) || ArrayBuffer.isView(source)))
      return
  }
  throw new BindError(`${what} cannot be ${describe(source)}. ${fix}.`)
}

/** What is known about one SQL text. Each part is worked out when it is first needed. */
export class Statement {
  readonly sql: string
  readonly traits: Traits
  readonly #dialect: Dialect
  /** Where the statements are kept that fragments among the arguments make of this one. */
  #statements: Statements | undefined
  /** For a fragment that takes arguments besides its own values: those values. */
  readonly #own: Spliced | undefined
  #positional: Binder | undefined
  #named: Binder | undefined
  #spliced: Binder | undefined
  /** Whether an argument has been a fragment. Until then, none is looked for, which would slow every call. */
  #takesFragments = false

  constructor(sql: string, dialect: Dialect, statements?: Statements, own?: Spliced) {
    checkSql(sql)
    // PostgreSQL and SQLite take a NUL for the end of the text, and would run what stands before it.
    if (sql.includes('\0') && !dialect.syntax.backslashEscapes) {
      throw new BindError('The SQL holds a NUL character. Remove it, or send the value as a parameter.')
    }
    this.sql = sql
    this.traits = traitsOf(sql, dialect.syntax)
    this.#dialect = dialect
    this.#statements = statements
    this.#own = own
  }

  get named(): Binder {
    this.#named ??= this.#binder((template) => namedUses(template, this.#own !== undefined))
    return this.#named
  }

  /** With no arguments, the SQL is sent untouched. */
  bind(args: unknown, context: BindContext, shape: AnyShape | undefined): BoundStatement {
    const own = this.#own
    if (args === undefined) {
      if (own !== undefined) return this.bindSpliced(own.values, own.origins, context)
      return { sql: this.sql, args, traits: this.traits }
    }
    const isArray = Array.isArray(args)
    if (!isArray) checkNamedSource(args, 'The arguments', 'Pass an array for ? and $1, or an object for :name')
    else if (shape !== undefined) throw new BindError('The shape option needs an object of arguments, not an array.')
    const binder = isArray ? this.#positionalFor(args) : this.named
    const given = isArray ? (own === undefined ? args : [...own.values, ...args]) : undefined
    if (!this.#takesFragments) {
      try {
        return given
          ? binder.bindValues(given, own?.origins, context)
          : binder.bindObject(args as object, context, shape)
      } catch (error) {
        if (!(error instanceof FragmentAsValue)) throw error
        this.#takesFragments = true
      }
    }
    const origins = given ? own?.origins : binder.reading(context, shape).inputs
    const values = given ?? binder.read(args as object, context, shape)
    if (!values.some(isFragment)) return binder.bindValues(values, origins, context)
    this.#statements ??= new Statements(this.#dialect)
    return this.#statements.bind(asFragment(binder.uses, values, origins), context)
  }

  /** The statement with its arguments in their places, to stand inside another. */
  asFragment(args: unknown, context: BindContext, shape: AnyShape | undefined): Fragment {
    if (args === undefined) return new Fragment({ strings: [this.sql], values: [] })
    if (!Array.isArray(args)) {
      checkNamedSource(args, 'The arguments', 'Pass an array for ? and $1, or an object for :name')
      const { named } = this
      return asFragment(named.uses, named.read(args, context, shape), named.reading(context, shape).inputs)
    }
    if (shape !== undefined) throw new BindError('The shape option needs an object of arguments, not an array.')
    return asFragment(this.#positionalFor(args).uses, args, undefined)
  }

  /** Binds the values of the fragment that this text was spliced from. */
  bindSpliced(
    values: readonly unknown[],
    origins: Spliced['origins'] | undefined,
    context: BindContext,
  ): BoundStatement {
    if (values.length === 0) return { sql: this.sql, args: undefined, traits: this.traits }
    this.#spliced ??= this.#binder((template) => splicedUses(template, values.length, false))
    return this.#spliced.bindValues(values, origins, context)
  }

  #positionalFor(args: readonly unknown[]): Binder {
    const own = this.#own?.values.length
    this.#positional ??= this.#binder((template) => (own ? splicedUses(template, own, true) : positionalUses(template)))
    checkCount(this.#positional.uses, args.length, own)
    return this.#positional
  }

  #binder(usesOf: (template: Template) => Uses): Binder {
    const dialect = this.#dialect
    return new Binder(usesOf(parseTemplate(this.sql, dialect.syntax)), dialect, this.traits, this.#own)
  }
}

/** A statement with its arguments in their places. Each argument is one fragment, so that a repeat keeps its number. */
function asFragment(uses: Uses, values: readonly unknown[], origins: Spliced['origins'] | undefined): Fragment {
  const fragments = values.map((value, input) => {
    const origin: Origin = origins?.[input] ?? { label: uses.labels[input] as string, field: undefined }
    return isFragment(value)
      ? value
      : new Fragment({ strings: ['', ''], values: [value], origins: [origin], trusted: true })
  })
  return new Fragment({
    strings: textAround(uses),
    values: uses.uses.map((use) => fragments[use.input]),
    trusted: true,
  })
}

/** Keeps the statements of a handle, so that each text is lexed once. */
export class Statements {
  readonly dialect: Dialect
  readonly typings: Typings
  readonly #cache = new BoundedCache<Statement>(1000, 1 << 21)
  /** The statements of templates that held only values. The next call of one skips all work on its text. */
  readonly #templates = new WeakMap<readonly string[], Statement>()

  constructor(dialect: Dialect) {
    this.dialect = dialect
    this.typings = new Typings(dialect)
  }

  of(sql: string): Statement {
    let statement = this.#cache.get(sql)
    if (statement === undefined) {
      statement = new Statement(sql, this.dialect, this)
      this.#cache.add(sql, statement)
    }
    return statement
  }

  /** The statement of a fragment that is to take arguments as well, as in a batch or a `Stmt`. */
  ofFragment(fragment: Fragment, context: BindContext): Statement {
    const spliced = splice(fragment, context)
    return spliced.values.length === 0 ? this.of(spliced.sql) : new Statement(spliced.sql, this.dialect, this, spliced)
  }

  /** Binds a fragment that is a whole statement. */
  bind(fragment: Fragment, context: BindContext): BoundStatement {
    const { content, depth } = fragment[CONTENT]
    const template = depth === 1 && typeof content !== 'function' && !content.trusted ? content : undefined
    const known = template && this.#templates.get(template.strings)
    if (template && known) return known.bindSpliced(template.values, undefined, context)
    const { sql, values, origins } = splice(fragment, context)
    const statement = this.of(sql)
    if (template && Object.isFrozen(template.strings)) this.#templates.set(template.strings, statement)
    return statement.bindSpliced(values, origins, context)
  }
}
