import { dirname, resolve } from 'node:path'
import { checkModules } from '../calls/checker.ts'
import type { Report } from '../calls/report.ts'
import { Project } from '../source/project.ts'
import { isError } from '../verdict/verdict.ts'
import { openDatabase } from './database.ts'
import { Failure, needing } from './failure.ts'
import { findSources } from './files.ts'
import type { Options } from './options.ts'
import { asJson, asText } from './printing.ts'
import { Progress } from './progress.ts'

async function reportOn(options: Options, onFolder: (path: string) => void): Promise<Report> {
  const { files, folders } = findSources(options.paths.length > 0 ? options.paths : ['.'])
  for (const folder of [...folders, ...[...files, ...options.schemas].map((path) => dirname(resolve(path)))])
    onFolder(folder)
  const project = new Project(await needing('oxc-parser', 'rowbind check', () => import('oxc-parser')))
  const db = await openDatabase(options)
  const progress = new Progress(process.stderr)
  try {
    const modules = files.map((path, index) => {
      progress.show(index, files.length, 'files read')
      return project.load(path)
    })
    return await checkModules(modules, project, db, (done, total) => progress.show(done, total, 'calls checked'))
  } finally {
    progress.clear()
    for (const path of project.modules.keys()) onFolder(dirname(path))
    await db.close()
  }
}

/** Checks once, prints the result, and gives the exit status. `onFolder` hears of each folder that it depends on. */
export async function runCheck(options: Options, onFolder: (path: string) => void = () => {}): Promise<number> {
  const report = await reportOn(options, onFolder)
  const { checked, ignored, unchecked, unparsed, findings } = report
  const { stdout, env } = process
  const colour = stdout.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb'
  const isEmpty = checked + ignored + unchecked.length === 0
  if (options.json) stdout.write(asJson(report))
  else if (!isEmpty || unparsed.length > 0)
    stdout.write(asText(report, { colour, annotate: env.GITHUB_ACTIONS === 'true' }))
  if (isEmpty)
    throw new Failure(
      `Found no call on a rowbind handle in ${options.paths.join(', ') || 'this folder'}. Name the folder that has the source.`,
    )
  const fails = options.strict ? findings.length + unchecked.length + unparsed.length > 0 : findings.some(isError)
  return fails ? 1 : 0
}
