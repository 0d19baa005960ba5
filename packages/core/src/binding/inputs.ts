import type { AnyShape } from '@rowbind/mapper'
import { asValueError, type EncodeContext, type Naming } from '@rowbind/mapper/internal'
import { BindError } from '../errors.ts'
import { directKeys, keysOf, type Lookup, lookupOf, type SourceMemo } from './lookup.ts'
import { columnFinder, type ShapeColumn, shapeColumns } from './shape-columns.ts'
import type { Writer } from './writer.ts'

/** Where one named parameter gets its value. */
export interface Input {
  /** The parameter as a message names it. */
  readonly label: string
  /** The parameter's name, or the field's path. */
  readonly key: string
  readonly lookup: Lookup
  /** The keys that `lookup` starts with. */
  readonly directKeys: readonly string[]
  /** The field of the `shape` option that the name stands for. */
  readonly field: Writer | undefined
  /** Whether a value that this object lacks stands for the table's default. */
  readonly mayLack?: (source: object, memo: SourceMemo) => boolean
}

export function plainInputs(labels: readonly string[], naming: Naming): Input[] {
  return labels.map((label) => ({
    label,
    key: label.slice(1),
    lookup: lookupOf(label.slice(1), naming),
    directKeys: directKeys(label.slice(1), naming),
    field: undefined,
  }))
}

/** A name that is no field of the shape is looked up as it would be without one. */
export function shapedInputs(labels: readonly string[], shape: AnyShape, context: EncodeContext): Input[] {
  const findColumn = columnFinder(shapeColumns(shape, context), context.naming)
  return plainInputs(labels, context.naming).map((input) => {
    const field = findColumn(input.key)
    return field === undefined ? input : fieldInput(field, input.label)
  })
}

export function fieldInput(field: ShapeColumn, label: string): Input {
  return { label, key: field.path, lookup: field.lookup, directKeys: field.directKeys, field }
}

/** An optional struct may be missing as a whole. One that is there needs its required fields. */
function mayLack({ definition, parent }: ShapeColumn, source: object, memo: SourceMemo): boolean {
  if (definition.optional) return true
  return parent !== undefined && parent.lookup(source, memo) === undefined && mayLack(parent, source, memo)
}

/** The input of a field that is written as part of a whole row. */
export function rowInput(field: ShapeColumn): Input {
  return { ...fieldInput(field, `the field "${field.path}"`), mayLack: (source, memo) => mayLack(field, source, memo) }
}

/** The error for a value that cannot be bound. */
export function bindFailure(label: string, thrown: unknown): BindError {
  if (thrown instanceof BindError) return thrown
  const { message, cause } = asValueError(thrown)
  const reason =
    thrown instanceof Error && message === thrown.message
      ? message
      : 'a getter, encoder or toDatabase() threw; see `cause`'
  return new BindError(`Cannot bind ${label}: ${reason}.`, cause === undefined ? undefined : { cause })
}

/** The error for a name with no value. */
export function missingValue(label: string, source: object): BindError {
  const keys = keysOf(source)
  const shown = keys.length === 0 ? 'none' : keys.slice(0, 30).join(', ') + (keys.length > 30 ? ', …' : '')
  return new BindError(
    `The value for ${label} is missing or undefined. The object's keys are: ${shown}. Add it; for NULL, pass null.`,
  )
}
