import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** What pnpm tells its scripts would steer npm, and would let Node find the workspace's modules. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => /^npm_config_(registry|cache|.*proxy|cafile)$/i.test(name) || !/^(npm_|NODE_PATH$)/i.test(name),
  ),
)

/** Runs a program, and gives what it printed on both streams. If it fails, the error has all of its output. */
async function execute(cwd, program, args) {
  try {
    return await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

export const sh = async (cwd, program, ...args) => (await execute(cwd, program, args)).stdout

/** A dependency at the version that the workspace tests, unless it names its own. `pg-8.11` gives that version of pg. */
export function tested(name) {
  if (/.@/.test(name)) return name
  const folder = join(
    ROOT,
    name === '@types/node' ? '' : /-\d/.test(name) ? 'test/extras' : 'test',
    'node_modules',
    name,
  )
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return `${manifest.name}@${manifest.version}`
}

/** Installs packages into a project, and gives npm's warnings. */
export const npmInstall = async (folder, ...args) =>
  (await execute(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...args])).stderr

/** Makes a user's project, with `sources` and `dependencies` installed by npm. */
export async function install(folder, sources, dependencies) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  const fetched = ['@types/node', ...dependencies].filter((name) => name !== 'better-sqlite3').map(tested)
  await npmInstall(folder, '--save-exact', ...sources, ...fetched)
  if (dependencies.includes('better-sqlite3')) linkSqlite(folder)
  return folder
}

/** Installing better-sqlite3 anew can mean minutes of compiling. */
export function linkSqlite(folder) {
  const link = join(folder, 'node_modules/better-sqlite3')
  if (!existsSync(link)) symlinkSync(realpathSync(join(ROOT, 'test/node_modules/better-sqlite3')), link, 'junction')
}

export function compile(folder, ...args) {
  const options = '--strict --module node16 --target es2022 --lib es2022 --types node'.split(' ')
  return sh(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, ...args)
}

/** Compiles a program as an ES module and as CommonJS, under strict types, and gives the JSON that each prints. */
export async function runBothWays(folder, program, ...args) {
  for (const file of ['main.mts', 'main.cts']) writeFileSync(join(folder, file), program)
  // PGlite's own declarations name types that it does not install.
  const lax = existsSync(join(folder, 'node_modules/@electric-sql/pglite')) ? ['--skipLibCheck'] : []
  await compile(folder, ...lax, 'main.mts', 'main.cts')
  const output = async (file) => JSON.parse(await sh(folder, process.execPath, file, ...args))
  return [await output('main.mjs'), await output('main.cjs')]
}

/** Bundles a program as a service would, with its drivers and tracer left outside. Gives what went into it too. */
export async function bundle(folder, contents, format) {
  const file = join(folder, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs')
  const { metafile } = await build({
    stdin: { contents, resolveDir: folder, loader: 'ts' },
    absWorkingDir: folder,
    outfile: file,
    format,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['pg', 'mysql2', 'better-sqlite3', '@opentelemetry/*'],
    metafile: true,
  })
  return { file, sources: Object.keys(Object.values(metafile.outputs)[0].inputs).join('\n') }
}
