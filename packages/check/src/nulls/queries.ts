// Follows NULLs from the tables through a statement that the engine has accepted, in the same way for every engine.
import { factsOf } from './conditions.ts'
import { aggregates, nullsOf } from './expressions.ts'
import { joined, renamed, sourceOf, type Tables } from './joins.ts'
import { allOf, anyOf, knowing, MAYBE, nullsOfColumn, type Output, type Result, type Scope } from './model.ts'
import { type Items, indexOf, partsOf, spelled, split, treeOf } from './tree.ts'

const CLAUSE = /^(?:FROM|WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|FETCH|FOR|INTO)$/
const WRITE_CLAUSE = /^(?:FROM|USING|INTO|SET|WHERE|VALUES|SELECT|DEFAULT|RETURNING|ORDER|LIMIT)$/
const SET_OPERATOR = /^(?:UNION|INTERSECT|EXCEPT)$/
const MODIFIER = /^(?:ALL|DISTINCT|DISTINCTROW|STRAIGHT_JOIN|SQL_\w+)$/
const NOT_KNOWN: Result = { outputs: undefined }

function clausesOf(items: Items, mark: RegExp): Map<string, Items> {
  // These words also stand in `IS DISTINCT FROM` and `WITHIN GROUP`, and may be an alias.
  const starts = (keyword: string, at: number): boolean =>
    mark.test(keyword) && !/^(?:DISTINCT|WITHIN|AS)$/.test(items[at - 1]?.keyword ?? '')
  return new Map(partsOf(items, starts).reverse())
}

function outputsOf(list: Items, scope: Scope): Result['outputs'] {
  const outputs: Output[] = []
  for (const item of split(list, ',')) {
    if (item.at(-1)?.keyword !== '*') {
      const cast = indexOf(item, '::')
      const isAliased = item.at(-2)?.keyword === 'AS'
      const name = (isAliased || cast < 0 ? item.at(-1) : item[cast - 1])?.name
      outputs.push({ ...nullsOf(isAliased ? item.slice(0, -2) : item, scope), name })
      continue
    }
    const sources = item.length === 1 ? scope.sources : scope.sources.filter(({ alias }) => alias === item.at(-3)?.name)
    if (sources.length === 0 || sources.some(({ columns }) => columns === undefined)) return undefined
    for (const column of item.length === 1 ? scope.visible : (sources[0]?.columns ?? []))
      outputs.push({ ...nullsOfColumn(column, scope), name: column.name })
  }
  return outputs
}

const namesIn = (items: Items): (string | undefined)[] =>
  items.flatMap(({ name, inner }) => (inner ? namesIn(inner) : name))

function ofSelect(items: Items, start: Scope, tables: Tables): Result {
  const clauses = clausesOf(items.slice(1), CLAUSE)
  const [from, where, group, having] = ['FROM', 'WHERE', 'GROUP', 'HAVING'].map((word) => clauses.get(word))
  let list = clauses.get('') ?? []
  while (MODIFIER.test(list[0]?.keyword ?? '')) list = list.slice(list[1]?.keyword === 'ON' ? 3 : 1)
  let scope = from === undefined ? start : joined(from, start, tables)
  for (const condition of [where, having])
    if (condition !== undefined) scope = knowing(scope, factsOf(condition, scope))
  const isOneRow = group === undefined && aggregates(list)
  const totals = group?.findIndex(({ keyword }) => /^(?:ROLLUP|CUBE|SETS)$/.test(keyword)) ?? -1
  const totalled =
    group === undefined || totals < 0 ? undefined : new Set(namesIn(group.slice(group[totals + 1]?.inner ? totals : 0)))
  const hasRows = having !== undefined && /^count \(\*\) > (?:= [1-9]|\d)\d*$/.test(spelled(having))
  const mayBeEmpty = !hasRows && ((isOneRow && from !== undefined) || totalled !== undefined)
  const isCut = having !== undefined || clauses.has('OFFSET')
  return {
    outputs: outputsOf(list, { ...scope, mayBeEmpty, totalled: isOneRow && mayBeEmpty ? 'all' : totalled }),
    alwaysHasRow: !isCut && (isOneRow || (from === undefined && where === undefined)),
  }
}

function ofValues(items: Items, scope: Scope): Result {
  const rows = items.flatMap(({ inner }) => (inner === undefined ? [] : [split(inner, ',')]))
  const outputs = rows[0]?.map((_, at) => ({
    ...anyOf(rows.map((row) => nullsOf(row[at] ?? [], scope))),
    name: `column${at + 1}`,
  }))
  return { outputs, alwaysHasRow: true }
}

function ofWrite(items: Items, start: Scope, tables: Tables): Result {
  const verb = items[0]?.keyword
  const clauses = clausesOf(items.slice(1), WRITE_CLAUSE)
  const list = clauses.get('RETURNING')
  const target = clauses
    .get(verb === 'UPDATE' ? '' : verb === 'DELETE' ? 'FROM' : 'INTO')
    ?.filter(({ inner }) => inner === undefined)
  if (list === undefined || target === undefined) return NOT_KNOWN
  let scope = joined(target, start, tables)
  const columns = scope.sources[0]?.columns
  const others = clauses.get(verb === 'UPDATE' ? 'FROM' : verb === 'DELETE' ? 'USING' : 'none')
  if (others !== undefined) scope = joined(others, scope, tables)
  const assigned = namesIn(split(clauses.get('SET') ?? [], ',').flatMap((each) => each.slice(0, 1)))
  const facts = verb === 'UPDATE' || verb === 'DELETE' ? factsOf(clauses.get('WHERE') ?? [], scope) : []
  scope = knowing(
    scope,
    facts.filter((fact) => typeof fact !== 'string' && !('name' in fact && assigned.includes(fact.name))),
  )
  // PostgreSQL has the row from before and from after. An insert may have none before, and a delete has none after.
  const version = (alias: string, exists: boolean): Scope['sources'][number] =>
    sourceOf(
      alias,
      columns?.map((column) => (exists ? column : { ...column, ...MAYBE })),
    )
  const versions = [
    version('old', verb === 'UPDATE' || verb === 'DELETE'),
    version('new', verb === 'UPDATE' || verb === 'INSERT'),
  ]
  return { outputs: outputsOf(list, { ...scope, sources: [...scope.sources, ...versions] }) }
}

/** `tables`, with the CTEs of a `WITH`, and the statement after them. */
function withCtes(items: Items, outer: Scope, given: Tables): [Items, Tables] {
  let [at, tables] = [items[1]?.keyword === 'RECURSIVE' ? 2 : 1, given]
  for (; ; at++) {
    const [name, list] = [items[at]?.name, items[at + 1]]
    const body = items.findIndex(({ inner }, index) => index > at + 1 && inner !== undefined)
    const inner = items[body]?.inner
    if (inner === undefined) return [[], tables]
    const before = tables
    const having =
      (outputs: Result['outputs']): Tables =>
      (table) =>
        table.length === 1 && table[0]?.name === name ? renamed(outputs, list) : before(table)
    const [start = []] = split(inner, 'UNION')
    const recurs = (items[1]?.keyword === 'RECURSIVE' || outer.engine === 'sqlite') && start.length < inner.length
    tables = having(ofQuery(recurs ? start : inner, outer, before).outputs)
    // A second round finds a NULL that moves from one column to another.
    for (let round = 0; recurs && round < 2; round++) tables = having(ofQuery(inner, outer, tables).outputs)
    at = body + 1
    if (items[at]?.keyword !== ',') return [items.slice(at), tables]
  }
}

function ofQuery(items: Items, outer: Scope, tables: Tables): Result {
  const [first] = items
  if (first?.keyword === 'WITH') {
    const [rest, own] = withCtes(items, outer, tables)
    return ofQuery(rest, outer, own)
  }
  const subquery = (inner: Items, from: Scope): Result => ofQuery(inner, from, tables)
  const scope: Scope = { engine: outer.engine, sources: [], visible: [], facts: outer.facts, outer, subquery }
  if (/^(?:INSERT|REPLACE|UPDATE|DELETE)$/.test(first?.keyword ?? '')) return ofWrite(items, scope, tables)
  const [whole, ...others] = partsOf(items, (keyword) => SET_OPERATOR.test(keyword))
  if (others.length === 0) {
    if (first?.inner !== undefined) return ofQuery(first.inner, outer, tables)
    return first?.keyword === 'SELECT'
      ? ofSelect(items, scope, tables)
      : first?.keyword === 'VALUES'
        ? ofValues(items, scope)
        : NOT_KNOWN
  }
  let { outputs } = ofQuery(whole?.[1] ?? [], outer, tables)
  for (const [operator, part] of others.filter(([operator]) => operator !== 'EXCEPT')) {
    const next = ofQuery(part.slice(Number(MODIFIER.test(part[0]?.keyword ?? ''))), outer, tables).outputs
    const combine = operator === 'UNION' ? anyOf : allOf
    outputs =
      next?.length === outputs?.length
        ? outputs?.map((output, at) => ({ ...output, ...combine([output, next?.[at] as Output]) }))
        : undefined
  }
  return { outputs }
}

/** The columns of a statement's result, as far as its text says whether they can be NULL. */
export function outputsOfStatement(tokens: Items, engine: string | undefined, tables: Tables): Result['outputs'] {
  const root: Scope = {
    engine,
    sources: [],
    visible: [],
    facts: new Set(),
    outer: undefined,
    subquery: () => NOT_KNOWN,
  }
  return ofQuery(treeOf(tokens), root, tables).outputs
}
