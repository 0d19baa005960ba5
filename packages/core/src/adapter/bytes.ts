import { generate } from '@rowbind/mapper/internal'

/** Gives the text of a fixed number of bytes, or `undefined` unless all are ASCII. */
type AsciiReader = (bytes: Buffer, start: number) => string | undefined

/** Up to this length, making a string of its characters is faster than a call into the runtime. */
const SHORT_TEXT = 40
const asciiReaders = new Array<AsciiReader | undefined>(SHORT_TEXT + 1).fill(undefined)

/** What `toString('utf8', …)` calls after checking its arguments, which takes as long as a short text does. */
const { utf8Slice } = Buffer.prototype as { utf8Slice?: (this: Buffer, start: number, end: number) => string }

/** The compiler makes a string in place only where the number of characters stands in the code. */
function addAsciiReader(length: number): AsciiReader {
  const codes = Array.from({ length }, (_, index) => `c${index}`)
  const source = `function ascii(bytes, start) {
    ${codes.map((code, index) => `const ${code} = bytes[start + ${index}]`).join('\n')}
    return (${[0, ...codes].join(' | ')}) < 128 ? String.fromCharCode(${codes.join(', ')}) : undefined
  }`
  const reader = generate<AsciiReader>(source, {}) ?? (() => undefined)
  asciiReaders[length] = reader
  return reader
}

/** The text in a part of a buffer. */
export function utf8At(bytes: Buffer, start: number, end: number): string {
  const length = end - start
  const short = length <= SHORT_TEXT ? (asciiReaders[length] ?? addAsciiReader(length))(bytes, start) : undefined
  return short ?? (utf8Slice === undefined ? bytes.toString('utf8', start, end) : utf8Slice.call(bytes, start, end))
}
