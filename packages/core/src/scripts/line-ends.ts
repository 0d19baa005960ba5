import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'
import type { ScriptText } from './text.ts'

/** How far into a script its first line end is looked for. */
const LOOKAHEAD = 1 << 20

type LineEnd = '\n' | '\r\n' | '\r'

/**
 * Judges by the first line break outside a string: one inside a string may be data. Gives `undefined` if there is
 * none, or if more text could still make it part of a string, as in `E'a'` followed by `'b'` on the next line.
 */
function lineEndOf(text: string, syntax: Syntax, complete: boolean): LineEnd | undefined {
  // A bare CR ends lines only in a script that has no LF at all.
  const mark = complete && !text.includes('\n') ? '\r' : '\n'
  const scanner = new Scanner(text, syntax)
  let lineBreak = text.indexOf(mark)
  while (lineBreak >= 0) {
    const kind = scanner.next()
    if (kind === 'end' && !complete) return undefined
    if (lineBreak < scanner.start || (kind === 'unclosed' && text[scanner.start] === '/'))
      return mark === '\n' && text[lineBreak - 1] === '\r' ? '\r\n' : mark
    if (lineBreak < scanner.end) lineBreak = text.indexOf(mark, scanner.end)
  }
  return undefined
}

/** Turns a script with CRLF or CR line ends into the same script with LF. In any other, a CR is data and stays. */
export async function* withLineFeeds(parts: ScriptText, syntax: Syntax): AsyncGenerator<string> {
  let lineEnd: LineEnd | undefined
  let held = ''
  let judged = 0
  for await (const part of parts) {
    held += part
    // Judging again only when the text has doubled keeps the work linear.
    if (lineEnd === undefined && held.length > judged * 2) {
      judged = held.length
      lineEnd = lineEndOf(held.slice(0, LOOKAHEAD), syntax, judged >= LOOKAHEAD)
      if (judged >= LOOKAHEAD) lineEnd ??= '\n'
    }
    if (lineEnd === undefined) continue
    const text = held
    held = lineEnd === '\r\n' && text.endsWith('\r') ? '\r' : ''
    yield lineEnd === '\n' ? text : text.slice(0, text.length - held.length).replaceAll(lineEnd, '\n')
  }
  lineEnd ??= lineEndOf(held.slice(0, LOOKAHEAD), syntax, true)
  yield held.replaceAll(lineEnd ?? '\n', '\n')
}
