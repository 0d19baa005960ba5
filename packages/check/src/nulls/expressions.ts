import { factsOf } from './conditions.ts'
import { AGGREGATES, COLLECTORS, COUNTERS, MAKES_NULL, NEVER_NULL, PASSES_NULL } from './functions.ts'
import {
  allOf,
  anyOf,
  columnOf,
  knowing,
  MAYBE,
  NEVER,
  type Nulls,
  nullsOfColumn,
  type Scope,
  UNKNOWN,
} from './model.ts'
import { type Items, indexOf, isQuery, partsOf, spelled, split } from './tree.ts'

const OPERATOR =
  /^(?:[-+*/%=<>!~|&^#@]|AND|OR|XOR|NOT|I?LIKE|GLOB|REGEXP|RLIKE|SIMILAR|TO|BETWEEN|IN|DIV|MOD|ESCAPE|FROM|FOR|DISTINCT|INTERVAL)$/
const AFTER_CALL = /^(?:FILTER|OVER|WITHIN|GROUP|\()$/
/** A frame that leaves out the current row, and so may be empty. */
const SKIPS_ROW = /and \S+ preceding|between \S+ following|exclude (?:current|group)/

const isAggregate = (name: string, args: Items): boolean =>
  COLLECTORS.has(name) ||
  COUNTERS.has(name) ||
  (AGGREGATES.has(name) && !(/^m(?:in|ax)$/.test(name) && indexOf(args, ',') >= 0))

/** The words and brackets that follow the arguments of a call, as in `FILTER (…) OVER w`. */
function afterCall(items: Items, from: number): Items {
  const end = items.findIndex(({ keyword }, at) => at >= from && !AFTER_CALL.test(keyword))
  return items.slice(from, end < 0 ? undefined : end)
}

/** Whether an expression makes one row of many. */
export function aggregates(items: Items): boolean {
  return items.some(({ inner }, at) => {
    if (inner === undefined || isQuery(inner)) return false
    return (
      (isAggregate(items[at - 1]?.name ?? '', inner) && indexOf(afterCall(items, at + 1), 'OVER') < 0) ||
      aggregates(inner)
    )
  })
}

/** Each branch knows that its own condition holds, and that those before it do not. */
function ofBranches(branches: readonly (readonly [Items, Items])[], otherwise: Items | undefined, given: Scope): Nulls {
  let scope = given
  const results = branches.map(([condition, result]) => {
    const nulls = nullsOf(result, knowing(scope, factsOf(condition, scope)))
    scope = knowing(scope, factsOf(condition, scope, false))
    return nulls
  })
  return anyOf([...results, otherwise === undefined ? MAYBE : nullsOf(otherwise, scope)])
}

function ofCase(items: Items, scope: Scope): Nulls {
  const parts = partsOf(items, (keyword) => /^(?:WHEN|THEN|ELSE)$/.test(keyword))
  const subject = parts[0]?.[1] ?? []
  const branches = parts.flatMap(([mark, part], at) =>
    mark === 'THEN' ? [[subject.length > 0 ? subject : (parts[at - 1]?.[1] ?? []), part] as const] : [],
  )
  return ofBranches(branches, parts.find(([mark]) => mark === 'ELSE')?.[1], scope)
}

function ofCall(name: string, inner: Items, after: Items, scope: Scope): Nulls {
  const { engine } = scope
  if (NEVER_NULL.has(name) || (name === 'concat' && engine !== 'mysql')) return NEVER
  if (MAKES_NULL.has(name) || (engine === 'postgres' && /^(?:stddev|variance)$/.test(name))) return MAYBE
  const args = isQuery(inner) ? [] : split(name === 'extract' ? inner.slice(1) : inner, ',')
  const [first = [], second = [], third] = args
  const each = (): Nulls[] => args.map((arg) => nullsOf(arg, scope))
  const isWindow = indexOf(after, 'OVER') >= 0
  const mayHaveNoRows = indexOf(after, 'FILTER') >= 0 || (isWindow ? SKIPS_ROW.test(spelled(after)) : scope.mayBeEmpty)
  if (isAggregate(name, inner)) {
    if (mayHaveNoRows || COLLECTORS.has(name)) return mayHaveNoRows ? MAYBE : NEVER
    return nullsOf(first, isWindow ? scope : { ...scope, totalled: undefined })
  }
  if (isWindow && mayHaveNoRows) return MAYBE
  if (name === 'lag' || name === 'lead')
    return third === undefined ? MAYBE : anyOf([nullsOf(first, scope), nullsOf(third, scope)])
  if (name === 'if' || name === 'iif') return ofBranches([[first, second]], third, scope)
  if (name === 'coalesce' || name === 'ifnull' || (engine === 'postgres' && /^(?:greatest|least)$/.test(name)))
    return allOf(each())
  return anyOf(
    PASSES_NULL.has(name) || /^(?:concat|greatest|least|min|max)$/.test(name) ? each() : [...each(), UNKNOWN],
  )
}

function ofBrackets(inner: Items, isList: boolean, scope: Scope): Nulls {
  if (!isQuery(inner)) return anyOf(split(inner, ',').map((part) => nullsOf(part, scope)))
  const { outputs, alwaysHasRow } = scope.subquery(inner, scope)
  return alwaysHasRow || isList ? (outputs?.[0] ?? UNKNOWN) : MAYBE
}

function ofName(items: Items, scope: Scope): Nulls {
  const column = columnOf(items, scope)
  if (column === undefined)
    return items[0]?.keyword === 'NULL' ? MAYBE : NEVER_NULL.has(items[0]?.name ?? '') ? NEVER : UNKNOWN
  const { totalled, sources } = scope
  const isTotalled = totalled === 'all' ? sources.includes(column.source) : totalled?.has(column.name)
  return isTotalled ? MAYBE : nullsOfColumn(column, scope)
}

/** The operand that starts at `at`, and where it ends. */
function operandAt(items: Items, at: number, scope: Scope): [Nulls, number] {
  const { keyword, name, inner } = items[at] as Items[number]
  if (inner !== undefined)
    return [
      keyword === 'CASE' ? ofCase(inner, scope) : ofBrackets(inner, items[at - 1]?.keyword === 'IN', scope),
      at + 1,
    ]
  // A parameter is taken to have a value.
  if (name === undefined) return [NEVER, at + 1]
  let end = at + 1
  while (items[end]?.keyword === '.') end += 2
  const next = items[end]
  if (next?.kind === 'string' || (keyword === 'ARRAY' && next?.keyword === '['))
    return [columnOf(items.slice(at, end), scope) ? ofName(items.slice(at, end), scope) : NEVER, end + 1]
  if (next?.keyword !== '(') return [ofName(items.slice(at, end), scope), end]
  const after = afterCall(items, end + 1)
  const isKnown = scope.facts.size > 0 && scope.facts.has(spelled(items.slice(at, end + 1 + after.length)))
  return [isKnown ? NEVER : ofCall(items[end - 1]?.name ?? '', next.inner ?? [], after, scope), end + 1 + after.length]
}

/** Whether an expression can be NULL. Every operator gives NULL for a NULL. Words after an operand, such as a type, are passed over. */
export function nullsOf(items: Items, scope: Scope): Nulls {
  if (scope.facts.size > 0 && scope.facts.has(spelled(items))) return NEVER
  if (items.length > 2) {
    const parts = partsOf(items, (keyword) => keyword === 'AND' || keyword === 'OR').map(([, part]) => part)
    // In `a IS NOT NULL AND a > 0` and `a IS NULL OR a > 0`, the second part counts only where `a` has a value.
    const guard = (): Scope =>
      knowing(scope, indexOf(parts[0] ?? [], 'IS') < 0 ? [] : factsOf(parts[0] ?? [], scope, indexOf(items, 'OR') < 0))
    if (parts.length > 1) return anyOf(parts.map((part) => nullsOf(part, guard())))
    const symbols = items.map(({ keyword }) => (keyword.length === 1 ? keyword : ' ')).join('')
    if (indexOf(items, 'IS') >= 0 || symbols.includes('<=>')) return NEVER
    if (/[-#]>/.test(symbols)) return MAYBE
  }
  const operands: Nulls[] = []
  for (let at = 0, wantsOperand = true; at < items.length; ) {
    const { keyword, inner } = items[at] as Items[number]
    if (keyword === 'ORDER') break
    if (OPERATOR.test(keyword) && !(keyword === 'MOD' && wantsOperand)) {
      const divisor = items[++at]
      const isSafe =
        (divisor?.kind === 'number' && Number(divisor.text) !== 0) ||
        (divisor?.name === 'count' && !scope.mayBeEmpty && spelled(items[at + 1]?.inner ?? []) === '*')
      // Only PostgreSQL refuses to divide by zero.
      if (/^(?:[/%]|DIV|MOD)$/.test(keyword) && scope.engine !== 'postgres' && !isSafe) operands.push(MAYBE)
      wantsOperand = true
    } else if (wantsOperand) {
      const [nulls, end] = operandAt(items, at, scope)
      operands.push(nulls)
      at = end
      wantsOperand = false
    } else {
      if (keyword === '[' && inner?.length) operands.push(MAYBE)
      at++
    }
  }
  return anyOf(operands)
}
