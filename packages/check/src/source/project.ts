import { readFileSync } from 'node:fs'
import { Module, type Parser } from './module.ts'
import { Resolver } from './resolver.ts'

/** The name of one of rowbind's own modules, whichever package it is imported from: `''`, `'pg'`, `'testing'`. */
export function libraryOf(specifier: string): string | undefined {
  const match = /^(?:rowbind$|@?rowbind\/(.+))/.exec(specifier)
  return match === null ? undefined : (match[1] ?? '').replace(/^(?:core|mapper)(?:\/|$)/, '')
}

/** The files that are checked and those that they import, each parsed once. */
export class Project {
  readonly modules = new Map<string, Module>()
  readonly #parser: Parser
  readonly #resolver = new Resolver()

  constructor(parser: Parser) {
    this.#parser = parser
  }

  /** `path` has no links in it. */
  load(path: string): Module {
    const module =
      this.modules.get(path) ?? new Module(path, readFileSync(path, 'utf8').replace(/^\uFEFF/, ''), this.#parser)
    this.modules.set(path, module)
    return module
  }

  /** One of the project's files, or the name of one of rowbind's modules. */
  imported(specifier: string, importer: Module): Module | string | undefined {
    const library = libraryOf(specifier)
    if (library !== undefined) return library
    const path = this.#resolver.resolve(specifier, importer.path)
    return path === undefined ? undefined : this.load(path)
  }

  /** Loads all that the loaded files import, at any remove. */
  loadImports(): void {
    for (const module of this.modules.values()) {
      for (const statement of module.program.body)
        if ('source' in statement && statement.source) this.imported(statement.source.value, module)
      for (const { callee, arguments: args } of module.calls) {
        const [name] = args
        if (callee.type === 'Identifier' && callee.name === 'require' && name?.type === 'Literal')
          this.imported(String(name.value), module)
      }
    }
  }
}
