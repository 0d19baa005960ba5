import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve, sep } from 'node:path'

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts']

/** The parts of a package.json or a tsconfig.json that say where imports lead. */
interface Config {
  readonly extends?: string | readonly string[]
  readonly compilerOptions?: { readonly baseUrl?: string; readonly paths?: Readonly<Record<string, unknown>> }
  readonly imports?: Readonly<Record<string, unknown>>
  readonly exports?: unknown
  readonly main?: string
}

interface Aliases {
  readonly baseUrl?: string
  readonly paths?: Readonly<Record<string, unknown>>
  readonly pathsFolder?: string
}

const isFile = (path: string): boolean => {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true
  } catch {
    // A part of the path is a file, or may not be read.
    return false
  }
}

export function foldersAbove(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [folder, ...foldersAbove(folder)]
}

/** Reads JSON with comments and trailing commas. A file that cannot be read so says nothing. */
function readConfig(path: string): Config {
  const keepStrings = (text: string, pattern: RegExp): string =>
    text.replace(new RegExp(`("(?:[^"\\\\]|\\\\.)*")|${pattern.source}`, 'g'), '$1')
  try {
    const text = keepStrings(readFileSync(path, 'utf8').trim(), /\/\/.*|\/\*[\s\S]*?\*\//)
    return JSON.parse(keepStrings(text, /,(?=\s*[}\]])/)) ?? {}
  } catch {
    return {}
  }
}

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

/** Where a table such as `paths` or `exports` sends a name. An exact entry wins, and then the longest pattern. */
function lookUp(table: Readonly<Record<string, unknown>> | undefined, name: string): string[] {
  if (table === undefined) return []
  if (Object.hasOwn(table, name)) return stringsIn(table[name])
  for (const pattern of Object.keys(table).sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [before = '', after] = pattern.split('*')
    if (after === undefined || !name.startsWith(before) || !name.endsWith(after)) continue
    const middle = name.slice(before.length, name.length - after.length)
    return stringsIn(table[pattern]).map((target) => target.replaceAll('*', () => middle))
  }
  return []
}

function aliasesIn(path: string, seen: readonly string[] = []): Aliases {
  if (seen.includes(path)) return {}
  const config = readConfig(path)
  const folder = dirname(path)
  const inherited = [config.extends ?? []].flat().map((name) => {
    const places = name.startsWith('.') ? [folder] : foldersAbove(path).map((above) => join(above, 'node_modules'))
    const paths = places.flatMap((place) => ['', '.json', '/tsconfig.json'].map((end) => resolve(place, name + end)))
    const base = paths.find(isFile)
    return base === undefined ? {} : aliasesIn(base, [...seen, path])
  })
  const { baseUrl, paths } = config.compilerOptions ?? {}
  return Object.assign(
    {},
    ...inherited,
    baseUrl && { baseUrl: resolve(folder, baseUrl) },
    paths && { paths, pathsFolder: folder },
  )
}

/** The source file that a path stands for. `./a.js` may be `a.ts`. */
function sourceAt(path: string): string | undefined {
  const typed = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')] : []
  const completed = [path, join(path, 'index')].flatMap((start) => EXTENSIONS.map((extension) => start + extension))
  return [...typed, path, ...completed].find((each) => SOURCE_FILE.test(each) && isFile(each))
}

/** Finds the file that an import names, if it is the project's own. What is installed in node_modules is not read. */
export class Resolver {
  readonly #aliases = new Map<string, Aliases>()
  readonly #found = new Map<string, string | undefined>()

  resolve(specifier: string, importer: string): string | undefined {
    const key = `${dirname(importer)}\0${specifier}`
    if (!this.#found.has(key)) this.#found.set(key, this.#search(specifier, importer))
    return this.#found.get(key)
  }

  #search(specifier: string, importer: string): string | undefined {
    for (const path of this.#candidates(specifier, importer)) {
      const source = sourceAt(path)
      if (source === undefined) continue
      // A package of the same workspace is a link out of node_modules.
      const real = realpathSync(source)
      return real.split(sep).includes('node_modules') ? undefined : real
    }
    return undefined
  }

  *#candidates(specifier: string, importer: string): Generator<string> {
    if (specifier.startsWith('.') || isAbsolute(specifier)) return yield resolve(dirname(importer), specifier)
    const { baseUrl, paths, pathsFolder = '' } = this.#aliasesFor(importer)
    for (const target of lookUp(paths, specifier)) yield resolve(baseUrl ?? pathsFolder, target)
    if (baseUrl !== undefined) yield resolve(baseUrl, specifier)
    const [, name = '', rest] = /^((?:@[^/]+\/)?[^/]*)(.*)$/.exec(specifier) ?? []
    for (const folder of foldersAbove(importer)) {
      const home = specifier.startsWith('#') ? folder : join(folder, 'node_modules', name)
      if (!isFile(join(home, 'package.json'))) continue
      const { imports, exports, main = 'index' } = readConfig(join(home, 'package.json'))
      const hasPaths = typeof exports === 'object' && Object.keys(exports ?? {})[0]?.startsWith('.')
      const table = hasPaths ? (exports as Record<string, unknown>) : { '.': exports ?? main, './*': './*' }
      const targets = specifier.startsWith('#') ? lookUp(imports, specifier) : lookUp(table, `.${rest}`)
      // Declarations hold no values, so they come last.
      targets.sort((a, b) => Number(a.includes('.d.')) - Number(b.includes('.d.')))
      return yield* targets.map((target) => resolve(home, target))
    }
    // A bundler's alias, such as `$lib/db` or `~/db`, is often set only in a file that is generated, or that is code.
    const aliased = /^(?:[$~]+\/?|@+\/)(.+)/.exec(specifier)?.[1]
    const root = aliased && foldersAbove(importer).find((folder) => isFile(join(folder, 'package.json')))
    if (aliased && root) yield* ['src', 'app', '.'].map((folder) => resolve(root, folder, aliased))
  }

  #aliasesFor(file: string): Aliases {
    const folder = dirname(file)
    let aliases = this.#aliases.get(folder)
    if (aliases === undefined) {
      const config = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(isFile)
      aliases = config !== undefined ? aliasesIn(config) : folder === file ? {} : this.#aliasesFor(folder)
      this.#aliases.set(folder, aliases)
    }
    return aliases
  }
}
