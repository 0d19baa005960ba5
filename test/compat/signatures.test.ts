import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { breaksOf } from './signatures.ts'

const released = readFileSync(new URL('API-0.1.0.md', import.meta.url), 'utf8')

// Each edit makes the old listing promise what today's types do not give.
const BREAKS = {
  'a method that is gone': ['    ping(options', '    pong(options', '_DB_'],
  'an option that is gone': ['readonly exactlyOne?', 'readonly exactlyTwo?', '_GetOptions_'],
  'a changed result': ['rebind(sql: string): string', 'rebind(sql: string): number', '_Queryer_'],
  'a narrowed parameter': ['function bindType(name: string)', 'function bindType(name: number)', '_bindType_'],
  'a member that adapters must now have': ['    hold(): void;\n', '', '_Connection_'],
  'an export that is gone': ['function expandIn(', 'function expandOut(', '_expandOut_'],
}

let found: string[][]
beforeAll(() => {
  const broken = Object.values(BREAKS).reduce((text, [from, to]) => text.replace(from, to), released)
  found = breaksOf(released, broken)
})

test("every signature of 0.1.0 holds for today's types", () => {
  expect(found[0]).toEqual([])
})

test.each(Object.keys(BREAKS))('the comparison notices %s', (name) => {
  expect(found[1].join('\n')).toContain(BREAKS[name][2])
})
