import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { foldersAbove, SOURCE_FILE } from '../source/resolver.ts'
import { Failure } from './failure.ts'

/** One line of a .gitignore. */
interface Rule {
  readonly folder: string
  readonly pattern: RegExp
  readonly ignores: boolean
}

/** What tools install, build or cache. Any other hidden folder may hold source, as `.server` does. */
const NOT_SOURCE =
  /^(?:node_modules|\.(?:git|hg|svn|yarn|pnpm.*|pnp\..*|npm|.*cache|venv|next|open-next|nuxt|output|svelte-kit|astro|react-router|vite|turbo|vercel|netlify|wrangler|serverless|sst|angular|expo|docusaurus|nx|history|worktrees|build|dist|te?mp|stryker-tmp))$/

const GLOB: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '/**': '/.+', '*': '[^/]*', '?': '[^/]' }

function ruleOf(line: string, folder: string): Rule {
  const glob = line.replace(/^!/, '').replace(/\/$/, '')
  const body = glob
    .replace(/^\//, '')
    .replace(/\*\*\/|\/\*\*$|\[!?[\w.-]+\]|\\.|[^\w/]/g, (part) =>
      part.length > 2 && part.startsWith('[') ? part.replace('[!', '[^') : (GLOB[part] ?? `\\${part.at(-1)}`),
    )
  // A folder is tested with a slash after its name.
  const pattern = new RegExp(`${glob.includes('/') ? '^' : '(?:^|/)'}${body}${line.endsWith('/') ? '/' : '/?'}$`)
  return { folder, pattern, ignores: !line.startsWith('!') }
}

function rulesIn(folder: string): Rule[] {
  const path = join(folder, '.gitignore')
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : []
  return lines
    .map((line) => line.trim())
    .flatMap((line) => (line === '' || line.startsWith('#') ? [] : ruleOf(line, folder)))
}

/** The rules of the folders above one, as far as the root of its repository, or else the working directory. */
function rulesAbove(folder: string): Rule[] {
  const folders = [folder, ...foldersAbove(folder)]
  const root = folders.findIndex((each) => existsSync(join(each, '.git')))
  return folders
    .slice(1, (root < 0 ? folders.indexOf(process.cwd()) : root) + 1)
    .reverse()
    .flatMap(rulesIn)
}

/** The source files at some paths, and the folders that were searched. A file that is named is never skipped. */
export function findSources(paths: readonly string[]): { files: string[]; folders: string[] } {
  const files = new Set<string>()
  const folders: string[] = []

  function search(folder: string, inherited: readonly Rule[]): void {
    folders.push(folder)
    const rules = [...inherited, ...rulesIn(folder)]
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      const matches = ({ folder: base, pattern }: Rule): boolean =>
        pattern.test(relative(base, path).replaceAll(sep, '/') + (entry.isDirectory() ? '/' : ''))
      if (NOT_SOURCE.test(entry.name) || rules.findLast(matches)?.ignores) continue
      if (entry.isDirectory()) search(path, rules)
      else if (entry.isFile() && SOURCE_FILE.test(path) && !/\.d\.[cm]?ts$/.test(path)) files.add(path)
    }
  }

  for (const path of paths) {
    if (!existsSync(path)) throw new Failure(`There is no file or folder ${path}.`)
    const real = realpathSync(path)
    if (statSync(real).isDirectory()) search(real, rulesAbove(real))
    else if (SOURCE_FILE.test(real)) files.add(real)
    else throw new Failure(`${path} is no TypeScript, JavaScript, Vue, Svelte or Astro file.`)
  }
  return { files: [...files], folders }
}
