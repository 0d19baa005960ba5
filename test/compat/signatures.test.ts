import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { breaksOf } from './signatures.ts'

const RELEASES = ['0.1.0', '95a9143']
const listings = RELEASES.map((name) => readFileSync(new URL(`API-${name}.md`, import.meta.url), 'utf8'))

// Each edit makes the old listing promise what today's types do not give.
const BREAKS = {
  'a method that is gone': ['    ping(options', '    pong(options', '_DB_'],
  'an option that is gone': ['readonly exactlyOne?', 'readonly exactlyTwo?', '_GetOptions_'],
  'a changed result': ['rebind(sql: string): string', 'rebind(sql: string): number', '_Queryer_'],
  'a narrowed parameter': ['function bindType(name: string)', 'function bindType(name: number)', '_bindType_'],
  'a member that adapters must now have': ['    hold(): void;\n', '', '_Connection_'],
  'a narrowed method that takes a shape': ['shape: S, table?: string,', 'shape: S, table?: number,', '_Sql_'],
  'an export that is gone': ['function expandIn(', 'function expandOut(', '_expandOut_'],
}

let found: string[][]
beforeAll(() => {
  const broken = Object.values(BREAKS).reduce((text, [from, to]) => text.replace(from, to), listings[1])
  found = breaksOf(...listings, broken)
})

test.each(RELEASES)("every signature of %s holds for today's types", (name) => {
  expect(found[RELEASES.indexOf(name)]).toEqual([])
})

test.each(Object.keys(BREAKS))('the comparison notices %s', (name) => {
  expect(found.at(-1).join('\n')).toContain(BREAKS[name][2])
})
