import type { AnyShape } from '@rowbind/core'
import { define, isUuid } from '@rowbind/mapper/internal'

const EXAMPLES: Readonly<Record<string, unknown>> = {
  int: 0,
  number: 0,
  bigint: 0n,
  decimal: '0',
  boolean: false,
  timestamp: new Date(0),
  date: '2000-01-01',
  bytes: new Uint8Array(),
  array: [],
  many: [],
  slice: [],
  map: {},
  uuid: '00000000-0000-4000-8000-000000000000',
}

export function fieldsOf(shape: AnyShape): [string, AnyShape][] {
  const definition = define(shape)
  return definition.kind === 'struct' ? Object.entries(definition.fields) : []
}

/** A value that a shape with no validators takes. Of a struct, it has the fields in `keys`, or else all. */
export function exampleOf(shape: AnyShape, keys?: readonly string[]): unknown {
  const definition = define(shape)
  if (definition.kind === 'tuple') return definition.items.map((item) => exampleOf(item))
  if (isUuid(definition)) return EXAMPLES.uuid
  if (definition.kind === 'enum') return definition.values[0]
  if (definition.kind !== 'struct') return EXAMPLES[definition.kind] ?? 'text'
  const fields = fieldsOf(shape).filter(([key]) => keys?.includes(key) ?? true)
  // A shape that contains itself ends in a NULL.
  return Object.fromEntries(fields.map(([key, field]) => [key, define(field).lazy ? null : exampleOf(field)]))
}
