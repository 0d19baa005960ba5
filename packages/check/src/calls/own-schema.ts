// A statement may depend on what the program itself creates, which the database that is checked against need not show.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Module } from '../source/module.ts'
import type { Project } from '../source/project.ts'
import { methodOf } from '../source/syntax.ts'
import { isError, unchecked, type Verdict } from '../verdict/verdict.ts'

/** The names, in lower case, that the DDL in a text is about. */
interface Definitions {
  readonly temporary: Set<string>
  readonly created: Set<string>
  readonly altered: Set<string>
  /** Whether it brings tables into view that it does not name. */
  readonly opensOthers: boolean
}

const NAME = String.raw`(?:IF\s+(?:NOT\s+)?EXISTS\s+)?(?:[\\"\x60[]*\w+[\\"\x60\]]*\.)?[\\"\x60[]*(\w+)`
const pattern = (start: string): RegExp => new RegExp(String.raw`\b(?:${start})\s+${NAME}`, 'gi')
const TEMPORARY = pattern(
  String.raw`CREATE\s+(?:\w+\s+){0,2}TEMP(?:ORARY)?\s+(?:TABLE|VIEW)|INTO\s+TEMP(?:ORARY)?(?:\s+TABLE)?`,
)
const CREATED = pattern(
  String.raw`CREATE\s+(?:\w+\s+){0,3}?(?:TABLE|VIEW|FUNCTION|TYPE|DOMAIN|SEQUENCE|SCHEMA)|ADD(?:\s+COLUMN)?|RENAME\s+(?:\S+\s+){0,2}TO`,
)
const ALTERED = pattern(String.raw`(?:ALTER|DROP)\s+(?:TABLE|VIEW)`)
const OPENS_OTHERS = /\bsearch_path\b|['"`]\s*(?:USE|ATTACH) |\bCREATE (?:\w+ )?TABLE (?:IF NOT EXISTS )?["`]?\w*\$\{/

/** The text of each file that a module runs with `execFile`, or `undefined` for one that cannot be found. */
function scriptsOf(module: Module): (string | undefined)[] {
  return module.calls
    .filter((node) => methodOf(node) === 'execFile')
    .map(({ arguments: [given] }) => {
      const isUrl = given?.type === 'NewExpression'
      const path = isUrl ? given.arguments[0] : given
      if (path?.type !== 'Literal') return undefined
      try {
        return readFileSync(resolve(isUrl ? dirname(module.path) : '.', String(path.value)), 'utf8')
      } catch {
        return undefined
      }
    })
}

function definitionsIn(module: Module): Definitions {
  const scripts = scriptsOf(module)
  const text = [module.text, ...scripts].join('\n')
  const names = (found: RegExp): Set<string> =>
    new Set(Array.from(text.matchAll(found), ([, name = '']) => name.toLowerCase()))
  return {
    temporary: names(TEMPORARY),
    created: names(CREATED),
    altered: names(ALTERED),
    opensOthers: scripts.includes(undefined) || OPENS_OTHERS.test(text),
  }
}

/** Takes back what a verdict says about tables that the program makes or changes as it runs. */
export class OwnSchema {
  readonly #byModule = new Map<Module, Definitions>()
  readonly #temporary = new Set<string>()
  readonly #created = new Set<string>()
  readonly #definesFunctions: boolean

  /** `definesFunctions` says whether the engine is one to which a program can add functions of its own. */
  constructor(project: Project, definesFunctions: boolean) {
    this.#definesFunctions = definesFunctions
    for (const module of project.modules.values()) {
      const definitions = definitionsIn(module)
      this.#byModule.set(module, definitions)
      for (const name of definitions.temporary) this.#temporary.add(name)
      for (const name of definitions.created) this.#created.add(name)
    }
  }

  temper(verdict: Verdict, module: Module): Verdict {
    const own = this.#byModule.get(module) as Definitions
    const words = verdict.sql?.toLowerCase().match(/\w+/g) ?? []
    const dependsOn = (name: string): Verdict =>
      unchecked(`it depends on "${name}", which the program itself creates or alters`)
    const fails = verdict.problems.some(isError)
    const changed = words.find((word) => own.temporary.has(word) || (fails && own.altered.has(word)))
    if (changed !== undefined && verdict.unchecked === undefined) return dependsOn(changed)

    const [problem] = verdict.problems
    if (problem?.absent === undefined) return verdict
    const { kind } = problem.absent
    const name = problem.absent.name.toLowerCase()
    if (own.created.has(name) || (kind === 'table' && this.#temporary.has(name))) return dependsOn(name)
    if (kind === 'table' && own.opensOthers) return unchecked(`"${name}" may come into view as the program runs`)
    if (!this.#created.has(name) && !(kind === 'function' && this.#definesFunctions)) return verdict
    const message = `${problem.message} (It passes only if the program defines "${name}" first.)`
    return { ...verdict, problems: [{ ...problem, severity: 'warning', message }] }
  }
}
