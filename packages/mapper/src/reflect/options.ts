import { RowbindError } from '../base/errors.ts'
import { defaultMapper, type Mapper } from '../names/mapper.ts'

/** The options of the functions that convert or name values. */
export interface ReflectOptions {
  /** The rule that pairs names with fields. */
  readonly mapper?: Mapper
  /** The zone of times that carry none. Default: `'utc'`. */
  readonly timezone?: 'utc' | 'local'
}

export interface Settings extends Required<ReflectOptions> {
  /** Ignores keys of a record that have no field. */
  readonly unsafe: boolean
}

export function settingsOf(options: ReflectOptions & { readonly unsafe?: boolean } = {}): Settings {
  const { mapper = defaultMapper, timezone = 'utc', unsafe = false } = options
  if (timezone !== 'utc' && timezone !== 'local') throw new RowbindError(`The timezone must be 'utc' or 'local'.`)
  return { mapper, timezone, unsafe }
}
