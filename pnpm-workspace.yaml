packages:
  - packages/*
  - test
  - examples
  - bench

# `pnpm <script>` installs first when node_modules is missing or stale.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
