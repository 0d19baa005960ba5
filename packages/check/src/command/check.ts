import { realpathSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import type { DB } from '@rowbind/core'
import { checkParts } from '../calls/program.ts'
import type { Report } from '../calls/report.ts'
import type { Module } from '../source/module.ts'
import { Project } from '../source/project.ts'
import { isError } from '../verdict/verdict.ts'
import { targetsOf } from './config.ts'
import { openDatabase } from './database.ts'
import { Failure, needing } from './failure.ts'
import { findSources } from './files.ts'
import type { Options, Target } from './options.ts'
import { asJson, asLines, asText, summaryOf } from './printing.ts'
import { Progress } from './progress.ts'

/** The files of each target. One that several have belongs to those that name it most closely. */
function filesOf(targets: readonly Target[], only: readonly string[], onFolder: (path: string) => void): string[][] {
  const wanted = only.length === 0 ? undefined : new Set(findSources(only).files)
  const closeness = targets.map(({ paths }) => {
    const { files, folders } = findSources(paths)
    for (const folder of [...folders, ...files.map(dirname)]) onFolder(folder)
    const roots = paths.map((path) => realpathSync(path))
    return new Map(
      files.map((file) => [
        file,
        Math.max(...roots.map((root) => (`${file}${sep}`.startsWith(root + sep) ? root.length : 0))),
      ]),
    )
  })
  return closeness.map((own) =>
    [...own].flatMap(([file, length]) =>
      wanted?.has(file) === false || closeness.some((other) => (other.get(file) ?? 0) > length) ? [] : file,
    ),
  )
}

async function reportOn(options: Options, onFolder: (path: string) => void): Promise<Report> {
  const targets = targetsOf(options, process.env)
  const files = filesOf(targets, targets[0]?.paths === options.paths ? [] : options.paths, onFolder)
  const project = new Project(await needing('oxc-parser', 'rowbind check', () => import('oxc-parser')))
  const progress = new Progress(process.stderr)
  const parts: { db: DB; modules: Module[] }[] = []
  try {
    for (const [index, target] of targets.entries()) {
      const paths = files[index] ?? []
      if (paths.length === 0 && targets.length > 1) continue
      const modules: Module[] = []
      parts.push({ db: await openDatabase(target, onFolder), modules })
      for (const path of paths) progress.show(modules.push(project.load(path)), paths.length, 'files read')
    }
    return await checkParts(parts, project, (done, total) => progress.show(done, total, 'calls checked'))
  } finally {
    progress.clear()
    for (const path of project.modules.keys()) onFolder(dirname(path))
    for (const { db } of parts) await db.close()
  }
}

/** Checks once, prints the result, and gives the exit status. `onFolder` hears of each folder that it depends on. */
export async function runCheck(options: Options, onFolder: (path: string) => void = () => {}): Promise<number> {
  const report = await reportOn(options, onFolder)
  const { checked, ignored, unchecked, unparsed, findings } = report
  const { stdout, env } = process
  const colour = stdout.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb'
  const isEmpty = checked + ignored + unchecked.length === 0
  if (options.format === 'json') stdout.write(asJson(report))
  else if (options.format === 'line') {
    stdout.write(asLines(report, options.strict))
    if (!isEmpty) process.stderr.write(`${summaryOf(report)}\n`)
  } else if (!isEmpty || unparsed.length > 0)
    stdout.write(asText(report, { colour, annotate: env.GITHUB_ACTIONS === 'true' }))
  if (isEmpty)
    throw new Failure(
      `Found no call on a rowbind handle in ${options.paths.join(', ') || 'this folder'}. Name the folder that has the source.`,
    )
  const fails = options.strict ? findings.length + unchecked.length + unparsed.length > 0 : findings.some(isError)
  return fails ? 1 : 0
}
