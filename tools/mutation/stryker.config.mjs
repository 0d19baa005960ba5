// Mutation testing, on SQLite alone. All of it takes hours: ROWBIND_SAMPLE=5 takes every fifth block of lines.
import { readdirSync, readFileSync } from 'node:fs'

const FOLDERS = ['core/src/lexer', 'core/src/binding', 'mapper/src/values', 'mapper/src/fold', 'core/src/transactions']
const BLOCK_LINES = 15
const every = Number(process.env.ROWBIND_SAMPLE ?? 1)

const files = FOLDERS.flatMap((folder) => readdirSync(`packages/${folder}`).map((name) => `packages/${folder}/${name}`))
const blocksOf = (path) =>
  Array.from(
    { length: Math.ceil(readFileSync(path, 'utf8').split('\n').length / BLOCK_LINES) },
    (_, index) => `${path}:${index * BLOCK_LINES + 1}-${(index + 1) * BLOCK_LINES}`,
  )

export default {
  mutate: every === 1 ? files : files.flatMap(blocksOf).filter((_, index) => index % every === 0),
  testRunner: 'vitest',
  plugins: ['./tools/mutation/node_modules/@stryker-mutator/vitest-runner/dist/src/index.js'],
  vitest: { configFile: 'tools/mutation/vitest.config.ts', related: false },
  ignorePatterns: ['dist'],
  ignoreStatic: true,
  disableTypeChecks: false,
  concurrency: 1,
  dryRunTimeoutMinutes: 15,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
}
