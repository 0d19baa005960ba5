// A statement may depend on what the program itself creates, which the database that is checked against need not show.
import { relative } from 'node:path'
import type { Program } from '../evaluation/reader.ts'
import { GAP } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import type { Engine } from '../verdict/engine.ts'
import { tokensOf } from '../verdict/tokens.ts'
import { doubted, unchecked, type Verdict } from '../verdict/verdict.ts'
import { type Definition, definitionsIn, mayBe } from './definitions.ts'

/** The database that is checked against has been through these. */
const MIGRATION = /(?:^|[\\/])migrations?[\\/]|(?:^|[\\/])\d{3,}[_-][^\\/]*$/i

/** Takes back what a verdict says about tables that the program makes or changes as it runs. */
export class OwnSchema {
  readonly #engine: Engine
  readonly #byModule = new Map<Module, readonly Definition[]>()
  /** What holds for every file. */
  readonly #shared: Definition[] = []

  constructor(program: Program, engine: Engine) {
    this.#engine = engine
    for (const module of program.project.modules.values()) {
      const definitions = definitionsIn(module, program, engine.dialect)
      const isMigration = MIGRATION.test(relative('.', module.path))
      this.#byModule.set(module, definitions)
      this.#shared.push(...definitions.filter(({ does }) => !isMigration || does === 'removes'))
    }
  }

  async temper(verdict: Verdict, module: Module): Promise<Verdict> {
    const own = this.#byModule.get(module) ?? []
    const [problem] = verdict.problems
    if (own.length === 0 && problem?.absent === undefined) return verdict
    const words = tokensOf(verdict.sql ?? '', this.#engine.dialect).flatMap(({ name }) => name ?? [])
    const isNamed = (defined: string | undefined): boolean => words.some((word) => mayBe(defined, word))
    const dependsOn = (name: string): Verdict =>
      unchecked(`it depends on "${name.replaceAll(GAP, '…')}", which the program itself creates or alters`)
    const hiding = own.find(({ does, name }) => does === 'temporary' && words.includes(name))
    if (hiding !== undefined && verdict.unchecked === undefined) return dependsOn(hiding.name)
    if (problem?.absent === undefined) return verdict

    const { kind, qualifier } = problem.absent
    const name = problem.absent.name.toLowerCase()
    const isAbout = (each: Definition): boolean =>
      mayBe(each.name, name) && (kind === 'column' ? isNamed(each.table) : each.table === undefined)
    const has = (list: readonly Definition[], does: Definition['does'], test = isAbout): boolean =>
      list.some((each) => each.does === does && test(each))
    const isSure = (each: Definition): boolean => isAbout(each) && each.name !== GAP
    if (has(own, 'makes') || has(own, 'temporary') || has(this.#shared, 'temporary', isSure)) return dependsOn(name)
    const mayHold = (each: Definition): boolean => qualifier === undefined || mayBe(each.name, qualifier.toLowerCase())
    if (kind === 'table' && has(this.#shared, 'attaches', mayHold))
      return unchecked(`"${name}" may be in a database that the program attaches`)
    if (has(this.#shared, 'searches', () => true)) {
      const hidden = await this.#engine.catalog.hiddenNames()
      const found = (kind === 'column' ? words : [name]).find((word) => hidden.has(word))
      if (found !== undefined) return unchecked(`"${found}" is in a schema that the program may put on its search path`)
    }
    const isMade = has(this.#shared, 'makes', isSure) && !has(this.#shared, 'removes', isSure)
    // A program can add functions of its own to SQLite.
    if (!isMade && !(kind === 'function' && this.#engine.name === 'sqlite')) return verdict
    return { ...verdict, problems: [doubted(problem, `It passes only if the program defines "${name}" first.`)] }
  }
}
