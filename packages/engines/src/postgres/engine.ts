import { type Engine, WORKS } from '../seam/engine.ts'
import { PostgresConnection } from './connection.ts'
import { copy } from './copy.ts'
import { describe } from './describe.ts'
import { dialect } from './dialect.ts'
import { classify } from './errors.ts'
import type { Field } from './values/field.ts'

/** PostgreSQL. A driver gets each value as text, bytes or `null`, and gives each as the server's text or `null`. */
export const postgres: Engine<Field> = {
  name: 'postgres',
  [WORKS]: { dialect, classify, copy, describe, connect: (driver, link) => new PostgresConnection(driver, link) },
}
