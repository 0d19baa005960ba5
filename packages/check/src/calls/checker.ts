import { type DB, Mapper } from '@rowbind/core'
import { defaultMapper } from '@rowbind/mapper/internal'
import { type Program, Reader } from '../evaluation/reader.ts'
import { NotKnown, Unknown } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import type { Project } from '../source/project.ts'
import { Engine } from '../verdict/engine.ts'
import { judge } from '../verdict/judge.ts'
import { isError, unchecked, type Verdict } from '../verdict/verdict.ts'
import { ignoredAmong } from './ignoring.ts'
import { OwnSchema } from './own-schema.ts'
import { excerptAt, excerptOf, locate } from './places.ts'
import type { LocatedFinding, Report } from './report.ts'
import { readSite, type Site, type SiteReading, sitesIn } from './site.ts'
import { combined, variantsOf } from './variants.ts'
import { handsOnUnsafe, mappersIn } from './views.ts'

/** How many calls are before the server at a time. */
export const CONNECTIONS = 4

interface Outcome {
  readonly findings: readonly LocatedFinding[]
  readonly unchecked: string | undefined
}

/** Checks the calls of one program against one database. */
class Checker {
  readonly #db: DB
  readonly #engine: Engine
  readonly #program: Program
  readonly #ownSchema: OwnSchema
  readonly #mappers: readonly (Mapper | Unknown)[]
  readonly #handsOnUnsafe: boolean
  readonly #numericTimes: boolean

  constructor(project: Project, db: DB) {
    this.#db = db
    this.#engine = new Engine(db)
    this.#program = { project, driverName: db.driverName, constants: new Map() }
    this.#ownSchema = new OwnSchema(project, db.driverName === 'better-sqlite3')
    this.#mappers = mappersIn(this.#program)
    this.#handsOnUnsafe = handsOnUnsafe(this.#program)
    this.#numericTimes = [...project.modules.values()].some(({ text }) => text.includes('timeFormat'))
  }

  isOnHandle(site: Site): boolean {
    return [true, false].some((answer) => readSite(site, new Reader(this.#program, () => answer), false) !== undefined)
  }

  async check(site: Site): Promise<Outcome> {
    const readings = new Map<Verdict, SiteReading>()
    const variants = await variantsOf(this.#program, async (reader) => {
      const reading = readSite(site, reader, this.#mappers.length > 0)
      if (reading === undefined) return undefined
      const verdict = this.#ownSchema.temper(await this.#judge(reading), site.module)
      readings.set(verdict, reading)
      return verdict
    })
    // A program that picks its engine as it runs is checked as it would run on this one.
    const here = variants.filter(({ verdict }) => !readings.get(verdict)?.isElsewhere)
    const { problems, unchecked } = combined(here.length > 0 ? here : variants)
    const findings = problems.map(([problem, { verdict, answers }]) =>
      locate(problem, site, readings.get(verdict)?.source, this.#program, answers),
    )
    return { findings, unchecked: findings.some(isError) ? undefined : unchecked }
  }

  /** Where the handle's mapper is not known, the call passes if it does with any of the program's. */
  async #judge({ handle, call, unchecked: reason }: SiteReading): Promise<Verdict> {
    if (call === undefined) return unchecked(reason as string)
    const mayBeUnsafe = handle.unsafe === undefined && this.#handsOnUnsafe
    const reads = call.reads && { ...call.reads, mayBeUnsafe, numericTimes: this.#numericTimes }
    const mappers = handle.mapper === undefined ? [defaultMapper, ...this.#mappers] : [handle.mapper]
    let failed: Verdict | undefined
    for (const mapper of mappers) {
      const view = mapper instanceof Mapper && mapper !== defaultMapper ? this.#db.with({ mapper }) : this.#db
      const verdict = await judge({ ...call, reads }, handle.unsafe ? view.unsafe() : view, this.#engine)
      if (!verdict.problems.some(isError)) return { ...verdict, unchecked: verdict.unchecked ?? reason }
      // The engine's word on plain SQL does not depend on how fields are named.
      if (typeof call.sql === 'string' && verdict.problems.some(({ absent, code }) => absent || code === 'syntax'))
        return verdict
      if (mapper instanceof Unknown) return unchecked(`the mapper: ${new NotKnown(mapper).message}`)
      failed = verdict
    }
    return failed as Verdict
  }
}

/** Checks every call on a handle in some of a project's files. `onProgress` hears how many are done. */
export async function checkModules(
  modules: readonly Module[],
  project: Project,
  db: DB,
  onProgress: (done: number, total: number) => void,
): Promise<Report> {
  project.loadImports()
  const checker = new Checker(project, db)
  let ignored = 0
  const sites = modules.flatMap((module) => {
    const calls = sitesIn(module).filter((site) => checker.isOnHandle(site))
    const silenced = ignoredAmong(calls, module)
    const heard = calls.filter((site) => !silenced.has(site))
    ignored += calls.length - heard.length
    return heard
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

  const left = outcomes.flatMap(({ unchecked: reason }, index) =>
    reason === undefined ? [] : [{ at: excerptOf(sites[index] as Site), reason }],
  )
  return {
    checked: sites.length - left.length,
    ignored,
    unchecked: left,
    findings: outcomes.flatMap(({ findings }) => findings),
    unparsed: [...project.modules.values()].flatMap((module) => {
      const error = module.syntaxError
      return error === undefined
        ? []
        : [{ at: excerptAt(module, error.offset, 1), reason: `the file does not parse: ${error.message}` }]
    }),
  }
}
