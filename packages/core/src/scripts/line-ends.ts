import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'
import type { ScriptText } from './text.ts'

/** Judges by the first line break outside a string: one inside a string may be data. */
function endsLinesWithReturn(text: string, syntax: Syntax): boolean | undefined {
  const scanner = new Scanner(text, syntax)
  let lineBreak = text.indexOf('\n')
  while (lineBreak >= 0) {
    const kind = scanner.next()
    if (lineBreak < scanner.start) return text[lineBreak - 1] === '\r'
    if (kind === 'unclosed' && text[scanner.start] === '/') return text[lineBreak - 1] === '\r'
    if (lineBreak < scanner.end) lineBreak = text.indexOf('\n', scanner.end)
  }
  return undefined
}

/** Turns a script with CRLF line ends into the same script with LF. In any other, a CRLF is data and stays. */
export async function* withLineFeeds(parts: ScriptText, syntax: Syntax): AsyncGenerator<string> {
  let converts: boolean | undefined
  let carried = ''
  for await (const part of parts) {
    if (part === '') continue
    converts ??= endsLinesWithReturn(part, syntax) ?? false
    if (!converts) {
      yield part
      continue
    }
    const text = carried + part
    carried = text.endsWith('\r') ? '\r' : ''
    yield text.slice(0, text.length - carried.length).replaceAll('\r\n', '\n')
  }
  yield carried
}
