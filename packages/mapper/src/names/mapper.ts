import { RowbindError } from '../errors.ts'
import { Naming } from './naming.ts'

/** The options of a {@link Mapper}. */
export interface MapperOptions {
  /** Gives the column for a field that has no tag. With it, names must match exactly. */
  readonly name?: (field: string) => string
  /** The tag that names columns. Default: `'db'`, which `.column()` sets. */
  readonly tag?: string
  /** `false` interprets plans, as happens by itself where code generation is forbidden. Default: `true`. */
  readonly compile?: boolean
}

/** The key under which a mapper keeps what the rest of rowbind needs of it. */
export const RULES: unique symbol = Symbol('rowbind.rules')

/**
 * Decides which column belongs to which field. By default an exact match wins, and otherwise case and underscores
 * are ignored.
 *
 * @example
 * ```ts
 * import { Mapper } from 'rowbind'
 *
 * const legacy = new Mapper({ name: (field) => `f_${field.toUpperCase()}` })
 * ```
 */
export class Mapper {
  readonly [RULES]: { readonly naming: Naming; readonly compile: boolean }

  constructor(options: MapperOptions = {}) {
    if (options.name !== undefined && typeof options.name !== 'function') {
      throw new RowbindError('The "name" option of a Mapper must be a function from a field name to a column name.')
    }
    this[RULES] = { naming: new Naming(options.name, options.tag ?? 'db'), compile: options.compile ?? true }
  }
}

export const defaultMapper: Mapper = new Mapper()
