import { execFileSync } from 'node:child_process'
import { quantile } from './measure.ts'

/** The milliseconds that importing `modules` takes in a new process, once `before` is loaded. */
function timeOnce(folder: URL, before: string, modules: readonly string[]): number {
  const code = `await import('${before}')
    const started = performance.now()
    for (const name of ${JSON.stringify(modules)}) await import(name)
    console.log(performance.now() - started)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: folder, encoding: 'utf8' }))
}

/** What each library adds to the import of pg, or takes in its place, in milliseconds. */
export function importTimes(rounds: number): Record<string, number> {
  const bench = new URL('.', import.meta.url)
  const libraries: Record<string, [before: string, modules: string[]]> = {
    'pg alone': ['node:fs', ['pg']],
    'postgres.js alone': ['node:fs', ['postgres']],
    'rowbind, after pg': ['pg', [import.meta.resolve('rowbind'), import.meta.resolve('rowbind/pg')]],
    'Drizzle, after pg': ['pg', ['drizzle-orm', 'drizzle-orm/pg-core', 'drizzle-orm/node-postgres']],
    'Kysely, after pg': ['pg', ['kysely']],
    'pg-promise, after pg': ['pg', ['pg-promise']],
  }
  const runs = Array.from({ length: rounds }, () =>
    Object.values(libraries).map(([before, modules]) => timeOnce(bench, before, modules)),
  )
  return Object.fromEntries(
    Object.keys(libraries).map((name, index) => [
      name,
      quantile(
        runs.map((run) => run[index] as number),
        0.5,
      ),
    ]),
  )
}
