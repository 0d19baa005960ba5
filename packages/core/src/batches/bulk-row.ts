import type { AnyShape } from '@rowbind/mapper'
import type { BindContext } from '../binding/context.ts'
import { type Filler, fillerOf } from '../binding/fast-fill.ts'
import { rowInput } from '../binding/inputs.ts'
import { perShape } from '../binding/per-shape.ts'
import type { Slot } from '../binding/render.ts'
import { rowColumns, type ShapeColumn } from '../binding/shape-columns.ts'

/** How `bulkInsert` makes a row of an item. */
export interface BulkRow {
  readonly fields: readonly ShapeColumn[]
  /** Leaves `undefined` for an optional field that the item lacks. */
  readonly fill: Filler
}

export const slotsOf = (columns: readonly unknown[]): Slot[] => columns.map((_, input) => ({ input, role: 'value' }))

/** Kept so that the next batch finds its code compiled. */
export const bulkRowOf: (shape: AnyShape, context: BindContext) => BulkRow = /* @__PURE__ */ perShape(
  (shape, context) => {
    const fields = rowColumns(shape, context, 'bulkInsert')
    return { fields, fill: fillerOf(fields.map(rowInput), slotsOf(fields), context) }
  },
)
