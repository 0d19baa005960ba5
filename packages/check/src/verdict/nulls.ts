import { type DescribedColumn, QueryError } from '@rowbind/core'
import type { Nulls, Output } from '../nulls/model.ts'
import { outputsOfStatement } from '../nulls/queries.ts'
import type { Items } from '../nulls/tree.ts'
import type { Engine } from './engine.ts'
import { exactName, type Token, tokensOf } from './tokens.ts'

type Outputs = readonly Output[] | undefined

/** The tables that each engine has described, by their names as they are written. */
const described = new WeakMap<Engine, Map<string, Outputs>>()

/** Views are followed no deeper than this. */
const MAX_DEPTH = 4

const written = (name: Items): string => name.map(({ text }) => text).join('')

async function outputsOfTable(name: Items, engine: Engine, depth: number): Promise<Outputs> {
  const answer = await engine.describe(`SELECT * FROM ${written(name)}`)
  let columns = answer instanceof QueryError ? undefined : answer?.columns
  if (depth < MAX_DEPTH && columns?.some(({ nullable }) => nullable === undefined)) {
    const view = await engine.catalog.view(
      name.flatMap((part) => (part.name === undefined ? [] : exactName(part, engine.name))),
    )
    const tokens = tokensOf(view ?? '', engine.dialect)
    const start = tokens[0]?.keyword === 'CREATE' ? tokens.findIndex(({ keyword }) => keyword === 'AS') + 1 : 0
    columns = await withNulls(columns, tokens.slice(start), engine, depth + 1)
  }
  return columns?.map(({ name, nullable, outerJoin }) => ({ name: name.toLowerCase(), nullable, outerJoin }))
}

/** The columns, with what the statement's text shows of their NULLs. Where it shows nothing, the engine's word stands. */
export async function withNulls(
  columns: readonly DescribedColumn[],
  tokens: readonly Token[],
  engine: Engine,
  depth = 0,
): Promise<readonly DescribedColumn[]> {
  const tables = described.get(engine) ?? new Map<string, Outputs>()
  described.set(engine, tables)
  const wanted = new Map<string, Items>()
  const read = (): Outputs =>
    outputsOfStatement(tokens, engine.name, (name) => {
      if (!tables.has(written(name))) wanted.set(written(name), name)
      return tables.get(written(name))
    })
  let outputs = columns.length === 0 ? undefined : read()
  for (const [key, name] of wanted) tables.set(key, await outputsOfTable(name, engine, depth))
  if (wanted.size > 0) outputs = read()
  if (outputs?.length !== columns.length) return columns
  return columns.map((column, index) => {
    const { nullable, outerJoin } = outputs[index] as Nulls
    return nullable === undefined
      ? { ...column, outerJoin: outerJoin || column.outerJoin }
      : { ...column, nullable, outerJoin }
  })
}
