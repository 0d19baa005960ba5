import { RowbindError } from '../base/errors.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { findByName, valueOfField } from './by-name.ts'
import { Naming } from './naming.ts'
import { makeTypeMap, type TypeMap } from './type-map.ts'

/** The options of a {@link Mapper}. */
export interface MapperOptions {
  /** Gives the column for a field that has no tag. With it, names must match exactly. */
  readonly name?: (field: string) => string
  /** The tag that names columns. Default: `'db'`, which `.column()` sets. */
  readonly tag?: string
  /** `false` generates no code, as happens by itself where code generation is forbidden. Default: `true`. */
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
  readonly #typeMaps = new WeakMap<AnyShape, TypeMap>()

  constructor(options: MapperOptions = {}) {
    if (options.name !== undefined && typeof options.name !== 'function') {
      throw new RowbindError('The "name" option of a Mapper must be a function from a field name to a column name.')
    }
    this[RULES] = { naming: new Naming(options.name, options.tag ?? 'db'), compile: options.compile ?? true }
  }

  /** The fields of a struct, as a tree and as indexes. Made once for each shape. Throws for any other shape. */
  typeMap(shape: AnyShape): TypeMap {
    let map = this.#typeMaps.get(shape)
    if (map === undefined) {
      map = makeTypeMap(shape, this[RULES].naming)
      this.#typeMaps.set(shape, map)
    }
    return map
  }

  /** The traversal of the field that each name stands for, or `[]` where there is none. Throws for a tie. */
  traversalsByName(shape: AnyShape, names: readonly string[]): (readonly number[])[] {
    const { tree } = this.typeMap(shape)
    return names.map((name) => findByName(tree, name, this[RULES].naming)?.traversal ?? [])
  }

  /**
   * What `value` holds in the field that a name such as `author_name` or `author.name` stands for.
   * Gives `undefined` if a parent is missing, and throws if the shape has no such field.
   */
  fieldByName(shape: AnyShape, value: object, name: string): unknown {
    const { tree, names } = this.typeMap(shape)
    const field = findByName(tree, name, this[RULES].naming)
    if (field !== undefined) return valueOfField(value, field)
    throw new RowbindError(
      `No field has the name ${JSON.stringify(name)}. Use one of: ${[...names.keys()].join(', ')}.`,
    )
  }

  /** {@link fieldByName} for each name. */
  fieldsByName(shape: AnyShape, value: object, names: readonly string[]): unknown[] {
    return names.map((name) => this.fieldByName(shape, value, name))
  }

  /** What `value` holds in each field, keyed as `typeMap(shape).names` is. */
  fieldMap(shape: AnyShape, value: object): Map<string, unknown> {
    return new Map(Array.from(this.typeMap(shape).names, ([name, field]) => [name, valueOfField(value, field)]))
  }
}

export const defaultMapper: Mapper = new Mapper()
