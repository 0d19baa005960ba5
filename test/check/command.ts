import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll } from 'vitest'
import { ROOT } from '../../tools/workspace.ts'

/** Bundles the command once for a test file, as compiling it on every start would take seconds. */
export function useCommand() {
  // From here it finds the drivers and the parser.
  const cache = join(ROOT, 'test/node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'command-'))
  const path = join(folder, 'cli.mjs')
  const entryPoints = [join(ROOT, 'packages/check/src/cli.ts')]
  const external = ['pg', 'mysql2', 'better-sqlite3', 'oxc-parser', '@electric-sql/pglite']
  const options = { bundle: true, splitting: true, platform: 'node', format: 'esm', target: 'node20', external }
  beforeAll(() => build({ ...options, entryPoints, outdir: folder, outExtension: { '.js': '.mjs' } }))
  afterAll(() => rmSync(folder, { recursive: true }))

  function start(cwd, args, env = {}) {
    const child = spawn(process.execPath, [path, ...args], { cwd, env: { PATH: process.env.PATH, ...env } })
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'])
      child[name].on('data', (text) => {
        output[name] += text
      })
    return { child, output }
  }

  async function rowbind(cwd, args, env?) {
    const { child, output } = start(cwd, args, env)
    const [status] = await once(child, 'close')
    return { status, ...output }
  }
  return { rowbind, start, folder }
}
