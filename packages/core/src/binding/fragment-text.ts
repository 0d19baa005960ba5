// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the messages speak of templates
import { BindError } from '../errors.ts'
import { position } from '../lexer/position.ts'
import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'

/** Stands for each value while the text is lexed. It is as long as `${…}` is, for the columns in messages. */
const GAP = ' $1 '

/** The escapes that JavaScript reads, or that a template or a habit needs, and then any other. */
const ESCAPE = /\\[\\`'"nrtbfv0xu\r\n\u2028\u2029]|\\\$\\?\{|\$\\\{|\\(.)/gsu

const WHOLE_ESCAPE = /\\(?:([\n\u2028\u2029])|u\{(\w+)\}|u....|x..|.)/gs

/** The length of a template's text once JavaScript has read its escapes. */
function lengthAsRead(typed: string): number {
  return typed.replace(WHOLE_ESCAPE, (_, lineBreak?: string, code?: string) =>
    lineBreak ? '' : code ? String.fromCodePoint(Number.parseInt(code, 16)) : ' ',
  ).length
}

function isBetweenTokens(text: string, offset: number, syntax: Syntax): boolean {
  const scanner = new Scanner(text, syntax)
  while (scanner.next() !== 'end' && scanner.end <= offset);
  return scanner.start > offset
}

/** JavaScript reads `\d` as `d`, which makes another pattern of `'^T\d+$'`. */
function refuseDroppedBackslash(strings: readonly string[], text: string, syntax: Syntax): void {
  const typed = (strings as Partial<TemplateStringsArray>).raw?.join(GAP) ?? ''
  for (const { 1: char, index } of typed.matchAll(ESCAPE)) {
    // Outside a string, the sign is a dollar quote's, which the backslash does not harm.
    if (char === undefined || (char === '$' && typed.slice(0, index).split("'").length % 2 === 1)) continue
    if (isBetweenTokens(text, lengthAsRead(typed.slice(0, index)), syntax)) continue
    throw new BindError(
      `JavaScript drops the backslash of \\${char} at ${position(typed, index)} of the fragment. Write it twice, or pass the text as a value.`,
    )
  }
}

/** Lexes a fragment's own text, and gives its strings with any last line comment ended. */
function check(strings: readonly string[], syntax: Syntax): readonly string[] {
  if (strings.some((string) => typeof string !== 'string')) {
    throw new BindError('The template has a backslash that JavaScript cannot read, as in \\1. Write it twice.')
  }
  const text = strings.join(GAP)
  refuseDroppedBackslash(strings, text, syntax)
  const where = (offset: number): string => `${position(text, offset)} of the fragment`
  // The semicolon is a token unless a line comment swallows it.
  const scanner = new Scanner(`${text} ;`, syntax)
  let gaps = 0
  let nextGap = strings.length > 1 ? (strings[0] as string).length + 1 : Infinity
  let executable: number | undefined
  let endsInComment = true
  while (true) {
    const kind = scanner.next()
    const { start, end } = scanner
    const isGap = kind === 'dollar' && start === nextGap && executable === undefined
    if (kind === 'unclosed') throw scanner.unclosedError(where(start))
    if (end > nextGap && !isGap) {
      throw new BindError(
        `The \${} at ${where(nextGap - 1)} is inside quotes or a comment, where it cannot be a value. Take the quotes away, and build the whole value in JavaScript, as in LIKE \${'%' + word}. For a name, use sql.id().`,
      )
    }
    if (kind === 'end') break
    if (isGap)
      nextGap = ++gaps < strings.length - 1 ? nextGap + GAP.length + (strings[gaps] as string).length : Infinity
    else if (kind === 'dollar') {
      throw new BindError(`There is a ${scanner.text} at ${where(start)}. Write the value in its place, as \${value}.`)
    } else if (kind === 'marker') executable = scanner.text === '*/' ? undefined : start
    if (start > text.length) endsInComment = false
  }
  if (executable !== undefined) throw new BindError(`The comment that opens at ${where(executable)} is never closed.`)
  return endsInComment ? [...strings.slice(0, -1), `${strings.at(-1)}\n`] : strings
}

const checked = new WeakMap<Syntax, WeakMap<readonly string[], readonly string[]>>()

/**
 * Makes sure that a fragment's text cannot reach into what is around it, or what is put into it. Each template is
 * checked once, as it gives the same frozen array every time.
 */
export function closedStrings(strings: readonly string[], syntax: Syntax): readonly string[] {
  const known = checked.get(syntax) ?? new WeakMap<readonly string[], readonly string[]>()
  let closed = known.get(strings)
  if (closed === undefined) {
    closed = check(strings, syntax)
    if (Object.isFrozen(strings)) checked.set(syntax, known.set(strings, closed))
  }
  return closed
}
