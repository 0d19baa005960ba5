/** What starts an array: its brace, perhaps after bounds such as `[0:2]=`. */
const START = /^(?:(?:\[-?\d+:-?\d+\])+=)?(?=\{)/

/** Reads the text of an array. Other text comes back as it is. */
export function parseArray(text: string, element: ((text: string) => unknown) | undefined, delimiter = ','): unknown {
  const start = START.exec(text)?.[0].length
  if (start === undefined) return text
  const outer: unknown[][] = []
  let current: unknown[] = []
  for (let at = start; at < text.length; ) {
    const char = text[at]
    if (char === '{') {
      outer.push(current)
      const inner: unknown[] = []
      current.push(inner)
      current = inner
      at++
    } else if (char === '}' || char === delimiter) {
      if (char === '}') current = outer.pop() ?? current
      at++
    } else {
      const quoted = char === '"'
      let end = at + 1
      if (quoted) while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1
      else while (end < text.length && text[end] !== delimiter && text[end] !== '}') end++
      const value = quoted ? text.slice(at + 1, end++).replace(/\\(.)/gs, '$1') : text.slice(at, end)
      current.push(!quoted && value === 'NULL' ? null : element === undefined ? value : element(value))
      at = end
    }
  }
  return current[0]
}
