/** The number of line breaks in a part of a text. */
export function countLines(text: string, start: number, end: number): number {
  let count = 0
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++
  return count
}

/** Says where an offset is, as `line 2, column 7`. */
export function position(sql: string, offset: number): string {
  const lineStart = offset === 0 ? 0 : sql.lastIndexOf('\n', offset - 1) + 1
  return `line ${countLines(sql, 0, offset) + 1}, column ${offset - lineStart + 1}`
}
