import { type Engine, WORKS } from '../seam/engine.ts'
import { SqliteConnection } from './connection.ts'
import { describe } from './describe.ts'
import { dialect } from './dialect.ts'
import { classify } from './errors.ts'
import type { SqliteColumn } from './session.ts'

/** SQLite, in this process. A driver gets and gives an integer as a `bigint`, a float as a number, text, bytes and `null`. */
export const sqlite: Engine<SqliteColumn> = {
  name: 'sqlite',
  [WORKS]: {
    dialect,
    classify,
    describe,
    checksWrites: true,
    connect: (driver, link) => new SqliteConnection(driver, link),
  },
}
