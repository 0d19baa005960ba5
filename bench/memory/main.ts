// Inserts 200,000 and 2,000,000 rows from a generator and streams them back, under a heap of 128 MiB. Fails if the
// larger run needs over 1.5 times the memory, or over 1.3 times the time for each row.
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { withDatabase } from '../databases.ts'
import { ENGINES, type Engine } from '../open.ts'
import type { Figures } from './job.ts'

const LIMITS: Figures = { peakMiB: 1.5, writeMicros: 1.3, readMicros: 1.3 }
const JOB = fileURLToPath(new URL('job.ts', import.meta.url))

async function runJob(engine: Engine, route: string, rows: number): Promise<Figures> {
  return withDatabase(engine, async (url) => {
    const args = [...process.execArgv, '--max-old-space-size=128', JOB, engine, url, route, String(rows)]
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
  })
}

console.log(
  '| 200,000 → 2,000,000 rows | Peak memory, MiB | Write, µs a row | Stream, µs a row |\n| --- | --- | --- | --- |',
)
for (const engine of ENGINES) {
  for (const route of ['namedExec', 'bulkInsert']) {
    const small = await runJob(engine, route, 200_000)
    const large = await runJob(engine, route, 2_000_000)
    const cells = (Object.keys(LIMITS) as (keyof Figures)[]).map((key) => {
      const ratio = large[key] / small[key]
      if (ratio > LIMITS[key]) process.exitCode = 1
      const digits = key === 'peakMiB' ? 0 : 1
      return `${small[key].toFixed(digits)} → ${large[key].toFixed(digits)} (${ratio.toFixed(2)}${ratio > LIMITS[key] ? ', over the limit' : ''})`
    })
    console.log(`| ${engine}, ${route} | ${cells.join(' | ')} |`)
  }
}
