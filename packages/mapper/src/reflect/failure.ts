import { ScanError } from '../base/errors.ts'
import { asValueError, ValueError } from '../base/value-error.ts'

/** The step for an entry of a map, whose key is data and must stay out of messages. */
export const ENTRY = '*'

/** A `ValueError` on its way out of a value, gathering its path. */
class PlacedValueError extends ValueError {
  readonly steps: (string | number)[] = []
  column: string | undefined
}

/** Works on one part of a value, so that a failure names the part, and the record's key if it came from one. */
export function within<T>(step: string | number, work: () => T, column?: string): T {
  try {
    return work()
  } catch (thrown) {
    const error = asValueError(thrown)
    const placed = error instanceof PlacedValueError ? error : new PlacedValueError(error.message, error)
    placed.steps.unshift(step)
    placed.column = column ?? placed.column
    throw placed
  }
}

/** Works on a whole value, and turns a failure into a `ScanError`. */
export function attempt<T>(verb: string, work: () => T): T {
  try {
    return work()
  } catch (thrown) {
    const error = asValueError(thrown)
    const { message, cause, issues } = error
    const field = error instanceof PlacedValueError ? error.steps.join('.') : undefined
    const column = error instanceof PlacedValueError ? error.column : undefined
    const what = field === undefined ? 'the value' : `field "${field}"`
    throw new ScanError(`Cannot ${verb} ${what}: ${message}.`, { field, column, cause, issues })
  }
}

/** Works inside an object, and refuses one that contains itself. `open` holds the objects around it. */
export function entering<T>(open: Set<unknown>, object: unknown, work: () => T): T {
  if (open.has(object)) throw new ValueError('the value contains itself. Leave the field out of the shape')
  open.add(object)
  const result = work()
  open.delete(object)
  return result
}
