import { type DB, Mapper } from '@rowbind/core'
import { defaultMapper } from '@rowbind/mapper/internal'
import { type Program, Reader } from '../evaluation/reader.ts'
import { NotKnown, Unknown } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import type { Project } from '../source/project.ts'
import { closest, isClass, methodOf } from '../source/syntax.ts'
import { DRIVERS } from '../verdict/drivers.ts'
import { Engine } from '../verdict/engine.ts'
import { judge } from '../verdict/judge.ts'
import { doubted, isError, unchecked, type Verdict } from '../verdict/verdict.ts'
import { allowForOthers } from './other-databases.ts'
import { OwnSchema } from './own-schema.ts'
import type { Ownership } from './ownership.ts'
import { locate } from './places.ts'
import type { Outcome } from './report.ts'
import { claimOf, readSite, type Site, type SiteReading, sitesIn } from './site.ts'
import { combined, variantsOf } from './variants.ts'
import { handsOnUnsafe, mappersIn } from './views.ts'

/** The driver that the program has for the database's engine. The check's own may be another. */
function driverFor(project: Project, db: DB, { name }: Engine): string {
  const drivers = name === undefined ? [] : DRIVERS[name]
  const texts = [...project.modules.values()].map(({ text }) => text)
  const isImported = (driver: string): boolean =>
    texts.some((text) => text.includes(`rowbind/${driver}'`) || text.includes(`rowbind/${driver}"`))
  return drivers.find(isImported) ?? drivers[0] ?? db.driverName
}

function ofAnyLibrary(verdict: Verdict): Verdict {
  const why = 'The call may be one of another library.'
  return {
    ...verdict,
    problems: verdict.problems.map((problem) => (isError(problem) ? doubted(problem, why) : problem)),
  }
}

/** Checks the calls of one program against one database. */
export class Checker {
  readonly #db: DB
  readonly #engine: Engine
  readonly #program: Program
  readonly #ownSchema: OwnSchema
  readonly #mappers: readonly (Mapper | Unknown)[]
  readonly #handsOnUnsafe: boolean
  readonly #numericTimes: boolean
  /** The calls that another library may own. */
  readonly #shared = new Set<Site>()

  constructor(project: Project, db: DB) {
    this.#db = db
    this.#engine = new Engine(db)
    this.#program = { project, driverName: driverFor(project, db, this.#engine), constants: new Map() }
    this.#ownSchema = new OwnSchema(this.#program, this.#engine)
    this.#mappers = mappersIn(this.#program)
    this.#handsOnUnsafe = handsOnUnsafe(this.#program)
    this.#numericTimes = [...project.modules.values()].some(({ text }) => text.includes('timeFormat'))
  }

  /** The calls in a file that may be ours. What is given a shape or a fragment once is a handle in its other calls too. */
  callsIn(module: Module): Site[] {
    const ownerOf = ({ node: { callee } }: Site): [unknown, string] => {
      const text = module.textOf('object' in callee ? callee.object : callee)
      const root = /^[\w$]*/.exec(text)?.[0] ?? ''
      return [root === 'this' ? closest(callee, isClass) : module.scopes.find(root, callee), text]
    }
    const claim = (site: Site, answer: boolean): Ownership | undefined =>
      claimOf(site, new Reader(this.#program, () => answer))?.ownership
    const claims = sitesIn(module).map((site) => [site, claim(site, true) ?? claim(site, false)] as const)
    let sure: [unknown, string][] | undefined
    return claims.flatMap(([site, ownership]) => {
      if (ownership === 'ours') return site
      if (ownership === undefined && (site.node.arguments[0]?.type ?? 'Literal') === 'Literal') return []
      sure ??= claims.flatMap(([each, its]) =>
        its === 'ours' && (each.node.arguments.length > 1 || methodOf(each.node) === 'exec') ? [ownerOf(each)] : [],
      )
      const [root, text] = ownerOf(site)
      if (sure.some((other) => other[0] === root && other[1] === text)) return site
      if (ownership === undefined) return []
      this.#shared.add(site)
      return site
    })
  }

  async check(site: Site): Promise<Outcome> {
    const readings = new Map<Verdict, SiteReading>()
    const variants = await variantsOf(this.#program, async (reader) => {
      const reading = readSite(site, claimOf(site, reader)?.handle ?? {}, reader, this.#mappers.length > 0)
      let verdict = await this.#ownSchema.temper(await this.#judge(reading), site.module)
      if (this.#shared.has(site)) verdict = ofAnyLibrary(verdict)
      readings.set(verdict, reading)
      return verdict
    })
    // A program that picks its engine as it runs is checked as it would run on this one.
    const here = variants.filter(({ verdict }) => !readings.get(verdict)?.isElsewhere)
    const { problems, unchecked } = combined(here.length > 0 ? here : variants)
    const findings = problems.map(([problem, { verdict, answers }]) =>
      locate(problem, site, readings.get(verdict)?.source, this.#program, answers),
    )
    const [database, ...others] = new Set(here.map(({ verdict }) => readings.get(verdict)?.handle.database))
    return {
      findings,
      unchecked: findings.some(isError) ? undefined : unchecked,
      isElsewhere: here.length === 0,
      database: others.length === 0 ? database : undefined,
      namesTable: here.some(({ verdict }) => /\b(?:FROM|INTO|UPDATE)\b/i.test(verdict.sql ?? '')),
    }
  }

  allowForOthers(outcomes: readonly Outcome[]): readonly Outcome[] {
    return allowForOthers(outcomes, this.#program)
  }

  /** Where the handle's mapper is not known, the call passes if it does with any of the program's. */
  async #judge({ handle, call, unchecked: reason }: SiteReading): Promise<Verdict> {
    if (call === undefined) return unchecked(reason as string)
    const mayBeUnsafe = handle.unsafe === undefined && this.#handsOnUnsafe
    const reads = call.reads && { ...call.reads, mayBeUnsafe }
    const mappers = handle.mapper === undefined ? [defaultMapper, ...this.#mappers] : [handle.mapper]
    let failed: Verdict | undefined
    for (const mapper of mappers) {
      const view = mapper instanceof Mapper && mapper !== defaultMapper ? this.#db.with({ mapper }) : this.#db
      const verdict = await judge(
        { ...call, reads, numericTimes: this.#numericTimes },
        handle.unsafe ? view.unsafe() : view,
        this.#engine,
      )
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
