import { BindError } from '../errors.ts'
import { position } from '../lexer/position.ts'
import type { Placeholder, Template } from './template.ts'

/** A placeholder that takes a value. */
export interface Use {
  readonly placeholder: Placeholder
  /** The index of its input. */
  readonly input: number
}

/** A template as one style of arguments reads it. */
export interface Uses {
  readonly template: Template
  /** How each input is written in a message: `:name`, `$2` or `? number 3`. */
  readonly labels: readonly string[]
  readonly uses: readonly Use[]
  /** The question marks that are operators, and how many each stands for. */
  readonly operators: readonly { readonly placeholder: Placeholder; readonly text: string }[]
}

const textOf = ({ sql }: Template, { start, end }: Placeholder): string => sql.slice(start, end)

function refuse(template: Template, placeholder: Placeholder, fix: string): BindError {
  return new BindError(
    `The SQL has ${textOf(template, placeholder)} at ${position(template.sql, placeholder.start)}, ${fix}.`,
  )
}

/** For an object: each `:name` is a parameter, and every `?` an operator. */
export function namedUses(template: Template): Uses {
  const inputs = new Map<string, number>()
  const uses: Use[] = []
  const operators: Uses['operators'][number][] = []
  for (const placeholder of template.placeholders) {
    const text = textOf(template, placeholder)
    if (placeholder.kind === 'dollar') {
      throw refuse(template, placeholder, 'but the arguments are an object. Pass an array, or write :name')
    }
    if (placeholder.kind === 'named') {
      if (!inputs.has(text)) inputs.set(text, inputs.size)
      uses.push({ placeholder, input: inputs.get(text) as number })
    } else {
      operators.push({ placeholder, text })
    }
  }
  return { template, labels: [...inputs.keys()], uses, operators }
}

/** For an array: `$1` if the SQL has it, and then every `?` is an operator; otherwise `?`, with `??` for the operator. */
export function positionalUses(template: Template): Uses {
  const has = (kind: Placeholder['kind']): boolean => template.placeholders.some((found) => found.kind === kind)
  const style = has('dollar') ? 'dollar' : has('numberedQuestion') ? 'numberedQuestion' : 'question'
  const uses: Use[] = []
  const operators: Uses['operators'][number][] = []
  for (const placeholder of template.placeholders) {
    const text = textOf(template, placeholder)
    if (placeholder.kind === style) {
      uses.push({ placeholder, input: style === 'question' ? uses.length : Number(text.slice(1)) - 1 })
    } else if (placeholder.kind === 'question' && style === 'numberedQuestion') {
      throw refuse(template, placeholder, 'beside numbered parameters. Number all of them or none')
    } else if (placeholder.kind !== 'named') {
      operators.push({ placeholder, text: style === 'dollar' ? text : '?' })
    }
  }
  const count = new Set(uses.map((use) => use.input)).size
  const stray = uses.find((use) => use.input < 0 || use.input >= count)
  if (stray !== undefined) {
    throw refuse(template, stray.placeholder, `and ${count} different parameter(s). Number them from 1, with no gaps`)
  }
  const labels = Array.from({ length: count }, (_, index) => `${style === 'dollar' ? '$' : '? number '}${index + 1}`)
  return { template, labels, uses, operators }
}

/** An engine that writes its parameters as `?` has no such operator, and would take it for one more parameter. */
export function refuseOperators({ template, operators }: Uses): void {
  const placeholder = operators[0]?.placeholder
  if (placeholder === undefined) return
  const fix = 'Write ? or $1 with an array of arguments, or :name with an object, and do not mix them'
  throw refuse(template, placeholder, `which is no parameter here, and this engine has no ? operator. ${fix}`)
}

export function checkCount({ template, labels }: Uses, given: number): void {
  if (given === labels.length) return
  const named = template.placeholders.find((placeholder) => placeholder.kind === 'named')
  const fix =
    named === undefined
      ? 'Give one argument for each; a list for IN ( ) counts as one'
      : `For ${textOf(template, named)}, pass an object instead of an array`
  throw new BindError(
    `The SQL has ${labels.length} positional parameter(s), and ${given} argument(s) were given. ${fix}.`,
  )
}
