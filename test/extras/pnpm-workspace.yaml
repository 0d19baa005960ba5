# Outside the workspace, so that only `pnpm test` installs it.
onlyBuiltDependencies:
  - better-sqlite3
  - libpq

ignoredBuiltDependencies:
  - cpu-features
  - protobufjs
  - ssh2
