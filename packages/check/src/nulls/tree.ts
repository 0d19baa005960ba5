// A statement's tokens, with what stands in brackets or in a CASE gathered into one item.

export interface Item {
  readonly kind: string
  readonly text: string
  /** A word in upper case, or a symbol. For a group, what opens it. */
  readonly keyword: string
  /** For a word or a quoted name: the name, in lower case. */
  readonly name: string | undefined
  readonly inner?: Items
}

export type Items = readonly Item[]

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', CASE: 'END' }

export function treeOf(tokens: Items): Items {
  let at = 0
  function until(closer: string | undefined): Items {
    const items: Item[] = []
    for (let token = tokens[at++]; token !== undefined; token = tokens[at++]) {
      const keyword = items.at(-1)?.keyword === '.' && token.name !== undefined ? '' : token.keyword
      if (keyword === closer) break
      if (Object.hasOwn(CLOSERS, keyword))
        items.push({ kind: 'group', text: keyword, keyword, name: undefined, inner: until(CLOSERS[keyword]) })
      else if (keyword !== ';') items.push(keyword === token.keyword ? token : { ...token, keyword })
    }
    return items
  }
  return until(undefined)
}

/** The parts between the items that `isMark` picks, each with the keyword before it. The first has `''`. */
export function partsOf(items: Items, isMark: (keyword: string, index: number) => boolean): [string, Item[]][] {
  const parts: [string, Item[]][] = [['', []]]
  for (const [index, item] of items.entries()) {
    if (isMark(item.keyword, index)) parts.push([item.keyword, []])
    else parts.at(-1)?.[1].push(item)
  }
  return parts
}

export const split = (items: Items, mark: string): Items[] =>
  partsOf(items, (keyword) => keyword === mark).map(([, part]) => part)

export const indexOf = (items: Items, wanted: string): number => items.findIndex(({ keyword }) => keyword === wanted)

/** The same text for the same expression. */
export const spelled = (items: Items): string =>
  items.map(({ name, text, inner }) => (inner === undefined ? (name ?? text) : `${text}${spelled(inner)})`)).join(' ')

export function isQuery(items: Items): boolean {
  const [first, second] = items
  if (first?.keyword !== '(') return /^(?:SELECT|WITH|VALUES|TABLE)$/.test(first?.keyword ?? '')
  return isQuery(first.inner ?? []) && /^(?:UNION|INTERSECT|EXCEPT|ORDER|LIMIT)$/.test(second?.keyword ?? 'UNION')
}
