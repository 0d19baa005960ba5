// Times rowbind, the plain drivers and the peers, and prints Markdown tables.
// Usage: main.ts [pg] [mariadb] [mysql] [sqlite] [network] [postgres.js] [pglite] [node:sqlite] [folding] [import]
//   [--only <pattern of titles>] [--no-peers] [--rounds <count>]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import type Database from 'better-sqlite3'
import { withDatabase } from '../databases.ts'
import { open } from '../open.ts'
import { contestsOf, fill } from './contests.ts'
import { foldingContests } from './folding.ts'
import { importTimes } from './import-time.ts'
import type { Library } from './library.ts'
import { type Contest, measure, type Score } from './measure.ts'
import { mysqlLibraries } from './mysql.ts'
import { networkContests, withDelay } from './network.ts'
import { contestsOfPair, onNodeSqlite, onPglite, onPostgresJs } from './other-drivers.ts'
import { postgresLibraries } from './postgres.ts'
import { sqliteLibraries } from './sqlite.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    'no-peers': { type: 'boolean' },
  },
})
const rounds = Number(values.rounds)
const wanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part)
const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`)

const SERVERS = ['pg', 'mariadb', 'mysql', 'sqlite'] as const

/** The plain driver and rowbind come first. */
const chosen = (libraries: Record<string, Library>): Record<string, Library> =>
  Object.fromEntries(Object.entries(libraries).slice(0, values['no-peers'] ? 2 : undefined))

function cell(score: Score | undefined): string {
  return score === undefined ? '' : `${score.median.toFixed(2)} (${score.low.toFixed(2)}–${score.high.toFixed(2)})`
}

async function printTable(title: string, contests: readonly Contest[]): Promise<void> {
  const names = [...new Set(contests.flatMap(({ contenders }) => Object.keys(contenders).slice(1)))]
  console.log(`\n### ${title}\n`)
  printRow(['', '1.00 is', ...names])
  printRow(['---', '---', ...names.map(() => '---')])
  for (const contest of contests.filter((contest) => new RegExp(values.only).test(contest.title))) {
    const [base, ...scores] = await measure(contest, rounds)
    const cells = names.map((name) => cell(scores.find((score) => score.name === name)))
    const [count, unit] = contest.per
    const microseconds = Number((((base?.medianMs ?? 0) * 1000) / count).toPrecision(3))
    printRow([contest.title, `${base?.name}, ${microseconds} µs a ${unit}`, ...cells])
  }
}

async function compareOn(server: (typeof SERVERS)[number], url: string, delayed?: string): Promise<void> {
  const engine = server === 'mariadb' ? 'mysql' : server
  await using db = await open(engine, engine === 'sqlite' ? ':memory:' : url)
  await fill(db, delayed === undefined ? undefined : 10_000)
  const libraries =
    engine === 'sqlite'
      ? sqliteLibraries(db.raw as Database.Database)
      : engine === 'pg'
        ? postgresLibraries
        : mysqlLibraries
  const [single, pooled] = [libraries(delayed ?? url, 1), libraries(delayed ?? url, 10)]
  try {
    const contests = (delayed === undefined ? contestsOf : networkContests)(db, chosen(single), chosen(pooled))
    await printTable(delayed === undefined ? server : `${server} at 1 ms`, contests)
  } finally {
    for (const library of [...Object.values(single), ...Object.values(pooled)]) await library.close()
  }
}

async function comparePair(pair: Parameters<typeof contestsOfPair>[0]): Promise<void> {
  const [db, plain, others = {}] = pair
  await printTable(db.driverName, await contestsOfPair(pair))
  await Promise.all([db, plain, ...Object.values(others)].map((each) => each.close()))
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. Median of ${rounds} rounds (quartiles).`)
for (const server of SERVERS.filter(wanted)) await withDatabase(server, (url) => compareOn(server, url))
for (const server of wanted('network') ? SERVERS.slice(0, 3) : [])
  await withDatabase(server, (url) => withDelay(url, (delayed) => compareOn(server, url, delayed)))
if (wanted('postgres.js')) await withDatabase('pg', (url) => comparePair(onPostgresJs(url)))
if (wanted('pglite')) await comparePair(onPglite())
if (wanted('node:sqlite') && process.getBuiltinModule('node:sqlite')) await comparePair(await onNodeSqlite())
if (wanted('folding')) await printTable('Folding', foldingContests())
if (wanted('import')) {
  console.log('\n### Import\n\n| | ms |\n| --- | --- |')
  for (const [name, ms] of Object.entries(importTimes(rounds))) printRow([name, ms.toFixed(0)])
}
