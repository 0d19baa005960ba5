import type { EngineDialect } from '@rowbind/core/internal'
import { failsHalfway, HARMLESS_FUNCTIONS } from './effects.ts'
import { generatedColumns } from './generated.ts'
import { replication } from './replication.ts'
import { sorting } from './sorting.ts'
import { updates } from './updates.ts'
import { upsert } from './upsert.ts'

/** The variables that dumps and schema files set. Most others that a session has are counters, or cannot be set. */
const VARIABLES = [
  'autocommit',
  'character_set_client',
  'character_set_results',
  'collation_connection',
  'default_storage_engine',
  'foreign_key_checks',
  'group_concat_max_len',
  'innodb_lock_wait_timeout',
  'lock_wait_timeout',
  'sql_log_bin',
  'sql_mode',
  'sql_notes',
  'sql_safe_updates',
  'sql_select_limit',
  'time_zone',
  'transaction_isolation',
  'transaction_read_only',
  'tx_isolation',
  'tx_read_only',
  'unique_checks',
]

function write(name: string, value: string | null): string | undefined {
  if (name === 'database') return value === null ? undefined : `USE \`${value.replaceAll('`', '``')}\``
  if (name === 'character_set_results' && !value) return `SET SESSION ${name} = NULL`
  return `SET SESSION ${name} = ${/^\d+$/.test(value ?? '') ? value : `'${value}'`}`
}

export const dialect: EngineDialect = {
  engine: 'mysql',
  syntax: {
    backslashEscapes: true,
    backtickNames: true,
    hashComments: true,
    dashCommentNeedsSpace: true,
    executableComments: true,
  },
  bindType: 'question',
  maxParameters: 65_535,
  batchRows: 1024,
  nameQuote: '`',
  emptyList: (width) => `SELECT ${Array(width).fill('NULL').join(', ')} FROM DUAL WHERE FALSE`,
  atVariables: true,
  sortsByPosition: true,
  assignsInTurn: true,
  upsert,
  generatedColumns,
  implicitCommits: true,
  commitsFirst: 'ALTER ANALYZE CHECK CREATE DROP FLUSH GRANT LOCK OPTIMIZE RENAME REPAIR REVOKE TRUNCATE'.split(' '),
  // A prepared statement keeps the type that a variable had.
  invalidatesStatements: /:=|\bINTO\s+@/i,
  harmlessFunctions: HARMLESS_FUNCTIONS,
  failsHalfway,
  lastId: {
    pattern: /\bLAST_INSERT_ID\s*\(\s*\)|@@(?:\w+\.)?(?:last_insert_id|identity)\b/i,
    read: 'SELECT LAST_INSERT_ID()',
    restore: (id) => `SELECT LAST_INSERT_ID(${id})`,
  },
  replication,
  updates,
  sorting,
  scripts: {
    client: 'mysql',
    binaryDump: /^-- (?:MySQL|MariaDB) dump .*SET NAMES utf8/ms,
    settings: {
      read: [
        'SELECT DATABASE() AS `database`',
        `SHOW SESSION VARIABLES WHERE Variable_name IN (${VARIABLES.map((name) => `'${name}'`).join(', ')})`,
      ],
      write,
      undo: { LOCK: 'UNLOCK TABLES' },
    },
  },
}
