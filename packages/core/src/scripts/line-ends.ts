import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'
import type { ScriptText } from './text.ts'

/** How far into a script its first line end is looked for. */
const LOOKAHEAD = 1 << 20

/**
 * Judges by the first line break outside a string: one inside a string may be data. Gives `undefined` if there is
 * none, or if more text could still make it part of a string, as in `E'a'` followed by `'b'` on the next line.
 */
function endsLinesWithReturn(text: string, syntax: Syntax, complete: boolean): boolean | undefined {
  const scanner = new Scanner(text, syntax)
  let lineBreak = text.indexOf('\n')
  while (lineBreak >= 0) {
    const kind = scanner.next()
    if (kind === 'end' && !complete) return undefined
    if (lineBreak < scanner.start) return text[lineBreak - 1] === '\r'
    if (kind === 'unclosed' && text[scanner.start] === '/') return text[lineBreak - 1] === '\r'
    if (lineBreak < scanner.end) lineBreak = text.indexOf('\n', scanner.end)
  }
  return undefined
}

/** Turns a script with CRLF line ends into the same script with LF. In any other, a CRLF is data and stays. */
export async function* withLineFeeds(parts: ScriptText, syntax: Syntax): AsyncGenerator<string> {
  let converts: boolean | undefined
  let held = ''
  let judged = 0
  for await (const part of parts) {
    held += part
    // Judging again only when the text has doubled keeps the work linear.
    if (converts === undefined && held.length > judged * 2) {
      judged = held.length
      converts = endsLinesWithReturn(held.slice(0, LOOKAHEAD), syntax, judged >= LOOKAHEAD)
      if (judged >= LOOKAHEAD) converts ??= false
    }
    if (converts === undefined) continue
    const text = held
    held = converts && text.endsWith('\r') ? '\r' : ''
    yield converts ? text.slice(0, text.length - held.length).replaceAll('\r\n', '\n') : text
  }
  converts ??= endsLinesWithReturn(held.slice(0, LOOKAHEAD), syntax, true)
  yield converts ? held.replaceAll('\r\n', '\n') : held
}
