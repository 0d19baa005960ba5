import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { TRANSITIONS } from '../../packages/core/src/transactions/life.ts'

test("the architecture page has the table of a transaction's life as the code has it", () => {
  const page = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8')
  const table = page.slice(page.indexOf('| Phase |')).split(/\r?\n\r?\n/)[0]
  const rows = Array.from(table.matchAll(/^\| `(\w+)` \|.*\|(.*)\|/gm), ([, phase, steps]) => [
    phase,
    Object.fromEntries(Array.from(steps.matchAll(/`(\w+)` → `(\w+)`/g), ([, step, next]) => [step, next])),
  ])
  expect(Object.fromEntries(rows)).toEqual(TRANSITIONS)
})
