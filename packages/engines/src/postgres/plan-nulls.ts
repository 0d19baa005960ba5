import type { DescribedColumn } from '@rowbind/core'

/** A node of `EXPLAIN (VERBOSE, FORMAT JSON)`. */
export interface PlanNode {
  readonly Plans?: readonly PlanNode[]
  readonly Output?: readonly string[]
  readonly Alias?: string
  readonly Schema?: string
  readonly 'Relation Name'?: string
  readonly 'Join Type'?: string
  readonly 'Parent Relationship'?: string
  readonly 'Subplan Name'?: string
  readonly 'CTE Name'?: string
  readonly 'Grouping Sets'?: readonly object[]
}

type Nulls = Pick<DescribedColumn, 'nullable' | 'outerJoin'>

/** The children whose columns a join fills with NULL. The planner's inner side is the right one. */
const NULLED_SIDES: Readonly<Record<string, readonly string[]>> = {
  Left: ['Inner'],
  Right: ['Outer'],
  Full: ['Inner', 'Outer'],
  Anti: ['Inner'],
  'Right Anti': ['Outer'],
}
/** What may give a value for a NULL. */
const ABSORBS =
  /\b(?:CASE|IS|OVER|ARRAY|SubPlan)\b|\b(?:COALESCE|count|concat\w*|format|GREATEST|LEAST|ROW|\w*(?:json|array)\w*)\(/i
const MAKES_NULL = /^(?:NULL\b|NULLIF\(|(?:lag|lead)\([^,]*\) OVER)|ELSE NULL::[\w ]+ END$/
const NAME = '("(?:[^"]|"")*"|[^\\s"\'().,:]+)'
const REFERENCE = new RegExp(`'(?:[^']|'')*'|::[\\w ]+|(?:${NAME}\\.)?${NAME}(\\(?)`, 'g')

const unquoted = (name: string): string => (name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name)
/** A node shows what a node below it has computed in brackets. */
const bare = (expression: string): string => expression.replace(/^\(+|\)+$/g, '')
const below = (node: PlanNode): PlanNode[] => [node, ...(node.Plans ?? []).flatMap(below)]
const inputsOf = ({ Plans = [] }: PlanNode): PlanNode[] =>
  Plans.filter((child) => !child['Parent Relationship']?.endsWith('Plan'))
const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

function any(parts: readonly Nulls[]): Nulls {
  const isKnown = parts.length > 0 && parts.every(({ nullable }) => nullable === false)
  return {
    nullable: parts.some(({ nullable }) => nullable) || (isKnown ? false : undefined),
    outerJoin: parts.some(({ outerJoin }) => outerJoin),
  }
}

/** The tables that a plan reads, as quoted names. */
export function relationsIn(plan: PlanNode): string[] {
  const quoted = (name = ''): string => `"${name.replaceAll('"', '""')}"`
  const scans = below(plan).filter((node) => node['Relation Name'] !== undefined)
  return [...new Set(scans.map((node) => `${quoted(node.Schema)}.${quoted(node['Relation Name'])}`))]
}

/** Adds what a plan shows about NULLs. `declared` says of each `table.column` whether it allows them. */
export function nullsByPlan(
  plan: PlanNode,
  columns: readonly DescribedColumn[],
  declared: ReadonlyMap<string, boolean>,
): DescribedColumn[] {
  const nodes = below(plan)
  const scans = new Map(nodes.filter(({ Alias }) => Alias !== undefined).map((node) => [node.Alias, node]))
  const sides = nodes.flatMap((node) =>
    inputsOf(node).filter((child) =>
      NULLED_SIDES[node['Join Type'] ?? '']?.includes(child['Parent Relationship'] ?? ''),
    ),
  )
  const nulled = new Set(sides.flatMap(below))
  const nulledOutputs = new Set(sides.flatMap(({ Output = [] }) => Output.map(bare)))
  const rolledUp = new Set(nodes.flatMap((node) => stringsIn(node['Grouping Sets'])).map(bare))

  /** The expression for a column in each branch of a `UNION`, or in the one that there is. */
  const outputsOf = (node: PlanNode, index: number): string[] => {
    const [only, ...others] = inputsOf(node)
    const passesOn = only !== undefined && others.length === 0 && node.Alias === undefined
    const own = node.Output?.[index]
    if (own === undefined) return inputsOf(node).flatMap((child) => outputsOf(child, index))
    const inner = passesOn ? outputsOf(only, index) : []
    return inner.length > 1 && bare(inner[0] as string) === bare(own) ? inner : [own]
  }

  function ofReference(alias: string | undefined, name: string, table: string | undefined, seen: PlanNode[]): Nulls[] {
    const scan = alias === undefined && scans.size === 1 ? [...scans.values()][0] : scans.get(alias)
    if (scan === undefined || seen.includes(scan)) return []
    const outerJoin = nulled.has(scan)
    if (scan['Relation Name'] !== undefined) {
      const nullable = declared.get(`${scan['Relation Name']}.${name}`)
      return nullable === undefined && alias === undefined ? [] : [{ nullable, outerJoin }]
    }
    // The plan does not show which output of a subquery has which name, unless the name is the column's own.
    const inner = nodes.find((node) => node['Subplan Name'] === `CTE ${scan['CTE Name']}`) ?? inputsOf(scan)[0]
    const output = inner?.Output?.find((expression) => expression.endsWith(`.${name}`))
    const reads = inner === undefined ? [] : below(inner).filter((node) => table && node['Relation Name'] === table)
    const within =
      output === undefined
        ? { nullable: undefined, outerJoin: reads.some((node) => nulled.has(node)) }
        : ofExpression(output, table, [...seen, scan])
    return [{ ...within, outerJoin: outerJoin || within.outerJoin }]
  }

  function ofExpression(expression: string, table: string | undefined, seen: PlanNode[] = []): Nulls {
    const text = bare(expression)
    const references = ABSORBS.test(text) ? [] : [...text.matchAll(REFERENCE)]
    const { nullable, outerJoin } = any(
      references.flatMap(([, alias, name, call]) =>
        name === undefined || call ? [] : ofReference(alias && unquoted(alias), unquoted(name), table, seen),
      ),
    )
    const isPlain = references.length === 1 && references[0]?.[0] === text
    return {
      nullable: MAKES_NULL.test(text) || rolledUp.has(text) || nullable || (isPlain ? nullable : undefined),
      outerJoin: outerJoin || nulledOutputs.has(text),
    }
  }

  return columns.map((column, index) => {
    const found = any(outputsOf(plan, index).map((expression) => ofExpression(expression, column.source?.table)))
    return { ...column, nullable: found.nullable || (column.nullable ?? found.nullable), outerJoin: found.outerJoin }
  })
}
