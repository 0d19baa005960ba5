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

/** For an object: each `:name` is a parameter, and every `?` an operator. In `spliced` text, `$1` is one too. */
export function namedUses(template: Template, spliced = false): Uses {
  const inputs = new Map<string, number>()
  const uses: Use[] = []
  const operators: Uses['operators'][number][] = []
  for (const placeholder of template.placeholders) {
    const text = textOf(template, placeholder)
    if (placeholder.kind === 'dollar' && !spliced) {
      throw refuse(template, placeholder, 'but the arguments are an object. Pass an array, or write :name')
    }
    if (placeholder.kind === 'named' || placeholder.kind === 'dollar') {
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

export const splicedLabel = (index: number): string => `\${} number ${index + 1}`

/** For the text of a fragment with `count` values. With `questions`, each `?` is a further input, and `??` the operator. */
export function splicedUses(template: Template, count: number, questions: boolean): Uses {
  const labels = Array.from({ length: count }, (_, index) => splicedLabel(index))
  const uses: Use[] = []
  const operators: Uses['operators'][number][] = []
  for (const placeholder of template.placeholders) {
    const text = textOf(template, placeholder)
    if (placeholder.kind === 'dollar') uses.push({ placeholder, input: Number(text.slice(1)) - 1 })
    else if (placeholder.kind === 'question' && questions) {
      uses.push({ placeholder, input: labels.push(`? number ${labels.length - count + 1}`) - 1 })
    } else if (placeholder.kind !== 'named') operators.push({ placeholder, text: questions ? '?' : text })
  }
  // Each fragment was lexed by itself. This makes sure that together they still read the same.
  const inputs = new Set(uses.map((use) => use.input))
  if (inputs.size !== labels.length || labels.some((_, input) => !inputs.has(input))) {
    throw new BindError('Two fragments make a quote or a parameter where they meet. Put a space between them.')
  }
  return { template, labels, uses, operators }
}

/** The text before, between and after the parameters, with each operator as the engine writes it. */
export function textAround({ template, uses, operators }: Uses): string[] {
  const strings = ['']
  let at = 0
  for (const cut of [...uses, ...operators].sort((a, b) => a.placeholder.start - b.placeholder.start)) {
    strings[strings.length - 1] += template.sql.slice(at, cut.placeholder.start) + ('text' in cut ? cut.text : '')
    if ('input' in cut) strings.push('')
    at = cut.placeholder.end
  }
  strings[strings.length - 1] += template.sql.slice(at)
  return strings
}

/** An engine that writes its parameters as `?` has no such operator, and would take it for one more parameter. */
export function refuseOperators({ template, operators }: Uses): void {
  const placeholder = operators[0]?.placeholder
  if (placeholder === undefined) return
  const fix = `Write ? or $1 with an array of arguments, :name with an object, or \${} in a fragment, and do not mix them`
  throw refuse(template, placeholder, `which is no parameter here, and this engine has no ? operator. ${fix}`)
}

/** `own` is how many of the inputs a fragment has brought along. */
export function checkCount({ template, labels }: Uses, given: number, own = 0): void {
  if (given === labels.length - own) return
  const named = template.placeholders.find((placeholder) => placeholder.kind === 'named')
  const fix =
    named === undefined
      ? 'Give one argument for each; a list for IN ( ) counts as one'
      : `For ${textOf(template, named)}, pass an object instead of an array`
  throw new BindError(
    `The SQL has ${labels.length - own} positional parameter(s), and ${given} argument(s) were given. ${fix}.`,
  )
}
