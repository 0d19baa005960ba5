import { type Engine, WORKS } from '../seam/engine.ts'
import type { Field } from './answers.ts'
import { MysqlConnection } from './connection.ts'
import { describe } from './describe.ts'
import { dialect } from './dialect.ts'
import { classify } from './errors.ts'

/**
 * MySQL and MariaDB. A driver gets each value as text, bytes or `null`. It gives an integer as a number or a `bigint`, a
 * float as a number, binary data as bytes, and all else as text.
 */
export const mysql: Engine<Field> = {
  name: 'mysql',
  [WORKS]: { dialect, classify, describe, connect: (driver, link) => new MysqlConnection(driver, link) },
}
