// Reads a FROM: its tables, which of them an outer join may miss, and what its conditions rule out.
import { factsOf } from './conditions.ts'
import {
  type Column,
  type Fact,
  knowing,
  MAYBE,
  NEVER,
  type Output,
  type Result,
  type Scope,
  type Source,
} from './model.ts'
import { type Item, type Items, indexOf, isQuery, partsOf, split } from './tree.ts'

/** Gives the columns of a table or a CTE. */
export type Tables = (name: Items) => Result['outputs']

const SIDES = /^(?:LEFT|RIGHT|FULL|INNER|OUTER|CROSS|NATURAL)$/
const NO_ALIAS = /^(?:USE|FORCE|IGNORE|INDEXED|NOT|TABLESAMPLE|PARTITION|WITH)$/

/** Gives outputs the names in a list such as `(a, b)`. */
export function renamed(outputs: Result['outputs'], list: Item | undefined): Result['outputs'] {
  const names = list?.inner === undefined ? [] : split(list.inner, ',')
  return outputs?.map((output, at) => ({ ...output, name: names[at]?.[0]?.name ?? output.name }))
}

export function sourceOf(alias: string | undefined, outputs: readonly Output[] | undefined): Source {
  const source: Source = { alias, columns: undefined, mayMiss: false }
  source.columns = outputs?.map((output) => ({ ...output, source }))
  return source
}

function tableAt(given: Items, scope: Scope, tables: Tables): Pick<Scope, 'sources' | 'visible' | 'facts'> {
  const items = given.filter(({ keyword }) => !/^(?:LATERAL|ONLY|AS)$/.test(keyword))
  const inner = items[0]?.inner
  if (inner !== undefined && !isQuery(inner))
    return joined(inner, { ...scope, sources: [], visible: [], facts: new Set() }, tables)
  let end = 1
  while (items[end]?.keyword === '.') end += 2
  const isFunction = inner === undefined && items[end]?.keyword === '('
  const result =
    inner === undefined
      ? { outputs: isFunction ? undefined : tables(items.slice(0, end)) }
      : scope.subquery(inner, scope)
  const [alias, list] = items.slice(isFunction ? end + 1 : end)
  const isAliased = alias?.name !== undefined && !NO_ALIAS.test(alias.keyword)
  const source = sourceOf(
    isAliased ? alias.name : items[end - 1]?.name,
    renamed(result.outputs, isAliased ? list : undefined),
  )
  return { sources: [source], visible: source.columns ?? [], facts: new Set(result.alwaysHasRow ? ['a row'] : []) }
}

/** The columns of a join with `USING`. It has one for each pair. */
function merged(
  names: readonly (string | undefined)[],
  left: readonly Column[],
  right: readonly Column[],
  side: string,
  engine: string | undefined,
): Column[] {
  const isOwn = ({ name }: Column): boolean => !names.includes(name)
  const pairs = left.map((column): Column => {
    const other = isOwn(column) ? undefined : right.find(({ name }) => name === column.name)
    if (other === undefined || side === 'LEFT') return column
    if (side === 'RIGHT') return other
    const nulls = side === 'FULL' && (column.nullable || other.nullable) ? MAYBE : NEVER
    return { ...column, ...nulls, source: side === 'FULL' ? sourceOf(undefined, []) : column.source }
  })
  return [
    ...(engine === 'sqlite' ? pairs : [...pairs.filter((each) => !isOwn(each)), ...pairs.filter(isOwn)]),
    ...right.filter(isOwn),
  ]
}

/** The scope, with the tables of a FROM. */
export function joined(items: Items, start: Scope, tables: Tables): Scope {
  let scope = start
  let sides: string[] = []
  /** A comma binds less tightly than a join. */
  let first = 0
  for (const [mark, part] of partsOf(items, (keyword) => /^(?:,|JOIN|STRAIGHT_JOIN)$/.test(keyword))) {
    const side = sides.find((word) => /^(?:LEFT|RIGHT|FULL)$/.test(word)) ?? ''
    const isNatural = sides.includes('NATURAL')
    sides = part.splice(part.findLastIndex(({ keyword }) => !SIDES.test(keyword)) + 1).map(({ keyword }) => keyword)
    if (mark === ',' && scope.engine !== 'sqlite') first = scope.sources.length
    const [on, using] = [indexOf(part, 'ON'), indexOf(part, 'USING')]
    const right = tableAt(part.slice(0, on >= 0 ? on : using >= 0 ? using : undefined), scope, tables)
    const shared = isNatural
      ? right.visible.map(({ name }) => name).filter((name) => scope.visible.some((each) => each.name === name))
      : using < 0
        ? []
        : (part[using + 1]?.inner ?? []).flatMap(({ name }) => name ?? [])
    const left = scope.sources.slice(first)
    scope = {
      ...scope,
      sources: [...scope.sources, ...right.sources],
      visible: merged(shared, scope.visible, right.visible, side, scope.engine),
    }
    const condition = on < 0 ? [] : part.slice(on + 1)
    const matched: Fact[] = [...right.facts, ...(on < 0 ? [] : factsOf(condition, scope))]
    const alwaysMatches = right.facts.has('a row') && condition.length === 1 && condition[0]?.keyword === 'TRUE'
    if (side === '' || (side === 'LEFT' && alwaysMatches)) {
      scope = knowing(
        scope,
        matched.filter((fact) => fact !== 'a row'),
      )
      continue
    }
    const missing = [...(side === 'RIGHT' ? [] : right.sources), ...(side === 'LEFT' ? [] : left)]
    const isOfMissing = (fact: Fact): boolean =>
      typeof fact === 'string' || missing.includes('source' in fact ? fact.source : fact)
    // What held for a side that may now be missed still holds wherever it is found.
    for (const fact of [...scope.facts, ...(side === 'FULL' ? right.facts : matched)])
      if (typeof fact !== 'string' && 'source' in fact && isOfMissing(fact)) Object.assign(fact, NEVER)
    for (const source of missing) source.mayMiss = true
    scope = { ...scope, facts: new Set([...scope.facts].filter((fact) => !isOfMissing(fact))) }
  }
  return scope
}
