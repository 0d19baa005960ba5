import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('plans and binding are interpreted where code generation is forbidden', () => {
  const child = fileURLToPath(new URL('no-codegen.child.ts', import.meta.url))
  const flags = ['--disallow-code-generation-from-strings', '--import', 'tsx']
  expect(JSON.parse(execFileSync(process.execPath, [...flags, child], { encoding: 'utf8' }))).toEqual({
    forbidden: true,
    boxes: [
      { id: 1, items: [{ name: 'a' }, { name: 'b' }] },
      { id: 2, items: [] },
    ],
    bound: { sql: 'SELECT ?', args: [999] },
    text: 'short',
    maps: [{ a: 1 }],
  })
})
