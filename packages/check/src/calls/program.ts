import type { DB } from '@rowbind/core'
import type { Node } from 'oxc-parser'
import type { Module } from '../source/module.ts'
import type { Project } from '../source/project.ts'
import { isError } from '../verdict/verdict.ts'
import { Checker } from './checker.ts'
import { ignoredAmong } from './ignoring.ts'
import { excerptAt, excerptOf } from './places.ts'
import type { Outcome, Report } from './report.ts'
import type { Site } from './site.ts'

/** How many calls are before the server at a time. */
export const CONNECTIONS = 4

/** Some of a project's files, and the database that their calls go to. */
export interface Part {
  readonly modules: readonly Module[]
  readonly db: DB
}

/** How badly a call fits a database. One that lacks the call's table is the least likely to be its own. */
function misfit({ isElsewhere, findings, unchecked }: Outcome): number {
  if (isElsewhere) return 5
  if (findings.some(({ code }) => code === 'unknown-table')) return 4
  return findings.some(isError) ? 3 : unchecked === undefined ? Number(findings.length > 0) : 2
}

/**
 * Checks every call in some of a project's files. A call whose file is in several parts counts by the database that it
 * fits best. `onProgress` hears how many are done.
 */
export async function checkParts(
  parts: readonly Part[],
  project: Project,
  onProgress: (done: number, total: number) => void,
): Promise<Report> {
  project.loadImports()
  const ignored = new Set<Node>()
  const best = new Map<Node, { site: Site; outcome: Outcome }>()
  for (const { modules, db } of parts) {
    const checker = new Checker(project, db)
    const sites = modules.flatMap((module) => {
      const calls = checker.callsIn(module)
      const silenced = ignoredAmong(calls, module)
      for (const site of silenced) if (site !== undefined) ignored.add(site.node)
      return calls.filter((site) => !silenced.has(site))
    })

    const outcomes: Outcome[] = []
    const queue = sites.entries()
    let done = 0
    async function work(): Promise<void> {
      for (const [index, site] of queue) {
        outcomes[index] = await checker.check(site)
        onProgress(++done, sites.length)
      }
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, work))

    for (const [index, outcome] of (parts.length > 1 ? outcomes : checker.allowForOthers(outcomes)).entries()) {
      const site = sites[index] as Site
      const before = best.get(site.node)
      if (before === undefined || misfit(outcome) < misfit(before.outcome)) best.set(site.node, { site, outcome })
    }
  }

  const all = [...best.values()]
  const left = all.flatMap(({ site, outcome: { unchecked: reason } }) =>
    reason === undefined ? [] : [{ at: excerptOf(site), reason }],
  )
  return {
    checked: all.length - left.length,
    ignored: ignored.size,
    unchecked: left,
    findings: all.flatMap(({ outcome }) => outcome.findings),
    unparsed: [...project.modules.values()].flatMap((module) => {
      const error = module.syntaxError
      return error === undefined
        ? []
        : [{ at: excerptAt(module, error.offset, 1), reason: `the file does not parse: ${error.message}` }]
    }),
  }
}
