import { type AnyShape, RowbindError } from '@rowbind/mapper'
import { type Filler, fillerOf } from '../binding/fast-fill.ts'
import type { BindContext } from '../binding/fill.ts'
import { fieldInput } from '../binding/inputs.ts'
import type { Slot } from '../binding/render.ts'
import { type ShapeColumn, shapeColumns } from '../binding/shape-columns.ts'
import { BindError } from '../errors.ts'

/** How `bulkInsert` makes a row of an item. */
export interface BulkRow {
  /** The columns, not yet quoted. */
  readonly names: readonly string[]
  readonly slots: readonly Slot[]
  readonly fill: Filler
}

/** Kept so that the next batch finds its code compiled. */
const kept = new WeakMap<BindContext, WeakMap<AnyShape, BulkRow>>()

function checkFields(fields: readonly ShapeColumn[]): void {
  if (fields.length === 0) throw new RowbindError('The shape given to bulkInsert has no field to write.')
  for (const [index, { spansRows, path, column }] of fields.entries()) {
    if (spansRows)
      throw new BindError(
        `The field "${path}" holds other rows, which bulkInsert cannot write. Leave it out with .omit().`,
      )
    const twin = fields.slice(0, index).find((other) => other.column === column)
    if (twin !== undefined)
      throw new BindError(`The fields "${twin.path}" and "${path}" both write the column "${column}". Leave one out.`)
  }
}

export function bulkRowOf(shape: AnyShape, context: BindContext): BulkRow {
  const rows = kept.get(context) ?? new WeakMap<AnyShape, BulkRow>()
  const known = rows.get(shape)
  if (known !== undefined) return known
  const fields = shapeColumns(shape, context)
  checkFields(fields)
  const slots = fields.map((_, input): Slot => ({ input, role: 'value' }))
  const inputs = fields.map((field) => fieldInput(field, `the field "${field.path}"`))
  const row = { names: fields.map(({ column }) => column), slots, fill: fillerOf(inputs, slots, context) }
  kept.set(context, rows.set(shape, row))
  return row
}
