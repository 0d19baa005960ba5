// Runs the programs in the teaching pages as they are printed there, and holds them to the output under them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { reportMissing } from '../servers/find.ts'
import { run } from '../servers/local.ts'
import { onEngines, onEveryEngine } from '../support/suite.ts'

// Inside the repository, so that the programs find their imports.
const folder = mkdtempSync(resolve('test/examples/.manual-'))
afterAll(() => rmSync(folder, { recursive: true }))

function sectionsOf(page) {
  return readFileSync(page, 'utf8')
    .split(/^## /m)
    .map((text) => ({
      title: text.slice(0, text.indexOf('\n')),
      file: /Save\s+this\s+as\s+`(.+?)`/.exec(text)?.[1],
      code: /^```[jt]s\n(.*?)^```/ms.exec(text)?.[1],
      output: /^```text\n(.*?)^```/ms.exec(text)?.[1],
    }))
    .filter(({ code }) => code !== undefined)
}

function save(file, code) {
  writeFileSync(join(folder, file), code)
  return join(folder, file)
}

async function outputOf(path, more = {}) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, TSX_TSCONFIG_PATH: resolve('tsconfig.json') }
  return (await run(process.execPath, ['--import', 'tsx', path], { cwd: folder, env: { ...env, ...more } })).stdout
}

test('Getting started', async () => {
  const steps = sectionsOf('docs/getting-started.md')
  expect(steps).toHaveLength(6)
  for (const { file, code, output = '' } of steps) expect(await outputOf(save(file, code))).toBe(output)
})

const recipes = sectionsOf('docs/recipes.md').filter(({ title }) => !title.includes('Testcontainers'))
const programs = recipes.filter(({ output }) => output !== undefined)
const suites = recipes.filter(({ output }) => output === undefined)

test('no recipe is passed over', () => {
  expect([programs.length, suites.length]).toEqual([6, 2])
})

onEveryEngine((lab, engine) => {
  const driver = { sqlite: 'better-sqlite3', pg: 'pg', mysql: 'mysql2' }[engine]
  test.each(programs)('$title', async ({ code, output }) => {
    const ported = code
      .replace('rowbind/better-sqlite3', `rowbind/${driver}`)
      .replace(`':memory:'`, JSON.stringify(lab.url))
    expect(await outputOf(save('recipe.mts', engine === 'sqlite' ? code : ported))).toBe(output)
  })
})

onEngines('pg18', (lab) => {
  test.each(sectionsOf('docs/recipes-postgres.md'))('$title', async ({ title, code, output }) => {
    if (title === 'pgvector' && (await lab.count(`pg_available_extensions WHERE name = 'vector'`)) === 0)
      return reportMissing('pgvector', 'Install it with .ci/run')
    expect(await outputOf(save('recipe.mts', code), { DATABASE_URL: lab.url })).toBe(output)
  })
})

for (const [index, { title, code }] of suites.entries()) {
  describe(title, async () => void (await import(save(`suite-${index}.mts`, code))))
}
