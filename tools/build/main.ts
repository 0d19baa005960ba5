// Builds the package in the working directory into its `dist`.
//
// A program must get one copy of every class and cache, even if it uses both `import` and `require`. Bundlers take the
// ES modules in `dist/esm` for both, by the `module` condition. Node takes CommonJS for both: the ES modules that it is
// given only re-export that. So tracers and test runners that hook `require` see the drivers being loaded.
//
// package.json runs this as `preprepare`. npm runs that when it installs a git URL, as it would `prepare`, but does not
// warn about it when it installs the tarball.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build, type InlineConfig } from 'tsdown'
import { compilerOptions, entriesOf, ROOT } from '../workspace.ts'
import { standAlone } from './declarations.ts'

const folder = process.cwd()
const dist = join(folder, 'dist')
const isRoot = folder === resolve(ROOT)
const { paths } = compilerOptions()
const entries = entriesOf(folder)

function sourceOf(specifier: string): string {
  const source = paths?.[specifier]?.[0]
  if (source === undefined) throw new Error(`${specifier} is exported, but has no source. Add it to tsconfig.json.`)
  return join(ROOT, source)
}

const PEERS = /^(?:pg|postgres|@electric-sql\/pglite|mysql2|better-sqlite3|kysely|oxc-parser)(?:\/|$)/
const SIBLINGS = /^@rowbind\//
const shared: InlineConfig = {
  config: false,
  cwd: folder,
  tsconfig: join(ROOT, 'tools/build/tsconfig.json'),
  fixedExtension: true,
  logLevel: 'error',
}

/** Each Kysely 0.28 has two copies, with types that do not mix. The dialect must load the one that its user does. */
async function buildForKysely(name: string, specifier: string): Promise<void> {
  const core = { '@rowbind/core': './index.cjs', '@rowbind/core/internal': './internal.cjs' }
  await build({
    ...shared,
    entry: { [name]: sourceOf(specifier) },
    format: 'esm',
    dts: false,
    clean: false,
    deps: { neverBundle: [PEERS, SIBLINGS] },
    outputOptions: { paths: isRoot ? core : {} },
  })
  copyFileSync(join(dist, `${name}.d.cts`), join(dist, `${name}.d.mts`))
}

const sources = Object.fromEntries(entries.map(({ name, specifier }) => [name, sourceOf(specifier)]))
const deps = { neverBundle: isRoot ? [PEERS] : [PEERS, SIBLINGS] }

const bundles = await build({
  ...shared,
  entry: {
    ...sources,
    ...(isRoot && { internal: sourceOf('@rowbind/core/internal') }),
  },
  format: 'cjs',
  dts: true,
  deps,
  outputOptions: { chunkFileNames: (chunk) => `shared-[hash]${chunk.name.endsWith('.d') ? '.d.cts' : '.cjs'}` },
})

// One file for each source file, so that a bundler can leave out those that a program does not use.
await build({
  ...shared,
  entry: { ...sources, ...(isRoot && { cli: join(ROOT, 'packages/check/src/cli.ts') }) },
  outDir: join(dist, 'esm'),
  format: 'esm',
  unbundle: true,
  dts: false,
  deps,
})

for (const file of readdirSync(dist).filter((name) => name.endsWith('.d.cts'))) {
  writeFileSync(join(dist, file), standAlone(readFileSync(join(dist, file), 'utf8')))
}

for (const { name, specifier } of entries) {
  if (specifier.endsWith('/kysely')) {
    await buildForKysely(name, specifier)
    continue
  }
  const chunk = bundles.flatMap(({ chunks }) => chunks).find(({ fileName }) => fileName === `${name}.cjs`)
  if (chunk?.type !== 'chunk') throw new Error(`The bundler gave no ${name}.cjs.`)
  writeFileSync(join(dist, `${name}.mjs`), `export { ${chunk.exports.join(', ')} } from './${name}.cjs'\n`)
  writeFileSync(join(dist, `${name}.d.mts`), `export * from './${name}.cjs'\n`)
}
