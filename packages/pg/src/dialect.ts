import type { Dialect } from '@rowbind/core'
import { postgresForm } from './values/parameters.ts'

const literal = (text: string): string => `E'${text.replace(/['\\]/g, '\\$&')}'`

/** The user and the role come first: putting them back restores the right to change the others. */
const SETTINGS = [
  `SELECT pg_catalog.current_setting('session_authorization') AS session_authorization`,
  `SELECT pg_catalog.current_setting('role') AS role`,
  `SELECT name, setting FROM pg_catalog.pg_settings WHERE context IN ('user', 'superuser') AND name NOT LIKE 'transaction%'`,
]

export const dialect: Dialect = {
  syntax: { escapeStrings: true, dollarQuotes: true, nestedComments: true, returnEndsComment: true },
  bindType: 'dollar',
  maxParameters: 65_535,
  batchRows: 1024,
  nameQuote: '"',
  emptyList: undefined,
  arrays: true,
  nullTestCast: '::text',
  timeOffsets: true,
  ownForm: postgresForm,
  maxListTuples: 500,
  upsert: 'onConflict',
  maxNameBytes: 63,
  staleStatementsAbort: true,
  repeatedKeyCode: '21000',
  scripts: {
    client: 'psql',
    skips: /^SET\s+(?:SESSION\s+|LOCAL\s+)?(?:client_encoding|NAMES)\b/i,
    settings: {
      read: SETTINGS,
      write: (name, value) => `SELECT pg_catalog.set_config(${literal(name)}, ${literal(value ?? '')}, false)`,
    },
  },
}
