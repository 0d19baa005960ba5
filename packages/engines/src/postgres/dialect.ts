import type { EngineDialect } from '@rowbind/core/internal'
import { failsHalfway, HARMLESS_FUNCTIONS } from './effects.ts'
import { generatedColumns } from './generated.ts'
import { localSettings } from './local-settings.ts'
import { replication } from './replication.ts'
import { endingOf } from './sandbox/ending.ts'
import { typingOf } from './typing/typing.ts'
import { updates } from './updates.ts'
import { postgresForm } from './values/parameters.ts'

const literal = (text: string): string => `E'${text.replace(/['\\]/g, '\\$&')}'`

/** The user and the role come first: putting them back restores the right to change the others. */
const SETTINGS = [
  `SELECT pg_catalog.current_setting('session_authorization') AS session_authorization`,
  `SELECT pg_catalog.current_setting('role') AS role`,
  `SELECT name, setting FROM pg_catalog.pg_settings WHERE context IN ('user', 'superuser') AND name NOT LIKE 'transaction%'`,
]

/** A setting of the user's own has a dot in its name, and `pg_settings` does not list it. */
const CUSTOM_SETTING = /(?:^SET\s+(?:SESSION\s+)?|\bset_config\s*\(\s*')(\w+(?:\.\w+)+)/gi

export const dialect: EngineDialect = {
  engine: 'postgres',
  syntax: { escapeStrings: true, dollarQuotes: true, nestedComments: true, returnEndsComment: true },
  bindType: 'dollar',
  maxParameters: 65_535,
  batchRows: 1024,
  nameQuote: '"',
  emptyList: undefined,
  arrays: true,
  nullTestCast: '::text',
  typing: typingOf,
  ending: endingOf,
  timeOffsets: true,
  ownForm: postgresForm,
  maxListTuples: 500,
  upsert: 'onConflict',
  generatedColumns,
  overridesIdentity: 'OVERRIDING SYSTEM VALUE',
  savepoints: {
    readOnly: 'SET TRANSACTION READ ONLY',
    commitChecks: [],
  },
  maxNameBytes: 63,
  atomicTexts: true,
  staleStatementsAbort: true,
  invalidatesStatements: /\bpg_settings\b|\bINTO\s+TEMP/i,
  harmlessFunctions: HARMLESS_FUNCTIONS,
  failsHalfway,
  readsClockOnce: /['"$,[({\s](?:now|today|tomorrow|yesterday)(?![\w(])/i,
  repeatedKeyCode: '21000',
  replication,
  updates,
  localSettings,
  sorting: {
    nullsAreHigh: true,
    placesNulls: true,
    joinsRanges: false,
    comparesRows: true,
    exact: (column) => `${column}::pg_catalog.text`,
  },
  scripts: {
    client: 'psql',
    skips: /^SET\s+(?:SESSION\s+|LOCAL\s+)?(?:client_encoding|NAMES)\b/i,
    pooler: {
      changesSession:
        /^(?:SET(?!\s+(?:LOCAL|TRANSACTION|CONSTRAINTS)\b)|RESET)\b|\bset_config\b|^DO\b.*(?:\bBEGIN|\bTHEN|[;'])\s*SET\b/is,
      // A COMMIT that fails would let the session go, so what could fail it is tried first.
      commit: 'SET CONSTRAINTS ALL IMMEDIATE; COMMIT; BEGIN',
      rollback: 'ROLLBACK; BEGIN',
      resetsOf: (sql) => Array.from(sql.matchAll(CUSTOM_SETTING), ([, name]) => `RESET ${name}`),
    },
    settings: {
      read: SETTINGS,
      write: (name, value) => `SELECT pg_catalog.set_config(${literal(name)}, ${literal(value ?? '')}, false)`,
    },
  },
}
