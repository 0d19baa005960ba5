// The rules for dependency-cruiser: no cycle between files or folders, and imports in one direction only.

/** Each may import those before it, and none after it. */
const DRIVERS = '(pg|mysql2|better-sqlite3|node-sqlite|pglite|postgres|kysely)'
const PACKAGES = ['mapper', 'core', 'engines', DRIVERS, 'check', 'conformance']
const FOLDERS = {
  conformance: ['harness', 'round-trip', 'cases'],
  check: ['partial', 'nulls', 'verdict', 'source', 'evaluation', 'calls', 'command'],
  mapper: ['base', 'shapes', 'names', 'values', 'plan', 'fold', 'reflect'],
  core: [
    'lexer',
    'adapter',
    'binding',
    'types',
    'fragments',
    'connections',
    'reading',
    'paging',
    'transactions',
    'batches',
    'scripts',
    'handles',
    'sandbox',
    'replicas',
  ],
}

const forbid = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more })

const inOrder = (parent, names) =>
  names
    .slice(0, -1)
    .map((name, index) =>
      forbid(
        'direction',
        { path: `^${parent}/${name}/` },
        { path: `^${parent}/(${names.slice(index + 1).join('|')})/` },
      ),
    )

const OWN_PACKAGE = { path: '^packages/([^/]+)/' }

export default {
  forbidden: [
    forbid('cycle-of-files', {}, { circular: true }),
    forbid(
      'cycle-of-folders',
      { path: '^packages/[^/]+/src/.' },
      { circular: true, path: '/src/.' },
      { scope: 'folder' },
    ),
    ...inOrder('packages', PACKAGES),
    ...Object.entries(FOLDERS).flatMap(([name, folders]) => inOrder(`packages/${name}/src`, folders)),
    forbid('between-adapters', { path: `^packages/${DRIVERS}/` }, { path: `^packages/(?!$1/)${DRIVERS}/` }),
    forbid(
      'past-the-public-door',
      { path: '^packages/(node-sqlite|pglite|postgres)/' },
      { path: '^packages/(?!$1/)', pathNot: '^packages/engines/src/index\\.ts$' },
    ),
    forbid(
      'between-engines',
      { path: '^packages/engines/src/(postgres|mysql|sqlite|seam|shared)/' },
      { path: '^packages/engines/src/(?!$1/|seam/|shared/)' },
    ),
    forbid(
      'a-kit-that-knows-a-driver',
      { path: '^packages/conformance/' },
      { path: '^packages/(?!conformance|core|mapper)' },
    ),
    forbid('past-an-entry', OWN_PACKAGE, { path: '^packages/(?!$1/)', pathNot: '/(index|internal|testing)\\.ts$' }),
  ],
  options: { includeOnly: '^packages/[^/]+/src/', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
}
