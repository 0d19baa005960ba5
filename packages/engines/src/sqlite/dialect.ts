import type { EngineDialect } from '@rowbind/core/internal'
import { guardForeignKeys } from './foreign-keys.ts'
import { generatedColumns } from './generated.ts'
import { updates } from './updates.ts'

/** The pragmas that belong to the connection. Those kept in the file, such as `journal_mode`, are meant to last. */
const PRAGMAS = [
  'foreign_keys',
  'ignore_check_constraints',
  'legacy_alter_table',
  'query_only',
  'recursive_triggers',
  'reverse_unordered_selects',
  'synchronous',
  'writable_schema',
]

export const dialect: EngineDialect = {
  engine: 'sqlite',
  syntax: { backtickNames: true, bracketNames: true },
  bindType: 'question',
  maxParameters: 32_766,
  batchRows: 64,
  nameQuote: '"',
  emptyList: () => '',
  untypedTimes: true,
  upsert: 'onConflict',
  generatedColumns,
  updates,
  sorting: {
    nullsAreHigh: false,
    placesNulls: true,
    joinsRanges: false,
    comparesRows: false,
    exact: (column) => column,
  },
  integersOf64Bits: true,
  functionsOnlyRead: true,
  scripts: {
    guard: guardForeignKeys,
    settings: { read: PRAGMAS.map((name) => `PRAGMA ${name}`), write: (name, value) => `PRAGMA ${name} = ${value}` },
  },
}
