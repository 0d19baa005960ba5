// A program may open several databases of one engine, and the check is given one of them.
import { relative } from 'node:path'
import { HandleValue } from '../evaluation/model.ts'
import { type Program, Reader } from '../evaluation/reader.ts'
import { keyOf } from '../source/syntax.ts'
import { engineOf } from '../verdict/drivers.ts'
import { isError } from '../verdict/verdict.ts'
import type { Outcome } from './report.ts'

const TEST_FILE = /(?:^|[\\/._])(?:tests?|spec|e2e)[\\/._]/
const ADVICE = 'List each database in rowbind.config.json.'

/** What the program connects to, outside its tests. A replica is the same database as its primary. */
function databasesOf(program: Program): Set<string | undefined> {
  const opened = new Set<string | undefined>()
  const copies: unknown[] = []
  for (const module of program.project.modules.values()) {
    if (!module.text.includes('rowbind') || TEST_FILE.test(relative('.', module.path))) continue
    for (const node of module.calls) {
      const name = keyOf(node.callee)
      const read = name === 'replicas' ? node.arguments[1] : name === 'wrap' || name === 'connect' ? node : undefined
      const value = read && new Reader(program, () => true).evaluate(read, { module })
      if (Array.isArray(value)) copies.push(...value)
      else if (value instanceof HandleValue && engineOf(value.facts.driverName ?? '') === engineOf(program.driverName))
        opened.add(value.facts.database)
    }
  }
  for (const copy of copies) if (copy instanceof HandleValue) opened.delete(copy.facts.database)
  return opened
}

const lacksTable = ({ findings }: Outcome): boolean =>
  findings.some((each) => isError(each) && each.code === 'unknown-table')

/**
 * Where the calls on one of several connections mostly name tables that are not here, that connection leads elsewhere.
 * A handle that cannot be traced may then be that one.
 */
export function allowForOthers(outcomes: readonly Outcome[], program: Program): readonly Outcome[] {
  if (!outcomes.some(lacksTable)) return outcomes
  const balance = new Map([...databasesOf(program)].map((database) => [database, 0]))
  for (const outcome of outcomes) {
    const { database, findings, unchecked, namesTable } = outcome
    const vote = lacksTable(outcome) ? -1 : Number(namesTable && unchecked === undefined && !findings.some(isError))
    if (database !== undefined) balance.set(database, (balance.get(database) ?? 0) + vote)
  }
  balance.delete(undefined)
  // If none of them fits, it is the database that is wrong.
  if (balance.size < 2 || [...balance.values()].every((votes) => votes < 0)) return outcomes
  const isUsual = (database = ''): boolean => /\bDATABASE_URL\b/.test(database)
  const hasOthers = [...balance].some(([database, votes]) => votes <= 0 && !isUsual(database))
  return outcomes.map((outcome) => {
    const { database, findings } = outcome
    if (database !== undefined && (balance.get(database) ?? 0) < 0 && !isUsual(database) && findings.length > 0)
      return { ...outcome, findings: [], unchecked: `its handle seems to be that of another database. ${ADVICE}` }
    if (database !== undefined || !hasOthers || !lacksTable(outcome)) return outcome
    const note = `(It may be in another database that the program opens. ${ADVICE})`
    return {
      ...outcome,
      findings: findings.map((each) => ({ ...each, severity: 'warning', message: `${each.message} ${note}` })),
    }
  })
}
