// Makes transfers between accounts under faults, and fails if one is lost or misreported, or if anything leaks.
// Usage: main.ts [seed] [engine…]
import { ENGINES, soakOn } from './engines.ts'

const [seed = '1', ...names] = process.argv.slice(2)
const engines = ENGINES.filter((engine) => names.length === 0 || names.includes(engine))
if (!/^\d+$/.test(seed) || engines.length < names.length) {
  console.error(`Give a whole number as the seed, and then any of: ${ENGINES.join(', ')}.`)
  process.exit(2)
}

const table: Record<string, object> = {}
for (const engine of engines) {
  const report = await soakOn(engine, { seed: Number(seed), workers: 64, transfers: 20_000, faultEvery: 250 })
  const problems = report?.problems ?? ['Its server is missing. Install it with .ci/run.']
  table[engine] = { ...report, problems: problems.length }
  for (const problem of problems.slice(0, 20)) console.error(`${engine}: ${problem}`)
  if (problems.length > 0) process.exitCode = 1
}
console.table(table)
