/** What `toString('utf8', …)` calls after checking its arguments, which takes as long as a short text does. */
const { utf8Slice } = Buffer.prototype as { utf8Slice?: (this: Buffer, start: number, end: number) => string }

/** The text in a part of a buffer. */
export function utf8At(bytes: Buffer, start: number, end: number): string {
  return utf8Slice === undefined ? bytes.toString('utf8', start, end) : utf8Slice.call(bytes, start, end)
}
