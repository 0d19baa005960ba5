import type { Field } from '@rowbind/engines/mysql'
import { types } from '@rowbind/engines/mysql'
import type { DriverConnection } from './driver.ts'
import { Reader } from './reader.ts'
import { decode, encodingOf } from './text.ts'

const FIXED_BYTES = 13

/** Reads the description of a column. */
export function readField(bytes: Buffer, start: number, connection: DriverConnection): Field {
  const reader = new Reader(bytes, start)
  // The catalog, the schema, the table, its own name, the column, and its own name.
  const spans = Array.from({ length: 6 }, () => [reader.skipValue(), reader.at] as const)
  const extended: string[] = []
  // MariaDB may have more to say before the fixed part.
  if (bytes.length - reader.at > FIXED_BYTES) {
    const entries = new Reader(bytes, reader.skipValue())
    while (entries.at < reader.at) extended[entries.byte()] = entries.text('utf8')
  }
  reader.at++
  const characterSet = reader.uint16()
  const encoding = encodingOf(characterSet === types.BINARY ? connection.config.charsetNumber : characterSet)
  const name = (index: number): string => decode(bytes, ...(spans[index] as readonly [number, number]), encoding)
  return {
    schema: name(1),
    table: name(2),
    name: name(4),
    characterSet,
    columnLength: reader.int32() >>> 0,
    columnType: reader.byte(),
    flags: reader.uint16(),
    decimals: reader.byte(),
    extendedTypeName: extended[0],
    extendedFormat: extended[1],
  }
}

/** The type that MySQL has derived for a parameter, which stands at a fixed distance from the description's end. */
export function readParameterType(bytes: Buffer, end: number): { type: number; flags: number } {
  return { type: bytes[end - 6] as number, flags: bytes[end - 5] as number }
}
