import type { Definition } from '../shapes/definition.ts'
import { typeMismatch, typeStep } from '../values/column-type.ts'
import type { Converter } from '../values/converter.ts'
import { decoder, type ValueContext } from '../values/decode.ts'
import { isUuid } from '../values/scalars.ts'
import type { Column } from './column.ts'
import type { ValueNode } from './nodes.ts'

/** Plans the reading of one column by one shape. */
export function valueNode(
  definition: Definition,
  path: string,
  columns: readonly Column[],
  index: number,
  context: ValueContext,
): ValueNode {
  const column = columns[index] as Column
  const { kind } = definition
  const { value, whenNull } = decoder(definition, context)
  const { native, type } = column
  let read = ((kind === 'array' ? column.readArray : kind === 'bytes' ? column.readBytes : undefined) ?? column.read) as
    | Converter
    | undefined
  if (kind === 'unknown') read = native && ((raw) => native(raw as never, context.zone, context.zoneIsChosen))
  const step = type && typeStep(definition, type)
  const plain =
    step === undefined &&
    definition.pipes.length === 0 &&
    !isUuid(definition) &&
    (kind === 'string' || kind === 'number' || kind === 'boolean')
  return {
    kind: 'value',
    path,
    column: index,
    columnName: column.name,
    definition,
    mismatch: type && typeMismatch(definition, type),
    read,
    decode: step === undefined ? value : (raw) => value(step(raw)),
    whenNull,
    accepts: plain ? kind : undefined,
  }
}
