import { type Definition, define } from '../shapes/definition.ts'
import type { AnyShape, Fields } from '../shapes/shape.ts'
import { parseTag, type Tag } from '../shapes/tags.ts'
import { loosen } from './name-index.ts'

/** One direct field of a struct, as a naming rule sees it. */
export interface NamedField {
  /** The property name. */
  readonly key: string
  /** The name that columns are matched against. */
  readonly name: string
  /** The name that is written when there is no column to match, as in a bulk insert. */
  readonly column: string
  /** Tagged `'-'`: never read or written. */
  readonly skipped: boolean
  readonly tag: Tag | undefined
  readonly shape: AnyShape
  readonly definition: Definition
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase()
}

/** The rule that pairs fields with columns, and the index of fields that follows from it. */
export class Naming {
  /** The user's rule. Without one, case and underscores are ignored. */
  readonly rename: ((field: string) => string) | undefined
  readonly tag: string
  /** The form in which two names are compared when they are not equal. */
  readonly comparable: (name: string) => string
  readonly #index = new WeakMap<Fields, readonly NamedField[]>()

  constructor(rename: ((field: string) => string) | undefined, tag: string) {
    this.rename = rename
    this.tag = tag
    this.comparable = rename === undefined ? loosen : String
  }

  /** The direct fields of a struct, in declaration order. */
  fieldsOf(fields: Fields): readonly NamedField[] {
    let named = this.#index.get(fields)
    if (named === undefined) {
      named = Object.entries(fields).map(([key, shape]) => this.#name(key, shape))
      this.#index.set(fields, named)
    }
    return named
  }

  #name(key: string, shape: AnyShape): NamedField {
    const definition = define(shape)
    const text =
      definition.tags.get(this.tag) ??
      (definition.kind === 'many' ? define(definition.element).tags.get(this.tag) : undefined)
    const tag = text === undefined ? undefined : parseTag(text)
    const skipped = tag?.name === '-'
    const given = (skipped ? undefined : tag?.name) || this.rename?.(key)
    return { key, name: given ?? key, column: given ?? snakeCase(key), skipped, tag, shape, definition }
  }
}
