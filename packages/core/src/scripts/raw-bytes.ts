// mysqldump writes a BLOB as a quoted string of raw bytes, in a file that is otherwise UTF-8. While such a file is
// text, each byte that is not UTF-8 is held as a lone surrogate, and its string is sent as a hexadecimal literal.
import { isUtf8 } from 'node:buffer'
import { BindError } from '../errors.ts'
import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'

const FIRST_SURROGATE = 0xdc00
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
}

const lengthAfter = (lead: number): number => (lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4)

/** A decoder of successive chunks. Call it with none at the end. */
export function decodeKeepingBytes(): (chunk?: Buffer) => string {
  let carried: Buffer = Buffer.alloc(0)
  return (chunk) => {
    const all = chunk === undefined ? carried : Buffer.concat([carried, chunk])
    let end = all.length
    for (let back = 1; chunk !== undefined && back <= 3; back++)
      if (lengthAfter(all[all.length - back] ?? 0) > back) end = all.length - back
    const bytes = all.subarray(0, end)
    carried = all.subarray(end)
    if (isUtf8(bytes)) return bytes.toString()
    let text = ''
    let from = 0
    for (let at = 0; at < end; ) {
      const lead = bytes[at] as number
      const length = lengthAfter(lead)
      if (lead < 0x80 || isUtf8(bytes.subarray(at, at + length))) {
        at += length
      } else {
        text += bytes.toString('utf8', from, at) + String.fromCharCode(FIRST_SURROGATE + lead)
        from = ++at
      }
    }
    return text + bytes.toString('utf8', from)
  }
}

function hexOf(literal: string): string {
  const text = literal.slice(1, -1).replace(/\\(.)|''/gsu, (_, char: string = "'") => ESCAPES[char] ?? char)
  const parts = text.split(/(\p{Surrogate})/u)
  const bytes = parts.map((part, index) =>
    index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - FIRST_SURROGATE),
  )
  return `X'${Buffer.concat(bytes).toString('hex')}'`
}

export function withHexLiterals(sql: string, syntax: Syntax): string {
  const scanner = new Scanner(sql, syntax)
  let result = ''
  let from = 0
  while (scanner.next() !== 'end') {
    if (scanner.kind !== 'string' || scanner.text.isWellFormed()) continue
    result += `${sql.slice(from, scanner.start)} ${hexOf(scanner.text)}`
    from = scanner.end
  }
  result += sql.slice(from)
  if (result.isWellFormed()) return result
  throw new BindError("The statement has bytes that are not UTF-8. Pass the file's encoding in the `encoding` option.")
}
