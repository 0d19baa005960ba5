import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url))

/** One import path of a package. */
export interface Entry {
  /** As users write it: `rowbind/pg`. */
  readonly specifier: string
  /** The name of its files in `dist`: `pg`. */
  readonly name: string
}

export function entriesOf(folder: string): Entry[] {
  const manifest: { name: string; exports: object } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => ({ specifier: manifest.name + path.slice(1), name: path.slice(2) || 'index' }))
}

/** The options of the root's tsconfig, whose `paths` lead from each import path to its source. */
export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options
}

/** A program in which `files`, by path, stand in for files on disk. */
export function programOf(files: ReadonlyMap<string, string>, options: ts.CompilerOptions): ts.Program {
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path)
  return ts.createProgram([...files.keys()], options, host)
}

export const fromRoot = (path: string): string => relative(ROOT, path).replaceAll('\\', '/')

/** Prints the problems and fails the process, or prints `success` if there are none. */
export function conclude(problems: readonly string[], success: string): void {
  if (problems.length === 0) console.log(success)
  for (const problem of problems) console.error(problem)
  process.exitCode = problems.length === 0 ? 0 : 1
}
