import type { Mapper } from '@rowbind/mapper'
import { defaultMapper, RULES } from '@rowbind/mapper/internal'
import type { BindType } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { checkBindType, rulesOf, type TextRules } from './bind-types.ts'
import { emptyListRefused } from './binder.ts'
import { readInputs } from './fill.ts'
import { isFragment } from './fragment.ts'
import { plainInputs } from './inputs.ts'
import { elementOf, render, toSql } from './render.ts'
import { checkSql } from './sql-text.ts'
import { checkNamedSource } from './statement.ts'
import { parseTemplate, type Template } from './template.ts'
import { checkCount, namedUses, positionalUses, type Uses } from './uses.ts'
import { asList } from './values.ts'

/** The options of {@link named}, {@link expandIn} and {@link rebind}. */
export interface BindOptions {
  /** The registered driver whose quotes and comments the SQL has. Default: those of standard SQL. */
  readonly driver?: string
  /** `'error'` refuses an empty list. */
  readonly emptyList?: 'allow' | 'error'
  /** The rule by which `named` finds keys. */
  readonly mapper?: Mapper
}

/** SQL and the arguments for its parameters, in order. */
export interface BoundSql {
  /** The statement, with its lists expanded and its names replaced. */
  sql: string
  /** The values, in the order of the parameters. */
  args: unknown[]
}

function templateOf(sql: string, rules: TextRules): Template {
  checkSql(sql)
  return parseTemplate(sql, rules.syntax)
}

function inQuestionStyle(uses: Uses, values: readonly unknown[], rules: TextRules, options: BindOptions): BoundSql {
  const lists: (readonly unknown[] | undefined)[] = []
  for (const { placeholder, input } of uses.uses) {
    const label = uses.labels[input] as string
    if (placeholder.list !== undefined) lists[input] = asList(values[input])
    if (lists[input]?.length === 0 && options.emptyList === 'error') throw emptyListRefused(label)
  }
  const rendering = render(uses, lists, { bindType: 'question', emptyList: rules.emptyList, escapeOperators: true })
  const args = rendering.slots.map((slot) => {
    const { role, input } = slot
    const arg = role === 'element' ? elementOf(lists[input], slot) : role === 'nullTest' ? '' : values[input]
    if (arg === undefined)
      throw new BindError(`Cannot bind ${uses.labels[input]}: it is or holds undefined. For NULL, pass null.`)
    if (!isFragment(arg)) return arg
    throw new BindError(`Cannot bind ${uses.labels[input]}: a fragment needs a dialect. Use bind() of a handle.`)
  })
  return { sql: toSql(rendering, 'question'), args }
}

/**
 * Turns `:name` parameters into `?`, with lists expanded and the values in order. The values are not converted.
 * A `?` operator comes out as `??`, which `rebind` and the handles turn back.
 *
 * @example
 * ```ts
 * import { named } from 'rowbind'
 *
 * named('SELECT :a, :b', { a: 1, b: 2 }) // { sql: 'SELECT ?, ?', args: [1, 2] }
 * ```
 */
export function named(sql: string, source: object, options: BindOptions = {}): BoundSql {
  const rules = rulesOf(options.driver)
  checkNamedSource(source, 'The arguments of named()', 'Pass an object, or use expandIn() for an array')
  const uses = namedUses(templateOf(sql, rules))
  const inputs = plainInputs(uses.labels, (options.mapper ?? defaultMapper)[RULES].naming)
  return inQuestionStyle(uses, readInputs(inputs, source), rules, options)
}

/**
 * Expands the lists among positional arguments, and gives SQL in `?` style.
 *
 * @example
 * ```ts
 * import { expandIn } from 'rowbind'
 *
 * expandIn('id IN (?)', [[1, 2]]) // { sql: 'id IN (?, ?)', args: [1, 2] }
 * ```
 */
export function expandIn(sql: string, args: readonly unknown[], options: BindOptions = {}): BoundSql {
  const rules = rulesOf(options.driver)
  if (!Array.isArray(args))
    throw new BindError('The arguments of expandIn() must be an array. For an object, use named().')
  const uses = positionalUses(templateOf(sql, rules))
  checkCount(uses, args.length)
  return inQuestionStyle(uses, args, rules, options)
}

export function rebindFor(type: BindType, sql: string, rules: TextRules): string {
  const rendering = render(positionalUses(templateOf(sql, rules)), [], { bindType: type, emptyList: undefined })
  if (rendering.slots.some((slot, index) => slot.input !== index)) {
    throw new BindError(
      'Numbered parameters that repeat or are out of order cannot become ?. Use bind() or expandIn(), which reorder the arguments too.',
    )
  }
  return toSql(rendering, type)
}

/**
 * Rewrites positional parameters for another bind type.
 *
 * @example
 * ```ts
 * import { rebind } from 'rowbind'
 *
 * rebind('dollar', "SELECT ?, 'why?'") // "SELECT $1, 'why?'"
 * ```
 */
export function rebind(type: BindType, sql: string, options: Pick<BindOptions, 'driver'> = {}): string {
  checkBindType(type)
  return rebindFor(type, sql, rulesOf(options.driver))
}
