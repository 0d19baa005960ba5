import type { Column, ColumnType, TypeFamily } from '@rowbind/core'
import type { Field } from './answers.ts'
import { readGeometry, readVector, shortestFloat } from './readers.ts'
import * as types from './types.ts'

const type = (family: TypeFamily, name: string): ColumnType => ({ family, name })
const [TEXT, BYTES, JSON_TEXT] = [type('text', 'text'), type('bytes', 'binary'), type('json', 'JSON')]

const TYPES = new Map<number, ColumnType>([
  [types.TINY, type('integer', 'TINYINT')],
  [types.SHORT, type('integer', 'SMALLINT')],
  [types.INT24, type('integer', 'MEDIUMINT')],
  [types.LONG, type('integer', 'INT')],
  [types.LONGLONG, type('integer', 'BIGINT')],
  [types.YEAR, type('integer', 'YEAR')],
  [types.FLOAT, type('float', 'FLOAT')],
  [types.DOUBLE, type('float', 'DOUBLE')],
  [types.DECIMAL, type('decimal', 'DECIMAL')],
  [types.NEWDECIMAL, type('decimal', 'DECIMAL')],
  [types.BIT, type('bits', 'BIT')],
  [types.DATE, type('date', 'DATE')],
  [types.DATETIME, type('timestamp', 'DATETIME')],
  [types.TIMESTAMP, type('timestamp', 'TIMESTAMP')],
  [types.TIME, type('time', 'TIME')],
  [types.JSON_TEXT, JSON_TEXT],
  [types.GEOMETRY, type('geometry', 'GEOMETRY')],
  [types.VECTOR, type('other', 'VECTOR')],
  [types.NULL, type('other', 'NULL')],
])

const READS = new Map<number, Column['read']>([
  [types.FLOAT, shortestFloat],
  [types.GEOMETRY, readGeometry],
  [types.VECTOR, (bytes: Buffer) => readVector(bytes).map(shortestFloat)],
])

const [ENUM, SET] = [type('text', 'ENUM'), type('text', 'SET')]
const textType = ({ flags }: Field): ColumnType => (flags & types.IS_ENUM ? ENUM : flags & types.IS_SET ? SET : TEXT)

const asStored = (bytes: Buffer): Buffer => bytes

/** How the values of a column are read, and what they are. */
export function columnOf(field: Field, native: Column['native'] = field.parse): Column {
  const { name, columnType, characterSet, extendedFormat } = field
  const read = READS.get(columnType)
  return {
    name,
    type:
      extendedFormat === 'json'
        ? JSON_TEXT
        : (TYPES.get(columnType) ?? (characterSet === types.BINARY ? BYTES : textType(field))),
    read,
    ...(read !== undefined && columnType !== types.FLOAT && { readBytes: asStored }),
    native,
  }
}
