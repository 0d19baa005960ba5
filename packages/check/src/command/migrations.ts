// Reads schema files and folders of migrations, as the tools that write them do.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { Failure } from './failure.ts'
import { readText } from './text.ts'

/** What a file does on the way up. Its lines are where they are in the file. */
export interface Migration {
  readonly path: string
  readonly text: string
}

const UNDOES = /(?:^|\.)(?:down|undo|rollback)\.(?:.*\.)?sql$|^U\d[\d._]*__/i
const FLYWAY = /^(?:([VB])(\d[\d._]*?)|R)__/
/** The comments of dbmate, goose, sql-migrate and node-pg-migrate. */
const SECTION = /^\s*--\s*(?:migrate:|\+goose\s+|\+migrate\s+|(?=\w+ migration\s*$))(up|down)\b/i
/** These end a statement, with a semicolon or without. */
const BREAK = /^\s*--\s*\+(?:goose|migrate)\s+StatementEnd.*|--> statement-breakpoint/i

/** Compares piece by piece, and numbers by their value: `10_` comes after `9_`. */
function inOrder(a: string, b: string): number {
  const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(32, '0'))
  return padded(a) < padded(b) ? -1 : Number(padded(a) > padded(b))
}

function filesBelow(folder: string, onFolder: (path: string) => void): string[] {
  onFolder(folder)
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name)
    if (name.startsWith('.') || name === 'node_modules') return []
    if (statSync(path).isDirectory())
      return /^(?:down|undo|rollbacks?|revert)$/i.test(name) ? [] : filesBelow(path, onFolder)
    return /\.(?:sql|ddl)$/i.test(name) && !UNDOES.test(name) ? path : []
  })
}

/** The newest baseline, the versions after it, and then what is repeatable. Folders do not count, nor do callbacks. */
function asFlyway(paths: readonly string[]): string[] {
  const named = paths.flatMap((path) => {
    const [start, kind = 'R', version = basename(path)] = FLYWAY.exec(basename(path)) ?? []
    return start === undefined ? [] : { path, kind, version: version.replaceAll('_', '.') }
  })
  const of = (wanted: string): typeof named =>
    named.filter(({ kind }) => kind === wanted).sort((a, b) => inOrder(a.version, b.version))
  const baseline = of('B').slice(-1)
  const later = of('V').filter(({ version }) => baseline.every((each) => inOrder(version, each.version) > 0))
  return [...baseline, ...later, ...of('R')].map(({ path }) => path)
}

function asDrizzle(journal: string, folder: string): string[] {
  try {
    const { entries } = JSON.parse(readText(journal)) as { entries: { tag: string }[] }
    return entries.map(({ tag }) => join(folder, `${tag}.sql`))
  } catch (error) {
    throw new Failure(`${journal} is not a journal of Drizzle's: ${(error as Error).message}`)
  }
}

function filesOf(folder: string, onFolder: (path: string) => void): string[] {
  const paths = filesBelow(folder, onFolder)
  const journal = join(folder, 'meta', '_journal.json')
  if (existsSync(journal)) return asDrizzle(journal, folder)
  if (paths.some((path) => /^[VB]\d[\d._]*__/.test(basename(path)))) return asFlyway(paths)
  // Prisma runs only this file of each folder.
  const isRun = (path: string): boolean =>
    basename(path) === 'migration.sql' || !paths.includes(join(dirname(path), 'migration.sql'))
  return paths.filter(isRun).sort((a, b) => inOrder(relative(folder, a), relative(folder, b)))
}

function upPartOf(text: string): string {
  let isUp = true
  const lines = text.split(/\r\n?|\n/).map((line) => {
    const section = SECTION.exec(line)?.[1]
    if (section !== undefined) isUp = section.toLowerCase() === 'up'
    return section !== undefined ? ';' : isUp ? line.replace(BREAK, ';') : ''
  })
  return lines.join('\n')
}

/** `onFolder` hears of each folder that the result depends on. */
export function migrationsAt(paths: readonly string[], onFolder: (path: string) => void): Migration[] {
  return paths.flatMap((given) => {
    if (!existsSync(given)) throw new Failure(`There is no schema file or folder ${given}.`)
    onFolder(dirname(given))
    const files = statSync(given).isDirectory() ? filesOf(given, onFolder) : [given]
    if (files.length === 0)
      throw new Failure(
        `The folder ${given} has no .sql file to load. If its migrations are code, run them and give --url.`,
      )
    return files.map((path) => ({ path, text: upPartOf(readText(path)) }))
  })
}
