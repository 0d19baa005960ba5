// What a condition rules out: `email = :email` is true only where `email` is not NULL.
import { PASSES_NULL } from './functions.ts'
import { columnOf, type Fact, type Scope } from './model.ts'
import { type Items, indexOf, isQuery, partsOf, spelled, split } from './tree.ts'

const STRICT_OPERATOR = /^(?:[=<>!+*/%~-]|LIKE|ILIKE|GLOB|REGEXP|BETWEEN|IN|AND|NOT)$/

/** The terms of an `AND`. That of a `BETWEEN` is none. */
function terms(items: Items): Items[] {
  let isBetween = false
  const parts = partsOf(items, (keyword) => {
    const joins = keyword === 'AND' && !isBetween
    if (keyword === 'AND' || keyword === 'BETWEEN') isBetween = keyword === 'BETWEEN'
    return joins
  })
  return parts.map(([, part]) => part)
}

/** What is not NULL where an expression is not. */
function behind(items: Items, scope: Scope): Fact[] {
  const column = columnOf(items, scope)
  if (column !== undefined) return [column, column.source]
  const [first, second] = items
  const end = items.findIndex(({ keyword }) => /^(?:IN|BETWEEN|::|AS|COLLATE)$/.test(keyword))
  const operands = partsOf(end < 0 ? items : items.slice(0, end), (keyword) => STRICT_OPERATOR.test(keyword))
  if (end >= 0 || operands.length > 1) return [spelled(items), ...operands.flatMap(([, part]) => behind(part, scope))]
  const isPassed = items.length === 2 && PASSES_NULL.has(first?.name ?? '') && !/^(?:any|all)$/.test(first?.name ?? '')
  const inner = isPassed ? second?.inner : items.length === 1 && first?.keyword === '(' ? first.inner : undefined
  const isPlain =
    inner !== undefined && !isQuery(inner) && !inner.some(({ keyword }) => /^(?:OR|AND|IS)$/.test(keyword))
  return [spelled(items), ...(isPlain ? split(inner, ',').flatMap((part) => behind(part, scope)) : [])]
}

const common = ([first = [], ...others]: readonly Fact[][]): Fact[] =>
  first.filter((fact) => others.every((list) => list.includes(fact)))

/** What is not NULL where a condition is true or, with `holds` false, where it is not true. */
export function factsOf(items: Items, scope: Scope, holds = true): Fact[] {
  for (const [parts, needsAll] of [
    [split(items, 'OR'), !holds],
    [terms(items), holds],
  ] as const) {
    if (parts.length === 1) continue
    const found = parts.map((part) => factsOf(part, scope, holds))
    return needsAll ? found.flat() : common(found)
  }
  const [first] = items
  if (items.length === 1 && first?.keyword === '(')
    return isQuery(first.inner ?? []) ? [] : factsOf(first.inner ?? [], scope, holds)
  if (first?.keyword === 'NOT') return factsOf(items.slice(1), scope, !holds)
  const is = indexOf(items, 'IS')
  if (is >= 0) {
    const test = spelled(items.slice(is + 1))
    return (holds ? /^(?:not null|true|false)$/.test(test) : test === 'null') ? behind(items.slice(0, is), scope) : []
  }
  // An empty list makes NOT IN true for a NULL too, and so does MySQL's `<=>`.
  return holds && !/< = >|not in |\ball \(/.test(spelled(items)) ? behind(items, scope) : []
}
